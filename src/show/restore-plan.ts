import { settingType } from "../catalog/command";
import { plainJson } from "../catalog/input";
import { isList, isRecord, numberOf, textOf, type ValueType } from "../catalog/value";
import { ProjectorError, quote } from "../errors";
import type { Change } from "../projector/change";
import { findModel, type Model } from "../protocols/models";
import { FORMAT, isRestorable, isShowState } from "./backup";
import { MAX_CUE_KEYS, planCue } from "./cue-plan";

/** What a backup tells of the unit that it was taken from. */
export interface Source {
  /** Undefined where its name tells nothing. */
  readonly model: Model | undefined;
  readonly isSameModel: boolean;
  readonly name: string;
  readonly serialNumber: string | undefined;
  /** Its model has a serial number, which could not be read. */
  readonly keptSerialBack: boolean;
}

export interface Plan {
  readonly changes: Change[];
  /** Undefined for a cue, and for a backup without `_from`, which is one. */
  readonly source?: Source;
  /** The settings of another model that this one lacks, or whose values it does not take. */
  readonly misfits: readonly string[];
}

function sourceOf(from: unknown, model: Model): Source {
  if (!isRecord(from) || numberOf(from.format) !== FORMAT) {
    const found = isRecord(from) ? `_from.format is ${quote(from.format)}` : `_from is ${quote(from)}`;
    throw new ProjectorError("INVALID_VALUE", `The backup's ${found}. This version restores format ${FORMAT}.`);
  }
  const text = (key: string): string => textOf(from[key])?.trim() ?? "";
  const origin = findModel(text("model"), text("protocol"));
  return {
    model: origin,
    isSameModel: origin ? origin.listed === model.listed : text("model") === model.name,
    name: text("name"),
    serialNumber: text("serialNumber") || undefined,
    keptSerialBack: isList(from.skipped) && from.skipped.includes("serialNumber"),
  };
}

/** Contrast 0 is the middle of one make's scale and the bottom of another's. Only a unit makes them comparable. */
function sharesScale(model: Model, origin: Model | undefined, name: string, { unit }: ValueType): boolean {
  if (origin?.protocol === model.protocol) return true;
  const theirs = origin?.catalog.find(name);
  return unit !== undefined && theirs !== undefined && settingType(theirs)?.unit === unit;
}

/** Another model's number or wire code must not be taken for one of this model's codes. */
function fits(model: Model, origin: Model | undefined, name: string, given: unknown): boolean {
  const command = model.catalog.find(name);
  if (command?.name !== name || !(isRestorable(command) || isShowState(command))) return false;
  const type = settingType(command);
  const value = type?.parse(given);
  if (!type || value === undefined) return false;
  if (typeof value === "number" && !sharesScale(model, origin, name, type)) return false;
  const isCode = numberOf(given) !== undefined || given === type.encode(value);
  return !isCode || textOf(given) === textOf(value);
}

/** In standby, ECO standby may end the conversation, so only a power-off comes after it. */
function lateness({ command, value }: Change): number {
  if (command.name === "power" && value === "off") return 2;
  return command.warning === "cutsOffControl" ? 1 : 0;
}

/** On its own model a backup is checked as strictly as a cue, so that a slip in an edited file sends nothing. */
export function planCueOrRestore(model: Model, given: unknown): Plan {
  const look = plainJson(given);
  if (!isRecord(look) || !Object.hasOwn(look, "_from")) return { changes: planCue(model, given), misfits: [] };
  const { _from, ...settings } = look;
  const source = sourceOf(_from, model);
  const names = Object.keys(settings);
  const asItStands = source.isSameModel || names.length > MAX_CUE_KEYS;
  const misfits = asItStands ? [] : names.filter((name) => !fits(model, source.model, name, settings[name]));
  const fitting = Object.entries(settings).filter(([name]) => !misfits.includes(name));
  const changes = planCue(model, Object.fromEntries(fitting)).sort((a, b) => lateness(a) - lateness(b));
  return { changes, source, misfits };
}
