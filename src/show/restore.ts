import { nameKey } from "../catalog/name-key";
import { isSameValue, type Value } from "../catalog/value";
import { ProjectorError, quote } from "../errors";
import { Caller } from "../line/caller";
import type { Change } from "../projector/change";
import type { Named, Projector } from "../projector/projector";
import { isRestorable, readIfAble, readSerialNumber } from "./backup";
import { runChanges, type CueHooks, type CueResult } from "./cue";
import { planCueOrRestore, type Source } from "./restore-plan";

export interface RestoreOptions {
  /** The user vouches that the backup was taken from this very unit. */
  readonly sameUnit?: boolean | undefined;
  /** Shared by the parts of one cue. */
  readonly together?: symbol | undefined;
}

/** A spare takes over the name of the unit that it replaces, so a name counts only where no serial number can. */
async function isSameUnit(projector: Projector, source: Source, caller: Caller): Promise<boolean> {
  const { name, serialNumber, keptSerialBack, isSameModel } = source;
  if (serialNumber !== undefined) return serialNumber === (await readSerialNumber(projector, caller));
  if (!isSameModel || name === "" || nameKey(name) !== nameKey(projector.settings.name)) return false;
  return !keptSerialBack || (await readSerialNumber(projector, caller)) === undefined;
}

/** Projectors acknowledge values that they then clamp or ignore. One that cannot be read now counts as taken. */
async function readBack(projector: Projector, applied: Readonly<Record<string, Value>>, caller: Caller) {
  const written = projector.settings.model.catalog.commands.filter(
    (command) => command.name in applied && isRestorable(command) && !command.secret,
  );
  const failures: Record<string, ProjectorError> = {};
  for (const [done, { name }] of written.entries()) {
    caller.onProgress?.({ done, total: written.length });
    const value = await readIfAble(projector, name, caller);
    if (value === undefined || isSameValue(value, applied[name])) continue;
    const problem = `It did not take: ${quote(applied[name])} was sent, and it reads ${quote(value)}.`;
    failures[name] = new ProjectorError("REJECTED", problem);
  }
  return failures;
}

/** What the cue node, MQTT, OSC and the console are given: a backup is restored, and anything else is a cue. */
export async function runCueOrRestore(
  projector: Projector,
  given: unknown,
  caller = new Caller(),
  { sameUnit = false, together }: RestoreOptions = {},
): Promise<Named<CueResult>> {
  const { changes, source, misfits } = planCueOrRestore(projector.settings.model, given);
  let mayWritePerUnit = sameUnit;
  const skips = ({ command }: Change): boolean => command.perUnit === true && !mayWritePerUnit;
  const hooks: CueHooks | undefined = source && {
    async before(own) {
      if (changes.some(skips)) mayWritePerUnit = await isSameUnit(projector, source, own);
    },
    skips,
    after: (applied, own) => readBack(projector, applied, own),
  };
  const result = await runChanges(projector, changes, caller, hooks, together);
  const skipped = source ? [...changes.filter(skips).map(({ command }) => command.name), ...misfits] : [];
  return { ...result, command: "cue", skipped: skipped.length > 0 ? skipped : undefined };
}
