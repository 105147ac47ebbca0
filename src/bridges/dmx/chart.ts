import { settingType, type Command } from "../../catalog/command";
import { isList, textOf, type Value, type ValueType } from "../../catalog/value";
import { ProjectorError, quote } from "../../errors";
import { isBlank, plain } from "../../catalog/input";
import { acceptedValue, findSetting, invalidValue } from "../../projector/change";
import type { Model } from "../../protocols/models";

export const FULL = 255;
export const POWER_HOLD_MS = 3000;

/** What a channel controls. `min` and `max` are the values at the two ends of a range's fader. */
export interface Assignment {
  readonly command: unknown;
  readonly min?: unknown;
  readonly max?: unknown;
  /** The choices that get a slot, in place of all: a list, or text with commas. */
  readonly values?: unknown;
}

export interface ChartRow {
  from: number;
  to: number;
  meaning: string;
}

/** How one model reads one channel's levels. */
export interface Mapping {
  readonly command: Command;
  /** It follows a fader, and has no slots. */
  readonly glides?: boolean;
  /** Undefined means "leave it". */
  valueAt(level: number): Value | undefined;
  /** Levels with the same meaning share a row of the chart. */
  meaningAt(level: number): string;
}

const withUnit = (text: string, { unit }: ValueType): string => (unit ? `${text} ${unit}` : text);

function endOf(command: Command, type: ValueType, assignment: Assignment, end: "min" | "max"): number {
  const given = assignment[end];
  // Its limits are the end stops, or on a generic model any number that fits.
  if (isBlank(given) && command.name.startsWith("lensPosition"))
    throw new ProjectorError("BAD_CONFIG", `Set the min and max between which ${command.name} may move the lens.`);
  const value = isBlank(given) ? (type.charted ?? type)[end] : type.parse(given);
  if (typeof value === "number") return value;
  throw new ProjectorError(
    "BAD_CONFIG",
    isBlank(given)
      ? `The manual gives ${command.name} no limits. Set the channel's min and max to those of the projector's menu.`
      : `The ${end} of ${command.name} is ${quote(given)}. Use ${type.expects}.`,
  );
}

function fader(command: Command, type: ValueType, assignment: Assignment): Mapping {
  const min = endOf(command, type, assignment, "min");
  const max = endOf(command, type, assignment, "max");
  if (min >= max)
    throw new ProjectorError("BAD_CONFIG", `${command.name} runs from ${min} to ${max}. Use a min below the max.`);
  const { step = 1 } = type;
  return {
    command,
    glides: true,
    valueAt: (level) => type.parse(min + Math.round(((max - min) / step) * (level / FULL)) * step),
    meaningAt: () => withUnit(`${min} to ${max}`, type),
  };
}

function slots(command: Command, type: ValueType, values: readonly Value[], atZero?: Value): Mapping {
  const valueAt = (level: number): Value | undefined =>
    level === 0 ? atZero : values[Math.floor((level * values.length) / (FULL + 1))];
  const hold = command.name === "power" ? ` (held for ${POWER_HOLD_MS / 1000} s)` : "";
  return {
    command,
    valueAt,
    meaningAt(level) {
      const value = valueAt(level);
      if (value === undefined) return "leave it";
      return withUnit(value === true ? "on" : value === false ? "off" : (textOf(value) ?? ""), type) + hold;
    },
  };
}

/** Undefined where the user has listed none. */
function listedValues(model: Model, command: Command, type: ValueType, { values }: Assignment): Value[] | undefined {
  const given = plain(values);
  const list = (isList(given) ? given : typeof given === "string" ? given.split(",") : [given]).filter(
    (item) => !isBlank(item),
  );
  if (list.length > FULL / 2) throw new ProjectorError("BAD_CONFIG", `List at most 127 choices for ${command.name}.`);
  const listed = list.map((item) => {
    const value = acceptedValue(model, type, typeof item === "string" ? item.trim() : item);
    if (value === undefined) throw invalidValue(command, item, type.expects);
    return value;
  });
  return listed.length > 0 ? listed : undefined;
}

/** Throws a coded error for a command that cannot be a channel. */
export function mappingOf(model: Model, assignment: Assignment): Mapping {
  const command = findSetting(model, assignment.command);
  if (command.confirm) {
    throw new ProjectorError(
      "NEEDS_CONFIRM",
      `${command.name} erases something or can cut off control, so DMX never runs it.`,
    );
  }
  const type = command.momentary ? undefined : settingType(command);
  if (type && command.name === "shutter") return slots(command, type, ["closed", "open"], "closed");
  if (type && command.name === "power") return slots(command, type, ["off", "on"]);
  if (type?.step !== undefined) return fader(command, type, assignment);
  const choices =
    type?.values && (listedValues(model, command, type, assignment) ?? type.charted?.values ?? type.values);
  if (type && choices) return slots(command, type, choices);
  throw new ProjectorError(
    "UNSUPPORTED",
    `${command.name} cannot follow a level on this model. Use a setting with a range or with choices.`,
  );
}

/** What each level of a channel does. Throws as `mappingOf` does. */
export function chartOf(model: Model, channel: Assignment): ChartRow[] {
  const mapping = mappingOf(model, channel);
  const rows: ChartRow[] = [];
  for (let level = 0; level <= FULL; level++) {
    const meaning = mapping.meaningAt(level);
    const last = rows.at(-1);
    if (last?.meaning === meaning) last.to = level;
    else rows.push({ from: level, to: level, meaning });
  }
  return rows;
}
