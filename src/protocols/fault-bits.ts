import type { Fault, Value } from "../catalog/value";

/** The bit that reports each fault, from 0 for the lowest, with its code and its text. */
export type FaultBits = Readonly<Record<number, readonly [code: string, text: string, severity?: "warning"]>>;

export function faultsIn(bits: bigint, table: FaultBits): Fault[] {
  return Object.entries(table)
    .filter(([bit]) => (bits >> BigInt(bit)) & 1n)
    .map(([, [code, text, severity]]) => ({ code, severity: severity ?? "error", text }));
}

export function bitsOf(faults: Value, table: FaultBits): bigint {
  return Object.entries(table)
    .filter(([, [code]]) => (faults as readonly Fault[]).some((fault) => fault.code === code))
    .reduce((bits, [bit]) => bits | (1n << BigInt(bit)), 0n);
}
