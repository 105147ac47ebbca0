import type { CommandRecord, Menu } from "../../../catalog/command";
import { numberListType } from "../../../catalog/types/number";
import { choice, onOff, range, setting } from "../records";

const SYNC_MODES = Object.fromEntries(Array.from({ length: 11 }, (_, index) => [index + 1, String(index + 1)]));
const DELAY = { min: 0, max: 25_000 };

const gain = (sub: string, what: string): CommandRecord =>
  range({ sub, label: `3D picture balance: ${what}`, min: 80, max: 120, initial: 100 });
const bias = (sub: string, what: string): CommandRecord =>
  range({ sub, label: `3D picture balance: ${what}`, min: -8, max: 8 });
const simultaneous = (sub: string, inputs: string): CommandRecord =>
  choice({ sub, only: "get", label: `3D simultaneous input (${inputs})`, values: { off: "0", auto: "2" } });

/** A name cannot start with a digit, so the 3D settings are `stereo...`. */
export const stereoCommands: Menu["commands"] = {
  stereoSystem: choice({
    sub: "DSYI1",
    label: "3D system",
    mode: true,
    values: { single: "0", "dual-left": "1", "dual-right": "2" },
  }),
  stereoFilter: choice({ sub: "DFTI1", label: "3D filter", values: { auto: "0", off: "1", on: "2" } }),
  stereoSyncMode: choice({ sub: "DSNI1", label: "3D sync mode", values: { off: "0", ...SYNC_MODES } }),
  stereoSyncOutputDelay: range({ sub: "DSNI2", label: "3D sync output delay", ...DELAY, step: 10 }),
  stereoSimultaneousRgb: simultaneous("DSMI1", "RGB1 and RGB2"),
  stereoSimultaneousHdmiDvi: simultaneous("DSMI2", "HDMI and DVI"),
  stereoSimultaneousSdi: simultaneous("DSMI3", "SDI1 and SDI2"),
  stereoInputFormat: choice({
    sub: "DIFI1",
    label: "3D input format",
    mode: true,
    values: {
      auto: "0",
      native: ["1", "Native (2D)", "2D"],
      simultaneous: "2",
      "side-by-side": "3",
      "top-and-bottom": "4",
      "line-by-line": "5",
      "frame-sequential": "6",
    },
  }),
  stereoLeftRightSwap: choice({ sub: "DSWI1", label: "3D left/right swap", values: { normal: "0", swapped: "1" } }),
  stereoColorMatching: choice({
    sub: "DCMI1",
    label: "3D color matching",
    values: { shared: ["0", "Shared 2D/3D"], separate: ["1", "Separate 2D/3D"] },
  }),
  stereoBalanceContrast: gain("DBAI1", "contrast"),
  stereoBalanceHighRed: gain("DBAI2", "white balance high red"),
  stereoBalanceHighGreen: gain("DBAI3", "white balance high green"),
  stereoBalanceHighBlue: gain("DBAI4", "white balance high blue"),
  stereoBalanceBrightness: bias("DBAI5", "brightness"),
  stereoBalanceLowRed: bias("DBAI6", "white balance low red"),
  stereoBalanceLowGreen: bias("DBAI7", "white balance low green"),
  stereoBalanceLowBlue: bias("DBAI8", "white balance low blue"),
  stereoBalanceColor: gain("DBAI9", "color"),
  stereoBalanceTint: bias("DBAIA", "tint"),
  stereoDarkTime: setting(
    { sub: "DDTS1", label: "3D dark time" },
    numberListType([0.5, 1, 1.5, 2, 2.5, 2.7], { decimals: 1, sign: "always" }),
  ),
  stereoFrameDelay: range({ sub: "DFDI1", label: "3D frame delay", ...DELAY }),
  stereoTestMode: choice({
    sub: "DTSI1",
    label: "3D test mode",
    values: {
      normal: "0",
      "side-by-side": "1",
      "left-left": "2",
      "right-right": "3",
      "left-black": "4",
      "black-right": "5",
    },
  }),
  stereoSafetyMessage: onOff({ sub: "DMGI1", label: "3D safety precautions message", initial: true }),
};
