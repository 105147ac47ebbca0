import type { Value } from "../catalog/value";
import { REFUSALS, hasCode, ProjectorError } from "../errors";
import { type Manner, type Result } from "./channel";
import type { Context } from "./context";
import { throughWarmUp } from "./holding";
import { TOGGLE, type Order } from "./change";
import { stepTo, toggleTo } from "./reaching";
import type { Caller } from "../line/caller";
import { isStatusKey } from "./state";
import { switchPower } from "./switching";
import type { Turn } from "./turns";

export const isRepeatable = ({ command, action }: Pick<Order, "command" | "action">): boolean =>
  action === "set" && !command.momentary;

/** A change that we made shows at once, without waiting for a poll. */
export function noteChange(
  { state, settings }: Context,
  { command, action }: Pick<Order, "command" | "action">,
  value: Value,
): void {
  if (!settings.answers) return;
  for (const [name, changed] of Object.entries({ [command.name]: value, ...command.implies?.(value) })) {
    if (isStatusKey(name)) state.set(name, action === "set" ? changed : undefined);
  }
}

async function put(
  { channel }: Context,
  order: Order,
  value: Value | undefined,
  turn: Turn,
  manner: Manner,
): Promise<Result> {
  const { command, action } = order;
  const change = command[action];
  const toggle = action === "set" && command.reach?.by === "toggling" ? command.execute : undefined;
  try {
    if (change) return await channel.tell(change, value, isRepeatable(order), turn.task, manner);
  } catch (error) {
    if (!toggle || !hasCode(error, "REJECTED")) throw error;
  }
  if (toggle && value !== undefined) return toggleTo(channel, command, toggle, value, turn);
  return stepTo(channel, command, Number(value), turn);
}

/** The shutter moves even where the fade time is refused: the blackout matters more than its fade. */
async function fadeAndPut(context: Context, order: Order, value: Value, turn: Turn, manner: Manner): Promise<Result> {
  const fade = order.fade?.[value as string];
  let refusal: ProjectorError | undefined;
  try {
    if (fade?.command.set) await context.channel.tell(fade.command.set, fade.value, true, turn.task, manner);
  } catch (error) {
    if (!hasCode(error, ...REFUSALS)) throw error;
    refusal = error;
  }
  const result = await put(context, order, value, turn, manner);
  if (!refusal) return result;
  noteChange(context, order, value);
  throw new ProjectorError("PARTIAL", `The shutter moved, but without its fade. ${refusal.message}`);
}

/** Carries out one order in its turn. */
export async function carryOut(context: Context, order: Order, turn: Turn, caller: Caller): Promise<Result> {
  const { command, action, named } = order;
  if (command.name === "power") return switchPower(context, order, turn, caller);
  const { channel, inputNames, power } = context;
  let { value } = order;
  let unresolved = named || (command.name === "shutter" && value === TOGGLE);

  async function make(manner: Manner): Promise<Result> {
    if (unresolved && named) value = await inputNames.resolve(command, value, turn.task);
    else if (unresolved) value = (await channel.read(command, turn.task, manner)).value === "open" ? "closed" : "open";
    unresolved = false;
    return order.fade && value
      ? fadeAndPut(context, order, value, turn, manner)
      : put(context, order, value, turn, manner);
  }

  // A toggle whose reply was lost may be slow rather than undone, so reading and toggling again is not safe.
  const repeatable = isRepeatable(order) && command.reach?.by !== "toggling";
  const result = await throughWarmUp(context, turn, caller, { repeatable, eager: turn.task.lane === "blackout", make });
  power.tookChange(command[action]?.standby ?? false);
  noteChange(context, order, result.value);
  return action === "set" && !command.secret ? result : { ...result, value: true };
}
