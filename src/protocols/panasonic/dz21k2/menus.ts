import type { Menu } from "../../../catalog/command";
import type { Choices } from "../../../catalog/types/choice";
import { textReading } from "../../../catalog/types/text";
import { INPUTS } from "../later/inputs";
import { LENS_SHIFT, lensMemories, lensPositions } from "../later/lens";
import * as shared from "../later/shared";
import { modelName } from "../later/status";
import { powerWithLampStatus } from "../power";
import { choice, onOff, range, readOnly } from "../records";
import { TEST_PATTERNS, testPattern } from "../rz670/basic";
import { colorTemperature, STRENGTHS, TV_SYSTEMS } from "../rz670/image/picture";
import { pictureInPictureCommands } from "../rz670/image/picture-in-picture";
import { aspect } from "../rz670/image/position";
import { menus as rz670Menus } from "../rz670/menus";
import { ART_NET_MODES, IDENTITY, LINK_SETTING, networkMenu } from "../rz670/network";
import { chosen, extended, narrowed, revised, upTo, within, without, type Additions, type Names } from "../tailor";
import { lampSettings, lampStatus } from "./lamps";
import { modelTraits, type ModelTraits } from "./model";
import { sdiSystems, signalCommands } from "./signals";
import { stereoCommands } from "./stereo";

const lacks = (traits: ModelTraits): Names => [
  ...shared.RZ670_ONLY,
  /^(colorCorrection|backupInput|temperatureLight|digitalLink(Key|Edid|SignalLevel)|dviEdid.)/,
  /Edid(Resolution|Frequency)$|Rotation$|Capped$|ightOutput$/,
  "whiteGain",
  "closedCaption",
  "operatingMode",
  "functionButton",
  "startupInputDigitalLink",
  "faults",
  traits.geometry ? shared.PLAIN_KEYSTONE : /^(geometry|keystone(?!Linearity).|curved|corner)/,
  traits.second ? /^(coolingCondition|highAltitudeMode)$/ : /^(digitalLink|duplex|rgb2EdidMode|stereoSimultaneous)/,
  !traits.second && /^artNet(Net|SubNet|Universe)$/,
  !traits.flagship && /^(stereo|customMasking|uniformityPcCorrection)/,
  traits.sdiInputs === 0 && /^(sdi|systemSelectorSdi|screenFormat|frameCreation)/,
  !traits.screenVertical && "screenPositionVertical",
  !traits.screenHorizontal && "screenPositionHorizontal",
];

/** The inputs that every model has, and its SDI inputs. */
const terminals = ({ sdiInputs }: ModelTraits): Names => [
  /^rgb/,
  "dvi",
  "hdmi1",
  sdiInputs > 0 && "sdi",
  sdiInputs > 1 && "sdi2",
];

const patterns = ({ flagship, second }: ModelTraits): Choices => ({
  ...chosen(TEST_PATTERNS, [/^(off|white|black|focus|red|green|blue)$/, /(flag|window)$/, /^color-bar/]),
  lamp: "09",
  "luminance-10%": ["25", "10% luminance"],
  "luminance-5%": ["26", "5% luminance"],
  ...(flagship && { "3d-1": "80", "3d-2": "81", ...(second && { "3d-3": "82", "3d-4": "83" }) }),
});

const GAMMAS: Choices = {
  default: "DEF",
  ...Object.fromEntries("1.0 1.8 2.0 2.1 2.2 2.3 2.4 2.5 2.6 2.7 2.8".split(" ").map((code) => [code, code])),
  user1: "US1",
  user2: "US2",
  dicom: "DIC",
};

const pictureCommands = (traits: ModelTraits): Menu["commands"] => ({
  colorTemperature: colorTemperature(9300, "1"),
  gamma: shared.gamma(GAMMAS),
  ...shared.userNames,
  daylightView: shared.daylightView(traits.second ? shared.SIX_STRENGTHS : shared.THREE_STRENGTHS),
  tvSystem: choice({
    set: "VSG",
    get: "QSG",
    label: "TV system",
    values: { auto: ["AT1", "auto1"], auto2: "AT2", ...TV_SYSTEMS },
  }),
  ...sdiSystems(traits),
});

