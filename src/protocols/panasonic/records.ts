import { inStandby, traitsOf, type CommandRecord, type Query, type Standby, type Traits } from "../../catalog/command";
import { choiceType, switchType, type ChoiceOptions, type Choices } from "../../catalog/types/choice";
import { rangeType, type NumberFormat, type Range } from "../../catalog/types/number";
import type { Reading, ValueType } from "../../catalog/value";

/** Where a setting lives on the wire. */
export interface Codes extends Traits {
  /** `VCO` is followed by a colon and the parameter. A code that has its own colon, `OAI:A`, by the parameter alone. */
  readonly set?: string;
  readonly get?: string;
  /** A subcommand: `LOPI2` is changed by `VXX:LOPI2=`, and `QVX:LOPI2` is answered with `LOPI2=`. */
  readonly sub?: string;
  /** The manual has just this side of the subcommand. */
  readonly only?: "get" | "set";
  /** The codes that the manual's headings print, where they leave out an index: `QTM` for `QTM:0`. */
  readonly printed?: { readonly set?: string; readonly get?: string };
  readonly standby?: Standby;
  readonly replyPrefix?: string;
  readonly compose?: Query["compose"];
}

/** The number format of a subcommand: `+00001`. */
export const SUB_NUMBER: NumberFormat = { digits: 5, sign: "always" };

/** A value that was measured for one unit. */
export const CALIBRATION: Traits = { perUnit: true, warning: "overwritesCalibration" };

export function query(codes: Codes, type: Reading): Query | undefined {
  const { sub, only, printed, standby, replyPrefix = sub && `${sub}=`, compose } = codes;
  const body = codes.get ?? (sub && only !== "set" ? `QVX:${sub}` : undefined);
  if (!body) return undefined;
  return { codes: [printed?.get ?? body], body, type, replyPrefix, compose, standby: inStandby(standby, "get") };
}

/** A setting of any type. `reading` is for a query that answers in another form than the change takes. */
export function setting(codes: Codes, type: ValueType, reading: Reading = type): CommandRecord {
  const { sub, only, printed, standby } = codes;
  const code = codes.set ?? (sub && only !== "get" ? `VXX:${sub}` : undefined);
  const separator = codes.set === undefined ? "=" : codes.set.includes(":") ? "" : ":";
  const set =
    code === undefined
      ? undefined
      : { codes: [printed?.set ?? code], body: code + separator, type, standby: inStandby(standby, "set") };
  return { ...traitsOf(codes), set, get: query(codes, reading) };
}

export function readOnly(codes: Codes, type: Reading): CommandRecord {
  return { ...traitsOf(codes), get: query(codes, type) };
}

/** A number. As an integer subcommand (`LOPI2`) it also has `add`, the manual's `_` operation. */
export function range(spec: Codes & Range): CommandRecord {
  if (spec.sub?.[3] !== "I") return setting(spec, rangeType(spec));
  const record = setting(spec, rangeType({ ...SUB_NUMBER, ...spec }));
  const span = Math.min(spec.max - spec.min, 99_999 / (spec.scale ?? 1));
  const amount = rangeType({ ...SUB_NUMBER, ...spec, min: -span, max: span, offset: 0, initial: 0 });
  return { ...record, add: record.set && { ...record.set, body: `VXX:${spec.sub}_`, type: amount } };
}

/** An integer subcommand's codes are written short in a record: "3" for `+00003`. */
function spelled({ sub }: Codes, code: string): string {
  return sub?.[3] === "I" && /^\d+$/.test(code) ? `+${code.padStart(5, "0")}` : code;
}

function spelledChoices(codes: Codes, choices: Choices = {}): Choices {
  return Object.fromEntries(
    Object.entries(choices).map(([name, spec]) => {
      const [code, ...labels] = typeof spec === "string" ? [spec] : spec;
      return [name, [spelled(codes, code), ...labels]];
    }),
  );
}

export function choice(spec: Codes & ChoiceOptions & { readonly values: Choices }): CommandRecord {
  const reported = spelledChoices(spec, spec.reported);
  return setting(spec, choiceType(spelledChoices(spec, spec.values), { ...spec, reported }));
}

/** `word` is what the manual prints before OFF and ON. */
export function onOff(
  spec: Codes & { readonly off?: string; readonly on?: string; readonly initial?: boolean; readonly word?: string },
): CommandRecord {
  const { off = "0", on = "1", initial, word } = spec;
  const labels = word && { offLabels: [`${word} OFF`], onLabels: [`${word} ON`] };
  return setting(spec, switchType(spelled(spec, off), spelled(spec, on), { initial, ...labels }));
}

/** Each query is asked where the one before it is refused. */
export function firstOf(first: Query, ...rest: Query[]): Query {
  const [next, ...others] = rest;
  return next ? { ...first, otherwise: firstOf(next, ...others) } : first;
}

/** A key or a one-off action, by its whole body: `OMN`, `VXX:LNSI0=+00001`. */
export function action(body: string, spec: Traits & { readonly standby?: boolean } = {}): CommandRecord {
  const code = body.replace(/=.*/, "");
  return { ...traitsOf(spec), execute: { codes: [code], body, standby: spec.standby ?? false } };
}
