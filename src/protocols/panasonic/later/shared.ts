// What some of the later families have in common.
import type { CommandRecord, Menu } from "../../../catalog/command";
import type { Choices } from "../../../catalog/types/choice";
import { textType } from "../../../catalog/types/text";
import { F300_LANGUAGES } from "../f300/option";
import { action, choice, onOff, range, setting } from "../records";
import { IDENTITY } from "../rz670/network";
import { programCommands, scheduledCommands } from "../rz670/schedule";
import { DIGITAL_LINK_STARTUP_INPUTS, FUNCTIONS, startupInput } from "../rz670/setup";
import { chosen, upTo, within, type Limits, type Names, type Narrowing } from "../tailor";
import { calibrationTimeType } from "../types/calibration-time";
import { INPUTS } from "./inputs";

/** The PT-RZ670's commands that none of the later lists has. */
export const RZ670_ONLY: Names = [/Binary$/, /WheelIndex/, /^fanVoltage/, "yeModulate", "runtimeHoursUncapped"];

/** The plain keystone menu, which geometry replaces. */
export const PLAIN_KEYSTONE = /^(keystone|subKeystone|keystoneLinearity)$/;

/** The same narrowing for each command that is named `prefix` and one of the endings. */
export const each = (prefix: string, endings: readonly string[], narrowing: Narrowing): Record<string, Narrowing> =>
  Object.fromEntries(endings.map((ending) => [prefix + ending, narrowing]));

/** Limits for the four edges: the upper and lower count lines, the left and right count dots. */
export const edges = (prefix: string, lines: Limits, dots: Limits): Record<string, Narrowing> => ({
  ...each(prefix, ["Upper", "Lower"], lines),
  ...each(prefix, ["Left", "Right"], dots),
});

/** The lists give each edge of a blend another limit, whatever the panel. */
export const blendEdges = (prefix: string): Record<string, Narrowing> => ({
  ...each(prefix, ["Upper", "Left"], upTo(1023)),
  [`${prefix}Lower`]: upTo(1199),
  [`${prefix}Right`]: upTo(1919),
});

/** How far each corner moves towards the middle, and on some models away from it. */
export function corners(lines: number, dots: number, outward = 0): Record<string, Narrowing> {
  const ahead = (limit: number): Limits => ({ min: 0 - limit * outward, max: limit });
  const back = (limit: number): Limits => ({ min: -limit, max: limit * outward });
  return {
    ...each("corner", ["UpperLeftVertical", "UpperRightVertical"], ahead(lines)),
    ...each("corner", ["LowerLeftVertical", "LowerRightVertical"], back(lines)),
    ...each("corner", ["UpperLeftHorizontal", "LowerLeftHorizontal"], ahead(dots)),
    ...each("corner", ["UpperRightHorizontal", "LowerRightHorizontal"], back(dots)),
  };
}

/** The limits that the PT-RZ120's and the PT-RZ570's lists share. */
export const WUXGA_LIMITS: Readonly<Record<string, Narrowing>> = {
  ...edges("blanking", upTo(599), upTo(959)),
  ...edges("edgeBlendingStart", upTo(2272), upTo(3712)),
  ...edges("edgeBlendingWidth", upTo(2272), upTo(3712)),
  screenPositionVertical: within(60),
  screenPositionHorizontal: within(160),
  waveformMonitorLine: upTo(2159),
};

export const daylightView = (values: Choices): CommandRecord =>
  choice({ sub: "DLVI0", label: "System daylight view", values });

export const THREE_STRENGTHS: Choices = { off: "0", 1: ["1", "AUTO(1)"], 2: ["2", "ON(2)"], 3: ["3", "ON(3)"] };
export const SIX_STRENGTHS: Choices = { ...THREE_STRENGTHS, 4: "4", 5: "5", 6: "6" };

export const gamma = (values: Choices): CommandRecord => choice({ set: "VGA", get: "QGA", values });

/** A name that the menu shows. `key` ends its subcommand. */
const menuName = (key: number, initial: string): CommandRecord => setting({ sub: `NCGS${key}` }, textType(15, initial));

