import type { CommandRecord, Menu } from "../../../../catalog/command";
import { choice, onOff, range, setting } from "../../records";
import type { ModelTraits } from "../model";
import { EDID_MODES, edidFrequency, edidResolution } from "./edid";
import { SUB_MAX } from "./pixels";

const SLICE_LEVELS = { low: "0", high: "1" };
export const SDI_LEVELS = { "64-940": "0", "4-1019": "1" };
export const SDI_BIT_DEPTHS = { auto: "0", "12-bit": "1", "10-bit": "2" };
export const SDI_MAPPINGS = { auto: "0", "level-a": "1", "level-b": "2" };

/** The three EDID settings of an input. `key` ends their subcommands. */
export function edidCommands(name: string, input: string, key: number): Menu["commands"] {
  const standby = "get";
  return {
    [`${name}EdidMode`]: choice({
      sub: `EDMI${key}`,
      label: `${input} EDID mode`,
      mode: true,
      standby,
      values: EDID_MODES,
    }),
    [`${name}EdidResolution`]: setting(
      { sub: `EDRS${key}`, label: `${input} EDID resolution`, standby },
      edidResolution,
    ),
    [`${name}EdidFrequency`]: setting(
      { sub: `EDVI${key}`, label: `${input} EDID vertical scan frequency`, standby },
      edidFrequency,
    ),
  };
}

export const hdmiSignalLevel = (sub: string, input: string): CommandRecord =>
  choice({
    sub,
    label: `${input} signal level`,
    standby: "get",
    initial: "auto",
    values: { "0-1023": "0", "64-940": "1", auto: "2" },
  });

const autoSetupCommands = {
  autoSignal: onOff({ sub: "AASI0" }),
  autoSetupMode: choice({
    set: "OAM",
    get: "QAM",
    standby: true,
    initial: "default",
    values: { user: "0", default: "1", wide: "2" },
  }),
  autoSetupPositionAdjust: onOff({ sub: "APAI0", standby: true, initial: true }),
  autoSetupSignalLevelAdjust: onOff({ sub: "ASLI0", standby: true }),
};

const rgbCommands = {
  rgb1InputSetting: choice({
    sub: "RYCI1",
    label: "RGB1 input setting",
    mode: true,
    standby: "set",
    values: { "rgb-ypbpr": ["0", "RGB", "YPbPr"], "y-c": ["1", "S-Video"], video: "2" },
  }),
  rgb1SyncSliceLevel: choice({ sub: "STRI0", label: "RGB1 sync slice level", standby: true, values: SLICE_LEVELS }),
  rgb2SyncSliceLevel: choice({ sub: "STRI1", label: "RGB2 sync slice level", standby: true, values: SLICE_LEVELS }),
  ...edidCommands("rgb2", "RGB2", 1),
};

const digitalCommands = {
  dviEdid: choice({
    set: "OED",
    get: "QED",
    label: "DVI EDID",
    mode: true,
    standby: true,
    initial: "edid3",
    values: { edid1: "1", edid2: ["2", "EDID2(PC)", "EDID2:PC"], edid3: "3" },
  }),
  dviSignalLevel: choice({
    sub: "DVII0",
    label: "DVI signal level",
    standby: "get",
    values: { "0-255": ["0", "0-255:PC", "0-255 PC"], "16-235": "1", auto: "2" },
  }),
  ...edidCommands("dvi", "DVI", 2),

  hdmiSignalLevel: hdmiSignalLevel("HSLI0", "HDMI"),
  ...edidCommands("hdmi", "HDMI", 3),

  digitalLinkSignalLevel: choice({
    sub: "DKLI1",
    label: "DIGITAL LINK signal level",
    standby: "get",
    values: { auto: "0", "0-1023": "1", "64-940": "2" },
  }),
  ...edidCommands("digitalLink", "DIGITAL LINK", 4),
};

const sdiCommands = {
  sdiSignalLevel: choice({
    set: "OED:SDI-LEVEL",
    get: "QED:SDI-LEVEL",
    printed: { set: "OED" },
    label: "SDI signal level",
    standby: true,
    values: SDI_LEVELS,
  }),
  sdi1SignalLevel: choice({ sub: "SSLI1", label: "SDI1 signal level", standby: true, values: SDI_LEVELS }),
  sdiBitDepth: choice({ sub: "SBTI1", label: "SDI bit depth", values: SDI_BIT_DEPTHS }),
  sdiMapping: choice({ sub: "SGMI1", label: "3G-SDI mapping", values: SDI_MAPPINGS }),
};

const waveformMonitor = choice({
  set: "OWM",
  get: "QWM",
  values: {
    off: "0",
    luminance: ["5", "Select line (luminance)"],
    red: ["6", "Select line (red)"],
    green: ["7", "Select line (green)"],
    blue: ["8", "Select line (blue)"],
  },
});

export const inputSignalsMenu = ({ panel, sdi }: ModelTraits): Menu => ({
  title: "Input signals",
  commands: {
    ...autoSetupCommands,
    ...rgbCommands,
    ...digitalCommands,
    ...(sdi && sdiCommands),
    waveformMonitor,
    waveformMonitorLine: range({ sub: "WMLI0", min: 0, max: panel ? 1199 : SUB_MAX }),
  },
});
