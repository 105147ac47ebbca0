import type { CommandRecord, Menu } from "../../../catalog/command";
import { choiceType, type Choices } from "../../../catalog/types/choice";
import { rangeOrChoiceType } from "../../../catalog/types/composite";
import { rangeType } from "../../../catalog/types/number";
import { LENS_SHIFT, lensPositions } from "../later/lens";
import { laterMenus } from "../later/menus";
import * as shared from "../later/shared";
import { modelName, runtimeQuery } from "../later/status";
import { choice, firstOf, onOff, range, setting } from "../records";
import { fadeTime } from "../rz670/display";
import { extended, narrowed, upTo, within, without, type Additions, type Names } from "../tailor";
import { errorCodes } from "../types/error-codes";
import { selfDiagnosis } from "../types/self-diagnosis";
import { signalCommands } from "./signals";

const LACKS: Names = [
  ...shared.RZ670_ONLY,
  shared.PLAIN_KEYSTONE,
  /^pictureInPicture/,
  "audioMute",
  "volume",
  "returnKey",
  "tvSystem",
  "systemSelectorSdi",
  "rgb1InputSetting",
  "closedCaption",
  "coolingCondition",
  "highAltitudeMode",
];

const lightsOutTimer = rangeOrChoiceType(
  rangeType({ min: 0, max: 10, step: 0.1, decimals: 1, unit: "s" }),
  choiceType({ off: ["OFF", "disable"] }, { closed: true }),
);

const pictureCommands = {
  defaultPictureMode: choice({
    sub: "DPMS1",
    values: {
      auto: "AUT",
      standard: "STD",
      dynamic: "DYN",
      natural: "NAT",
      cinema: "CIN",
      graphic: "GRA",
      "dicom-sim": ["DIC", "DICOM SIM.", "DICOM", "DICOM SIM./DICOM"],
      rec709: "709",
    },
  }),
  gamma: shared.gamma({ default: "DEF", "1.8": "1.8", "2.0": "2.0", "2.2": "2.2", user1: ["US1", "user"] }),
  gammaUser1Name: shared.userNames.gammaUser1Name,
  gammaUser1NameReset: shared.menuNameReset(2),
  daylightView: shared.daylightView(shared.SIX_STRENGTHS),
  dynamicContrastBrightSignalLevel: range({ sub: "DYCI1", min: 6, max: 50, unit: "%" }),
  dynamicContrastLightsOutTimer: setting({ sub: "DYCS2" }, lightsOutTimer),
  dynamicContrastLightsOutSignalLevel: range({ sub: "DYCI3", min: 0, max: 5 }),
  dynamicContrastLightsOutFadeIn: setting({ sub: "DYCS4" }, fadeTime),
  dynamicContrastLightsOutFadeOut: setting({ sub: "DYCS5" }, fadeTime),
};

/** What a contact of the REMOTE 2 terminal does. */
function pin(number: number, values: Choices): CommandRecord {
  const key = `RMPS1=P${number}`;
  return choice({ set: `VXX:${key}<`, get: `QVX:${key}`, replyPrefix: `${key}<`, values: { none: "NONE", ...values } });
}

const PIN_INPUTS = {
  rgb1: "RGB1",
  rgb2: "RGB2",
  hdmi: "HDMI",
  hdmi1: "HDMI1",
  sdi: ["SD1", "SDI1"],
  "digital-link": "DLINK",
} as const;

const setupCommands = {
  startupInput: shared.startupInputAmong([/^rgb/, "dvi", "hdmi1", "sdi", "digital-link"]),
  startupInputDigitalLink: shared.startupInputDigitalLink,
  functionButton: shared.functionButton,
  colorTemperatureUser1NameReset: shared.menuNameReset(1),
  colorTemperatureUser2NameReset: shared.menuNameReset(3),
  remote2Mode: choice({ sub: "RMPI0", values: { default: "0", user: "1" }, mode: true }),
  remote2Pin2: pin(2, { power: "POWER" }),
  ...Object.fromEntries([3, 4, 5, 6, 7].map((number) => [`remote2Pin${number}`, pin(number, PIN_INPUTS)])),
  remote2Pin8: pin(8, { shutter: "SHUTTER" }),
  dataCloningWriteProtect: onOff({ set: "LCL:WRP", get: "QCL:WRP", replyPrefix: "WRP" }),
};

const additions = (model: string): Additions => ({
  Lens: {
    ...lensPositions(LENS_SHIFT),
    lensType: choice({ sub: "LNSI6", values: { normal: "0", dle035: "1" }, perUnit: true }),
  },
  Picture: pictureCommands,
  "Edge blending": { edgeBlendingAutoTestPattern: shared.edgeBlendingAutoTestPattern },
  "Input signals": signalCommands,
  "Display option": {
    menuMode: choice({ sub: "MMDI1", values: { normal: "0", simple: "1" } }),
    backupInput: shared.backupInput,
    backupInputMode: shared.backupInputMode,
    backupInputAutomaticSwitching: onOff({ sub: "BACI3", off: "1", on: "2", standby: true }),
  },
  "Projector setup": setupCommands,
  Schedule: shared.programsOf(["sdi", "normal", "eco", /^user/, /^quiet/, /^digital-link/, /^quick-startup/]),
  Network: { artNetChannelSetting: shared.artNetChannelSetting },
  Status: {
    ...modelName(model),
    faults: { get: firstOf(selfDiagnosis, errorCodes) },
    runtimeHours: { get: runtimeQuery },
  },
});

export const menus = (model: string): Menu[] =>
  narrowed(extended(without(laterMenus(), LACKS), additions(model)), {
    input: { has: [/^rgb/, "dvi", "hdmi1", "sdi", /^digital-link/] },
    testPattern: { has: ["off", "white", "black", /window$/, /^focus/, /^color-bar/, "convergence", "aspect-frame"] },
    pictureMode: { lacks: ["user"] },
    functionButton: { lacks: ["picture-in-picture", "aspect"] },
    operatingMode: { lacks: ["silent", /^long-life/] },
    lightOutput: { min: 10, max: 100 },
    maxLightOutput: { min: 10, max: 100 },
    ...shared.WUXGA_LIMITS,
    ...shared.corners(300, 480, 0.4),
    ...shared.edges("edgeBlendingBlackBorderWidth", upTo(1200), upTo(1920)),
    ...shared.edges("edgeBlendingBlackBorderKeystoneArea", within(1200), within(1920)),
  });
