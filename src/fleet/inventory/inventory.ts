// A fleet from a spreadsheet, and back.
import { isList, textOf } from "../../catalog/value";
import { ProjectorError, quote } from "../../errors";
import type { Properties } from "../../projector/settings";
import { toCsv, unguarded } from "../csv";
import { CellReader } from "./cells";
import { COLUMNS, Headings, type HeadingRow, type Wording } from "./headings";
import { MOST_ROWS, unreadable } from "./limits";
import { projectorIn, type Row } from "./row";
import { readSheets } from "./sheets";
import type { Cells } from "./workbook";

export interface Inventory {
  readonly projectors: Properties[];
  /** Each projector's row, counted as a spreadsheet does. */
  readonly rows: number[];
  readonly problems: { readonly row: number; readonly message: string }[];
  /** The properties that the file has a column for. */
  readonly columns: string[];
  /** The headings of the other columns, and the names of further sheets with a list. */
  readonly ignored: string[];
  /** Present where the file is not Unicode. */
  readonly encoding?: string | undefined;
}

/** Asset systems write `="007"`, so that a spreadsheet keeps the zeros. */
const tidy = (cell: string | Date): string | Date =>
  typeof cell === "string" ? unguarded(cell.trim().replace(/^="([^"]*)"$/, "$1")) : cell;

/** Many buildings have a room 101. All that share a name get their building before it, so their order cannot matter. */
function nameByBuilding(rows: readonly (string | Date)[][], { columns, namesAreRooms }: HeadingRow): void {
  const [name, groups] = [columns.get("name"), columns.get("groups")];
  if (!namesAreRooms || name === undefined || groups === undefined) return;
  const rooms = rows.flatMap((cells) => {
    const [room, building] = [cells[name], cells[groups]];
    const isText = typeof room === "string" && typeof building === "string";
    return isText && room && building ? [{ cells, room, building: building.replace(/\s*[,;，、\r\n][^]*/, "") }] : [];
  });
  const last = new Map(rooms.map(({ room, building }) => [room, building]));
  const shared = new Set(rooms.filter(({ room, building }) => last.get(room) !== building).map(({ room }) => room));
  for (const { cells, room, building } of rooms) if (shared.has(room)) cells[name] = `${building} ${room}`;
}

function rowOf(cells: Cells, heading: HeadingRow, reader: CellReader): Row {
  if (cells.slice(heading.cells.length).some(Boolean))
    throw unreadable("The row has more cells than there are headings. Put quotation marks around a cell with a comma.");
  const entries = COLUMNS.flatMap((column) => {
    const cell = cells[heading.columns.get(column) ?? -1];
    const value = cell ? reader.read(column, cell) : "";
    return value === "" ? [] : [[column, value]];
  });
  const row = Object.fromEntries(entries) as Row;
  // Importing again goes by name, so each projector needs one that lasts.
  const name = heading.columns.has("name") ? row.name : [row.host ?? row.path, row.projectorId].join(" ").trim();
  if (!name) throw unreadable("The row has no name.");
  return { name, ...row };
}

function readRows(rows: readonly Cells[], heading: HeadingRow, reader: CellReader) {
  const result: Pick<Inventory, "projectors" | "rows" | "problems"> = { projectors: [], rows: [], problems: [] };
  const headingLine = heading.cells.map(tidy).join();
  const filled = rows
    .map((cells, index) => ({ cells: cells.map(tidy), row: index + 1 }))
    .filter(({ cells, row }) => row > heading.index + 1 && cells.some(Boolean) && cells.join() !== headingLine);
  if (filled.length > MOST_ROWS) throw unreadable(`The file has ${filled.length} rows. The most is 10,000.`);

  nameByBuilding(
    filled.map(({ cells }) => cells),
    heading,
  );
  const rowByName = new Map<unknown, number>();
  for (const { cells, row } of filled) {
    try {
      const projector = projectorIn(rowOf(cells, heading, reader));
      const twin = rowByName.get(projector.name);
      if (twin) throw unreadable(`Row ${twin} has the name ${quote(projector.name)} too. Give each its own.`);
      rowByName.set(projector.name, row);
      result.projectors.push(projector);
      result.rows.push(row);
    } catch (error) {
      if (!(error instanceof ProjectorError)) throw error;
      result.problems.push({ row, message: error.message });
    }
  }
  return result;
}

/** The projectors in a CSV file, a workbook or pasted cells. Throws `INVALID_VALUE` where no row can be read. */
export async function readInventory(file: Buffer, wordings: readonly Wording[], chosen?: string): Promise<Inventory> {
  const headings = new Headings(wordings);
  const { sheets, encoding } = await readSheets(file, headings, chosen);
  const lists = sheets.flatMap((sheet) => {
    const heading = headings.find(sheet.rows);
    if (!heading) return [];
    const isSpare = sheet.hidden === true || !sheet.rows.slice(heading.index + 1).some((cells) => cells.some(Boolean));
    return [{ ...sheet, heading, isSpare }];
  });
  const [list, ...others] = lists.sort(
    (a, b) => Number(a.isSpare) - Number(b.isSpare) || b.heading.columns.size - a.heading.columns.size,
  );
  if (!list) throw unreadable("No row of headings was found. Put one above the projectors, such as Name, Model, Host.");
  const { rows, heading } = list;
  headings.refuseTwins(heading);
  const used = new Set(heading.columns.values());
  const unused = heading.cells.filter((_cell, place) => !used.has(place));
  return {
    ...readRows(rows, heading, new CellReader(wordings)),
    columns: COLUMNS.filter((column) => column !== "make" && heading.columns.has(column)),
    ignored: [...unused, ...others.map(({ name }) => name)].flatMap((text) => textOf(text)?.trim() || []),
    encoding,
  };
}

const EXPORTED = COLUMNS.filter((column) => !["username", "password", "make"].includes(column));

/** Config nodes as a file that `readInventory` reads back, without their credentials. */
export function inventoryCsv(projectors: readonly Properties[]): string {
  const cellOf = (value: unknown): string => (isList(value) ? value.join(", ") : (textOf(value) ?? ""));
  return toCsv(
    EXPORTED,
    projectors.map((properties) => Object.fromEntries(EXPORTED.map((column) => [column, cellOf(properties[column])]))),
  );
}
