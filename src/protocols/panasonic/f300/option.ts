import type { CommandRecord, Menu } from "../../../catalog/command";
import type { Choices } from "../../../catalog/types/choice";
import { sxgaMode } from "../d5700/advanced";
import { clockCommands, DVI_LEVELS } from "../d5700/option";
import { action, choice, onOff, range } from "../records";
import { LANGUAGES } from "../rz670/image/language";
import { INSTALLATIONS } from "../rz670/setup";
import { level } from "./level";
import type { ModelTraits } from "./model";

export const F300_LANGUAGES: Choices = {
  ...LANGUAGES,
  swedish: "SVE",
  norwegian: "NOR",
  danish: "DAN",
  polish: "POL",
  czech: "CES",
  hungarian: "MAG",
  thai: "THA",
};

const wideScreenCommands = {
  screenFormat: choice({ get: "QSF", values: { "16:10": "0", "16:9": "1" } }),
  screenPositionVertical: choice({
    sub: "VSPI1",
    standby: "get",
    initial: "center",
    values: { low: "0", center: "1", high: "2" },
  }),
};

export const displayMenu = ({ wide }: ModelTraits): Menu => ({
  title: "Display option",
  commands: {
    language: choice({ set: "OLG", get: "QLG", values: F300_LANGUAGES }),
    osdDesign: choice({ get: "QOD", label: "OSD design", standby: true, values: { 1: "0", 2: "1", 3: "2" } }),
    warningMessage: onOff({ sub: "WMDI0", initial: true, standby: "get" }),
    dviEdid: choice({
      set: "OED",
      get: "QED",
      label: "DVI EDID",
      mode: true,
      values: { edid1: ["1", "EDID1 (Moving image)"], edid2: ["2", "EDID2 (PC)"] },
    }),
    dviSignalLevel: choice({ sub: "DVII0", label: "DVI signal level", values: DVI_LEVELS }),
    closedCaption: choice({ set: "OCC", get: "QCC", values: { off: "0", cc1: "1", cc2: "2", cc3: "3", cc4: "4" } }),
    ...(wide && wideScreenCommands),
    startupLogo: choice({
      get: "QLO",
      standby: true,
      initial: "default-logo",
      values: { off: "0", "default-logo": "1", "user-logo": "2" },
    }),
    autoSetupTrigger: choice({ get: "QSS", values: { button: "0", auto: "1" } }),
    signalSearch: onOff({ set: "OSR", get: "QSR", initial: true, standby: "set" }),
    backColor: choice({ set: "OBC", get: "QBC", values: { blue: "0", black: "1" } }),
    wideMode: choice({ set: "OXG", get: "QXG", initial: "auto", values: { off: "0", on: "1", auto: "2" } }),
    sxgaMode,
  },
});

/** One parameter of a code that acts at once, and cannot be taken back by another command. */
function finalAction(code: string, parameter: string, label: string): CommandRecord {
  return { label, confirm: true, execute: { codes: [code], body: `${code}:${parameter}`, standby: false } };
}

export const rgb2Select = choice({
  set: "ORI",
  get: "QRI",
  label: "Computer 2 select",
  mode: true,
  values: { input: ["2IN", "Computer 2 in"], output: ["2OU", "Computer 2 out"] },
});

export const setupMenu = ({ wireless }: ModelTraits): Menu => ({
  title: "Projector setup",
  commands: {
    rgb2Select,
    installation: choice({ get: "QSP", values: INSTALLATIONS, standby: true }),
    highAltitudeMode: onOff({ get: "QFM", standby: true }),
    emulate: choice({ sub: "EMUI0", confirm: true, perUnit: true, values: { default: "1", d3500: "2" } }),
    filterRewindInterval: choice({ set: "MFS", values: { "100h": ["1", "100"], "400h": ["2", "400"] } }),
    filterRewindAll: finalAction("MFS", "0", "Rewind all of the filter"),
    wirelessLanOff: wireless ? finalAction("ORC", "1", "Wireless LAN off") : undefined,
    ...clockCommands,
  },
});

export const audioBalance = range({ set: "ABL", get: "QBL", ...level(16), standby: true });

/** In standby the projector takes the volume and the balance only while `audioInStandby` is on. */
export const audioMenu: Menu = {
  title: "Audio",
  commands: {
    audioInStandby: onOff({ sub: "ASBI0", mode: true, standby: "get" }),
    volume: {
      ...range({ set: "AVL", get: "QAV", min: 0, max: 63, digits: 3, initial: 20, standby: true }),
      increment: action("AUU", { standby: true }).execute,
      decrement: action("AUD", { standby: true }).execute,
    },
    audioBalance,
  },
};
