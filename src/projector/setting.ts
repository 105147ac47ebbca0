import type { Operation, Command } from "../catalog/command";
import { textOf, type Value } from "../catalog/value";
import { hasCode, ProjectorError } from "../errors";
import type { Job, Steps } from "../line/job";
import { SUPERSEDED } from "../line/queue";
import type { Change } from "./change";
import type { Driver, Patience, Result } from "./driver";

const MOST_BUSY_STEPS = 3;

/** A blackout outlasts one lost reply. */
function* readBeforeToggle(driver: Driver, command: Command, job: Job): Steps<Result> {
  try {
    if (job.lane === "blackout") return yield* driver.read(command, { brief: true, lenient: true });
  } catch (error) {
    if (!hasCode(error, "TIMEOUT")) throw error;
  }
  return yield* driver.read(command);
}

/** Reads first, so that asking twice for the same state toggles once. */
function* toggleTo(driver: Driver, command: Command, toggle: Operation, value: Value, job: Job): Steps<Result> {
  const before = yield* readBeforeToggle(driver, command, job);
  if (before.value === value) return before;
  return { ...(yield* driver.tell(toggle, undefined, false)), value };
}

/** Steps towards a value, and reads back after every step. */
function* stepTo(driver: Driver, command: Command, target: number, job: Job): Steps<Result> {
  let reading = yield* driver.read(command);
  let busySteps = 0;
  let moved = false;
  while (reading.value !== target) {
    if (moved && job.outdated) throw SUPERSEDED;
    const from = Number(reading.value);
    const step = from < target ? command.increment : command.decrement;
    if (!step) break;
    try {
      yield* driver.tell(step, undefined, false);
    } catch (error) {
      if (!hasCode(error, "UNAVAILABLE", "REJECTED")) throw error;
      if (!error.circumstances.transient && moved) break;
      if (!error.circumstances.transient || ++busySteps > MOST_BUSY_STEPS) throw error;
      reading = yield* driver.read(command);
      continue;
    }
    reading = yield* driver.read(command);
    moved = true;
    if (Math.abs(Number(reading.value) - target) >= Math.abs(from - target)) break;
  }
  if (reading.value === target) return reading;
  const problem = `${command.name} stopped at ${textOf(reading.value) ?? ""} and does not reach ${target}.`;
  throw new ProjectorError("REJECTED", `${problem} Use a value in its menu's range.`);
}

export const isRepeatable = ({ command, action }: Pick<Change, "command" | "action">): boolean =>
  action === "set" && !command.momentary;

/** Brings a setting to a value in whichever way the model has: by its own request, by toggling or by stepping. */
export function* makeChange(
  driver: Driver,
  change: Pick<Change, "command" | "action" | "value">,
  job: Job,
  patience?: Patience,
): Steps<Result> {
  const { command, action, value } = change;
  const operation = command[action];
  const toggle = action === "set" && command.reach?.by === "toggling" ? command.execute : undefined;
  try {
    if (operation) return yield* driver.tell(operation, value, isRepeatable(change), patience);
  } catch (error) {
    if (!toggle || !hasCode(error, "REJECTED")) throw error;
  }
  if (toggle && value !== undefined) return yield* toggleTo(driver, command, toggle, value, job);
  return yield* stepTo(driver, command, Number(value), job);
}
