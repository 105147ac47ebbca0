import type { Menu } from "../../../catalog/command";
import { choiceType } from "../../../catalog/types/choice";
import { textReading } from "../../../catalog/types/text";
import { audioBalance, rgb2Select } from "../f300/option";
import { audioCommands } from "../later/audio";
import { INPUTS } from "../later/inputs";
import { laterMenus } from "../later/menus";
import * as shared from "../later/shared";
import { modelName, runtimeQuery } from "../later/status";
import { action, choice, onOff, readOnly, setting } from "../records";
import { edidCommands, hdmiSignalLevel } from "../rz670/image/input-signals";
import { pictureInPictureCommands } from "../rz670/image/picture-in-picture";
import { LINK_SETTING } from "../rz670/network";
import { chosen, extended, narrowed, without, type Additions, type Names } from "../tailor";

const TERMINALS: Names = [/^rgb/, "video", "dvi", /^hdmi/, "digital-link"];

const LACKS: Names = [
  ...shared.RZ670_ONLY,
  shared.PLAIN_KEYSTONE,
  /^lensZoom/,
  /^dynamicContrast./,
  /^sdi|Sdi$/,
  /Sync$/,
  /^lampHours2/,
  "colorTemperatureUser2Name",
  "backupInputAutomaticSwitching",
  "backupInputStatus",
  "responseIdAll",
  "coolingCondition",
  "controlPanel",
  "remoteControl",
  "faults",
  "consolidatedHours",
  "continuousLightingHours",
  "mainsVoltage",
];

/** Only the PT-RZ575 has lens motors, a backup input and the further operating modes. */
const RZ575_ONLY: Names = [/^lens/, /^backupInput/, "maxLightOutput"];

const additions = (model: string, rz575: boolean): Additions => ({
  "Remote control keys": {
    ecoKey: action("OEC", { label: "ECO key" }),
    screenAdjustmentKey: shared.screenAdjustmentKey,
  },
  Picture: {
    colorTemperature: setting(
      { set: "OTE", get: "QTE", mode: true },
      choiceType({ default: ["10", "DEFAULT (MIDDLE)"], low: "0", high: "2", user1: ["04", "user", "USER1 (USER)"] }),
    ),
    daylightView: shared.daylightView({ off: "0", auto: "1", 1: "2", 2: "3", 3: "4" }),
    dynamicContrast: onOff({ set: "OAI", get: "QAI" }),
  },
  "Edge blending": { edgeBlendingAutoTestPattern: shared.edgeBlendingAutoTestPattern },
  "Display language": { language: shared.language },
  "Input signals": {
    ...edidCommands("rgb1", "RGB1", 7),
    hdmiSignalLevel: hdmiSignalLevel("HSLI1", "HDMI1"),
    hdmi2SignalLevel: hdmiSignalLevel("HSLI2", "HDMI2"),
    ...edidCommands("hdmi2", "HDMI2", 6),
    rgb2Select,
  },
  "Picture in picture": pictureInPictureCommands({
    inputs: chosen(INPUTS, TERMINALS),
    reach: [600, 960],
    sizeDigits: 3,
  }),
  "Display option": { backupInput: shared.backupInput, backupInputMode: shared.backupInputMode },
  "Projector setup": {
    ...shared.ecoCommands,
    brightnessControlGain: rz575 ? undefined : shared.brightnessControlGain,
    startupInput: shared.startupInputAmong([/^rgb/, "dvi", /^hdmi/, "sdi", "digital-link"]),
    startupInputDigitalLink: shared.startupInputDigitalLink,
    colorTemperatureUser1NameReset: shared.menuNameReset(1),
  },
  Schedule: shared.programsOf([
    "video",
    "hdmi2",
    /^(normal|eco|silent|user1)$/,
    rz575 && /^(long-life|user)/,
    /^(digital-link|audio-in-standby|quick-startup|volume)/,
  ]),
  Network: {
    artNetWireless: onOff({ label: "Art-Net on wireless LAN", sub: "DANI7", on: "11", ...LINK_SETTING }),
    artNetChannelSetting: shared.artNetChannelSetting,
    mirroring: choice({ sub: "MIRI1", values: { moderator: "1", multi: "2", single: "4" } }),
  },
  Audio: { ...audioCommands, audioInShutter: onOff({ sub: "ASHI1" }), audioBalance },
  Status: {
    ...modelName(model),
    runtimeHours: { get: runtimeQuery },
    lightStatus: choice({
      get: "QLS",
      values: { "all-off": "0", "light1-on": "1" },
      initial: "light1-on",
      standby: true,
    }),
    signalNameSub: readOnly({ sub: "NSGS2", label: "Signal name (sub window)" }, textReading("NO SIGNAL")),
  },
});

export function menus(model: string): Menu[] {
  const rz575 = model === "PT-RZ575";
  const listed = without(extended(laterMenus(), additions(model, rz575)), rz575 ? LACKS : [...LACKS, ...RZ575_ONLY]);
  return narrowed(listed, {
    input: { has: [...TERMINALS, /^digital-link-(hdmi|computer|video)/] },
    testPattern: {
      has: ["off", "white", "black", /window$/, /^focus-(?!pattern)/, /^color-bar/, "convergence", "aspect-frame"],
    },
    pictureMode: { lacks: ["user"] },
    geometry: { lacks: [!rz575 && /^pc-/] },
    frameResponse: { lacks: ["fixed"] },
    rgb1InputSetting: { lacks: ["video"] },
    backupInputMode: { lacks: ["3"] },
    functionButton: { lacks: ["freeze", "picture-in-picture", "aspect"] },
    operatingMode: { lacks: [/^quiet/, !rz575 && /^(long-life|user[23])/] },
    artNetChannelSetting: { lacks: ["2"] },
    ...shared.WUXGA_LIMITS,
    ...shared.corners(300, 480),
    ...shared.blendEdges("edgeBlendingBlackBorderWidth"),
    ...shared.each("edgeBlendingBlackBorderKeystoneArea", ["Upper", "Lower", "Left", "Right"], {
      min: -1199,
      max: 1919,
    }),
  });
}
