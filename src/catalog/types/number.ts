import { numberOf, type Reading, type ValueType } from "../value";

/** The wire says `menu value * scale + offset`. */
export interface NumberFormat {
  /** Digits before any decimal point, zero-padded and not counting a sign. */
  readonly digits?: number;
  readonly decimals?: number;
  /** `always` writes `+005` and `-005`; `in-digits` writes `005` and `-05`; by default `005` and `-005`. */
  readonly sign?: "always" | "in-digits" | undefined;
  readonly offset?: number;
  readonly scale?: number;
  readonly unit?: string;
  readonly initial?: number;
}

export interface Range extends NumberFormat {
  readonly min: number;
  readonly max: number;
  readonly step?: number;
}

// OSC carries 32-bit floats, in which 0.7 is 0.699999988.
const FLOAT_NOISE = 1e-5;

const tidy = (value: number): number => Number(value.toFixed(6)) + 0;

/** A number that is only read. Any padding is accepted, since real units differ from their manuals. */
export function numberReading(format: NumberFormat = {}): Reading {
  const { digits = 1, decimals = 0, sign, offset = 0, scale = 1, unit, initial = 0 } = format;
  return {
    unit,
    initial,
    encode(value) {
      const wire = tidy(Number(value) * scale + offset);
      const mark = wire < 0 ? "-" : sign === "always" ? "+" : "";
      const width = digits + (decimals && decimals + 1) - (sign === "in-digits" ? mark.length : 0);
      return mark + Math.abs(wire).toFixed(decimals).padStart(width, "0");
    },
    decode(wire) {
      const number = numberOf(wire.replace(/^\s*([+-])\s+/, "$1"));
      return number === undefined ? undefined : tidy((number - offset) / scale);
    },
  };
}

function parseWithUnit(input: unknown, unit: string | undefined): number | undefined {
  if (typeof input !== "string" || !unit) return numberOf(input);
  const text = input.trim().replace(/(?<=[a-z])\.$/i, "");
  return numberOf(text.toLowerCase().endsWith(unit.toLowerCase()) ? text.slice(0, -unit.length) : text);
}

export function rangeType(range: Range): ValueType {
  const { min, max, step = 1, unit } = range;
  return {
    ...numberReading({ initial: min <= 0 && max >= 0 ? 0 : min, ...range }),
    min,
    max,
    step,
    expects: `a number from ${min} to ${max}${unit ? ` ${unit}` : ""}${step === 1 ? "" : ` in steps of ${step}`}`,
    parse(input) {
      const number = parseWithUnit(input, unit);
      if (number === undefined) return undefined;
      const nearest = tidy(min + Math.round((number - min) / step) * step);
      return Math.abs(nearest - number) < FLOAT_NOISE && nearest >= min && nearest <= max ? nearest : undefined;
    },
  };
}

/** Numbers that are not evenly spaced, such as fade times. */
export function numberListType(values: readonly number[], format: NumberFormat = {}): ValueType {
  return {
    ...numberReading({ initial: values[0] ?? 0, ...format }),
    values,
    expects: `one of ${values.join(", ")}${format.unit ? ` ${format.unit}` : ""}`,
    parse(input) {
      const number = parseWithUnit(input, format.unit);
      return number === undefined ? undefined : values.find((value) => Math.abs(value - number) < FLOAT_NOISE);
    },
  };
}
