import { Unzip, UnzipInflate, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/node";
import { textOf } from "../../catalog/value";
import { ProjectorError } from "../../errors";
import { MOST_BYTES, tooLarge, unreadable } from "./limits";
import { columnNumber, fillMerged, worksheetsIn } from "./merges";
import { formatsIn, withZeros } from "./zeros";

/** A date is kept apart from text, since a spreadsheet makes one of a room number such as 3-12. */
export type Cells = readonly (string | Date)[];

export interface Sheet {
  readonly name?: string;
  readonly hidden?: boolean | undefined;
  readonly rows: readonly Cells[];
}

/** So much of an archive unpacks to 4 MB at the very most. */
const CHUNK_BYTES = 4096;
const MOST_CELLS = 4_000_000;

/** The sizes that an archive states may be wrong, so its parts are measured as they unpack. */
function unpack(bytes: Buffer): Record<string, Buffer> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const archive = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(file.name, chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      chunks.push(chunk);
      size += chunk.length;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    archive.push(bytes.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= bytes.length);
    if (size > MOST_BYTES) throw tooLarge("Unpacked, the workbook");
  }
  return Object.fromEntries([...parts].map(([name, chunks]) => [name, Buffer.concat(chunks)]));
}

/** The reader fills in every empty cell up to the last filled one, so one stray cell can cost gigabytes. */
function cellsSpanned(xml: string): number {
  let [rows, filledRows, columns] = [0, 0, 0];
  for (const [, letters = "", digits, end] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["'][^<>]{0,200}?(\/?)>/g)) {
    rows = Math.max(rows, Number(digits));
    if (!letters || end) continue;
    const column = columnNumber(letters);
    [filledRows, columns] = [Math.max(filledRows, Number(digits)), Math.max(columns, column)];
  }
  return rows + filledRows * columns;
}

export async function readWorkbook(bytes: Buffer): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes);
    if (Object.values(parts).reduce((sum, part) => sum + cellsSpanned(part.toString("latin1")), 0) > MOST_CELLS)
      throw unreadable(
        "The workbook has cells far outside its list. Copy the list to a new sheet, or paste its cells.",
      );
    const formats = formatsIn(parts["xl/styles.xml"]);
    const worksheets = worksheetsIn(parts).map(({ path, hidden }) => {
      const xml = withZeros(parts[path]?.toString("latin1") ?? "", formats);
      if (xml) parts[path] = Buffer.from(xml, "latin1");
      return { xml, hidden };
    });
    const sheets = await readXlsxFile(Buffer.from(zipSync(parts, { level: 0 })));
    return sheets.map(({ sheet, data }, index) => {
      const rows = data.map((row) => row.map((cell: unknown) => (cell instanceof Date ? cell : (textOf(cell) ?? ""))));
      fillMerged(rows, worksheets[index]?.xml ?? "");
      return { name: sheet, hidden: worksheets[index]?.hidden, rows };
    });
  } catch (error) {
    if (error instanceof ProjectorError) throw error;
    throw unreadable("The file is no .xlsx workbook, or it is damaged. Save it again, as .xlsx or CSV.");
  }
}
