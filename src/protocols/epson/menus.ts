import type { CommandRecord, Menu, Traits } from "../../catalog/command";
import { choiceType, powerType, shutterType, switchType, type Choices } from "../../catalog/types/choice";
import { numberListType, numberReading } from "../../catalog/types/number";
import { textReading } from "../../catalog/types/text";
import type { Reading, ValueType } from "../../catalog/value";
import { hasCode, ProjectorError } from "../../errors";
import { lensMoveType, percentType, slotType, type LensMotor } from "../common-records";
import { faults } from "./faults";
import { input, inputNames, inputs } from "./inputs";
import { action, change, choice, firstField, level, onOff, query, setting } from "./records";

/** The prompt comes when warm-up or cooling is over: after up to 100 s, or 130 s. */
const POWER_MS = 140_000;
const STANDBY_CODES = ["00", "04", "05", "09"];

const powerStates = powerType({ off: "04", on: "01", warming: "02", cooling: "03" });
const powerQuery = query(
  "PWR",
  { ...powerStates, decode: (wire) => (STANDBY_CODES.includes(wire) ? "off" : powerStates.decode(wire)) },
  true,
);

const power: CommandRecord = {
  set: { ...change("PWR", powerType({ off: "OFF", on: "ON" })), standby: true, timeoutMs: POWER_MS },
  get: powerQuery,
};

const fadeTime = numberListType(
  Array.from({ length: 21 }, (_, halves) => halves / 2),
  { scale: 20, unit: "s" },
);

/** Only large lasers fade. `ERR` from a projector that is on means that it is not one of them. */
function fade(name: string, fades: "open" | "closed"): CommandRecord {
  const set = change(name, fadeTime);
  return {
    fades,
    get: query(name, fadeTime),
    set: {
      ...set,
      *perform(value = 0) {
        try {
          yield set.body + fadeTime.encode(value);
        } catch (error) {
          if (!hasCode(error, "UNAVAILABLE") || (yield powerQuery) !== "on") throw error;
          throw new ProjectorError("UNSUPPORTED", "This projector's shutter has no fades.");
        }
      },
    },
  };
}

const aspects = choiceType({
  normal: "00",
  "4:3": "10",
  "16:9": "20",
  auto: "30",
  full: "40",
  "h-zoom": "50",
  native: ["60", "Real", "Through"],
  "v-zoom": "A0",
});

/** In auto, the reply has the aspect that was chosen and then the code of auto. */
const aspectReading: Reading = { ...aspects, decode: (wire) => aspects.decode(wire.split(" ").at(-1) ?? "") };

const PICTURE_MODES: Choices = {
  dynamic: "06",
  presentation: "04",
  natural: "07",
  cinema: "15",
  "bright-cinema": "0C",
  theatre: "05",
  srgb: "01",
  rec709: ["0E", "BT.709"],
  "dicom-sim": "0F",
  "multi-projection": "1A",
  text: "03",
  sports: "08",
  photo: "14",
  blackboard: "11",
  whiteboard: "12",
  user: ["10", "Custom"],
};

const LIGHT_MODES: Choices = {
  normal: "00",
  eco: ["01", "Quiet"],
  medium: "02",
  auto: "03",
  extended: "04",
  custom: "05",
};

const slots = (count: number): ValueType => slotType(count, (slot) => slot.toString(16).toUpperCase().padStart(2, "0"));
const memory = (name: string, count: number, traits?: Traits): CommandRecord => ({
  ...traits,
  set: change(name, slots(count)),
});

/** The shift motors take a distance in steps. Zoom and focus move one step a command. */
function lensMove(name: string, motor: LensMotor, distances: readonly string[], others?: Choices): CommandRecord {
  const codes = (way: string): string[] => distances.map((distance) => `${way} ${distance}`.trim());
  const type = lensMoveType(motor, codes("INC"), codes("DEC"), { stop: "OFF", ...others });
  return { momentary: true, set: change(name, type) };
}

const SHIFTS = ["", "10", "100"];

