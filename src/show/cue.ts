import type { Value } from "../catalog/value";
import { Timer } from "../clock";
import { byCause, hasCode, ProjectorError, type ErrorCode } from "../errors";
import { Caller } from "../line/caller";
import type { Job, JobOptions, Steps } from "../line/job";
import type { Change } from "../projector/change";
import type { Result } from "../projector/driver";
import type { Named, Projector } from "../projector/projector";
import type { ShutterResult } from "../projector/shutter";
import { planCue } from "./cue-plan";
import { noteTakeover } from "./takeover";

/** A cue's blackout waits this long for the projector to confirm the name of the cue's input. */
const NAME_CHECK_MS = 100;

/** What each projector's newest cue shares with its other parts. */
const newestCues = new WeakMap<Projector, symbol>();

export interface CueResult extends Result {
  /** The settings that were not applied. */
  readonly failed?: Readonly<Record<string, ErrorCode>> | undefined;
  /** The `PARTIAL` error that goes with them. */
  readonly partial?: ProjectorError | undefined;
  /** The settings that were left alone on purpose. */
  readonly skipped?: readonly string[] | undefined;
}

/** Work that belongs to a cue's place in the order of changes. It may query the projector, through the caller given. */
export interface CueHooks {
  /** If it fails, so does the cue, with nothing sent. */
  readonly before?: (caller: Caller) => Promise<unknown>;
  /** Asked when a change's turn has come. */
  readonly skips?: (change: Change) => boolean;
  /** Given what was applied; gives the settings among those that turn out to have failed. */
  readonly after?: (
    applied: Readonly<Record<string, Value>>,
    caller: Caller,
  ) => Promise<Record<string, ProjectorError>>;
}

/** It fails whole where nothing was applied, or where it was cancelled as a whole. */
function cueResult(applied: Record<string, Value>, failures: Map<string, ProjectorError>, last?: Result): CueResult {
  const failed = [...failures];
  const [first] = failed;
  if (!first) return { request: last?.request, reply: last?.reply, value: applied };
  const cancelled = failed.find(([, error]) => hasCode(error, "CANCELLED") && !error.circumstances.blackout);
  if (cancelled) throw cancelled[1];
  const causes = byCause(failed);
  const done = Object.keys(applied).length;
  if (done === 0) throw new ProjectorError(first[1].code, causes);
  return {
    request: last?.request,
    reply: last?.reply,
    value: applied,
    failed: Object.fromEntries(failed.map(([name, { code }]) => [name, code])),
    partial: new ProjectorError("PARTIAL", `${failed.length} of ${failed.length + done} settings failed. ${causes}`),
  };
}

/** Keeps a job's place in the order of changes for as long as other work takes. */
function* during<T>(work: (caller: Caller) => Promise<T>, job: Job, projector: Projector): Steps<T> {
  const caller = new Caller((progress) => job.report(progress));
  let outcome = (): T => {
    throw new Error("It has not ended.");
  };
  const wake = (ending: () => T): void => {
    outcome = ending;
    job.readyAt = 0;
    projector.line.advance();
  };
  work(caller).then(
    (value) => wake(() => value),
    (error: unknown) =>
      wake(() => {
        throw error;
      }),
  );
  try {
    yield Infinity;
  } finally {
    caller.cancel(job.cancelled ?? new ProjectorError("CANCELLED", "The cue has ended."), true);
  }
  return outcome();
}

/** Where the projector cannot tell yet, as in standby, the name is looked up when the input's own turn comes. */
function* checkName(named: Change, job: Job, projector: Projector): Steps<void> {
  const timer = new Timer();
  if (job.lane === "blackout") {
    timer.start(NAME_CHECK_MS, () => {
      job.lane = "query";
      projector.line.advance();
    });
  }
  try {
    yield* projector.findInput(named);
  } catch (error) {
    if (hasCode(error, "INVALID_VALUE")) throw error;
  } finally {
    timer.stop();
  }
}

