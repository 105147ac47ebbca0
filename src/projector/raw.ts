import type { Meaning } from "../catalog/catalog";
import type { Value } from "../catalog/value";
import type { Task } from "../line/task";
import { pastedBytes } from "../protocols/pasted";
import type { Reply, Request } from "../protocols/protocol";
import { isRepeatable, noteChange } from "./changing";
import type { Result } from "./channel";
import type { Context } from "./context";
import { throughWarmUp } from "./holding";
import type { Caller } from "../line/caller";
import type { Turn } from "./turns";

/** A raw request. Where the catalog knows it, it is ordered, retried and shown like the command that it is. */
export interface Raw {
  readonly request: Request;
  readonly change: Exclude<Meaning, { action: "get" }> | undefined;
}

export function checkRaw({ settings, channel }: Context, input: unknown): Raw {
  const { make, catalog } = settings.model;
  const pasted = make.readRaw(pastedBytes(input));
  // A pasted frame keeps its own address, where frames carry one.
  const address = settings.address === undefined ? undefined : (pasted.address ?? settings.address);
  const meaning = catalog.identify(pasted.body);
  const kind = meaning?.action === "get" ? "query" : meaning?.valid ? "change" : pasted.kind;
  channel.check(pasted.binary, kind === "query");
  const ours = address === settings.address || [address, settings.address].includes(make.ids?.all);
  const change = ours && meaning?.action !== "get" && meaning?.valid ? meaning : undefined;
  return { request: { ...pasted, address, kind }, change };
}

function resultOf({ settings }: Context, request: Request, reply: Reply | undefined): Result<Value | Buffer> {
  return { value: reply ? settings.model.make.rawResult(reply) : true, request, reply };
}

export async function askRaw(context: Context, { request }: Raw, task: Task): Promise<Result<Value | Buffer>> {
  return resultOf(context, request, await context.channel.send(request, true, task));
}

export async function tellRaw(
  context: Context,
  { request, change }: Raw,
  turn: Turn,
  caller: Caller,
): Promise<Result<Value | Buffer>> {
  const { channel, power, settings } = context;
  const repeatable = change !== undefined && isRepeatable(change);
  const isPower = change?.command === power.command;
  const result = await throughWarmUp(context, turn, caller, {
    repeatable,
    eager: turn.task.lane === "blackout" || (isPower && power.current !== "cooling"),
    make: async (manner) => resultOf(context, request, await channel.send(request, repeatable, turn.task, manner)),
  });
  if (isPower && settings.answers) power.acknowledged(change.value === "on" ? "on" : "off");
  else if (change) noteChange(context, change, change.value ?? true);
  return result;
}
