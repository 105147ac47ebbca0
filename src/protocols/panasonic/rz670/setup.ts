import type { CommandRecord, Menu } from "../../../catalog/command";
import { choiceType, switchType, type Choices } from "../../../catalog/types/choice";
import { fieldsType, rangeOrChoiceType } from "../../../catalog/types/composite";
import { rangeType } from "../../../catalog/types/number";
import { textType } from "../../../catalog/types/text";
import type { ValueType } from "../../../catalog/value";
import { action, choice, onOff, range, setting } from "../records";
import { calibrationTimeType } from "../types/calibration-time";
import { dateType, timeType } from "../types/clock";
import { labeledType } from "../types/labeled";
import { terminals } from "./inputs";
import type { Rz670Model } from "./model";

export const INSTALLATIONS: Choices = {
  "front-floor": ["0", "front-desk", "front-desktop"],
  "rear-floor": ["1", "rear-desk", "rear-desktop"],
  "front-ceiling": "2",
  "rear-ceiling": "3",
};

const ATTITUDES: Choices = { floor: "0", ceiling: "1", "vertical-up": "2", "vertical-down": "3", portrait: "4" };

export const OPERATING_MODES: Choices = {
  normal: "0",
  eco: "1",
  "long-life1": "11",
  "long-life2": "12",
  "long-life3": "13",
  user1: ["101", "USER1 (USER)"],
  user2: "102",
  user3: "103",
};

export const FUNCTIONS: Choices = {
  disable: ["0", "off"],
  "system-selector": "1",
  "system-daylight-view": "2",
  "sub-memory": "3",
  freeze: "4",
  "picture-in-picture": ["5", "P IN P"],
  "waveform-monitor": "6",
  aspect: "9",
};

const LINK_GROUPS: Choices = { off: "0", "group-a": "1", "group-b": "2", "group-c": "3", "group-d": "4" };

export const DIGITAL_LINK_STARTUP_INPUTS: Choices = {
  "last-used": "+00000",
  ...Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((n) => [`input${n}`, `+${String(n).padStart(5, "0")}`])),
};

export const PERCENT = { min: 10, max: 100, step: 0.1, scale: 10, unit: "%", initial: 100 };

const projectorId = rangeOrChoiceType(
  rangeType({ min: 1, max: 64, digits: 2 }),
  choiceType({ all: ["00", "0 (ALL)"] }),
);
const altitude = labeledType(switchType(), {
  "Under 2700m": false,
  "Over 2700m": true,
  "Under 2700m (OFF)": false,
  "Over 2700m (ON)": true,
});
const shutOffMinutes = labeledType(rangeType({ min: 0, max: 90, step: 10, digits: 2, unit: "min" }), {
  disable: 0,
  off: 0,
});

/** The manual prints a plus sign before the code in the query's reply. */
export function startupInput(inputs: Choices): CommandRecord {
  const type = choiceType({ "last-used": "LSU", ...inputs });
  return setting({ sub: "SISS1", standby: true }, type, {
    ...type,
    decode: (wire) => type.decode(wire.replace(/^\+/, "")),
  });
}

/** One digit for the mode, then the projector's security password. */
function initializationType(): ValueType {
  const mode = choiceType({ initialize: ["0", "User initialize"], restore: ["1", "User restore"] }, { closed: true });
  const type = fieldsType({ mode, password: textType(32, "PASSWORD") });
  return {
    ...type,
    encode: (value) => type.encode(value).replace(",", ""),
    decode: (wire) => type.parse([wire.slice(0, 1), wire.slice(1)]),
  };
}

export function setupMenu(model: Rz670Model): Menu {
  return {
    title: "Projector setup",
    commands: {
      projectorId: setting(
        { label: "Projector ID", set: "RIS", standby: true, confirm: true, perUnit: true },
        projectorId,
      ),
      responseIdAll: onOff({
        label: "Response (ID ALL)",
        set: "RVS",
        get: "QVY",
        initial: true,
        standby: true,
        confirm: true,
        perUnit: true,
      }),
      installation: choice({ set: "OIL", get: "QSP", values: INSTALLATIONS, standby: true }),
      coolingCondition: choice({
        set: "ODR",
        get: "QDR",
        values: { ...ATTITUDES, auto: "9" },
        initial: "auto",
        standby: true,
      }),
      autoCoolingCondition: choice({ sub: "ADRI1", only: "get", values: ATTITUDES, standby: true }),
      operatingMode: choice({ sub: "OPEI1", values: OPERATING_MODES, standby: true, mode: true }),
      highAltitudeMode: setting({ set: "OFM", get: "QFM", standby: true }, altitude),
      maxLightOutput: range({ sub: "LOPI3", ...PERCENT, standby: "get" }),
      lightOutput: range({ sub: "LOPI2", ...PERCENT, standby: "get" }),
      brightnessControlMode: choice({
        sub: "BCMI0",
        values: { off: "0", auto: "1", pc: "2" },
        standby: "get",
        mode: true,
      }),
      brightnessControlLink: choice({ sub: "BCLI0", values: LINK_GROUPS, standby: "get" }),
      brightnessControlCalibrationTime: setting({ sub: "BTMI1", standby: "get" }, calibrationTimeType),
      brightnessControlCalibrationMessage: onOff({ sub: "BMGI1", initial: true, standby: "get" }),
      brightnessControlApply: action("VXX:BCSI0=+00001"),
      standbyMode: choice({
        sub: "STMI0",
        values: { normal: "0", eco: "3" },
        standby: true,
        perUnit: true,
        warning: "cutsOffControl",
      }),
      noSignalShutOff: setting({ set: "OAF", get: "QAF", standby: "set" }, shutOffMinutes),
      startupInput: startupInput(terminals(model)),
      startupInputDigitalLink: choice({
        label: "Startup input (DIGITAL LINK)",
        sub: "SISS2",
        values: DIGITAL_LINK_STARTUP_INPUTS,
        standby: true,
      }),
      functionButton: choice({ set: "OFC", get: "QFC", values: FUNCTIONS, standby: true }),
      date: setting({ set: "TSD", get: "QGD", standby: true, clock: true }, dateType),
      time: setting({ set: "TST", get: "QGT", standby: true, clock: true }, timeType),
      ntpSynchronization: onOff({ label: "NTP synchronization", sub: "NTPI0", standby: true }),
      colorTemperatureUser1Name: setting({ sub: "NCGS1" }, textType(15, "USER1")),
      colorTemperatureUser2Name: setting({ sub: "NCGS3" }, textType(15, "USER2")),
      securitySetting: onOff({ sub: "SPWI1", only: "get", standby: true }),
      initializeAllUserData: setting(
        { sub: "RSTS1", only: "set", standby: true, confirm: true, secret: true },
        initializationType(),
      ),
    },
  };
}
