import type { Value } from "../catalog/value";
import { codeOf, messageOf, ProjectorError, quote, summary, type ErrorCode } from "../errors";
import type { Result } from "../projector/channel";
import type { CueResult } from "../show/cue";
import type { Member, Targets } from "./fleet";
import type { Wish } from "../projector/change";
import type { Named, Projector } from "../projector/projector";
import type { Caller } from "../line/caller";
import { showExchange } from "../projector/trace";

export interface Work {
  (
    projector: Projector,
    several: boolean,
    member: Member,
  ): Promise<Named<Result<Value | Buffer> & Omit<CueResult, "value">>>;
  /** Called for every projector before the work itself is, so that a group's commands leave back to back. */
  headStart?(projector: Projector, several: boolean): void;
}

/** In a group, a model without fades cuts instead of refusing. */
export function changeWork(wish: Wish, caller: Caller): Work {
  const inGroup = wish.fade === undefined ? wish : { ...wish, fadeIfAble: true };
  const work: Work = (projector, several) => projector.change(several ? inGroup : wish, caller);
  work.headStart = (projector, several) => projector.headStart(several ? inGroup : wish);
  return work;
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
  readonly error?: Error | undefined;
}

const elapsed = (start: number): number => Math.round((performance.now() - start) * 10) / 10;

function asError(error: unknown, subject: string): Error {
  return error instanceof ProjectorError
    ? error.about(subject)
    : new Error(`${subject}: ${messageOf(error)}`, { cause: error });
}

async function toOne(member: Member, work: Work, several: boolean, start: number): Promise<Ending> {
  try {
    const { projector } = member;
    const result = await work(projector, several, member);
    const { sent, received } = showExchange(projector.settings.model, result);
    const response = { projector: member.name, command: result.command, sent, received, ms: elapsed(start) };
    return {
      output: { payload: result.value, response },
      failed: result.failed,
      error: result.partial?.about(member.name),
    };
  } catch (error) {
    return error instanceof ProjectorError && error.circumstances.superseded
      ? {}
      : { error: asError(error, member.name) };
  }
}

function combine(endings: readonly (readonly [string, Ending])[], start: number): Ending {
  const outputs = endings.flatMap(([name, { output }]) => (output ? [[name, output] as const] : []));
  const errors = endings.flatMap(([name, { error }]) => (error ? [[name, error] as const] : []));
  const causes = summary(errors.map(([, { message }]) => message));
  const error =
    errors.length > 0
      ? new ProjectorError("PARTIAL", `${errors.length} of ${endings.length} projectors failed. ${causes}`)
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
  return { output: { payload: byName((output) => output.payload), response }, error, failed };
}

async function toSeveral({ members, unknown }: Targets, work: Work, start: number): Promise<Ending> {
  const endings = await Promise.all(
    members.map(async (member) => [member.name, await toOne(member, work, true, start)] as const),
  );
  const strangers = unknown.map(
    (name) =>
      [
        name,
        { error: new ProjectorError("UNKNOWN_PROJECTOR", `No projector or group is called ${quote(name)}.`) },
      ] as const,
  );
  return combine([...endings, ...strangers], start);
}

/** Gives every target its work before it waits for any. It never rejects. */
export function dispatch(targets: Targets, work: Work): Promise<Ending> {
  const { members, several } = targets;
  for (const member of members) {
    try {
      work.headStart?.(member.projector, several);
    } catch {
      // The work itself meets the same error, and reports it.
    }
  }
  const start = performance.now();
  return members[0] && !several ? toOne(members[0], work, false, start) : toSeveral(targets, work, start);
}
