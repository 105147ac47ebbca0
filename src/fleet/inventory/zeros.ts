// Room 1.10 and password 007 are stored as 1.1 and 7, with a format that shows their zeros.
import { attribute, tagsIn } from "./merges";

/** The one format with zeros that a workbook need not spell out. */
const BUILT_IN = [["2", "0.00"]] as const;
const NUMBER_CELL = /<((?:\w+:)?)c(\s[^<>]*)><(?:\w+:)?v>([\d.]+)<\/(?:\w+:)?v>/g;

/** Each cell style's number format. */
export function formatsIn(styles: Buffer | undefined): string[] {
  const own = tagsIn(styles, "numFmt").map(
    (tag) => [attribute(tag, "numFmtId"), attribute(tag, "formatCode")] as const,
  );
  const formats = new Map<string, string>([...BUILT_IN, ...own.toReversed()]);
  const ofCells = styles?.subarray(styles.indexOf("cellXfs"), styles.lastIndexOf("cellXfs"));
  return tagsIn(ofCells, "xf").map((tag) => formats.get(attribute(tag, "numFmtId")) ?? "");
}

/** A worksheet's XML in which a number that is shown with more zeros has become that text. Nothing is rounded. */
export function withZeros(worksheet: string, formats: readonly string[]): string {
  return worksheet.replace(NUMBER_CELL, (cell, prefix: string, attributes: string, stored: string) => {
    const format = formats[Number(attribute(attributes, "s"))] ?? "";
    if (!/^0{1,20}(\.0{1,9})?$/.test(format) || !["", "n"].includes(attribute(attributes, "t"))) return cell;
    const shown = Number(stored).toFixed(format.split(".")[1]?.length).padStart(format.length, "0");
    if (Number(shown) !== Number(stored)) return cell;
    return `<${prefix}c r="${attribute(attributes, "r")}" t="str"><${prefix}v>${shown}</${prefix}v>`;
  });
}
