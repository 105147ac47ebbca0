import type { Menu } from "../../../catalog/command";
import { choiceType, type Choices } from "../../../catalog/types/choice";
import { rangeOrChoiceType } from "../../../catalog/types/composite";
import { numberListType, rangeType } from "../../../catalog/types/number";
import { ecoCommands } from "../later/shared";
import { action, choice, onOff, range, setting, SUB_NUMBER } from "../records";
import { LINK_SETTING } from "../rz670/network";
import { labeledType } from "../types/labeled";

export const displayCommands: Menu["commands"] = {
  inputGuide: choice({
    set: "OID",
    get: "QDI",
    standby: true,
    initial: "simple",
    values: { off: "0", simple: ["1", "on", "On (simple)"], detailed: "2" },
  }),
  osdPosition: choice({
    sub: "OPSI1",
    label: "OSD position",
    values: { "upper-left": "1", "lower-left": "3", center: "5", "upper-right": "7", "lower-right": "9" },
  }),
  osdSize: choice({ sub: "OSZI1", label: "OSD size", values: { normal: "100", double: "200" } }),
  // The logos' codes are the other way round on the other lists.
  backColor: choice({
    set: "OBC",
    get: "QBC",
    values: { blue: "0", black: "1", "default-logo": "2", "user-logo": "3" },
  }),
  autoSetupTrigger: setting(
    { set: "OSS", get: "QVX:ASSI1", replyPrefix: "ASSI1=" },
    choiceType({ button: "0", auto: "1" }),
    choiceType({ button: "+00002", auto: "+00001" }),
  ),
  presentationTimerMode: choice({ sub: "PTMI1", values: { "count-down": "0", "count-up": "1" }, mode: true }),
  presentationTimerCountDown: range({ sub: "PTMI2", min: 1, max: 180, unit: "min", initial: 10 }),
  presentationTimerReset: action("VXX:PTMI3=+00000"),
  presentationTimerExit: action("VXX:PTMI4=+00000"),
};

const EMULATIONS: Choices = {
  default: "1",
  d3500: "2",
  d4000: "3",
  "d-w5k-series": "4",
  "d-w-z6k-series": "5",
  l730: "6",
  l780: "7",
  l735: "8",
  l785: "9",
  "lb-w-series": "10",
  "f-w-series": "11",
  lz370: "12",
  "vx500-series": "13",
  "ez570-series": "14",
  "vw431d-series": "15",
};

const projectorId = rangeOrChoiceType(rangeType({ min: 1, max: 6 }), choiceType({ all: ["0", "0 (ALL)"] }));
const filterHours = numberListType([0, 1000, 2000, 3000, 4000, 5000, 6000, 7000], { ...SUB_NUMBER, unit: "h" });

export const setupCommands: Menu["commands"] = {
  projectorId: setting({ label: "Projector ID", set: "RIS", standby: true, confirm: true, perUnit: true }, projectorId),
  lampPower: choice({ set: "OLP", get: "QLP", values: { normal: "1", eco1: ["3", "eco"], eco2: "4" } }),
  ...ecoCommands,
  ecoSignalDetection: onOff({ sub: "ECOI2" }),
  ecoAvMuteDetection: onOff({ sub: "ECOI3", label: "Eco AV mute detection" }),
  powerManagement: choice({ sub: "ECOI5", values: { off: "0", ready: "1", shutdown: "2" } }),
  powerManagementTimer: range({ sub: "ECOI6", min: 5, max: 120, unit: "min" }),
  emulate: choice({ sub: "EMUI0", values: EMULATIONS, confirm: true, perUnit: true }),
  filterTimer: setting({ sub: "FCTI1" }, labeledType(filterHours, { off: 0 })),
  filterHoursReset: action("VXX:FCTI2=+00000", { confirm: true }),
  dcOut: choice({ sub: "DCOI1", label: "DC out", values: { off: "0", on: "1" }, reported: { error: "2" } }),
};

const WIRELESS_MODES = { off: "0", user1: "5", "m-direct": "12", simple: "13" };

export const wirelessLan = {
  ...choice({ set: "ONS", label: "Wireless LAN", values: WIRELESS_MODES, ...LINK_SETTING }),
  get: choice({ sub: "WLSI1", values: WIRELESS_MODES, standby: true }).get,
};
