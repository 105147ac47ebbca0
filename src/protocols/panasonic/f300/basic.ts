import type { Menu } from "../../../catalog/command";
import { shutterType, type Choices } from "../../../catalog/types/choice";
import { ANALOG_INPUTS } from "../d5700/inputs";
import { toggledShutter } from "../lb360/basic";
import { powerWithLampStatus } from "../power";
import { action, choice, onOff, setting } from "../records";
import { commonKeys } from "../rz670/keys";
import type { ModelTraits } from "./model";

const INPUTS: Choices = { ...ANALOG_INPUTS, dvi: ["DVI", "DVI-D"], network: "NWP" };

// The control manual gives OSH a parameter, and the specification sheet gives it none.
const { set, get } = setting({ set: "OSH", get: "QSH" }, shutterType("0", "1"));

export const basicMenu: Menu = {
  title: "Basic",
  commands: {
    power: powerWithLampStatus,
    input: choice({ set: "IIS", get: "QIN", values: INPUTS, standby: true, mode: true }),
    shutter: { ...toggledShutter, set, get },
    freeze: onOff({ set: "OFZ", get: "QFZ", word: "FREEZE" }),
    autoSetup: action("OAS"),
    digitalZoom: { increment: action("DZU").execute, decrement: action("DZD").execute },
    testPatternDisplay: action("OSV"),
    keystoneDisplay: action("KST"),
  },
};

export const keysMenu = ({ wireless }: ModelTraits): Menu => ({
  title: "Remote control keys",
  commands: {
    menuKey: commonKeys.menuKey,
    enterKey: action("OEN"),
    upKey: commonKeys.upKey,
    downKey: commonKeys.downKey,
    leftKey: commonKeys.leftKey,
    rightKey: commonKeys.rightKey,
    defaultKey: commonKeys.defaultKey,
    indexWindowKey: action("OIX"),
    sideBySideKey: action("ODW"),
    computerSearchKey: wireless ? action("OPC") : undefined,
  },
});