const number = (name: string, initial: number): CommandRecord => ({
  get: query(name, firstField(numberReading({ initial }))),
});

const hours = (name: string, initial: number): CommandRecord => ({
  get: query(name, firstField(numberReading({ unit: "h", initial })), true),
});

const signal = switchType("00", "01", { initial: true });

export const menus = (): Menu[] => [
  {
    title: "Basic",
    commands: {
      power,
      input,
      shutter: setting("MUTE", shutterType("OFF", "ON"), { label: "Shutter, or A/V mute" }),
      shutterFadeIn: fade("FADEIN", "open"),
      shutterFadeOut: fade("FADEOUT", "closed"),
      blankScreen: choice("MSEL", { black: "00", blue: "01", "user-logo": "02" }),
      freeze: onOff("FREEZE"),
      volume: level("VOL"),
      onScreen: setting("ONSCREEN", switchType("00", "01", { initial: true })),
      autoSetup: action("KEY 4A"),
    },
  },
  {
    title: "Picture",
    commands: {
      pictureMode: choice("CMODE", PICTURE_MODES, { mode: true }),
      brightness: level("BRIGHT"),
      contrast: level("CONTRAST"),
      color: level("DENSITY"),
      tint: level("TINT"),
      colorTemperatureLevel: level("CTEMP"),
      lampPower: choice("LUMINANCE", LIGHT_MODES, { label: "Light source mode", mode: true }),
      lightOutput: level("LUMLEVEL", percentType(255)),
      myMemoryLoad: memory("POPMEM 02", 10, { label: "Load picture memory", mode: true }),
      myMemorySave: memory("PUSHMEM 02", 10, { label: "Save picture memory", confirm: true }),
    },
  },
  {
    title: "Geometry",
    commands: {
      aspect: { set: change("ASPECT", aspects), get: query("ASPECT", aspectReading) },
      flipHorizontal: onOff("HREVERSE"),
      flipVertical: onOff("VREVERSE"),
      keystoneVertical: level("VKEYSTONE"),
      keystoneHorizontal: level("HKEYSTONE"),
      geometryMemoryLoad: memory("POPGC", 3),
    },
  },
  {
    title: "Lens",
    commands: {
      lensShiftHorizontal: lensMove("HLENS", "lensShiftHorizontal", SHIFTS, { home: "INIT" }),
      lensShiftVertical: lensMove("LENS", "lensShiftVertical", SHIFTS, { home: "INIT" }),
      lensFocus: lensMove("FOCUS", "lensFocus", [""]),
      lensZoom: lensMove("ZOOM", "lensZoom", [""]),
      lensPositionHorizontal: number("HLENS", 512),
      lensPositionVertical: number("LENS", 512),
      lensPositionFocus: number("FOCUS", 512),
      lensPositionZoom: number("ZOOM", 512),
      lensCalibration: action("LENSCALB"),
      lensMemoryLoad: memory("POPLP", 10),
      lensMemorySave: memory("PUSHLP", 10, { confirm: true }),
      lensMemoryDelete: memory("ERASELP", 10, { confirm: true }),
    },
  },
  {
    title: "Keys",
    commands: {
      menuKey: action("KEY 03"),
      returnKey: action("KEY 05", { label: "Esc key" }),
      enterKey: action("KEY 16"),
      upKey: action("KEY 35"),
      downKey: action("KEY 36"),
      leftKey: action("KEY 37"),
      rightKey: action("KEY 38"),
      sourceSearchKey: action("KEY 48"),
      testPatternKey: action("KEY 4B"),
    },
  },
  {
    title: "Status",
    commands: {
      faults,
      signal: { get: query("SIGNAL", { ...signal, decode: (wire) => (wire === "FF" ? false : signal.decode(wire)) }) },
      lampHours: hours("LAMP", 1250),
      runtimeHours: hours("ONTIME", 1400),
      inputNames,
      inputs,
      serialNumber: { get: query("SNO", textReading("SIM00000001"), true) },
    },
  },
];
