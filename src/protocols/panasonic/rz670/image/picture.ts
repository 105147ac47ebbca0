import type { CommandRecord, Menu } from "../../../../catalog/command";
import { choiceType, type Choices } from "../../../../catalog/types/choice";
import { rangeOrChoiceType } from "../../../../catalog/types/composite";
import { rangeType } from "../../../../catalog/types/number";
import { choice, onOff, range, setting } from "../../records";
import type { ModelTraits } from "../model";

const LEVEL = { min: -31, max: 31, offset: 32, digits: 3 };
const BIAS = { min: -127, max: 127, offset: 128, digits: 3 };
const GAIN = { min: 0, max: 255, digits: 3, initial: 255 };
export const STRENGTHS = { off: "0", 1: "1", 2: "2", 3: "3" };

export const TV_SYSTEMS: Choices = {
  ntsc: "NTS",
  "ntsc4.43": "N44",
  pal: "PAL",
  "pal-m": "PAM",
  "pal-n": "PAN",
  secam: "SEC",
  pal60: "P60",
};

/** A colour temperature in kelvin, or a preset. The lists differ in the code of `default`. */
export function colorTemperature(maxKelvin: number, defaultCode: string): CommandRecord {
  const kelvin = rangeType({ min: 3200, max: maxKelvin, step: 100, digits: 4, unit: "K" });
  const presets = choiceType(
    { default: [defaultCode, "DEFAULT (MIDDLE)"], user1: ["04", "USER1 (USER)"], user2: "09" },
    { reported: { default: "10" } },
  );
  return setting({ set: "OTE", get: "QTE", mode: true }, rangeOrChoiceType(kelvin, presets));
}

export const pictureCommands = {
  pictureMode: choice({
    set: "VPM",
    get: "QPM",
    mode: true,
    initial: "standard",
    values: {
      natural: "NAT",
      standard: "STD",
      dynamic: "DYN",
      cinema: "CIN",
      graphic: "GRA",
      "dicom-sim": ["DIC", "DICOM SIM.", "DICOM"],
      user: "USR",
      rec709: ["709", "Rec. 709"],
    },
  }),
  yeModulate: onOff({ sub: "YEMI0" }),
  contrast: range({ set: "VCN", get: "QVR", ...LEVEL }),
  brightness: range({ set: "VBR", get: "QVB", ...LEVEL }),
  color: range({ set: "VCO", get: "QVC", ...LEVEL }),
  tint: range({ set: "VTN", get: "QVT", ...LEVEL }),

  colorTemperature: colorTemperature(9300, "10"),
  whiteBalanceLowRed: range({ set: "VOR", get: "QOR", ...BIAS }),
  whiteBalanceLowGreen: range({ set: "VOG", get: "QOG", ...BIAS }),
  whiteBalanceLowBlue: range({ set: "VOB", get: "QOB", ...BIAS }),
  whiteBalanceHighRed: range({ set: "VHR", get: "QHR", ...GAIN }),
  whiteBalanceHighGreen: range({ set: "VHG", get: "QHG", ...GAIN }),
  whiteBalanceHighBlue: range({ set: "VHB", get: "QHB", ...GAIN }),
  whiteGain: range({ set: "VWH", get: "QWH", min: 0, max: 10, digits: 2, initial: 10 }),

  gamma: choice({ set: "VGA", get: "QGA", values: { default: "DEF", "1.8": "1.8", "2.0": "2.0", "2.2": "2.2" } }),
  daylightView: choice({ sub: "DLVI0", label: "System daylight view", values: STRENGTHS }),
  sharpness: range({ set: "VSR", get: "QVS", min: 0, max: 15, digits: 3, initial: 6 }),
  noiseReduction: choice({ set: "VNS", get: "QNS", values: STRENGTHS }),

  dynamicContrast: choice({ set: "OAI", get: "QAI", mode: true, values: { ...STRENGTHS, user: "4" } }),
  dynamicContrastAutoContrast: range({ set: "OAI:A", get: "QAI:A", min: 0, max: 255, digits: 3 }),
  dynamicContrastManualIntensity: range({ set: "OAI:M", get: "QAI:M", ...GAIN }),
  dynamicContrastDynamicGamma: choice({ set: "OAI:D", get: "QAI:D", values: STRENGTHS }),

  tvSystem: choice({
    set: "VSG",
    get: "QSG",
    label: "TV system",
    values: { auto: ["AT1", "AT2"], ...TV_SYSTEMS },
    reported: { auto: "AT2" },
  }),
  systemSelector: choice({
    set: "ORF",
    get: "QRF",
    values: { rgb: ["0", "VGA60"], ypbpr: ["1", "YCbCr", "480p YCbCr"], auto: "2", "480p-rgb": "3" },
  }),
};

export const SDI_SYSTEMS: Choices = {
  auto: "0",
  "480i": ["1", "480i YCbCr"],
  "576i": ["3", "576i YCbCr"],
  "1080-60i": ["4", "1080/60i YPbPr"],
  "1035-60i": ["5", "1035/60i YPbPr"],
  "720-60p": ["6", "720/60p YPbPr"],
  "1080-24p": ["7", "1080/24p YPbPr"],
  "1080-50i": ["8", "1080/50i YPbPr"],
  "1080-30p": ["9", "1080/30p YPbPr"],
  "1080-25p": ["10", "1080/25p YPbPr"],
  "1080-24sf": ["11", "1080/24sF YPbPr"],
  "720-50p": ["12", "720/50p YPbPr"],
  "1080-50p": ["15", "1080/50p YPbPr"],
  "1080-60p": ["16", "1080/60p YPbPr"],
  "1080-24p-rgb": "21",
  "1080-24sf-rgb": "22",
  "1080-25p-rgb": "23",
  "1080-30p-rgb": "24",
  "1080-50i-rgb": "25",
  "1080-60i-rgb": "26",
};

export const systemSelectorSdi = (values: Choices): CommandRecord =>
  choice({ set: "VSD", get: "QSD", label: "System selector SDI", values });

export const pictureMenu = ({ sdi }: ModelTraits): Menu => ({
  title: "Picture",
  commands: { ...pictureCommands, ...(sdi && { systemSelectorSdi: systemSelectorSdi(SDI_SYSTEMS) }) },
});