export const userNames = {
  pictureModeUserName: menuName(0, "USER"),
  gammaUser1Name: menuName(2, "USER1"),
  gammaUser2Name: menuName(4, "USER2"),
};

export const menuNameReset = (key: number): CommandRecord => action(`VXX:NCLI${key}=+00000`);

export const language = choice({
  set: "OLG",
  get: "QLG",
  standby: true,
  values: {
    ...F300_LANGUAGES,
    dutch: "NLD",
    finnish: "FIN",
    romanian: "RUM",
    turkish: "TUR",
    arabic: "ARA",
    kazakh: "KAZ",
    vietnamese: "VIE",
  },
});

/** On these lists the choice can be read too. */
export const backupInput = choice({
  sub: "BACI1",
  values: { primary: "1", secondary: "2", toggle: "10" },
  momentary: true,
});

export const backupInputMode = choice({
  sub: "BACI2",
  values: { off: "0", 1: ["1", "on", "ON/1"], 2: "2", 3: "3" },
  standby: true,
  mode: true,
});

export const shutterShutOff = choice({
  sub: "SEFI4",
  values: { open: "0", closed: ["1", "close"], keep: ["2", "Keep current state"] },
  standby: true,
});

const RELAY_DAYS: Choices = {
  off: "0",
  "every-day": "1",
  monday: ["2", "Mon"],
  tuesday: ["3", "Tue"],
  wednesday: ["4", "Wed"],
  thursday: ["5", "Thu"],
  friday: ["6", "Fri"],
  saturday: ["7", "Sat"],
  sunday: ["8", "Sun"],
};

export const lampRelayCommands = {
  lampRelay: setting({ sub: "LRYI0" }, calibrationTimeType),
  lampRelayDay: choice({ sub: "LRYI2", values: RELAY_DAYS }),
};

export const edgeBlendingAutoTestPattern = onOff({ sub: "EATI1" });

export const brightnessControlGain = range({ sub: "TGAI0", min: 20, max: 100, unit: "%", initial: 100 });

export const ecoCommands = {
  ecoAutoPowerSave: onOff({ sub: "ECOI0", mode: true }),
  ecoAmbientLightDetection: onOff({ sub: "ECOI1" }),
};

export const screenAdjustmentKey = action("OSA");

export const functionButton = choice({
  set: "OFC",
  get: "QFC",
  values: { ...FUNCTIONS, "projection-method": "10" },
  standby: true,
});

export const startupInputAmong = (names: Names): CommandRecord => startupInput(chosen(INPUTS, names));

export const startupInputDigitalLink = choice({
  label: "Startup input (DIGITAL LINK)",
  sub: "SISI2",
  values: DIGITAL_LINK_STARTUP_INPUTS,
  standby: true,
});

export const artNetChannelSetting = choice({
  label: "Art-Net channel setting",
  sub: "DANI8",
  values: { default: "0", 1: "1", 2: "2", user: "100" },
  ...IDENTITY,
});

const VOLUMES = Array.from({ length: 64 }, (_, level): [string, string] => [
  `volume${level}`,
  (0xc0 + level).toString(16).toUpperCase(),
]);

const SCHEDULED: Choices = {
  ...scheduledCommands("panasonic"),
  video: "41",
  hdmi2: "54",
  sdi2: "56",
  silent: "78",
  quiet1: ["7A", "silent1"],
  quiet2: ["7B", "silent2"],
  "single-lamp": "81",
  "dual-lamp": "82",
  "triple-lamp": "83",
  "quad-lamp": "84",
  "audio-in-standby-off": "A0",
  "audio-in-standby-on": "A1",
  "quick-startup-off": "A2",
  "quick-startup-on": "A3",
  ...Object.fromEntries(VOLUMES),
};

/** The schedule's programs, with what every model can schedule and the named commands. */
export const programsOf = (names: Names): Menu["commands"] =>
  programCommands(chosen(SCHEDULED, ["none", "standby", "power-on", /^shutter/, /^rgb/, "dvi", "hdmi1", ...names]));
