/** What flows send and receive: plain JSON. */
export type Value = string | number | boolean | readonly Value[] | { readonly [key: string]: Value };

export type Fault = { readonly code: string; readonly severity: "warning" | "error"; readonly text: string };

/** How a value reads in a reply. */
export interface Reading {
  /** The value that a wire parameter stands for; undefined where it makes no sense. */
  decode(wire: string): Value | undefined;
  /** The wire parameter of a value that `parse` or `decode` gave. */
  encode(value: Value): string;
  /** What a simulated projector starts with. */
  readonly initial: Value;
  readonly unit?: string | undefined;
}

/** A kind of value that users can give, and its spelling on the wire. */
export interface ValueType extends Reading {
  /** The value that a user means; undefined where it is outside the choices or the range. */
  parse(input: unknown): Value | undefined;
  /** Finishes the sentence "Use ...". */
  readonly expects: string;
  /** Every choice, where there is a list of them. */
  readonly values?: readonly Value[] | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly step?: number | undefined;
  /** The values are names for codes, so a generic model may pass on a code that the list lacks. */
  readonly coded?: boolean | undefined;
  /** It is a bare number that could mean two values, where a code that the list lacks may be one of them. */
  isAmbiguous?(text: string): boolean;
  /** The parts of a value that is an object. */
  readonly fields?: Readonly<Record<string, ValueType>> | undefined;
  /** Where the choices or limits have grown: the narrower type, which a DMX channel keeps spanning. */
  readonly charted?: ValueType | undefined;
}

/** One of the type's values, or else a wire code of the shape that a generic model sends on. */
export function parseOrPassOn(type: ValueType, input: unknown, passesOn: RegExp | undefined): Value | undefined {
  const text = textOf(input) ?? "";
  if (!type.coded || typeof input === "boolean" || !passesOn?.test(text)) return type.parse(input);
  return type.isAmbiguous?.(text) ? undefined : (type.parse(input) ?? text);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** Whether two JSON values are equal, whatever the order of their keys. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (isList(a) && isList(b)) return a.length === b.length && a.every((item, index) => isSameValue(item, b[index]));
  if (!isRecord(a) || !isRecord(b)) return a === b;
  return [...Object.keys(a), ...Object.keys(b)].every((key) => isSameValue(a[key], b[key]));
}

/** The text of a string, number or boolean; undefined for anything else. */
export function textOf(input: unknown): string | undefined {
  if (typeof input === "string") return input;
  return typeof input === "number" || typeof input === "boolean" ? String(input) : undefined;
}

/** A finite number, or decimal text for one. Blank text, hex and exponents are not numbers here. */
export function numberOf(input: unknown): number | undefined {
  if (typeof input === "number") return Number.isFinite(input) ? input : undefined;
  return typeof input === "string" && /^\s*[+-]?(\d+(\.\d*)?|\.\d+)\s*$/.test(input) ? Number(input) : undefined;
}

/** A name without its case and separators. The minus of a negative number is kept. */
export function fold(name: string): string {
  const lower = name.trim().toLowerCase();
  return (/^-\d/.test(lower) ? "-" : "") + lower.replace(/[ _/()-]/g, "");
}