/**
 * Carries out checked changes as one cue. They all get in line at once, so that nothing given later comes between them.
 * A newer cue cancels what is left of them, except for a blackout. One with the same `together` follows them instead.
 */
export async function runChanges(
  projector: Projector,
  changes: readonly Change[],
  caller = new Caller(),
  { before, skips, after }: CueHooks = {},
  together: symbol = Symbol("cue"),
): Promise<CueResult> {
  const { queue } = projector.line;
  for (const change of changes) projector.checked(change);
  const isOwn = (job: Job): boolean => job.projector === projector;
  const closeAt = changes.findIndex(({ shutter }) => shutter === "closes");
  if (newestCues.get(projector) !== together) queue.endCues(projector);
  newestCues.set(projector, together);

  // What must precede its blackout overtakes with it, unless that would put a power-on ahead of an earlier power-off.
  const powersOn = changes[0]?.command.name === "power" && changes[0].value === "on";
  const overtakes = closeAt >= 0 && !(powersOn && queue.filter((job) => isOwn(job) && job.isPower && job.isChange)[0]);
  if (!overtakes) queue.checkRoom();
  const patient = powersOn && projector.state.get("power") !== "on";
  const id = {};
  let jobs = 0;
  const placeOf = (index: number): Pick<JobOptions, "lane" | "cue"> => ({
    lane: overtakes && index <= closeAt ? "blackout" : "change",
    cue: { id, follows: jobs++ > 0 },
  });

  const applied: Record<string, Value> = {};
  const failures = new Map<string, ProjectorError>();
  let last: ShutterResult | undefined;
  let refusal: ProjectorError | undefined;
  let done = 0;
  const refuse = (error: unknown): void => {
    if (!(error instanceof ProjectorError)) throw error;
    refusal ??= error;
    if (error.code !== "CANCELLED")
      queue.cancel(
        (job) => job.cue?.id === id,
        () => error,
      );
  };
  const apply = async (change: Change, index: number): Promise<void> => {
    const { name } = change.command;
    try {
      const skip = skips && (() => skips(change));
      const ending = projector.apply(change, caller, { ...placeOf(index), patient, skip });
      noteTakeover(projector, name, ending);
      const result = await ending;
      const fade = change.listsFade ? change.fades[0] : undefined;
      if (result?.fadeError) failures.set(fade?.command.name ?? "fade", result.fadeError);
      else if (result && fade?.value !== undefined) applied[fade.command.name] = fade.value;
      if (result) applied[name] = (last = result).value;
    } catch (error) {
      if (!(error instanceof ProjectorError)) throw error;
      failures.set(name, error);
    }
    caller.onProgress?.({ done: ++done, total: changes.length });
  };
  const verify = (failed: Record<string, ProjectorError>): void => {
    for (const [name, error] of Object.entries(failed)) failures.set(name, error);
  };

  const named = changes.find((change) => change.named);
  const steps = [
    before && projector.run(placeOf(Infinity), caller, (job) => during(before, job, projector)).catch(refuse),
    named &&
      projector
        .run(placeOf(0), caller, (job) => checkName(named, job, projector))
        .catch((error: unknown) => {
          if (hasCode(error, "INVALID_VALUE")) refuse(error);
        }),
    ...changes.map(apply),
    after &&
      projector
        .run(placeOf(Infinity), caller, (job) => during((own) => after(applied, own), job, projector))
        .then(verify, refuse),
  ];
  projector.noteShow();
  await Promise.all(steps.filter((step) => step !== undefined));
  if (refusal) throw refusal;
  const taken = Object.entries(applied).filter(([name]) => !failures.has(name));
  return cueResult(Object.fromEntries(taken), failures, last);
}

export async function runCue(projector: Projector, look: unknown, caller = new Caller()): Promise<Named<CueResult>> {
  return { ...(await runChanges(projector, planCue(projector.settings.model, look), caller)), command: "cue" };
}
