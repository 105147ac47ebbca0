import type { Command } from "../catalog/command";
import { REFUSALS, hasCode } from "../errors";
import type { Task } from "../line/task";
import { type Result } from "./channel";
import type { Context } from "./context";
import { isStatusKey, STATUS_KEYS, type Status, type StatusKey } from "./state";

const LEFT_OUT = [...REFUSALS, "BAD_REPLY" as const];

export async function readValue({ channel, power, state }: Context, command: Command, task: Task): Promise<Result> {
  if (command === power.command) return power.read(task);
  const result = await channel.read(command, task);
  if (isStatusKey(command.name)) state.set(command.name, result.value);
  return result;
}

async function readPower({ power, state }: Context, task: Task, impatient = false): Promise<void> {
  try {
    await power.read(task, impatient);
  } catch (error) {
    if (!hasCode(error, ...REFUSALS)) throw error;
    state.set("power", undefined);
  }
}

function worksInStandby({ channel }: Context, command: Command): boolean {
  return channel.queriesOf(command).some(({ standby }) => standby);
}

/** Reads the power, and then those of the due values that its state allows. */
export async function readStatus(
  context: Context,
  task: Task,
  isDue: (key: StatusKey) => boolean = () => true,
  impatient = false,
): Promise<Status> {
  const { settings, channel, power, state } = context;
  await readPower(context, task, impatient);
  for (const key of STATUS_KEYS) {
    const command = settings.model.catalog.find(key);
    if (key === "power" || !command?.get || power.inTransition || power.current === undefined) continue;
    if (power.current === "off" && !worksInStandby(context, command)) state.set(key, undefined);
    else if (isDue(key)) {
      try {
        state.set(key, (await channel.read(command, task, { lenient: true })).value);
      } catch (error) {
        if (!hasCode(error, ...LEFT_OUT, "TIMEOUT")) throw error;
        state.set(key, undefined);
        if (error.code === "TIMEOUT") await readPower(context, task);
      }
    }
  }
  return state.status;
}
