import type { ProjectorIds } from "../protocol";

/** `ZZ` for all, `01` to `64`, or `0A` to `0Z` for a group; undefined for anything else. */
export function wireAddress(projectorId: string): string | undefined {
  const id = projectorId
    .trim()
    .toUpperCase()
    .replace(/^(GROUP|ID|AD)\s*(?=.)/, "");
  if (id === "ALL" || id === "ZZ") return "ZZ";
  if (/^0?[A-Z]$/.test(id)) return id.padStart(2, "0");
  return /^\d{1,2}$/.test(id) && Number(id) >= 1 && Number(id) <= 64 ? id.padStart(2, "0") : undefined;
}

const isGroup = (address: string): boolean => /^0[A-Z]$/.test(address);

export const ids: ProjectorIds = {
  all: "ZZ",
  expects: "1 to 64, a group A to Z, or all",
  parse: wireAddress,
  // Each projector has one ID and one group, and which go together is not known.
  overlap: (a, b) => a === b || a === "ZZ" || b === "ZZ" || isGroup(a) !== isGroup(b),
};

const FIRST_GROUP = 0x80;
const A = "A".charCodeAt(0);

/** The ID byte of a binary frame. */
export function idByte(address = "ZZ"): number {
  if (address === "ZZ") return 0;
  return /\d$/.test(address) ? Number(address) : FIRST_GROUP + address.charCodeAt(1) - A;
}

export function addressOfIdByte(byte: number): string | undefined {
  if (byte === 0) return "ZZ";
  return wireAddress(byte < FIRST_GROUP ? String(byte) : String.fromCharCode(A + byte - FIRST_GROUP));
}
