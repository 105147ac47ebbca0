import type { CommandRecord, Menu } from "../../../catalog/command";
import { choiceType, type Choices } from "../../../catalog/types/choice";
import { fieldsType } from "../../../catalog/types/composite";
import type { Reading, ValueType } from "../../../catalog/value";
import { choice, onOff, setting } from "../records";
import { hourMinuteType } from "../types/clock";
import { MODEL_TRAITS, type Rz670Model } from "./model";

const upTo = (last: number): number[] => Array.from({ length: last }, (_, index) => index + 1);

const PROGRAMS = upTo(7);
const SLOTS = upTo(16);
const ASSIGNMENTS: Choices = { off: "0", ...Object.fromEntries(PROGRAMS.map((n) => [`program${n}`, String(n)])) };

export function scheduledCommands(model: Rz670Model): Choices {
  return {
    none: ["00", "delete", "Command del"],
    standby: ["10", "power-off"],
    "power-on": "11",
    "shutter-open": "20",
    "shutter-close": ["21", "shutter-closed"],
    rgb1: ["31", "RGB1 input"],
    rgb2: ["32", "RGB2 input"],
    dvi: ["51", "DVI-D", "DVI-D input"],
    ...(MODEL_TRAITS[model].sdi && { sdi: ["52", "SDI input"] }),
    hdmi1: ["53", "HDMI", "HDMI input"],
    normal: "70",
    eco: "71",
    "long-life1": "72",
    "long-life2": "73",
    "long-life3": "74",
    user1: "75",
    user2: "76",
    user3: "77",
    "picture-in-picture-off": ["90", "P IN P off"],
    "picture-in-picture-user1": ["91", "P IN P user1"],
    "picture-in-picture-user2": ["92", "P IN P user2"],
    "picture-in-picture-user3": ["93", "P IN P user3"],
    "digital-link": "B0",
    ...Object.fromEntries(
      upTo(10).map((n) => [`digital-link-input${n}`, [`B${n.toString(16).toUpperCase()}`, `Input ${n}`]]),
    ),
  };
}

/** `{ command: "power-on", time: "08:30" }` is `110830` on the wire. */
function entryType(scheduled: Choices): ValueType {
  const type = fieldsType({ command: choiceType(scheduled), time: hourMinuteType });
  return {
    ...type,
    encode: (value) => type.encode(value).replace(",", ""),
    decode: (wire) => type.decode(`${wire.slice(0, 2)},${wire.slice(2)}`),
  };
}

/** The reply repeats the slot's number before the entry, and the manual prints a plus sign before that. */
function entryReading(slot: string, entry: ValueType): Reading {
  return {
    initial: entry.initial,
    encode: (value) => `+${slot}${entry.encode(value)}`,
    decode(wire) {
      const text = wire.trim().replace(/^\+/, "");
      return text.startsWith(slot) ? entry.decode(text.slice(slot.length)) : undefined;
    },
  };
}

/** `scheduleProgram1Command1` to `scheduleProgram7Command16`. */
export function programCommands(scheduled: Choices): Record<string, CommandRecord> {
  const entry = entryType(scheduled);
  const printed = { set: "VXX:SCCS", get: "QVX:SCCS" };
  const commands: Record<string, CommandRecord> = {};
  for (const program of PROGRAMS) {
    for (const number of SLOTS) {
      const slot = String(number).padStart(2, "0");
      const replyPrefix = `SCCS${program}=`;
      const codes = {
        set: `VXX:${replyPrefix}${slot}`,
        get: `QVX:${replyPrefix}${slot}`,
        replyPrefix,
        printed,
        standby: true,
      };
      commands[`scheduleProgram${program}Command${number}`] = setting(codes, entry, entryReading(slot, entry));
    }
  }
  return commands;
}

const programOfDay = (sub: string): CommandRecord =>
  choice({ sub, printed: { set: "VXX:SPGI", get: "QVX:SPGI" }, values: ASSIGNMENTS, standby: true });

export function scheduleMenu(model: Rz670Model): Menu {
  return {
    title: "Schedule",
    commands: {
      schedule: onOff({ sub: "SCHI0", standby: true }),
      scheduleSunday: programOfDay("SPGI0"),
      scheduleMonday: programOfDay("SPGI1"),
      scheduleTuesday: programOfDay("SPGI2"),
      scheduleWednesday: programOfDay("SPGI3"),
      scheduleThursday: programOfDay("SPGI4"),
      scheduleFriday: programOfDay("SPGI5"),
      scheduleSaturday: programOfDay("SPGI6"),
      ...programCommands(scheduledCommands(model)),
    },
  };
}
