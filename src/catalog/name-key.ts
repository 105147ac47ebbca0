// The editor runs this file too, so it imports nothing.

/**
 * What the spellings of a projector's or a group's name have in common: case and separators do not count. Its numbers
 * do, so `Room 1-12` is not `Room 11-2`, and `Level -1` is not `Level 1`.
 */
export function nameKey(name: string): string {
  const lower = name.trim().toLowerCase();
  return lower.replace(/[ _/()-]+/g, (gap: string, at: number) => {
    if (!/\d/.test(lower.charAt(at + gap.length))) return "";
    if (/\d/.test(lower.charAt(at - 1))) return " ";
    return gap.endsWith("-") && (at === 0 || gap.length > 1) ? "-" : "";
  });
}
