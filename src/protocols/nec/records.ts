import { bodyOf, type CommandRecord, type Operation, type Query, type Traits } from "../../catalog/command";
import { textOf, type Reading, type ValueType } from "../../catalog/value";
import { hasCode } from "../../errors";
import { fromHex, toHex } from "../bytes";

/** `code` is the manual's number, with the target where several commands share it. */
export const query = (code: string, body: string, type: Reading, standby = false): Query => ({
  codes: [code],
  body,
  type,
  standby,
});

export const change = (code: string, body: string, type?: ValueType): Operation => ({
  codes: [code],
  body,
  type,
  standby: false,
});

export const action = (code: string, body: string, traits?: Traits): CommandRecord => ({
  ...traits,
  execute: change(code, body),
});

/** A setting with a command of its own for each of its two values, which `type` has as its codes. */
export function pair(codes: readonly [string, string], type: ValueType): Operation {
  const fixes = Object.fromEntries(codes.map((code, index) => [code, type.values?.[index] ?? ""]));
  return { codes, body: "", type, fixes, standby: false };
}

/** For a setting that every model reports, but many cannot change. One that is as it should be has not failed. */
export function unlessAlready(record: CommandRecord & { set: Operation; get: Query }): CommandRecord {
  const { set, get, gather } = record;
  const perform: Operation["perform"] = function* (value) {
    try {
      if (set.perform) yield* set.perform(value);
      else yield bodyOf(set, value);
    } catch (error) {
      if (!hasCode(error, "UNSUPPORTED") || (gather ? yield* gather() : yield get) !== value) throw error;
    }
  };
  return { ...record, set: { ...set, perform } };
}

/** Numbers are signed, with the low byte first. */
export function binaryNumber<Type extends Reading>(type: Type, bytes: number): Type {
  return {
    ...type,
    encode(value) {
      const buffer = Buffer.alloc(bytes);
      buffer.writeIntLE(Number(type.encode(value)), 0, bytes);
      return buffer.toString("hex").toUpperCase();
    },
    decode(wire) {
      const buffer = Buffer.from(wire, "hex");
      return buffer.length === bytes ? type.decode(String(buffer.readIntLE(0, bytes))) : undefined;
    },
  };
}

/** Text that ends at its first NUL. */
export const binaryText = (initial: string): Reading => ({
  initial,
  encode: (value) => toHex(textOf(value) ?? ""),
  decode: (wire) => fromHex(wire).split("\0")[0]?.trim(),
});

interface Place {
  readonly at: number;
  readonly bytes: number;
  /** The rest of a simulated reply. */
  readonly around?: string;
}

/** A value at its place in a reply's data. */
export function field(type: Reading, { at, bytes, around = "" }: Place): Reading {
  const [start, end] = [at * 2, (at + bytes) * 2];
  return {
    initial: type.initial,
    unit: type.unit,
    encode: (value) =>
      (around.slice(0, start).padEnd(start, "0") + type.encode(value)).padEnd(end, "0") + around.slice(end),
    decode: (wire) => (wire.length >= end ? type.decode(wire.slice(start, end)) : undefined),
  };
}

/** The data of a reply of that many bytes, which starts so. */
export const dataOf = (start: string, bytes: number): string => start.padEnd(bytes * 2, "0");
