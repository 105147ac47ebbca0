import { queriesOf, settingType, type Command } from "../catalog/command";
import type { Value } from "../catalog/value";
import { REFUSALS, hasCode } from "../errors";
import { Caller } from "../line/caller";
import { acceptedValue } from "../projector/change";
import type { Projector } from "../projector/projector";

/** Power and shutter are the state of a show, not settings. */
export function isRestorable(command: Command): boolean {
  const { name, get, confirm, clock, momentary } = command;
  return (
    get !== undefined &&
    settingType(command) !== undefined &&
    !confirm &&
    !clock &&
    !momentary &&
    name !== "power" &&
    name !== "shutter"
  );
}

/** Everything that can be read now and written back. A value that `set` would refuse is left out too. */
export async function readBackup(projector: Projector, caller = new Caller()): Promise<Record<string, Value>> {
  const { model } = projector.settings;
  const read = (name: string): Promise<Value | undefined> =>
    projector.query(name, caller).then(
      ({ value }) => value,
      (error: unknown) => {
        if (hasCode(error, ...REFUSALS, "BAD_REPLY")) return undefined;
        throw error;
      },
    );
  const inStandby = (await read("power")) === "off";
  const commands = model.catalog.commands.filter(
    (command) => isRestorable(command) && (!inStandby || queriesOf(command).some(({ standby }) => standby)),
  );
  const backup: Record<string, Value> = {};
  for (const [done, command] of commands.entries()) {
    caller.onProgress?.({ done, total: commands.length });
    const value = await read(command.name);
    const type = settingType(command);
    if (value !== undefined && type && acceptedValue(model, type, value) !== undefined) backup[command.name] = value;
  }
  return backup;
}
