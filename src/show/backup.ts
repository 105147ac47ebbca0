import { queriesOf, settingType, type Command } from "../catalog/command";
import { textOf, type Value } from "../catalog/value";
import { hasCode, isRefusal, ProjectorError } from "../errors";
import { Caller } from "../line/caller";
import { acceptedValue } from "../projector/change";
import type { Projector } from "../projector/projector";
import { findModel } from "../protocols/models";

export const FORMAT = 2;
const SECOND_TRIES = 5;

/** A backup's `_from`. */
export type Origin = {
  readonly format: number;
  readonly model: string;
  /** Where the model's name does not tell it, or tells another. */
  readonly protocol?: string;
  readonly name: string;
  readonly serialNumber?: string;
  readonly time: string;
  /** What could not be read. */
  readonly skipped: readonly string[];
  /** The projector was not on. */
  readonly partial?: true;
};

export interface BackupResult {
  readonly value: { readonly _from: Origin; readonly [name: string]: Value };
  /** The `PARTIAL` error of a backup taken while the projector was not on. */
  readonly partial?: ProjectorError | undefined;
}

/** Power and shutter are the state of a show, not settings. */
export const isShowState = ({ name }: Command): boolean => name === "power" || name === "shutter";

export function isRestorable(command: Command): boolean {
  const { get, confirm, clock, momentary } = command;
  return (
    get !== undefined && settingType(command) !== undefined && !confirm && !clock && !momentary && !isShowState(command)
  );
}

/** Undefined where the projector answers but will not tell. A lost link is still an error. */
export async function readIfAble(projector: Projector, name: string, caller: Caller): Promise<Value | undefined> {
  try {
    return (await projector.query(name, caller)).value;
  } catch (error) {
    if (isRefusal(error) || hasCode(error, "BAD_REPLY")) return undefined;
    throw error;
  }
}

/** A unit whose board was replaced may give blanks, dashes or zeros, which tell it from no other. */
export async function readSerialNumber(projector: Projector, caller: Caller): Promise<string | undefined> {
  const text = textOf(await readIfAble(projector, "serialNumber", caller)) ?? "";
  return /[1-9a-z]/i.test(text) ? text : undefined;
}

function incomplete(powers: readonly unknown[], skipped: number, total: number): ProjectorError {
  const state = powers.includes("off") ? "in standby" : "warming up, cooling or busy";
  const problem = `The projector was ${state}, so the backup lacks ${skipped} of ${total} settings.`;
  return new ProjectorError("PARTIAL", `${problem} Back up again once it shows a picture.`);
}

const answersInStandby = (command: Command): boolean => queriesOf(command).some(({ standby }) => standby);

/** A value that `set` would refuse is left out too. */
async function readSettings(projector: Projector, commands: readonly Command[], caller: Caller) {
  const settings = new Map<string, Value>();
  for (const [done, command] of commands.entries()) {
    caller.onProgress?.({ done, total: commands.length });
    const value = await readIfAble(projector, command.name, caller);
    const type = settingType(command);
    if (value !== undefined && type && acceptedValue(projector.settings.model, type, value) !== undefined)
      settings.set(command.name, value);
  }
  return settings;
}

/** Its warm-up may have ended midway, which shows in the first settings that it kept back. */
async function tellsMoreNow(projector: Projector, missing: readonly Command[], caller: Caller): Promise<boolean> {
  for (const { name } of missing.slice(0, SECOND_TRIES))
    if ((await readIfAble(projector, name, caller)) !== undefined) return true;
  return false;
}

/** Everything that can be read now and written back. */
export async function readBackup(projector: Projector, caller = new Caller()): Promise<BackupResult> {
  const { model, name } = projector.settings;
  const powerBefore = await readIfAble(projector, "power", caller);
  const wasOff = powerBefore === "off";
  let serialNumber = await readSerialNumber(projector, caller);
  const commands = model.catalog.commands.filter(isRestorable);
  const values = await readSettings(projector, wasOff ? commands.filter(answersInStandby) : commands, caller);
  const isMissing = (command: Command): boolean => !values.has(command.name);
  if (!wasOff && (await tellsMoreNow(projector, commands.filter(isMissing), caller))) {
    serialNumber ??= await readSerialNumber(projector, caller);
    for (const entry of await readSettings(projector, commands.filter(isMissing), caller)) values.set(...entry);
  }
  const missing = commands.filter(isMissing).map((command) => command.name);
  const keptSerialBack = serialNumber === undefined && model.catalog.find("serialNumber") !== undefined;
  // Someone may have switched it off meanwhile, and some models call their warm-up on.
  const powers = [powerBefore, await readIfAble(projector, "power", caller)];
  const isReady = commands.some((command) => !answersInStandby(command) && !isMissing(command));
  const wasOn = !wasOff && powers[1] === "on" && (isReady || missing.length === 0);
  const _from: Origin = {
    format: FORMAT,
    model: model.name,
    ...(findModel(model.name)?.listed !== model.listed && { protocol: model.protocol }),
    name,
    ...(serialNumber !== undefined && { serialNumber }),
    time: new Date().toISOString(),
    skipped: keptSerialBack ? ["serialNumber", ...missing] : missing,
    ...(!wasOn && { partial: true }),
  };
  const partial = wasOn ? undefined : incomplete(powers, missing.length, commands.length);
  const settings = commands.flatMap((command) => {
    const value = values.get(command.name);
    return value === undefined ? [] : [[command.name, value] as const];
  });
  return { value: { _from, ...Object.fromEntries(settings) }, partial };
}
