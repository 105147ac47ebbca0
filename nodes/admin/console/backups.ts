import type { Request } from "express";
import type { Restored } from "../../../resources/contract-console";
import { isRecord } from "../../../src/catalog/value";
import type { Member } from "../../../src/fleet/fleet";
import type { Caller } from "../../../src/line/caller";
import { readBackup } from "../../../src/show/backup";
import { compareBackups } from "../../../src/show/compare";
import { runCueOrRestore } from "../../../src/show/restore";
import { ERROR_TEXTS } from "../../lib/status-light";
import { bodyOf, Refusal } from "../route";
import { Job } from "./jobs";
import { targetsOf, timelyBodyOf, withIds } from "./request";

/** A page that has not asked for this long is gone, and nobody would get the result. */
const PATIENCE_MS = 120_000;

function backupIn({ backup }: Record<string, unknown>): Record<string, unknown> {
  if (isRecord(backup)) return backup;
  throw new Refusal(400, "Send a backup.");
}

/** One taken in standby is given too, with its `PARTIAL` failure. */
export function backUp(request: Request): unknown {
  const job = new Job(PATIENCE_MS);
  return job.onEach(targetsOf(request), async ({ projector, name }, caller) => {
    const { value, partial } = await readBackup(projector, caller);
    if (partial) job.fail(name, partial);
    return value;
  });
}

/** It runs to its end even where the page goes away: half a restore is of no use. */
export function restore(request: Request): unknown {
  const body = timelyBodyOf(request);
  const backup = backupIn(body);
  return new Job().onEach(targetsOf(request), async ({ projector }, caller): Promise<Restored> => {
    const sameUnit = body.sameUnit === true;
    const { skipped = [], failed = {} } = await runCueOrRestore(projector, backup, caller, { sameUnit });
    const causes = Object.entries(failed).map(([name, code]) => [name, ERROR_TEXTS[code]] as const);
    return { skipped, failed: Object.fromEntries(causes) };
  });
}

/** With the `backup`, or with the projector whose id is `neighbour`. One in standby would differ in all it cannot tell. */
export function compare(request: Request): unknown {
  const body = bodyOf(request);
  const [neighbour] = body.neighbour === undefined ? [] : withIds([body.neighbour]);
  const file = neighbour ? undefined : backupIn(body);
  const job = new Job(PATIENCE_MS);
  async function readWhole(member: Member, caller: Caller) {
    try {
      const { value, partial } = await readBackup(member.projector, caller);
      if (partial) throw partial;
      return value;
    } catch (error) {
      job.fail(member.name, error);
      job.stop();
      return undefined;
    }
  }
  return job.onEach(targetsOf(request), async (member, caller) => {
    const [first, second] = await Promise.all([
      readWhole(member, caller),
      neighbour ? readWhole(neighbour, job.newCaller()) : file,
    ]);
    return first && second && compareBackups(first, second);
  });
}
