import { queriesOf, settingType, type Command } from "../catalog/command";
import { textOf, type Value } from "../catalog/value";
import { hasCode, isRefusal, ProjectorError } from "../errors";
import { Caller } from "../line/caller";
import { acceptedValue } from "../projector/change";
import type { Projector } from "../projector/projector";

export const FORMAT = 2;

/** A backup's `_from`. */
export type Origin = {
  readonly format: number;
  readonly model: string;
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

/** Everything that can be read now and written back. A value that `set` would refuse is left out too. */
export async function readBackup(projector: Projector, caller = new Caller()): Promise<BackupResult> {
  const { model, name } = projector.settings;
  const read = (command: string): Promise<Value | undefined> => readIfAble(projector, command, caller);
  const powerBefore = await read("power");
  const serialNumber = await readSerialNumber(projector, caller);
  const commands = model.catalog.commands.filter(isRestorable);
  const readable = commands.filter(
    (command) => powerBefore !== "off" || queriesOf(command).some(({ standby }) => standby),
  );
  const settings: Record<string, Value> = {};
  for (const [done, command] of readable.entries()) {
    caller.onProgress?.({ done, total: readable.length });
    const value = await read(command.name);
    const type = settingType(command);
    if (value !== undefined && type && acceptedValue(model, type, value) !== undefined) settings[command.name] = value;
  }
  const missing = commands.map((command) => command.name).filter((command) => !(command in settings));
  const keptSerialBack = serialNumber === undefined && model.catalog.find("serialNumber") !== undefined;
  // Someone may have switched it off meanwhile, and some models call their warm-up on.
  const powers = [powerBefore, await read("power")];
  const wasOn = powers.every((power) => power === "on") && missing.length < commands.length;
  const _from: Origin = {
    format: FORMAT,
    model: model.name,
    name,
    ...(serialNumber !== undefined && { serialNumber }),
    time: new Date().toISOString(),
    skipped: keptSerialBack ? ["serialNumber", ...missing] : missing,
    ...(!wasOn && { partial: true }),
  };
  const partial = wasOn ? undefined : incomplete(powers, missing.length, commands.length);
  return { value: { _from, ...settings }, partial };
}
