import type { Menu } from "../../../catalog/command";
import { shutterType, type Choices } from "../../../catalog/types/choice";
import { rangeType } from "../../../catalog/types/number";
import { binaryLensMove } from "../lens";
import { powerWithLampStatus } from "../power";
import { action, choice, onOff, query, range, setting } from "../records";
import { commonKeys } from "../rz670/keys";
import { labeledType } from "../types/labeled";
import { ANALOG_INPUTS } from "./inputs";

const TEST_PATTERNS: Choices = {
  off: "00",
  white: "01",
  black: "02",
  flag: "03",
  window: "05",
  "reversed-window": "06",
  focus: "07",
  "color-bar": "08",
  "aspect-frame": ["10", "16:9/4:3"],
};

export const basicMenu: Menu = {
  title: "Basic",
  commands: {
    power: powerWithLampStatus,
    input: choice({ set: "IIS", get: "QIN", values: { ...ANALOG_INPUTS, dvi: ["DVI", "DVI-D"] }, mode: true }),
    shutter: setting({ set: "OSH", get: "QSH", latching: true }, shutterType("0", "1")),
    freeze: onOff({ set: "OFZ", get: "QFZ", word: "FREEZE" }),
    autoSetup: action("OAS"),
    testPattern: choice({ set: "OTS", get: "QTS", values: TEST_PATTERNS }),
    onScreen: onOff({ set: "OOS", get: "QOS", word: "OSD", initial: true, standby: "get" }),
  },
};

export const keysMenu: Menu = {
  title: "Remote control keys",
  commands: { ...commonKeys, enterKey: action("OEN") },
};

export const lensMenu: Menu = {
  title: "Lens",
  commands: {
    lensShiftHorizontal: binaryLensMove("shiftHorizontal"),
    lensShiftVertical: binaryLensMove("shiftVertical"),
    lensFocus: binaryLensMove("focus"),
    lensZoom: binaryLensMove("zoom"),
  },
};

const MEMORY = { min: 1, max: 8, digits: 2 };
const memoryOrNone = labeledType(rangeType({ ...MEMORY, min: 0, initial: 1 }), { "Not used": 0, off: 0 });
const printedQuery = query({ get: "OSB" }, memoryOrNone);

export const subMemoryMenu: Menu = {
  title: "Sub memory",
  commands: {
    subMemory: {
      ...setting({ set: "OCS", mode: true }, memoryOrNone),
      // The manual prints OSB for the query that later models call QSB.
      get: printedQuery && { ...printedQuery, otherwise: query({ get: "QSB" }, memoryOrNone) },
    },
    subMemoryStore: range({ set: "OES", ...MEMORY }),
    subMemoryDelete: range({ set: "ODS", ...MEMORY, confirm: true }),
  },
};
