import type { Menu } from "../../../catalog/command";
import { shutterType } from "../../../catalog/types/choice";
import { textReading } from "../../../catalog/types/text";
import { menus as f300Menus } from "../f300/menus";
import { audioCommands, audioIn } from "../later/audio";
import { INPUTS } from "../later/inputs";
import { laterMenus } from "../later/menus";
import { corners, language, screenAdjustmentKey } from "../later/shared";
import { power } from "../power";
import { action, firstOf, readOnly, setting } from "../records";
import { input } from "../rz670/basic";
import { extended, narrowed, only, without, type Additions, type Names } from "../tailor";
import { errorCodes } from "../types/error-codes";
import { selfDiagnosis } from "../types/self-diagnosis";
import { colorAndScreenCommands, geometryCommands, pictureCommands, positionCommands } from "./image";
import { displayCommands, setupCommands, wirelessLan } from "./options";

const FROM_LATER_LISTS: Names = [
  /^(freeze|autoSetup|testPattern|audioMute|volume)$/,
  /^(menu|return|enter|up|down|left|right|default|function|numeric|status)Key$/,
  /^(sharpness|systemSelector|aspect|keystoneVerticalBalance)$/,
  /^(curved(LensThrowRatio|.*Arc|VerticalBalance|MaintainAspectRatio)$|corner|colorMatching3Colors)/,
  /^(colorCorrection|screenFormat|hdmiSignalLevel|warningMessage|closedCaption|startupLogo)$/,
  /^(installation|standbyMode|initialStartup)$/,
  /^(digitalLink(?!Key|Edid)|duplex)/,
  /^(serialNumber|macAddress|temperature(Exhaust|Optical)?)$/,
];

/** Like the PT-F300 it is an LCD projector, whose picture values are signed: 032 is their maximum, not their middle. */
const FROM_F300: Names = [
  /^(contrast|brightness|color|tint|colorTemperature|digitalCinemaReality)$/,
  /^(digitalZoom|shiftHorizontal|dotClock|clockPhase|frameLock)$/,
  /^(signalSearch|rgb2Select|runtimeHours|lampHours|filterHours)$/,
];

const ADDITIONS: Additions = {
  Basic: {
    power,
    input: input({ ...INPUTS, "panasonic-application": "PA1", mirroring: ["MC1", "Miracast", "Miracast/Mirroring"] }),
    shutter: setting({ set: "OSH", get: "QSH", label: "Shutter (AV mute)" }, shutterType("0", "1")),
  },
  "Remote control keys": { presentationTimerKey: action("PTM"), screenAdjustmentKey },
  Picture: pictureCommands,
  Position: positionCommands,
  Geometry: geometryCommands,
  "Display language": { language },
  "Color and screen": colorAndScreenCommands,
  "Display option": displayCommands,
  "Projector setup": setupCommands,
  Network: { wirelessLan },
  Audio: { ...audioCommands, audioInNetwork: audioIn("AINI6", "Network", { network: ["4", "NETWORK/USB audio in"] }) },
  Status: {
    faults: { get: firstOf(selfDiagnosis, errorCodes) },
    lampSerialNumber: readOnly({ sub: "LSNS0", standby: true }, textReading("12345-67890")),
  },
};

export function menus(model: string): Menu[] {
  const networked = model.endsWith("N");
  const fromF300 = only(f300Menus("PT-F300"), FROM_F300).map(({ title, commands }) => [title, commands] as const);
  const shared = extended(only(laterMenus(), FROM_LATER_LISTS), Object.fromEntries(fromF300));
  const listed = without(extended(shared, ADDITIONS), [
    networked ? "dcOut" : /^(digitalLink|duplex|wirelessLan)/,
    !model.startsWith("PT-VZ") && "osdSize",
    model.startsWith("PT-VX") && "screenPositionHorizontal",
  ]);
  const networkInputs = /^(network|panasonic-application|mirroring|memory-viewer|digital-link)$/;
  return narrowed(listed, {
    input: { has: [/^(rgb|hdmi|video|digital-link-)/, networked && networkInputs] },
    testPattern: { has: ["off", "white", "focus", /^color-bar/, /-cross$/] },
    numericKey: { min: 1, max: 6 },
    systemSelector: { lacks: ["480p-rgb"] },
    curvedLensThrowRatio: { min: 0.9, max: 2.3 },
    installation: { lacks: ["rear-auto"] },
    ...corners(192, 256),
  });
}
