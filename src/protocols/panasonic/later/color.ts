import type { CommandRecord, Menu } from "../../../catalog/command";
import { fieldsType } from "../../../catalog/types/composite";
import { rangeType } from "../../../catalog/types/number";
import type { Reading, ValueType } from "../../../catalog/value";
import { CALIBRATION, onOff, range, setting, type Codes } from "../records";

const COLORS = ["Red", "Green", "Blue", "Cyan", "Magenta", "Yellow", "White"];

/** A command for each colour, named `prefix` and the colour. */
export function eachColor(
  prefix: string,
  colors: readonly string[],
  record: (index: number, color: string) => CommandRecord,
): Menu["commands"] {
  return Object.fromEntries(colors.map((color, index) => [prefix + color, record(index, color)]));
}

const part = rangeType({ min: 0, max: 2048, digits: 4 });
const mixture = (codes: Codes): CommandRecord =>
  setting({ ...codes, ...CALIBRATION }, fieldsType({ red: part, green: part, blue: part }));

/** Chromaticity is in thousandths. */
const chromaticity = rangeType({ min: 1, max: 999, digits: 4, initial: 333 });
const measurement = fieldsType({
  luminance: rangeType({ min: 0, max: 65535, digits: 5 }),
  x: chromaticity,
  y: chromaticity,
});

export const colorMatchingCommands: Menu["commands"] = {
  colorMatching3ColorsRed: mixture({ set: "VMR", get: "QMR" }),
  colorMatching3ColorsGreen: mixture({ set: "VMG", get: "QMG" }),
  colorMatching3ColorsBlue: mixture({ set: "VMB", get: "QMB" }),
  colorMatching3ColorsWhite: range({
    set: "VMW",
    get: "QMW",
    min: 256,
    max: 2048,
    digits: 4,
    initial: 2048,
    ...CALIBRATION,
  }),
  colorMatching3ColorsAutoTestPattern: onOff({ sub: "CATI0" }),

  ...eachColor("colorMatching7Colors", COLORS, (index) => mixture({ sub: `C7CS${index}` })),
  colorMatching7ColorsAutoTestPattern: onOff({ sub: "CATI1" }),

  ...eachColor("colorMatchingMeasured", ["Black", "Red", "Green", "Blue", "White"], (index) =>
    setting({ sub: `CMMS${index}`, ...CALIBRATION }, measurement),
  ),
  ...eachColor("colorMatchingTarget", COLORS, (index) => setting({ sub: `CMTS${index}` }, measurement)),
  colorMatchingMeasuredAutoTestPattern: onOff({ sub: "CATI3" }),
};

const slope = rangeType({ min: -127, max: 127, digits: 3, sign: "always" });
const slopes = fieldsType({ vertical: slope, horizontal: slope });

/** `lights` has a digit for each light, 1 where it is lit. It ends a change, and starts a reply. */
function uniformity(color: string, lights: string): CommandRecord {
  const key = color.charAt(0);
  const type: ValueType = {
    ...slopes,
    encode: (value) => `${slopes.encode(value)},${lights}`,
    decode: (wire) => (wire.endsWith(`,${lights}`) ? slopes.decode(wire.slice(0, -3)) : undefined),
  };
  const reading: Reading = {
    initial: slopes.initial,
    encode: (value) => `${lights},${slopes.encode(value)}`,
    decode: (wire) => (wire.startsWith(`${lights},`) ? slopes.decode(wire.slice(3)) : undefined),
  };
  const printed = { set: `E$W:${key},****,****,${lights}` };
  return setting({ set: `E$W:${key},`, get: `E$R:${key},${lights}`, printed, ...CALIBRATION }, type, reading);
}

const UNIFORMITY_COLORS = ["White", "Red", "Green", "Blue"];

/** The projector keeps one correction for both lights, and one for each light alone. */
export const uniformityCommands: Menu["commands"] = {
  ...eachColor("uniformity", UNIFORMITY_COLORS, (_, color) => uniformity(color, "11")),
  ...eachColor("uniformityLight1", UNIFORMITY_COLORS, (_, color) => uniformity(color, "10")),
  ...eachColor("uniformityLight2", UNIFORMITY_COLORS, (_, color) => uniformity(color, "01")),
};
