// Lens steps and menu keys. Each step is a request of its own, made only once the one before has been answered, so
// nothing piles up, and nothing moves after the finger has lifted or the link is lost.
import type { Job, Unit } from "../../contract-console";
import { send, sleep } from "../../shared/jobs";
import { controlOf, having } from "./catalog";
import { canShow } from "./condition";
import { http } from "./http";
import { mayOperate } from "./live";
import { complain, tellOutcome, told } from "./notices";
import { aimAt } from "./selection";
import { Store } from "./store";

/** A press that is shorter than this is one step. */
const REPEAT_AFTER_MS = 400;

export interface Press {
  readonly units: readonly Unit[];
  readonly title: string;
  readonly command: string;
  readonly value?: string | undefined;
  /** Without it, holding is one press. */
  readonly repeatMs?: number | undefined;
  readonly onEnd?: (() => void) | undefined;
}

/** The press that is on its way or being held, for its button to show. */
export const pressing = new Store<Press | undefined>(undefined);
let finger: AbortController | undefined;
let asking = false;

export const release = (): void => finger?.abort();

export function listenForRelease(): void {
  for (const event of ["pointerup", "pointercancel", "keyup", "blur", "pagehide", "hashchange"])
    addEventListener(event, release);
  document.addEventListener("visibilitychange", release);
}

/** Gives whether to go on. */
async function step({ units, title, command, value }: Press, lifted?: AbortSignal): Promise<boolean> {
  const able = having(units, command);
  const reachable = able.filter(canShow);
  asking = true;
  try {
    const targets = aimAt(reachable.length > 0 ? reachable : able);
    const job = await http.post<Job | null>("press", { ...targets, command, value }, lifted);
    if (job) tellOutcome(title, job);
    return !job?.failures.length;
  } catch (error) {
    if (!lifted?.aborted) complain(title, error);
    return false;
  } finally {
    asking = false;
  }
}

/** On some makes a step is a run of up to a second, which can be cut short. */
async function stopMotors({ units, title, command }: Press): Promise<void> {
  const running = units.filter((unit) => canShow(unit) && controlOf(unit, command)?.values?.includes("stop"));
  if (running.length > 0) await told(title, send(http, aimAt(running), { command, value: "stop" }));
}

/** The first step is made even where the finger has lifted by then. A repeat that still waits is taken back. */
export async function hold(press: Press): Promise<void> {
  release();
  if (asking) return;
  const { signal } = (finger = new AbortController());
  const lifted = new Promise((resolve) => signal.addEventListener("abort", resolve));
  pressing.set(press);
  let [goOn] = await Promise.all([step(press), Promise.race([sleep(REPEAT_AFTER_MS), lifted])]);
  const wasHeld = goOn && !signal.aborted;
  while (goOn && press.repeatMs && !signal.aborted && mayOperate())
    [goOn] = await Promise.all([step(press, signal), Promise.race([sleep(press.repeatMs), lifted])]);
  if (pressing.value === press) pressing.set(undefined);
  if (wasHeld) await stopMotors(press);
  press.onEnd?.();
}
