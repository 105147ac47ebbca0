// What the catalogs of several makes have in common, so that one cue drives a mixed rig.
import type { Query, Requests } from "../catalog/command";
import { choiceType, type Choices } from "../catalog/types/choice";
import { rangeType } from "../catalog/types/number";
import type { Value, ValueType } from "../catalog/value";
import { hasCode, REFUSALS } from "../errors";

/** What other makes call the same terminal. */
const INPUT_LABELS: Readonly<Record<string, readonly string[]>> = {
  rgb1: ["Computer 1", "Computer", "RGB"],
  rgb2: ["Computer 2"],
  rgb3: ["Computer 3"],
  hdmi1: ["HDMI"],
  dvi: ["DVI-D"],
  displayport: ["DisplayPort 1"],
  hdbaset: ["DIGITAL LINK"],
  sdi: ["SDI 1"],
  network: ["LAN"],
  "usb-a": ["Memory viewer", "Viewer"],
  "usb-b": ["USB display"],
};

export function inputChoices(choices: Choices): Choices {
  return Object.fromEntries(
    Object.entries(choices).map(([name, spec]) => {
      const [code, ...labels] = typeof spec === "string" ? [spec] : spec;
      return [name, [code, ...labels, ...(INPUT_LABELS[name] ?? [])]];
    }),
  );
}

const LENS_DIRECTIONS = {
  lensShiftHorizontal: ["right", "left"],
  lensShiftVertical: ["up", "down"],
  lensFocus: ["forward", "backward"],
  lensZoom: ["in", "out"],
} as const;

export type LensMotor = keyof typeof LENS_DIRECTIONS;

const SPEEDS = ["slow", "normal", "fast"];

/** `plus` and `minus` hold the code of each speed. A motor with one code each way takes any speed as slow. */
export function lensMoveType(motor: LensMotor, plus: string[], minus: string[], others: Choices = {}): ValueType {
  const moves = LENS_DIRECTIONS[motor].flatMap((direction, side) => {
    const codes = side === 0 ? plus : minus;
    const names = SPEEDS.map((speed) => `${direction}-${speed}`);
    return codes.map((code, speed) => [names[speed] ?? "", [code, ...names.slice(codes.length)]] as const);
  });
  return choiceType({ ...Object.fromEntries(moves), ...others }, { closed: true });
}

/** A memory's number, from 1. */
export function slotType(count: number, codeOf: (slot: number) => string): ValueType {
  const values = Array.from({ length: count }, (_, index) => index + 1);
  return {
    ...rangeType({ min: 1, max: count }),
    min: undefined,
    max: undefined,
    step: undefined,
    values,
    encode: (value) => codeOf(Number(value)),
    decode: (wire) => values.find((slot) => codeOf(slot) === wire),
  };
}

/** A level whose limits differ by model. The projector refuses what lies outside its own. */
export const modelRangeType: ValueType = {
  ...rangeType({ min: -32_768, max: 32_767 }),
  min: undefined,
  max: undefined,
  expects: "a whole number in the projector's own range, such as 10",
};

/** Per cent of a level that runs up to `top` on the wire. A level between two whole ones is read and set in tenths. */
export function percentType(top: number): ValueType {
  const range = { min: 0, max: 100, unit: "%", initial: 100 };
  const [type, tenths] = [rangeType({ ...range, step: top < 1000 ? 1 : 0.1 }), rangeType({ ...range, step: 0.1 })];
  const levelOf = (percent: Value): number => Math.round((Number(percent) * top) / 100);
  function percentOf(level: number): number {
    const whole = Math.round((level * 100) / top);
    return levelOf(whole) === level ? whole : Math.round((level * 1000) / top) / 10;
  }
  return {
    ...type,
    parse(input) {
      const fine = tenths.parse(input);
      return fine !== undefined && percentOf(levelOf(fine)) === fine ? fine : type.parse(input);
    },
    encode: (value) => String(levelOf(value)),
    decode: (wire) => (/^\d+$/.test(wire) ? percentOf(Number(wire)) : undefined),
  };
}

/** For a query that some models lack. */
export function* unlessRefused(query: Query): Requests<Value | undefined> {
  try {
    return yield query;
  } catch (error) {
    if (hasCode(error, ...REFUSALS)) return undefined;
    throw error;
  }
}
