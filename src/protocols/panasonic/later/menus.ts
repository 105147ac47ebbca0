import type { CommandRecord, Menu } from "../../../catalog/command";
import type { Choices } from "../../../catalog/types/choice";
import { numberListType } from "../../../catalog/types/number";
import { powerWithLampStatus } from "../power";
import { action, choice, onOff, range, setting, SUB_NUMBER } from "../records";
import { TEST_PATTERNS, testPattern } from "../rz670/basic";
import { menus as rz670Menus } from "../rz670/menus";
import { INSTALLATIONS, OPERATING_MODES, PERCENT } from "../rz670/setup";
import { extended } from "../tailor";
import { labeledType } from "../types/labeled";
import { colorMatchingCommands, uniformityCommands } from "./color";
import { statusCommands } from "./status";

export const LATER_TEST_PATTERNS: Choices = {
  ...TEST_PATTERNS,
  "black-cross": ["18", "Black cross on white"],
  "white-cross": ["19", "White cross on black"],
  "focus-pattern": "78",
};

const LIGHT = { ...PERCENT, min: 5, standby: "get" } as const;

const lightsOutSeconds = labeledType(numberListType([0, 10, 20, 30, 60, 120, 180, 300], { ...SUB_NUMBER, unit: "s" }), {
  disable: 0,
  off: 0,
  ...Object.fromEntries([10, 20, 30].map((seconds) => [`${seconds} sec.`, seconds])),
  ...Object.fromEntries([1, 2, 3, 5].map((minutes) => [`${minutes} min.`, minutes * 60])),
});

const controlLock = (sub: string): CommandRecord =>
  choice({
    sub,
    values: { disable: ["0", "off", "disabled"], enable: ["1", "on", "enabled"], user: "2" },
    initial: "enable",
    standby: true,
    perUnit: true,
    warning: "cutsOffControl",
  });

const setupCommands = {
  installation: choice({
    set: "OIL",
    get: "QSP",
    values: { ...INSTALLATIONS, "front-auto": "4", "rear-auto": "5" },
    standby: true,
  }),
  operatingMode: choice({
    sub: "OPEI1",
    values: { ...OPERATING_MODES, silent: "2", quiet1: "21", quiet2: "22" },
    standby: true,
    mode: true,
  }),
  maxLightOutput: range({ sub: "LOPI3", ...LIGHT }),
  lightOutput: range({ sub: "LOPI2", ...LIGHT }),
  quickStartup: onOff({ sub: "QSUI1", standby: true }),
  quickStartupPeriod: setting(
    { sub: "QSUI2", standby: true },
    numberListType([30, 60, 90], { ...SUB_NUMBER, unit: "min" }),
  ),
  initialStartup: choice({
    label: "Initial startup (when the mains returns)",
    set: "OPY",
    get: "QPY",
    values: { standby: ["0", "off"], on: "1", "last-memory": "2" },
    initial: "last-memory",
    standby: true,
  }),
  noSignalLightsOut: setting({ sub: "SLOI1" }, lightsOutSeconds),
  controlPanel: controlLock("CDSI1"),
  remoteControl: controlLock("CDSI2"),
};

/**
 * The PT-RZ670's menus, free of one model's limits, with what the later lists commonly add. The generic model and
 * each later family start from these.
 */
export const laterMenus = (): Menu[] =>
  extended(rz670Menus("panasonic"), {
    Basic: {
      power: powerWithLampStatus,
      testPattern: testPattern(LATER_TEST_PATTERNS),
      audioMute: onOff({ set: "AMT", get: "QMT", standby: "get" }),
      volume: {
        ...range({ set: "AVL", get: "QAV", min: 0, max: 63, digits: 3, initial: 20 }),
        increment: action("AUU").execute,
        decrement: action("AUD").execute,
      },
    },
    "Remote control keys": {
      returnKey: action("OBK"),
      inputMenuKey: action("IPT"),
    },
    "Color and screen": { ...colorMatchingCommands, ...uniformityCommands },
    "Display option": {
      multiProjectorSync: choice({
        sub: "MPSI1",
        values: { off: "0", main: ["1", "master"], sub: ["2", "slave"] },
        mode: true,
        perUnit: true,
      }),
      contrastSync: onOff({ sub: "CSYI1" }),
      shutterSync: onOff({ sub: "SSYI1" }),
    },
    "Projector setup": setupCommands,
    Status: statusCommands,
  });
