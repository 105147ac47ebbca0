// A cell that is merged over several rows, such as a building's name, is stored in the first of them only.

type Parts = Readonly<Partial<Record<string, Buffer>>>;

const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d+):[A-Z]+(\d+)["']/g;

/** From 1 for A. */
export const columnNumber = (letters: string): number =>
  Array.from(letters).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);

export const tagsIn = (xml: Buffer | undefined, name: string): string[] =>
  xml?.toString().match(new RegExp(`<(\\w+:)?${name}\\s[^<>]*>`, "g")) ?? [];

export const attribute = (tag: string | undefined, name: string): string =>
  new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag ?? "")?.[1] ?? "";

/** Each worksheet's part, in the order of the tabs. */
export function worksheetsIn(parts: Parts): { path: string; hidden: boolean }[] {
  const relations = tagsIn(parts["xl/_rels/workbook.xml.rels"], "Relationship");
  const targets = new Map(relations.map((tag) => [attribute(tag, "Id"), attribute(tag, "Target")]));
  return tagsIn(parts["xl/workbook.xml"], "sheet")
    .map((tag) => ({
      path: targets.get(attribute(tag, "id"))?.replace(/^(\/xl\/)?/, "xl/") ?? "",
      hidden: /hidden/i.test(attribute(tag, "state")),
    }))
    .filter(({ path }) => !path.includes("chartsheets/"));
}

/** Gives each row of a merged cell its value. */
export function fillMerged(rows: readonly unknown[][], worksheet: string): void {
  // Merged cells never overlap, so a sound sheet has no more to fill than it has cells.
  let left = rows.length * (rows[0]?.length ?? 0);
  for (const [, letters = "", first, last] of worksheet.matchAll(MERGE)) {
    const column = columnNumber(letters) - 1;
    const value = rows[Number(first) - 1]?.[column];
    if (value === undefined || left < 0) continue;
    const below = rows.slice(Number(first), Number(last));
    for (const row of below) row[column] = value;
    left -= below.length;
  }
}
