import type { CommandRecord, Menu, Query, Traits } from "../../catalog/command";
import { choiceType, powerType, shutterType, switchType, type Choices } from "../../catalog/types/choice";
import { isList, isRecord, type Reading } from "../../catalog/value";
import { hasCode } from "../../errors";
import { inputChoices, lensMoveType, modelRangeType, percentType, slotType, type LensMotor } from "../common-records";
import { change, choice, key, level, onOff, query, quoted, setting } from "./records";
import { jsonIn, POWER_STATES, powerIn } from "./replies";
import { statusMenu } from "./status";

const switching = quoted(powerType({ off: "off", on: "on" }));

const powerStatus: Reading = {
  initial: "off",
  encode: (value) => JSON.stringify(Object.keys(POWER_STATES).find((name) => POWER_STATES[name] === value)),
  decode: powerIn,
};

const power: CommandRecord = {
  set: {
    ...change("power", switching),
    standby: true,
    // In low standby the first command on the serial port only wakes it, and draws err_cmd or nothing.
    *perform(value = "on") {
      const body = `power ${switching.encode(value)}`;
      try {
        yield body;
      } catch (error) {
        if (value !== "on" || !hasCode(error, "UNSUPPORTED", "TIMEOUT") || error.circumstances.unreachable) throw error;
        yield body;
      }
    },
  },
  get: query("power_status", powerStatus, true),
};

const INPUTS = inputChoices({
  rgb1: "rgb1",
  rgb2: "rgb2",
  dvi: "dvi1",
  hdmi1: "hdmi1",
  hdmi2: "hdmi2",
  hdbaset: "hdbaset1",
  video: "video1",
  "s-video": "svideo1",
  network: "network",
  "usb-a": "usb_a",
  "usb-b": "usb_b",
  slot: "option1",
  "web-content": "web_content",
});

const terminal = quoted(choiceType(INPUTS));

const terminalList: Reading = {
  initial: Object.keys(INPUTS),
  encode: (value) => `[${(value as string[]).map((name) => terminal.encode(name)).join()}]`,
  decode(wire) {
    const list = jsonIn(wire);
    const names = isList(list) ? list.map((name) => terminal.decode(JSON.stringify(name))) : [];
    // A late list of faults has the same shape, but names no terminal.
    const namesTerminals = names.some((name) => terminal.values?.includes(name ?? ""));
    return namesTerminals ? names.filter((name) => typeof name === "string") : undefined;
  },
};

/** Names that are the wire's own, but for its underscores. */
const spelled = (names: string): Choices =>
  Object.fromEntries(names.split(" ").map((name) => [name.replaceAll("_", "-"), name]));

const PICTURE_MODES: Choices = {
  ...spelled("dynamic standard multi_screen presentation blackboard whiteboard cinema vivid srgb"),
  "brightness-priority": "brt_priority",
  ...spelled("cinema_film1 cinema_film2 reference tv photo game user"),
  "bright-cinema": "brt_cinema",
  "bright-tv": "brt_tv",
};

const LIGHT_MODES: Choices = { normal: "high", medium: "mid", eco: "low", ...spelled("auto extended custom") };
const ASPECTS: Choices = { ...spelled("normal full full1 full2 full3 zoom"), "4:3": "4_3", "16:9": "16_9" };
const FLIPS: Choices = {
  "front-floor": "off",
  "rear-floor": "h",
  "front-ceiling": "hv",
  "rear-ceiling": "v",
  auto: "auto",
};

const LIGHT = "light_output_val";

const topOfRange: Reading = {
  initial: 1000,
  encode: (value) => JSON.stringify({ min: 0, max: value }),
  decode(wire) {
    const range = jsonIn(wire);
    return isRecord(range) && typeof range.max === "number" && range.max > 0 ? range.max : undefined;
  },
};

const lightRange: Query = { ...query(LIGHT, topOfRange), body: `${LIGHT} ? --range` };
const lightShare = percentType(Number(topOfRange.initial));

/** The scale differs by model, so the projector is asked for it. */
const lightOutput: CommandRecord = {
  set: {
    ...change(LIGHT, lightShare),
    *perform(value = 0) {
      yield `${LIGHT} ${percentType(Number(yield lightRange)).encode(value)}`;
    },
  },
  get: query(LIGHT, lightShare),
  *gather() {
    return yield query(LIGHT, percentType(Number(yield lightRange)));
  },
};

function lensKeys(motor: LensMotor, plus: string, minus: string): CommandRecord {
  const set = change("key", quoted(lensMoveType(motor, [plus], [minus])));
  return { momentary: true, set: { ...set, codes: [`key "${plus}"`, `key "${minus}"`] } };
}

const memory = (name: string, traits?: Traits): CommandRecord => ({
  ...traits,
  set: change(name, quoted(slotType(6, (slot) => `custom${slot}`))),
});

const messages = switchType("off", "on", { initial: true });

export const menus = (): Menu[] => [
  {
    title: "Basic",
    commands: {
      power,
      input: choice("input", INPUTS, { mode: true }),
      inputs: { get: { ...query("input ? --range", terminalList), body: "input ? --range" } },
      shutter: setting("blank", quoted(shutterType("off", "on")), { label: "Picture muting" }),
      freeze: onOff("freeze"),
      audioMute: onOff("muting"),
      volume: level("volume", modelRangeType),
      onScreen: setting(
        "status_disp",
        quoted({ ...messages, decode: (name) => messages.decode(name.replace("all_", "")) }),
      ),
      autoSetup: key("apa"),
    },
  },
  {
    title: "Picture",
    commands: {
      pictureMode: choice("picture_mode", PICTURE_MODES, { mode: true }),
      contrast: level("contrast"),
      brightness: level("brightness"),
      color: level("color"),
      tint: level("hue"),
      sharpness: level("sharpness"),
      aspect: choice("aspect", ASPECTS),
      lampPower: choice("light_output_mode", LIGHT_MODES, { label: "Light output mode", mode: true }),
      lampControl: choice("lamp_control", { normal: "high", eco: "low" }, { label: "Lamp control, on home models" }),
      lightOutput,
    },
  },
  {
    title: "Setup",
    commands: {
      installation: choice("image_flip", FLIPS, { label: "Image flip" }),
      standbyMode: choice(
        "standby_mode",
        { normal: "standard", eco: "low" },
        { perUnit: true, warning: "cutsOffControl" },
      ),
    },
  },
  {
    title: "Lens",
    commands: {
      lensShiftHorizontal: lensKeys("lensShiftHorizontal", "lens_shift_right", "lens_shift_left"),
      lensShiftVertical: lensKeys("lensShiftVertical", "lens_shift_up", "lens_shift_down"),
      lensFocus: lensKeys("lensFocus", "lens_focus_far", "lens_focus_near"),
      lensZoom: lensKeys("lensZoom", "lens_zoom_up", "lens_zoom_down"),
      lensMemoryLoad: memory("pic_pos_sel"),
      lensMemorySave: memory("pic_pos_save", { confirm: true }),
      lensMemoryDelete: memory("pic_pos_del", { confirm: true }),
    },
  },
  {
    title: "Keys",
    commands: {
      menuKey: key("menu"),
      returnKey: key("return"),
      enterKey: key("enter"),
      upKey: key("up"),
      downKey: key("down"),
      leftKey: key("left"),
      rightKey: key("right"),
      defaultKey: { label: "Reset key", ...key("reset") },
      testPatternKey: key("pattern"),
    },
  },
  statusMenu,
];
