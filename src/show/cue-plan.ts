import { isAction } from "../catalog/spelling";
import { fold, isRecord, type Value } from "../catalog/value";
import { ProjectorError, quote, summary } from "../errors";
import type { Model } from "../protocols/models";
import { plain, plainJson } from "../catalog/input";
import { checkChange, checkFades, findSpelling, withFades, type Change } from "../projector/change";

export const MAX_CUE_KEYS = 1000;
const MOST_ERRORS = 5;

const sets = (name: string, value: Value) => (change: Change) => change.command.name === name && change.value === value;

/** What an operator would do first, and last. A frozen picture takes few changes, so it thaws early and freezes late. */
const FIRST = [
  sets("power", "on"),
  sets("shutter", "closed"),
  sets("freeze", false),
  (change: Change) => change.command.name === "input",
];
const LAST = [
  sets("freeze", true),
  (change: Change) => change.command.name === "shutter",
  (change: Change) => change.command.name === "power",
];

function stageOf(change: Change): number {
  const early = FIRST.findIndex((matches) => matches(change));
  if (early >= 0) return early;
  const late = LAST.findIndex((matches) => matches(change));
  return FIRST.length + (late >= 0 ? 2 + late : change.command.mode ? 0 : 1);
}

function checkSetting(model: Model, name: string, value: unknown): Change {
  const spelling = findSpelling(model, name);
  const { command, code = command.name } = spelling;
  if (isAction(spelling) && !command.confirm && ![true, spelling.value ?? true].includes(plain(value) as Value)) {
    throw new ProjectorError(
      "INVALID_VALUE",
      `${code} is an action, and ${quote(value)} is not a value of it. Use true.`,
    );
  }
  return checkChange(model, { command: name, value });
}

/** A fade time travels with its move, so that it is set first, and so that nothing about it can hold a blackout back. */
function attachFade(model: Model, changes: Map<string, Change>, fade: unknown): void {
  const shutter = changes.get("shutter");
  const fades = checkFades(model, shutter?.value, fade, true);
  const own = [...changes.values()].find(({ command }) => command.fades && command.fades === shutter?.value);
  if (own && fades.length > 0)
    throw new ProjectorError("INVALID_VALUE", `The cue has both fade and ${own.command.name}. Use one of them.`);
  if (own?.command.fades === "closed" && shutter) {
    changes.delete(own.command.name);
    changes.set("shutter", { ...withFades(shutter, [own]), listsFade: true });
  } else if (shutter) changes.set("shutter", withFades(shutter, fades));
}

/** Checks every setting of a cue, and puts them in order. One error tells of the first few that are wrong. */
export function planCue(model: Model, input: unknown): Change[] {
  const look = plainJson(input);
  if (!isRecord(look)) {
    throw new ProjectorError(
      "INVALID_VALUE",
      `${quote(look)} is no cue. Use an object, such as {"power":"on","shutter":"open"}.`,
    );
  }
  const entries = Object.entries(look);
  if (entries.length > MAX_CUE_KEYS)
    throw new ProjectorError("INVALID_VALUE", `The cue has ${entries.length} keys. Use at most ${MAX_CUE_KEYS}.`);
  const changes = new Map<string, Change>();
  const errors: ProjectorError[] = [];
  const isFade = ([name]: [string, unknown]): boolean => fold(name) === "fade";
  for (const [name, value] of entries.filter((entry) => !isFade(entry))) {
    try {
      const change = checkSetting(model, name, value);
      if (changes.has(change.command.name))
        throw new ProjectorError("INVALID_VALUE", `The cue sets ${change.command.name} twice.`);
      changes.set(change.command.name, change);
    } catch (error) {
      if (!(error instanceof ProjectorError)) throw error;
      if (errors.push(error) === MOST_ERRORS) break;
    }
  }
  if (errors[0]) throw new ProjectorError(errors[0].code, summary(errors.map(({ message }) => message)));
  attachFade(model, changes, entries.find(isFade)?.[1]);
  const inCatalogOrder = model.catalog.commands.flatMap(({ name }) => changes.get(name) ?? []);
  return inCatalogOrder.sort((a, b) => stageOf(a) - stageOf(b));
}
