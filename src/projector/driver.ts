import { bodyOf, queriesOf, readReply } from "../catalog/command";
import type { Operation, Command, Query, Requests } from "../catalog/command";
import type { Value } from "../catalog/value";
import { now } from "../clock";
import { hasCode, isRefusal, ProjectorError } from "../errors";
import type { Steps } from "../line/job";
import type { Line } from "../line/line";
import type { Reply, Request } from "../protocols/protocol";
import type { Settings } from "./settings";
import type { State } from "./state";

/** Where silence is expected, a wait for the whole time-out would only block the line. Any reply may take 2 s. */
const BRIEF_MS = { shared: 2000, alone: 2500 };
/** A query that has twice running drawn nonsense, where there is another to ask, is left out for this long. */
const SKIP_MS = 3_600_000;

/** A value, and the exchange that brought it about. */
export interface Result<T = Value> {
  readonly value: T;
  readonly request?: Request | undefined;
  readonly reply?: Reply | undefined;
}

export interface Patience {
  /** Silence would be no surprise: it is waited for only briefly. */
  readonly brief?: boolean;
  /** Silence does not mean that the projector is offline. */
  readonly lenient?: boolean;
}

/** Turns one projector's commands into requests, and replies into values. Every outcome tells whether it is online. */
export class Driver {
  /** What it has learned of the unit, until that goes offline and may be swapped. */
  private readonly answers = new Map<Query, Value | undefined>();
  private readonly nonsense = new Map<string, { times: number; at: number }>();

  constructor(
    private readonly projector: { readonly line: Line },
    private readonly settings: Settings,
    private readonly state: State,
  ) {}

  forget(): void {
    this.answers.clear();
    this.nonsense.clear();
  }

  /** Throws `UNSUPPORTED` where the address gives no reply. */
  needReply(): void {
    if (this.settings.answers) return;
    const problem = "This needs a reply, and the address is set to give none.";
    throw new ProjectorError("UNSUPPORTED", `${problem} Ask one projector by its ID.`);
  }

  /** `request.timeoutMs` is the least that a slow command needs. */
  *send(request: Request, { brief, lenient }: Patience = {}): Steps<Reply | undefined> {
    const briefMs = this.projector.line.projectors.size > 1 ? BRIEF_MS.shared : BRIEF_MS.alone;
    const timeoutMs = Math.max(request.timeoutMs ?? 0, Math.min(this.settings.timeoutMs, brief ? briefMs : Infinity));
    // A pasted frame may be for another ID, whose answer says nothing of this projector.
    const isOwn = request.address === this.settings.address;
    try {
      let reply = yield { ...request, timeoutMs };
      if (reply?.mayBeEcho) reply = yield* this.ruleOutEcho({ ...request, timeoutMs }, reply);
      if (reply && isOwn) this.state.answered();
      return reply;
    } catch (error) {
      if (!isOwn) throw error;
      if (isRefusal(error)) this.state.answered();
      else if (hasCode(error, "TIMEOUT", "OFFLINE")) {
        if (!lenient || (error.code === "OFFLINE" && error.circumstances.unreachable)) this.state.lost(error);
      } else if (error instanceof ProjectorError && error.circumstances.unreachable) this.state.lost(error);
      throw error;
    }
  }

  *tell(operation: Operation, value: Value | undefined, repeatable: boolean, patience?: Patience): Steps<Result> {
    const { binary, timeoutMs, perform } = operation;
    const { address } = this.settings;
    const send = (body: string): Steps<Result> =>
      this.exchange({ body, binary, kind: "change", address, repeatable, timeoutMs }, patience);
    const last = perform ? yield* this.follow(perform(value), send, patience) : yield* send(bodyOf(operation, value));
    return { ...last, value: value ?? true };
  }

  /** `heard` holds the replies of one round of readings, so that a reply that tells several things is asked for once. */
  *ask(query: Query, patience?: Patience, heard?: Map<string, Reply>): Steps<Result> {
    const { body, binary, timeoutMs } = query;
    const fits = (text: string): boolean => readReply(query, text) !== undefined;
    const { address } = this.settings;
    const request: Request = { body, binary, kind: "query", address, fits, repeatable: true, timeoutMs };
    const reply = heard?.get(body) ?? (yield* this.exchange(request, patience)).reply;
    const value = reply && readReply(query, reply.text);
    if (!reply || value === undefined) throw new ProjectorError("BAD_REPLY", "The reply holds no value.");
    heard?.set(body, reply);
    return { value, request, reply };
  }

