import type { Value } from "../catalog/value";
import { byCause, codeOf, messageOf, ProjectorError, type ErrorCode } from "../errors";
import type { Caller } from "../line/caller";
import type { ChangeInput } from "../projector/change";
import type { Result } from "../projector/driver";
import type { Named, Projector } from "../projector/projector";
import { showExchange } from "../projector/trace";
import { armChange } from "../show/arming";
import type { CueResult } from "../show/cue";
import { takeOver } from "../show/takeover";
import type { Member, Targets } from "./fleet";

export type Work = (
  projector: Projector,
  several: boolean,
  member: Member,
) => Promise<Named<Result<Value | Buffer> & Omit<CueResult, "value">>>;

/** In a group, a model without fades cuts instead of refusing. */
export function changeWork(input: ChangeInput, caller: Caller, armOnly = false): Work {
  const inGroup = { ...input, fadeIfAble: true };
  return (projector, several) => {
    const own = several ? inGroup : input;
    return armOnly ? armChange(projector, own, caller) : takeOver(projector, own, caller);
  };
}

/** For several projectors, `projector` lists them, and `sent` and `received` are objects by name. */
export interface Response {
  readonly projector: string | readonly string[];
  readonly command: string;
  readonly sent: unknown;
  readonly received: unknown;
  readonly ms: number;
}

/** How a message ends: with output, with an error, with both where part of it failed, or with neither where it was superseded. */
export interface Ending {
  readonly output?: { readonly payload: unknown; readonly response: Response };
  /** The projectors of a group, or the settings of one projector's cue, that failed. */
  readonly failed?: Readonly<Record<string, ErrorCode>> | undefined;
  /** The settings that a restore left alone; for several projectors, an object of such lists by name. */
  readonly skipped?: unknown;
  readonly error?: Error | undefined;
}

const elapsed = (start: number): number => Math.round((performance.now() - start) * 10) / 10;

function about(error: Error, subject: string): Error {
  return error instanceof ProjectorError
    ? error.about(subject)
    : new Error(`${subject}: ${error.message}`, { cause: error });
}

async function toOne(member: Member, work: Work, several: boolean, start: number): Promise<Ending> {
  try {
    const { projector } = member;
    const result = await work(projector, several, member);
    const { sent, received } = showExchange(projector.settings.model, result);
    const response = { projector: member.name, command: result.command, sent, received, ms: elapsed(start) };
    const { value: payload, failed, skipped, partial } = result;
    return { output: { payload, response }, failed, skipped, error: partial };
  } catch (error) {
    if (error instanceof ProjectorError && error.circumstances.superseded) return {};
    return { error: error instanceof Error ? error : new Error(messageOf(error)) };
  }
}

function combine(endings: readonly (readonly [string, Ending])[], start: number): Ending {
  const outputs = endings.flatMap(([name, { output }]) => (output ? [[name, output] as const] : []));
  const errors = endings.flatMap(([name, { error }]) => (error ? [[name, error] as const] : []));
  const error =
    errors.length > 0
      ? new ProjectorError("PARTIAL", `${errors.length} of ${endings.length} projectors failed. ${byCause(errors)}`)
      : undefined;
  const failed = error && Object.fromEntries(errors.map(([name, cause]) => [name, codeOf(cause)]));
  const [first] = outputs;
  if (!first) return { error, failed };

  const byName = (pick: (output: NonNullable<Ending["output"]>) => unknown): unknown =>
    Object.fromEntries(outputs.map(([name, output]) => [name, pick(output)]));
  const response = {
    projector: outputs.map(([name]) => name),
    command: first[1].response.command,
    sent: byName((output) => output.response.sent),
    received: byName((output) => output.response.received),
    ms: elapsed(start),
  };
  const lists = endings.flatMap(([name, { skipped }]) => (skipped ? [[name, skipped] as const] : []));
  const skipped = lists.length > 0 ? Object.fromEntries(lists) : undefined;
  return { output: { payload: byName((output) => output.payload), response }, error, failed, skipped };
}

async function toSeveral({ members, unknown }: Targets, work: Work, start: number): Promise<Ending> {
  const endings = await Promise.all(
    members.map(async (member) => [member.name, await toOne(member, work, true, start)] as const),
  );
  const strangers = unknown.map(
    (name) =>
      [name, { error: new ProjectorError("UNKNOWN_PROJECTOR", "No projector or group has that name.") }] as const,
  );
  return combine([...endings, ...strangers], start);
}

/** Gives every target its work before it waits for any. It never rejects. */
export async function dispatch(targets: Targets, work: Work): Promise<Ending> {
  const [only] = targets.members;
  const start = performance.now();
  if (!only || targets.several) return toSeveral(targets, work, start);
  const ending = await toOne(only, work, false, start);
  return ending.error ? { ...ending, error: about(ending.error, only.name) } : ending;
}
