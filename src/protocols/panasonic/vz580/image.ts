import type { CommandRecord, Menu } from "../../../catalog/command";
import { fieldsType } from "../../../catalog/types/composite";
import { rangeType } from "../../../catalog/types/number";
import type { ValueType } from "../../../catalog/value";
import { level } from "../f300/level";
import { eachColor } from "../later/color";
import { daylightView } from "../later/shared";
import { CALIBRATION, choice, onOff, range, setting, SUB_NUMBER } from "../records";
import { TV_SYSTEMS } from "../rz670/image/picture";
import { within } from "../tailor";

const RGB_SYSTEMS = [
  "1280:768:60",
  "1366:768:60",
  "1400:1050:60",
  "1680:1050:60",
  "1440:900:50",
  "1600:900:50",
  "1440:900:60",
  "1600:900:60",
];

/** `1280x768-60` is `1280:768:60:GTF` on the wire. */
const rgbSystems = Object.fromEntries(
  RGB_SYSTEMS.map((code) => [
    code.replace(":", "x").replace(":", "-"),
    [`${code}:GTF`, `${code.replace(":", "×").replace(":", "/")}GTF`] as const,
  ]),
);

export const pictureCommands: Menu["commands"] = {
  pictureMode: choice({
    set: "VPM",
    get: "QPM",
    mode: true,
    initial: "standard",
    values: { natural: "NAT", standard: "STD", dynamic: "DYN", cinema: "CIN", blackboard: "BBD", whiteboard: "WBD" },
  }),
  iris: onOff({ sub: "IRII1" }),
  gamma: range({ sub: "GAMI1", min: -8, max: 7 }),
  daylightView: daylightView({ off: "0", auto: ["1", "Auto (1)"], on: ["2", "On (2)"] }),
  noiseReduction: onOff({ set: "VNR", get: "QNR" }),
  tvSystem: choice({ set: "VSG", get: "QSG", label: "TV system", values: { auto: "AUT", ...TV_SYSTEMS } }),
  rgbSystem: choice({ sub: "RGSS1", label: "RGB system", values: rgbSystems }),
};

export const positionCommands: Menu["commands"] = {
  shiftVertical: range({ set: "VVP", get: "QVP", ...level(127, 4) }),
  overscan: choice({
    set: "MOV",
    get: "QOV",
    values: { 0: ["0", "0%"], 3: ["1", "3%"], 5: ["2", "5%"], 7: ["3", "7%"] },
  }),
};

const TILT = within(70);

/** A second subcommand moves it by an amount. */
function keystone(sub: string, relative: string): CommandRecord {
  const type = rangeType({ ...SUB_NUMBER, ...TILT });
  return { ...setting({ sub }, type), add: setting({ sub: relative }, type).set };
}

export const geometryCommands: Menu["commands"] = {
  realTimeKeystone: onOff({ set: "OAK", get: "QAK", mode: true }),
  keystoneLensThrowRatio: range({ sub: "GMKS0", min: 0.9, max: 2.3, step: 0.1, decimals: 1, initial: 1.4 }),
  keystoneVertical: keystone("GMKI1", "KSVI1"),
  keystoneHorizontal: keystone("GMKI5", "KSHI1"),
  curvedVerticalKeystone: range({ sub: "GMCI1", ...TILT }),
  curvedHorizontalKeystone: range({ sub: "GMCI5", ...TILT }),
};

const OWN = rangeType({ min: 128, max: 512, digits: 4, initial: 512 });
const OTHER = rangeType({ min: 0, max: 384, digits: 4 });
const ANY = rangeType({ min: 0, max: 512, digits: 4, initial: 512 });

/** A colour keeps some of its own primaries, and takes only so much of the others. */
const MIXTURES: Readonly<Record<string, readonly [ValueType, ValueType, ValueType]>> = {
  White: [ANY, ANY, ANY],
  Red: [OWN, OTHER, OTHER],
  Green: [OTHER, OWN, OTHER],
  Blue: [OTHER, OTHER, OWN],
  Cyan: [OTHER, OWN, OWN],
  Magenta: [OWN, OTHER, OWN],
  Yellow: [OWN, OWN, OTHER],
};

export const colorAndScreenCommands: Menu["commands"] = {
  colorMatching: choice({ sub: "CMAI0", mode: true, values: { off: "0", "3-colors": "1", "6-colors": "5" } }),
  ...Object.fromEntries(
    Object.entries(MIXTURES).map(([color, [red, green, blue]], index) => [
      `colorMatching6Colors${color}`,
      setting({ sub: `C6CS${index + 1}`, ...CALIBRATION }, fieldsType({ red, green, blue })),
    ]),
  ),
  colorMatching6ColorsAutoTestPattern: onOff({ sub: "CATI4" }),
  ...eachColor("colorCorrection", ["Red", "Green", "Blue", "Cyan", "Magenta", "Yellow"], (index) =>
    range({ sub: `CCRI${index}`, ...within(32) }),
  ),
  screenPositionVertical: choice({
    sub: "VSPI1",
    initial: "center",
    values: { low: ["0", "lower"], center: "1", high: ["2", "upper"] },
  }),
  screenPositionHorizontal: choice({ sub: "HSPI1", initial: "center", values: { left: "0", center: "1", right: "2" } }),
};
