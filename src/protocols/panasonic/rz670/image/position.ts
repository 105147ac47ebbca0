import type { CommandRecord, Menu } from "../../../../catalog/command";
import type { Choices } from "../../../../catalog/types/choice";
import { choice, onOff, range } from "../../records";
import type { ModelTraits } from "../model";

const ZOOM = { min: 50, max: 999, digits: 3, initial: 100 };

/** The lists differ in how many digits a code has. */
export function aspect(digits: number): CommandRecord {
  const code = (number: number): string => String(number).padStart(digits, "0");
  const values: Choices = {
    default: [code(0), "Auto", "VID Auto", "Auto/VID Auto/Default"],
    "4:3": [code(1), "Normal", "Normal (4:3)"],
    "16:9": [code(2), "Wide", "Wide (16:9)"],
    through: [code(5), "Native", "Native (through)"],
    "hv-fit": [code(6), "Full", "Full (HV fit)"],
    "h-fit": code(9),
    "v-fit": code(10),
  };
  return choice({ set: "VSE", get: "QSE", mode: true, values });
}

export const positionCommands = {
  shiftHorizontal: range({ set: "VTH", get: "QTH", min: 0, max: 4095, digits: 4 }),
  shiftVertical: range({ set: "VTV", get: "QTV", min: 0, max: 4094, digits: 4 }),
  aspect: aspect(1),
  zoomMode: choice({ set: "OZT", get: "QZT", mode: true, values: { internal: "0", full: "1" } }),
  zoomInterlocked: onOff({ set: "OZS", get: "QZS", mode: true }),
  zoomBoth: range({ set: "OZO", get: "QZO", ...ZOOM }),
  zoomHorizontal: range({ set: "OZH", get: "QZH", ...ZOOM }),
  zoomVertical: range({ set: "OZV", get: "QZV", ...ZOOM }),
  clockPhase: range({ set: "VCP", get: "QCP", min: 0, max: 31, digits: 3, initial: 16 }),
};

export const keystoneCommands = {
  keystone: range({ set: "OKS", get: "QKS", min: -127, max: 127, offset: 127, digits: 3, standby: true }),
  subKeystone: range({ set: "OSK", get: "QSK", min: -63, max: 63, offset: 63, digits: 3, standby: true }),
  keystoneLinearity: range({ set: "VLI", get: "QLI", min: -127, max: 127, offset: 127, digits: 3, standby: true }),
};

export const positionMenu = ({ keystone }: ModelTraits): Menu => ({
  title: "Position",
  commands: { ...positionCommands, ...(keystone && keystoneCommands) },
});
