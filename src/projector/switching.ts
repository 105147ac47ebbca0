import type { Value } from "../catalog/value";
import { now } from "../clock";
import { REFUSALS, hasCode, ProjectorError } from "../errors";
import { type Manner, type Result } from "./channel";
import type { Context } from "./context";
import { throughWarmUp } from "./holding";
import { TOGGLE, type Order } from "./change";
import { HEADING_TO, type PowerTarget } from "./power";
import type { Caller } from "../line/caller";
import type { Turn } from "./turns";

const OPPOSITE = { on: "off", off: "on" } as const;

async function toggledTarget({ power }: Context, { task }: Turn): Promise<PowerTarget> {
  const { value: current } = await power.read(task);
  return current === "on" || current === "warming" ? "off" : "on";
}

/** Ends when the projector has acknowledged, or is found to be on its way already. */
function command(context: Context, target: PowerTarget, turn: Turn, caller: Caller, eager: boolean): Promise<Result> {
  const { channel, power, settings } = context;
  const { set } = power.command;
  if (!set) throw new ProjectorError("UNSUPPORTED", "This model cannot be switched.");
  const make = async (manner: Manner): Promise<Result> => {
    try {
      const result = await channel.tell(set, target, true, turn.task, manner);
      return settings.answers ? { ...result, value: power.acknowledged(target) } : result;
    } catch (error) {
      if (!hasCode(error, "UNAVAILABLE")) throw error;
      const reading = await power.read(turn.task).catch(() => undefined);
      if (reading?.value === target || reading?.value === HEADING_TO[target]) return reading;
      throw error;
    }
  };
  return throughWarmUp(context, turn, caller, { repeatable: true, eager, make });
}

async function firstReading({ power }: Context, { task }: Turn): Promise<Value | undefined> {
  try {
    return (await power.read(task, true)).value;
  } catch (error) {
    if (hasCode(error, ...REFUSALS, "TIMEOUT", "OFFLINE", "BAD_REPLY")) return undefined;
    throw error;
  }
}

/** A projector may drop off the network for a moment as it starts or stops, so an outage is borne for one time-out. */
async function confirm({ power, settings }: Context, target: PowerTarget, { task }: Turn): Promise<void> {
  const seconds = power.limitMs / 1000;
  const late = `The projector took the command, but did not report "${target}" within ${seconds} s. Query its faults.`;
  const expiry = setTimeout(() => task.cancel(new ProjectorError("TIMEOUT", late)), power.limitMs);
  let heardAt = now();
  try {
    for (;;) {
      const reading = await power.nextReading(task).catch((error: unknown) => {
        if (task.cancelled || !hasCode(error, "OFFLINE", "TIMEOUT") || now() - heardAt > settings.timeoutMs)
          throw error;
        return undefined;
      });
      if (reading) heardAt = now();
      if (reading?.value === target) return;
      if (
        power.target === OPPOSITE[target] ||
        (power.pending[OPPOSITE[target]] > 0 && reading?.value === OPPOSITE[target])
      ) {
        throw new ProjectorError("CANCELLED", `A later command switched the projector ${OPPOSITE[target]} again.`);
      }
      if (reading?.value === HEADING_TO[OPPOSITE[target]]) {
        throw new ProjectorError(
          "UNAVAILABLE",
          `The projector turned back and is ${HEADING_TO[OPPOSITE[target]]}. Query its faults.`,
        );
      }
    }
  } finally {
    clearTimeout(expiry);
  }
}

/** Switches the power, and ends its turn as soon as the projector is on its way, so that later changes can be held. */
export async function switchPower(context: Context, order: Order, turn: Turn, caller: Caller): Promise<Result> {
  const { power, state, turns, settings } = context;
  const target = order.value === TOGGLE ? await toggledTarget(context, turn) : (order.value as PowerTarget);
  let eager = target === "off" || power.current !== "cooling";
  for (;;) {
    const result = await command(context, target, turn, caller, eager);
    state.flush();
    if (!order.wait || !settings.answers) return result;
    const reading = await firstReading(context, turn);
    // A projector going the other way can acknowledge and do nothing. It is told again once it has got there.
    if (reading === HEADING_TO[OPPOSITE[target]] && settings.holdMs > 0) {
      eager = false;
      continue;
    }
    state.flush();
    turns.end(turn);
    if (reading !== target) {
      caller.onProgress?.({ held: true });
      await confirm(context, target, turn);
    }
    return { ...result, value: target };
  }
}