const advancedCommands = ({ second, sdiInputs }: ModelTraits): Menu["commands"] => ({
  frameResponse: choice({
    sub: "FDYI0",
    values: {
      normal: "0",
      fast: "1",
      ...(second && { fixed: "5" }),
      ...(second && sdiInputs > 0 && { "compatible-normal": "10", "compatible-fast": "11" }),
    },
  }),
  frameCreation: second ? choice({ sub: "FRCI1", values: STRENGTHS }) : undefined,
});

function additions(model: string, traits: ModelTraits): Additions {
  const { second, windowReach } = traits;
  const windowInputs = chosen(INPUTS, [...terminals(traits), !second && "video"]);
  return {
    Basic: { power: powerWithLampStatus, testPattern: testPattern(patterns(traits)) },
    Lens: { ...(second && lensPositions({ ...LENS_SHIFT, focus: upTo(2560) })), ...lensMemories(second ? 10 : 3) },
    Picture: pictureCommands(traits),
    Position: { aspect: aspect(2) },
    Advanced: advancedCommands(traits),
    "Input signals": signalCommands(traits),
    "Picture in picture": pictureInPictureCommands({ inputs: windowInputs, reach: windowReach, sizeDigits: 3 }),
    "Display option": { shutterShutOff: shared.shutterShutOff },
    "Projector setup": {
      ...lampSettings,
      brightnessControlGain: shared.brightnessControlGain,
      brightnessControlChromaCorrection: onOff({ sub: "CHCI1" }),
      startupInput: shared.startupInputAmong([...terminals(traits), second ? "digital-link" : "video"]),
    },
    Schedule: shared.programsOf(["video", /^sdi/, /-lamp$/, /^picture-in-picture/]),
    Network: {
      // DIGITAL LINK modes count from 0, as on the PT-RZ670.
      ...networkMenu("PT-RZ670").commands,
      artNet: choice({
        label: "Art-Net",
        sub: "DANI1",
        values: second ? ART_NET_MODES : { off: "0", on: "1" },
        ...LINK_SETTING,
      }),
      artNetPortAddress: range({ label: "Art-Net port address", sub: "DANI2", ...upTo(32_767), ...IDENTITY }),
    },
    "3D": stereoCommands,
    Status: {
      ...modelName(model),
      ...lampStatus,
      softwareVersionNetwork: readOnly({ sub: "SVRS1", standby: true }, textReading("1.00")),
    },
  };
}

export function menus(model: string): Menu[] {
  const traits = modelTraits(model);
  const { second, flagship, blanking, corners } = traits;
  const listed = without(extended(rz670Menus("panasonic"), additions(model, traits)), lacks(traits));
  const limited = narrowed(listed, {
    input: { has: [...terminals(traits), "video", second && /^(s-video|digital-link)$/] },
    pictureMode: { lacks: ["rec709"] },
    geometry: { lacks: [!flagship && /^pc-/] },
    rgb1InputSetting: { lacks: [!second && "video"] },
    coolingCondition: { lacks: ["portrait"] },
    screenFormat: { has: traits.screenFormats },
    screenPositionVertical: traits.screenVertical,
    screenPositionHorizontal: traits.screenHorizontal,
    waveformMonitorLine: upTo(1199),
    ...shared.corners(...corners),
    ...shared.edges("blanking", upTo(blanking[0]), upTo(blanking[1])),
    ...shared.blendEdges("edgeBlendingStart"),
    ...shared.blendEdges("edgeBlendingWidth"),
    ...shared.blendEdges("edgeBlendingBlackBorderWidth"),
    ...shared.edges("edgeBlendingBlackBorderKeystoneArea", within(1199), within(1919)),
  });
  // The second generation only reads this level, and sets it for each SDI input.
  return revised(limited, (record, name) =>
    second && name === "sdiSignalLevel" ? { ...record, set: undefined } : record,
  );
}
