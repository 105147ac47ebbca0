import { bodyOf, settingType, type ChangeAction, type Command } from "../catalog/command";
import { actionMeant, isSetting, valueMeant, type Spelling } from "../catalog/spelling";
import { fold, numberOf, parseOrPassOn, textOf, type Value, type ValueType } from "../catalog/value";
import { ProjectorError, quote } from "../errors";
import type { Model } from "../protocols/models";
import { isBlank, plain } from "../catalog/input";

/** A change as a user gives it. */
export interface Wish {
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
export interface Order {
  readonly command: Command;
  readonly action: ChangeAction;
  readonly value: Value | undefined;
  /** The value is a name that only the projector can look up. */
  readonly named: boolean;
  /** Its one request, where nothing has to be asked or sent before that. */
  readonly body: string | undefined;
  readonly latestOnly: boolean;
  readonly wait: boolean;
  /** The seconds of a fade, for each way that the shutter can move. */
  readonly fade: Readonly<Record<string, { readonly command: Command; readonly value: Value }>> | undefined;
}

export const TOGGLE = "toggle";
const TOGGLING = ["power", "shutter"];
const FADES = { open: "shutterFadeIn", closed: "shutterFadeOut" };

export function findSpelling({ catalog, name: model }: Model, given: unknown): Spelling {
  const text = textOf(plain(given))?.trim() ?? "";
  const spelling = catalog.lookUp(text);
  if (spelling) return spelling;
  if (!text) throw new ProjectorError("INVALID_VALUE", `The command is ${quote(given)}. Give its name or its code.`);
  const similar = catalog
    .similar(text)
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

function checkFade(model: Model, value: Value | undefined, { fade, fadeIfAble }: Wish): Order["fade"] {
  if (isBlank(fade)) return undefined;
  const seconds = plain(fade);
  const fades: Record<string, { command: Command; value: Value }> = {};
  for (const [way, name] of Object.entries(FADES)) {
    const command = model.catalog.find(name);
    const type = command?.set?.type;
    if (!command || !type) {
      if (fadeIfAble || numberOf(seconds) === 0) return undefined;
      throw new ProjectorError("UNSUPPORTED", `The model ${model.name} cannot fade its shutter. Leave the fade blank.`);
    }
    const parsed = type.parse(seconds);
    if (parsed === undefined)
      throw new ProjectorError("INVALID_VALUE", `${quote(seconds)} is no fade time. Use ${type.expects}.`);
    if (value === way || value === TOGGLE) fades[way] = { command, value: parsed };
  }
  return fades;
}

/** Throws a coded error for anything that should not be sent. */
export function checkWish(model: Model, wish: Wish): Order {
  const spelling = findSpelling(model, wish.command);
  const { command } = spelling;
  const action = actionMeant(spelling, wish.action);
  if (command.confirm && !wish.confirm) {
    const risk = "erases something or can cut off control";
    throw new ProjectorError(
      "NEEDS_CONFIRM",
      `${command.name} ${risk}. Send it from a command node with confirm, or msg.confirm: true.`,
    );
  }
  const change = command[action];
  const type = action === "set" ? settingType(command) : change?.type;
  const input = type && valueMeant(spelling, plain(wish.value));
  let value = type && parseValue(model, command, type, input);
  const nameable = command.name === "input" && model.catalog.find("inputNames") !== undefined;
  const text = typeof input === "boolean" ? "" : (textOf(input)?.trim() ?? "");
  const named = nameable && value === undefined && /^\P{Cc}{1,128}$/u.test(text);
  if (named) value = text;
  if (type && value === undefined) throw invalidValue(command, input, type.expects);
  const fade = command.name === "shutter" ? checkFade(model, value, wish) : undefined;
  const body = change && !change.perform && !named && !fade && value !== TOGGLE ? bodyOf(change, value) : undefined;
  return { command, action, value, named, fade, body, latestOnly: wish.latestOnly ?? false, wait: wish.wait ?? true };
}
