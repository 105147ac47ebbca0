import { CsvError, parse } from "csv-parse/sync";
import { decode } from "./encoding";
import { TITLE_ROWS, type Headings } from "./headings";
import { MOST_BYTES, tooLarge, unreadable } from "./limits";
import { readWorkbook, type Sheet } from "./workbook";

const SEPARATORS = [",", ";", "\t", "|"];
/** Excel saves rows that were once used as empty ones, so there is room for many beside the projectors. */
const MOST_LINES = 100_000;

function rowsIn(text: string, delimiter: string, most: number): string[][] {
  const forgiving = { relax_quotes: true, relax_column_count: true, ltrim: true };
  const options = { ...forgiving, delimiter, record_delimiter: ["\r\n", "\n", "\r"], to: most };
  try {
    // Only `rtrim` takes a space after a closing quotation mark, but it refuses `"Big" hall`.
    return parse(text, { ...options, rtrim: /" /.test(text) });
  } catch {
    return parse(text, options);
  }
}

/** The separator is the one that brings out the most headings. */
function readCsv(text: string, headings: Headings): string[][] {
  const start = text.slice(0, 20_000).replaceAll('"', "");
  const found = SEPARATORS.map((separator) => headings.find(rowsIn(start, separator, TITLE_ROWS))?.columns.size ?? 0);
  try {
    const rows = rowsIn(text, SEPARATORS[found.indexOf(Math.max(...found))] ?? ",", MOST_LINES + 1);
    if (rows.length > MOST_LINES) throw unreadable("The file has too many rows. The most is 10,000 projectors.");
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unreadable(`A quotation mark in row ${Number(error.records) + 1} is never closed.`);
  }
}

/** The cells of a workbook, a CSV file or pasted text. Throws `INVALID_VALUE`. */
export async function readSheets(
  bytes: Buffer,
  headings: Headings,
  chosenEncoding?: string,
): Promise<{ sheets: Sheet[]; encoding?: string | undefined }> {
  if (bytes.length > MOST_BYTES) throw tooLarge("The file");
  const signature = bytes.toString("hex", 0, 4);
  if (signature === "504b0304") return { sheets: await readWorkbook(bytes) };
  if (signature === "d0cf11e0")
    throw unreadable("This is an old .xls workbook, or one with a password. Save it as plain .xlsx or CSV.");
  const { text, encoding } = decode(bytes, chosenEncoding);
  // Old Windows programs end a file with Ctrl-Z.
  return { sheets: [{ rows: readCsv(text.replace(/\cZ$/, ""), headings) }], encoding };
}
