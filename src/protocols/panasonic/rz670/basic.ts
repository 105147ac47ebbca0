import type { CommandRecord, Menu } from "../../../catalog/command";
import { shutterType, type Choices } from "../../../catalog/types/choice";
import { power } from "../power";
import { action, choice, onOff, setting } from "../records";
import { DIGITAL_LINK_INPUTS, terminals } from "./inputs";
import type { Rz670Model } from "./model";

export const TEST_PATTERNS: Choices = {
  off: "00",
  white: "01",
  black: "02",
  flag: "03",
  "reversed-flag": "04",
  window: "05",
  "reversed-window": "06",
  focus: ["07", "Focus (White)", "Cross hatch"],
  "color-bar": ["08", "Color bar (vertical)", "Color bar V"],
  convergence: "11",
  red: "22",
  green: "23",
  blue: "24",
  cyan: "28",
  magenta: "29",
  yellow: "30",
  "color-wheel-index": ["41", "CW INDEX"],
  "color-bar-side": ["51", "Color bar H"],
  "aspect-frame": ["59", "16:9/4:3"],
  "focus-red": "70",
  "focus-green": "71",
  "focus-blue": "72",
  "focus-cyan": "73",
  "focus-magenta": "74",
  "focus-yellow": "75",
};

export const input = (values: Choices): CommandRecord =>
  choice({ set: "IIS", get: "QIN", values, standby: true, mode: true });

export const testPattern = (values: Choices): CommandRecord => choice({ set: "OTS", get: "QTS", values });

export function basicMenu(model: Rz670Model): Menu {
  const inputs = { ...terminals(model), ...DIGITAL_LINK_INPUTS };
  return {
    title: "Basic",
    commands: {
      power,
      input: input(inputs),
      shutter: setting({ set: "OSH", get: "QSH", standby: true, latching: true }, shutterType("0", "1")),
      freeze: onOff({ set: "OFZ", get: "QFZ", word: "FREEZE", standby: "get" }),
      autoSetup: action("OAS"),
      testPattern: testPattern(TEST_PATTERNS),
      onScreen: onOff({ set: "OOS", get: "QOS", word: "OSD", initial: true }),
    },
  };
}
