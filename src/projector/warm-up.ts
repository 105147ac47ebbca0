import { now } from "../clock";
import { hasCode, isRefusal, ProjectorError } from "../errors";
import type { Job, Steps } from "../line/job";
import type { Patience } from "./driver";
import type { Power } from "./power";

/** A held power command gives way to a later, opposite one: nobody wants the lamp struck and put out again. */
function checkOverruled(power: Power, job: Job): void {
  const isOpposite = (value: unknown): boolean => value !== job.change?.value && (value === "on" || value === "off");
  if (job.isPower && power.askedFor(job).some(isOpposite))
    throw new ProjectorError("CANCELLED", "A later power command took its place while it was held.");
}

function* hold(power: Power, job: Job): Steps<void> {
  const until = job.createdAt + power.holdMs;
  job.held = true;
  try {
    for (let waiting = true; ;) {
      checkOverruled(power, job);
      if (now() >= until) {
        const problem = `The projector was still ${power.current === "cooling" ? "cooling" : "not ready"}`;
        const advice = "Raise holdSeconds to wait longer.";
        throw new ProjectorError("UNAVAILABLE", `${problem} after ${power.holdMs / 1000} s. ${advice}`);
      }
      if (!waiting) return;
      job.report({ held: true });
      yield* power.watch(job, until);
      // A projector that will not tell its state, for no known reason, is asked the command itself.
      waiting = power.inTransition || power.isChanging(job);
    }
  } finally {
    job.held = false;
  }
}

function* isOnlyUnready(power: Power, job: Job, error: ProjectorError): Steps<boolean> {
  if (power.holdMs === 0) return false;
  try {
    if (isRefusal(error)) yield* power.read(job.lane === "blackout");
  } catch (refusal) {
    if (!isRefusal(refusal) || refusal.code === "PROJECTOR_FAULT") return false;
  }
  return power.mayBeUnready(job);
}

/**
 * Makes a change, and holds it for as long as the projector is only warming up or cooling. An `eager` one is tried at
 * once even then. One that is not `repeatable` is made again only after a plain refusal.
 */
export function* throughWarmUp<T>(
  power: Power,
  job: Job,
  { eager, repeatable }: { eager: boolean; repeatable: boolean },
  make: (patience: Patience) => Steps<T>,
): Steps<T> {
  if (!eager && power.holdMs > 0 && (power.isUnsettled || power.isChanging(job))) yield* hold(power, job);
  for (;;) {
    try {
      return yield* make({ brief: repeatable && power.inTransition, lenient: power.target !== undefined });
    } catch (error) {
      if (!hasCode(error, "UNAVAILABLE", "TIMEOUT") || (error.code === "TIMEOUT" && !repeatable)) throw error;
      if (!(yield* isOnlyUnready(power, job, error)))
        throw isRefusal(error) && power.current === "off" && !job.isPower ? power.inStandby(error) : error;
    }
    yield* hold(power, job);
  }
}