  /** Tries each of a command's queries until one gives a value, and else fails with the first refusal. */
  *read(command: Command, patience?: Patience, heard?: Map<string, Reply>): Steps<Result> {
    this.needReply();
    if (command.gather) {
      const send = (body: string): Steps<Result> => this.tell({ codes: [], body, standby: false }, undefined, true);
      return yield* this.follow(command.gather(), send, patience, heard);
    }
    let refusal: ProjectorError | undefined;
    let nonsense: ProjectorError | undefined;
    for (const query of queriesOf(command)) {
      const earlier = query.otherwise && this.nonsense.get(query.body);
      if (earlier && earlier.times > 1 && now() - earlier.at < SKIP_MS) continue;
      // No document promises a binary command on a network port, so there its silence proves nothing.
      const unpromised = query.binary && this.settings.port.connection === "lan";
      try {
        const result = yield* this.ask(query, unpromised ? { brief: true, lenient: true } : patience, heard);
        this.nonsense.delete(query.body);
        return result;
      } catch (error) {
        if (isRefusal(error)) {
          refusal ??= error;
          if (query.otherwiseAfter?.includes(error.code) === false) break;
          continue;
        }
        const proves = unpromised
          ? ["BAD_REPLY" as const, "TIMEOUT" as const, "OFFLINE" as const]
          : ["BAD_REPLY" as const];
        if (!hasCode(error, ...proves) || error.circumstances.unreachable || query.otherwiseAfter) throw error;
        this.nonsense.set(query.body, { times: (earlier?.times ?? 0) + 1, at: now() });
        nonsense ??= error;
      }
    }
    throw refusal ?? nonsense ?? new ProjectorError("UNSUPPORTED", "It cannot be read on this connection.");
  }

  /** Throws `UNSUPPORTED` where the make knows a way to tell that this unit lacks the request. */
  *checkOffered(body: string): Steps<void> {
    const condition = this.settings.model.make.precondition?.(body);
    if (!condition) return;
    const { query, problem } = condition;
    if (!this.answers.has(query)) {
      try {
        this.answers.set(query, (yield* this.ask(query, { brief: true, lenient: true })).value);
      } catch (error) {
        // One that will not say is given the benefit of the doubt.
        if (!isRefusal(error) && !hasCode(error, "BAD_REPLY", "TIMEOUT")) throw error;
        if (error.circumstances.unreachable) throw error;
        if (!hasCode(error, "UNAVAILABLE", "TIMEOUT")) this.answers.set(query, undefined);
      }
    }
    const answer = this.answers.get(query);
    if (answer !== undefined && !condition.isMet(answer)) throw new ProjectorError("UNSUPPORTED", problem);
  }

  private *exchange(request: Request, patience?: Patience): Steps<Result> {
    yield* this.checkOffered(request.body);
    return { value: true, request, reply: yield* this.send(request, patience) };
  }

  /** Sends the requests of a record that takes several. */
  private *follow(
    requests: Requests<Value> | Requests<void>,
    send: (body: string) => Steps<Result>,
    patience?: Patience,
    heard?: Map<string, Reply>,
  ): Steps<Result> {
    let last: Result | undefined;
    let step: IteratorResult<Query | string, unknown> = requests.next();
    while (!step.done) {
      try {
        last = yield* typeof step.value === "string" ? send(step.value) : this.ask(step.value, patience, heard);
      } catch (error) {
        step = requests.throw(error);
        continue;
      }
      step = requests.next(last.value);
    }
    return { ...last, value: (step.value as Value | undefined) ?? true };
  }

  /** A copy of a change is its acknowledgement only on a line that does not give a query back too. */
  private *ruleOutEcho(request: Request, copy: Reply): Steps<Reply | undefined> {
    const [probe] = this.projector.line.endpoint.dialect.probes ?? [];
    try {
      if (probe) yield { ...probe, address: request.address, repeatable: true, timeoutMs: BRIEF_MS.shared };
    } catch (error) {
      if (!isRefusal(error) && (this.projector.line.echo.echoes || !hasCode(error, "TIMEOUT", "BAD_REPLY")))
        throw error;
    }
    // Few acknowledgements carry an address, so a copy with one may be from a loop that has just been taken out.
    if (!this.projector.line.echo.echoes && (request.address === undefined || !request.repeatable)) return copy;
    if (request.repeatable) return yield request;
    throw new ProjectorError("TIMEOUT", "The line echoed the command, and no reply followed. Check the cable.");
  }
}
