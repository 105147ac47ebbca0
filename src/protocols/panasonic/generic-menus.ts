import type { CommandRecord, Menu } from "../../catalog/command";
import { powerType, type Choices } from "../../catalog/types/choice";
import { textReading } from "../../catalog/types/text";
import { INPUTS, SLOT_INPUTS } from "./later/inputs";
import { lensMemories, lensPositions } from "./later/lens";
import { LATER_TEST_PATTERNS, laterMenus } from "./later/menus";
import {
  backupInput,
  brightnessControlGain,
  lampRelayCommands,
  shutterShutOff,
  SIX_STRENGTHS,
  userNames,
} from "./later/shared";
import { runtimeQuery } from "./later/status";
import { choice, firstOf, onOff, query, range, readOnly, SUB_NUMBER } from "./records";
import { input, testPattern } from "./rz670/basic";
import { colorTemperature } from "./rz670/image/picture";
import { SUB_MAX } from "./rz670/image/pixels";
import { menus as rz670Menus } from "./rz670/menus";
import { rz670SelfCheck } from "./rz670/self-check";
import { cappedLightHours, hoursQuery, lightHours, RUNTIME_HOURS } from "./rz670/status";
import { extended, revised, upTo, within, without, type Additions } from "./tailor";
import { errorCodes } from "./types/error-codes";
import { selfDiagnosis } from "./types/self-diagnosis";

const powerStates = powerType({ off: "+00001", warming: "+00002", on: "+00003", cooling: "+00004" });
const version = textReading("1.00.01");
const mainVersion = query({ sub: "SVRS0", standby: true }, version);

const TEST_PATTERNS: Choices = {
  ...LATER_TEST_PATTERNS,
  "focus-level1": "32",
  "focus-level2": "33",
  "focus-level3": "34",
  "color-bar-side-4k": "52",
  circle: "87",
};

/** Which two inputs of a model with slots back each other up. */
const BACKUP_PAIRS: Choices = {
  off: "0",
  "slot1-hdmi": "12",
  "slot1-dvi": "13",
  "slot1-sdi": "14",
  "slot2-hdmi": "22",
  "slot2-dvi": "23",
  "slot2-sdi": "24",
  displayport: "55",
  optical: "56",
  "dual-link1": "102",
  "dual-link2": "104",
  "quad-sdi": "1003",
};

/** `VXX:LNSI0` alone stays the code of the whole calibration. */
function partCalibration(motors: number): CommandRecord {
  const body = `VXX:LNSI0=+000${motors}`;
  return { execute: { codes: [body], body, standby: false } };
}

/** What other models have beyond the common menus, and the several ways in which models give one reading. */
const ADDITIONS: Additions = {
  Basic: { input: input({ ...INPUTS, ...SLOT_INPUTS }), testPattern: testPattern(TEST_PATTERNS) },
  Lens: {
    lensCalibrationShift: partCalibration(11),
    lensCalibrationFocus: partCalibration(12),
    lensCalibrationZoom: partCalibration(13),
    lensCalibrationShiftFocus: partCalibration(21),
    lensCalibrationShiftZoom: partCalibration(22),
    lensCalibrationFocusZoom: partCalibration(23),
    ...lensPositions({
      horizontal: within(SUB_MAX),
      vertical: within(SUB_MAX),
      focus: upTo(SUB_MAX),
      zoom: upTo(SUB_MAX),
    }),
    ...lensMemories(10),
  },
  Picture: {
    ...userNames,
    colorTemperature: colorTemperature(13_000, "10"),
    noiseReduction: choice({ set: "VNS", get: "QNS", values: SIX_STRENGTHS }),
  },
  Advanced: {
    blankingUpper: range({ set: "DBU", get: "QLU", ...upTo(2398), digits: 3 }),
    blankingLower: range({ set: "DBB", get: "QLB", ...upTo(2398), digits: 3 }),
    blankingLeft: range({ set: "DBL", get: "QLL", ...upTo(3838), digits: 3 }),
    blankingRight: range({ set: "DBR", get: "QLR", ...upTo(3838), digits: 3 }),
    quadPixelDrive: onOff({ sub: "QPDI1", initial: true }),
  },
  "Display option": {
    shutterShutOff,
    backupInput,
    backupInputPair: choice({ sub: "BACI6", values: BACKUP_PAIRS, mode: true }),
    multiProjectorSyncLinked: onOff({ sub: "MPSI2", only: "get" }),
  },
  "Projector setup": {
    ...lampRelayCommands,
    brightnessControlGain,
    lampPower: choice({ sub: "LPWI1", values: { normal: "0", eco: "1", quiet: "40", user: "100" } }),
  },
  Status: {
    softwareVersion: {
      get: mainVersion && { ...mainVersion, otherwise: query({ sub: "SVRSE", standby: true }, version) },
    },
    powerStatus: readOnly(
      { sub: "POWI1", standby: true, compose: (valueOf) => `POWI1=${powerStates.encode(valueOf("power"))}` },
      powerStates,
    ),
    faults: { get: firstOf(errorCodes, rz670SelfCheck, selfDiagnosis) },
    runtimeHours: {
      get: firstOf(
        hoursQuery("QST", RUNTIME_HOURS, { digits: 5 }),
        runtimeQuery,
        hoursQuery("QVX:RTMI0", RUNTIME_HOURS, { ...SUB_NUMBER, replyPrefix: "RTMI0=" }),
      ),
    },
    lampHours: { get: lightHours(1, firstOf(cappedLightHours(1, "lampHours"), hoursQuery("Q$L", 0, { digits: 4 }))) },
  },
};

const automaticSwitching = (off: string, on: string): Additions => ({
  "Display option": { backupInputAutomaticSwitching: onOff({ sub: "BACI3", off, on, standby: true }) },
});

/** Models on which a generic code has another meaning. */
const DEPARTURES: Readonly<Record<string, Additions>> = {
  "PT-RQ35K": automaticSwitching("1", "2"),
  "PT-RQ35K2": automaticSwitching("0", "1"),
  "PT-RZ34K2": automaticSwitching("0", "1"),
  "PT-RZ330": automaticSwitching("0", "1"),
};

/** `032` is the middle of one LCD model's levels and the maximum of another's, and their logos are swapped too. */
const UNCERTAIN_ON_LCD = ["contrast", "brightness", "color", "tint", "backColor"];

export function menus(model: string): Menu[] {
  const all = extended(commonMenus(), DEPARTURES[model] ?? {});
  if (model !== "panasonic-lcd") return all;
  const reason =
    "Its codes differ between LCD models. If the menu's contrast runs from -32 to +32, use the model PT-VZ580.";
  const withheld = Object.fromEntries(UNCERTAIN_ON_LCD.map((name) => [name, reason]));
  return [...without(all, UNCERTAIN_ON_LCD), { title: "", commands: {}, withheld }];
}

/** Saved DMX charts span the choices and limits of the PT-RZ670's menus, however many more this model takes. */
function commonMenus(): Menu[] {
  const charted = new Map(rz670Menus("panasonic").flatMap(({ commands }) => Object.entries(commands)));
  return revised(extended(laterMenus(), ADDITIONS), (record, name) => {
    const { set } = record;
    const before = charted.get(name)?.set?.type;
    if (!set?.type || !before || before.expects === set.type.expects) return record;
    return { ...record, set: { ...set, type: { ...set.type, charted: before } } };
  });
}
