import type { Menu } from "../../../catalog/command";
import { shutterType, switchType, type Choices } from "../../../catalog/types/choice";
import { numberListType } from "../../../catalog/types/number";
import { choice, onOff, setting } from "../records";
import { labeledType } from "../types/labeled";

const ROTATIONS: Choices = { off: "0", clockwise: "1", "counter-clockwise": "2" };

const OSD_POSITIONS: Choices = {
  "upper-left": "1",
  "center-left": "2",
  "lower-left": ["3", "Bottom left"],
  "upper-center": ["4", "Top center"],
  center: "5",
  "lower-center": ["6", "Bottom center"],
  "upper-right": "7",
  "center-right": "8",
  "lower-right": ["9", "Bottom right"],
};

/** The menu numbers the designs from 1 and the wire from 0, so a bare number means the menu's. */
const OSD_DESIGNS: Choices = {
  "1": ["0", "yellow", "1 (yellow)"],
  "2": ["1", "blue", "2 (blue)"],
  "3": ["2", "white", "3 (white)"],
  "4": ["3", "green", "4 (green)"],
  "5": ["4", "peach", "5 (peach)"],
  "6": ["5", "brown", "6 (brown)"],
};

const FADE_SECONDS = [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 7, 10];
export const fadeTime = labeledType(numberListType(FADE_SECONDS, { decimals: 1, unit: "s" }), {
  off: 0,
  "OFF (0.0s)": 0,
  "0.0s (OFF)": 0,
});

/** The manual's change counts 1 and 2, and its query 0 and 1. A reply of 2 can only mean "enable". */
const switchingChange = switchType("+00001", "+00002");
const switchingReply = switchType("+00000", "+00001");
const backupInputAutomaticSwitching = setting({ sub: "BACI3", standby: true }, switchingChange, {
  ...switchingReply,
  decode: (wire) => switchingReply.decode(wire) ?? switchingChange.decode(wire),
});

export const displayMenu: Menu = {
  title: "Display option",
  commands: {
    inputGuide: setting(
      { set: "OID", get: "QDI", standby: true },
      switchType("0", "1", { initial: true, onLabels: ["ON (SIMPLE)"] }),
    ),
    warningMessage: onOff({ sub: "WMDI0", standby: true, initial: true }),
    osdDesign: choice({ label: "OSD design", set: "MOD", get: "QOD", values: OSD_DESIGNS, standby: true }),
    osdPosition: choice({ label: "OSD position", set: "ODP", get: "QDP", values: OSD_POSITIONS, standby: true }),
    osdRotation: choice({ label: "OSD rotation", sub: "OSRI1", values: ROTATIONS, standby: "get" }),
    osdMemory: onOff({ label: "OSD memory", sub: "OMYI0", standby: true, initial: true }),
    closedCaption: choice({ set: "OCC", get: "QCC", values: { off: "0", cc1: "1", cc2: "2", cc3: "3", cc4: "4" } }),
    imageRotation: choice({ sub: "IROI1", values: ROTATIONS, standby: "get" }),
    backColor: choice({
      set: "OBC",
      get: "QBC",
      values: { blue: "0", black: "1", "user-logo": "2", "default-logo": "3" },
      standby: "set",
    }),
    startupLogo: choice({
      set: "MLO",
      get: "QLO",
      values: { off: ["0", "none"], "user-logo": "1", "default-logo": "2" },
      initial: "default-logo",
      standby: true,
    }),
    uniformityPcCorrection: onOff({ label: "Uniformity PC correction", sub: "UFMI1" }),
    shutterFadeIn: setting({ sub: "SEFS1", standby: true, fades: "open" }, fadeTime),
    shutterFadeOut: setting({ sub: "SEFS2", standby: true, fades: "closed" }, fadeTime),
    shutterStartup: setting({ sub: "SEFI3", standby: true }, shutterType("+00000", "+00001")),
    cutOffRed: onOff({ sub: "CUTI1" }),
    cutOffGreen: onOff({ sub: "CUTI2" }),
    cutOffBlue: onOff({ sub: "CUTI3" }),
    backupInputMode: onOff({ sub: "BACI2", standby: true, mode: true }),
    backupInputAutomaticSwitching,
    backupInput: choice({
      sub: "BACI1",
      only: "set",
      values: { primary: "1", secondary: "2", toggle: "10" },
      momentary: true,
    }),
    backupInputStatus: choice({ sub: "BACI4", only: "get", values: { inactive: "0", active: "1" } }),
  },
};
