import { settingType, type ChangeAction, type Command } from "../catalog/command";
import { actionMeant, isSetting, valueMeant, type Spelling } from "../catalog/spelling";
import { fold, numberOf, parseOrPassOn, textOf, type Value, type ValueType } from "../catalog/value";
import { ProjectorError, quote } from "../errors";
import type { QueuedChange } from "../line/job";
import type { Model } from "../protocols/models";
import { isBlank, plain } from "../catalog/input";

/** A change as a user gives it. */
export interface ChangeInput {
  readonly command: unknown;
  readonly action?: unknown;
  readonly value?: unknown;
  readonly confirm?: boolean | undefined;
  readonly latestOnly?: boolean | undefined;
  /** For power: false ends it at the acknowledgement. */
  readonly wait?: boolean | undefined;
  /** For the shutter, in seconds. */
  readonly fade?: unknown;
  /** A model without fades cuts instead of refusing, as it should in a group's blackout. */
  readonly fadeIfAble?: boolean | undefined;
}

/** A change that has been checked against the model's catalog. */
export interface Change extends QueuedChange {
  readonly command: Command;
  readonly action: ChangeAction;
  /** The value is a name that only the projector can look up. */
  readonly named: boolean;
  readonly wait: boolean;
  /** For the shutter: the fade time of each way that it may move. */
  readonly fades: readonly Change[];
  /** Its fade time is a setting of its cue, and so a part of the result. */
  readonly listsFade?: boolean;
}

export const TOGGLE = "toggle";
const TOGGLING = ["power", "shutter"];

export function findSpelling({ catalog, name: model }: Model, given: unknown): Spelling {
  const text = textOf(plain(given))?.trim() ?? "";
  const spelling = catalog.lookUp(text);
  if (spelling) return spelling;
  if (!text) throw new ProjectorError("INVALID_VALUE", `The command is ${quote(given)}. Give its name or its code.`);
  const instead = catalog.withheld.get(fold(text));
  if (instead) throw new ProjectorError("UNSUPPORTED", `${quote(text)} is not sent to the model ${model}. ${instead}`);
  const similar = catalog
    .similar(text.slice(0, 100))
    .slice(0, 8)
    .map(({ name }) => name);
  const advice = similar.length > 0 ? `Similar: ${similar.join(", ")}.` : "The capabilities query lists its commands.";
  throw new ProjectorError("UNSUPPORTED", `The model ${model} has no command ${quote(text)}. ${advice}`);
}

export const findCommand = (model: Model, given: unknown): Command => findSpelling(model, given).command;

export function findReadable(model: Model, given: unknown): Command {
  const command = findCommand(model, given);
  if (command.get) return command;
  throw new ProjectorError("UNSUPPORTED", `${command.name} cannot be read on this model.`);
}

/** The command behind a fader, which must take any of its values. */
export function findSetting(model: Model, given: unknown): Command {
  const spelling = findSpelling(model, given);
  const { command, code } = spelling;
  if (code === undefined || isSetting(spelling)) return command;
  throw new ProjectorError("UNSUPPORTED", `${code} does not set ${command.name} to any value. Give the name instead.`);
}

export function invalidValue({ name, secret }: Command, given: unknown, expects: string): ProjectorError {
  const also = TOGGLING.includes(name) ? `, ${name === "shutter" ? "close, " : ""}${TOGGLE}` : "";
  return new ProjectorError(
    "INVALID_VALUE",
    `${secret ? "That" : quote(given)} is not a value of ${name}. Use ${expects}${also}.`,
  );
}

/** One of the type's values, or a wire code that a generic model sends on. */
export function acceptedValue({ family }: Model, type: ValueType, input: unknown): Value | undefined {
  return parseOrPassOn(type, input, family.passesOn);
}

function parseValue(model: Model, command: Command, type: ValueType, input: unknown): Value | undefined {
  if (TOGGLING.includes(command.name) && typeof input === "string" && fold(input) === TOGGLE) return TOGGLE;
  return acceptedValue(model, type, input);
}

/** What it does to the shutter. A toggle may open it. */
function effectOnShutter(command: Command, value: Value | undefined): Change["shutter"] {
  const state =
    command.name === "shutter" ? (value ?? TOGGLE) : value !== undefined && command.implies?.(value).shutter;
  return !state ? undefined : state === "closed" ? "closes" : "opens";
}

export function changeOf(command: Command, action: ChangeAction, value: Value | undefined): Change {
  const shutter = effectOnShutter(command, value);
  return { command, action, value, shutter, key: command.name, named: false, latestOnly: false, wait: true, fades: [] };
}

export function withFades(change: Change, fades: readonly Change[]): Change {
  return { ...change, fades, key: [change.key, ...fades.map(({ value }) => textOf(value))].join(" ") };
}

/** The fade times that go with a move of the shutter. */
export function checkFades(model: Model, value: Value | undefined, fade: unknown, ifAble = false): Change[] {
  if (isBlank(fade)) return [];
  const seconds = plain(fade);
  if (model.catalog.fades.length === 0 && !ifAble && numberOf(seconds) !== 0)
    throw new ProjectorError("UNSUPPORTED", `The model ${model.name} cannot fade its shutter. Leave the fade blank.`);
  return model.catalog.fades.flatMap((command) => {
    const type = settingType(command);
    const parsed = type?.parse(seconds);
    if (parsed === undefined)
      throw new ProjectorError(
        "INVALID_VALUE",
        `${quote(seconds)} is no fade time. Use ${type?.expects ?? "seconds"}.`,
      );
    return value === command.fades || value === TOGGLE ? [changeOf(command, "set", parsed)] : [];
  });
}

/** Throws a coded error for anything that should not be sent. */
export function checkChange(model: Model, given: ChangeInput): Change {
  const spelling = findSpelling(model, given.command);
  const { command } = spelling;
  const action = actionMeant(spelling, given.action);
  if (command.confirm && !given.confirm) {
    const risk = "erases something or can cut off control";
    throw new ProjectorError(
      "NEEDS_CONFIRM",
      `${command.name} ${risk}. Send it from a command node with confirm, or msg.confirm: true.`,
    );
  }
  const type = action === "set" ? settingType(command) : command[action]?.type;
  const input = type && valueMeant(spelling, plain(given.value));
  let value = type && parseValue(model, command, type, input);
  const nameable = command.name === "input" && model.catalog.inputNames !== undefined;
  const text = typeof input === "boolean" ? "" : (textOf(input)?.trim() ?? "");
  const named = nameable && value === undefined && /^\P{Cc}{1,128}$/u.test(text);
  if (named) value = text;
  if (type && value === undefined) throw invalidValue(command, input, type.expects);
  // Only a value can take another's place: two steps or two toggles are not one.
  const latestOnly = given.latestOnly === true && action === "set" && !command.momentary && value !== TOGGLE;
  const change = { ...changeOf(command, action, value), named, latestOnly, wait: given.wait ?? true };
  if (command.name !== "shutter" || isBlank(given.fade)) return change;
  return withFades(change, checkFades(model, value, given.fade, given.fadeIfAble));
}
