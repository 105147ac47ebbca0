import { now } from "../clock";
import { REFUSALS, hasCode, ProjectorError } from "../errors";
import { type Manner, type Result } from "./channel";
import type { Context } from "./context";
import type { Caller } from "../line/caller";
import type { Turn } from "./turns";

export interface Attempt<T> {
  /** Making it twice does no more than making it once. */
  readonly repeatable: boolean;
  /** It is tried at once even in warm-up or cooling. */
  readonly eager: boolean;
  make(manner: Manner): Promise<Result<T>>;
}

/** A held power command gives way to a later, opposite one: nobody wants the lamp struck and put out again. */
export function dropOverruledPower({ turns }: Context): void {
  const [first, ...later] = turns.filter(({ command }) => command === "power");
  if (first?.held && later.some(({ value }) => value !== first.value && (value === "on" || value === "off"))) {
    first.task.cancel(new ProjectorError("CANCELLED", "A later power command took its place while it was held."));
  }
}

async function waitOutTransition(context: Context, turn: Turn, caller: Caller): Promise<void> {
  const { settings, power, turns } = context;
  const expired = (): ProjectorError => {
    const state = power.current === "cooling" ? "cooling" : "not ready";
    return new ProjectorError(
      "UNAVAILABLE",
      `The projector was still ${state} after ${settings.holdMs / 1000} s. Raise holdSeconds to wait longer.`,
    );
  };
  const leftMs = turn.task.createdAt + settings.holdMs - now();
  if (leftMs <= 0) throw expired();
  const expiry = setTimeout(() => turn.task.cancel(expired()), leftMs);
  turns.hold(turn, true);
  dropOverruledPower(context);
  caller.onProgress?.({ held: true });
  try {
    // A projector that will not tell its state any more is asked the command itself.
    while ((await power.nextReading(turn.task)) && power.inTransition);
  } finally {
    clearTimeout(expiry);
    turns.hold(turn, false);
  }
}

async function isOnlyUnready({ power, settings }: Context, turn: Turn, error: ProjectorError): Promise<boolean> {
  const unready = (): boolean => power.isUnsettled || power.mayBeUnready(turn.command === "power");
  if (settings.holdMs === 0) return false;
  if (error.code === "TIMEOUT") return unready();
  try {
    await power.read(turn.task);
  } catch (refusal) {
    if (hasCode(refusal, "CANCELLED")) throw refusal;
    if (!hasCode(refusal, ...REFUSALS)) return false;
  }
  return unready();
}

/** Makes a change, and holds it for as long as the projector is only warming up or cooling. */
export async function throughWarmUp<T>(
  context: Context,
  turn: Turn,
  caller: Caller,
  attempt: Attempt<T>,
): Promise<Result<T>> {
  const { power, settings } = context;
  let hold = !attempt.eager && settings.holdMs > 0 && power.isUnsettled;
  for (;;) {
    if (hold) await waitOutTransition(context, turn, caller);
    try {
      return await attempt.make({
        impatient: attempt.repeatable && power.inTransition,
        lenient: power.target !== undefined,
      });
    } catch (error) {
      if (!hasCode(error, "UNAVAILABLE", "TIMEOUT") || (error.code === "TIMEOUT" && !attempt.repeatable)) throw error;
      hold = await isOnlyUnready(context, turn, error);
      if (hold) continue;
      const inStandby = error.code === "UNAVAILABLE" && power.current === "off" && turn.command !== "power";
      throw inStandby
        ? new ProjectorError(error.code, `${error.message} It is in standby: switch it on first.`)
        : error;
    }
  }
}
