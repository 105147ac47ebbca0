import type { CommandRecord, Menu, Query, Traits } from "../../catalog/command";
import { powerType, shutterType, switchType } from "../../catalog/types/choice";
import { numberReading } from "../../catalog/types/number";
import type { Reading } from "../../catalog/value";
import { modelRangeType, percentType } from "../common-records";
import { aspect, input, lampPower } from "./by-series";
import { lensMenu } from "./lens";
import { action, binaryNumber, change, dataOf, field, pair, query, unlessAlready } from "./records";
import { READ_LEVEL } from "./replies";
import { statusMenu, statusQuery } from "./status";

/** Where a level's reply has the top of its range, and its value. */
const AT = { top: 1, value: 7 };

/** A simulated level can be adjusted, from 0 to 100. */
function levelQuery(target: string, type: Reading, at = AT.value): Query {
  const reading = field(binaryNumber(type, 2), { at, bytes: 2, around: dataOf("026400", 16) });
  return query(`060-1:${target}`, `${READ_LEVEL}${target}0000`, reading);
}

function level(target: string, code = `030-1:${target}`, second = "FF"): CommandRecord {
  const start = `0310${target}${second}`;
  return {
    set: change(code, `${start}00`, binaryNumber(modelRangeType, 2)),
    increment: change(code, `${start}010100`),
    decrement: change(code, `${start}01FFFF`),
    get: levelQuery(target, modelRangeType),
  };
}

const LIGHT = "96";
const SET_LIGHT = `0310${LIGHT}FF00`;
const topOfLight = levelQuery(LIGHT, numberReading(), AT.top);

/** The manual gives no scale, so the projector is asked for it. */
const lightOutput: CommandRecord = {
  set: {
    ...change("030-15", SET_LIGHT, binaryNumber(percentType(100), 2)),
    *perform(value = 0) {
      yield SET_LIGHT + binaryNumber(percentType(Number(yield topOfLight)), 2).encode(value);
    },
  },
  get: levelQuery(LIGHT, percentType(100)),
  *gather() {
    return Math.round(Number(yield levelQuery(LIGHT, percentType(Number(yield topOfLight) || 100))));
  },
};

const key = (code: string, traits?: Traits): CommandRecord => action(`050:${code}`, `020F${code}00`, traits);

export const menus = (): Menu[] => [
  {
    title: "Basic",
    commands: {
      power: {
        set: { ...pair(["016", "015"], powerType({ off: "0201", on: "0200" })), standby: true },
        get: statusQuery("power"),
      },
      input,
      shutter: {
        label: "Picture mute",
        set: pair(["021", "020"], shutterType("0211", "0210")),
        get: statusQuery("shutter"),
      },
      shade: { label: "Lens shutter", set: pair(["052", "051"], switchType("0217", "0216")) },
      freeze: { set: change("079", "0198", switchType("02", "01")), get: statusQuery("freeze") },
      audioMute: unlessAlready({
        set: pair(["023", "022"], switchType("0213", "0212")),
        get: statusQuery("audioMute"),
      }),
      volume: level("05", "030-2", "00"),
      onScreen: unlessAlready({ set: pair(["024", "025"], switchType("0214", "0215")), get: statusQuery("onScreen") }),
      autoSetup: key("05"),
    },
  },
  {
    title: "Picture",
    commands: {
      brightness: level("00"),
      contrast: level("01"),
      color: level("02"),
      tint: level("03"),
      sharpness: level("04"),
      aspect,
      lampPower,
      lightOutput,
    },
  },
  lensMenu,
  {
    title: "Keys",
    commands: {
      menuKey: key("06"),
      returnKey: key("0C", { label: "Exit key" }),
      enterKey: key("0B"),
      upKey: key("07"),
      downKey: key("08"),
      leftKey: key("0A"),
      rightKey: key("09"),
      inputMenuKey: key("D7", { label: "Source key" }),
    },
  },
  statusMenu,
];
