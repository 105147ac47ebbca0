import { bodyOf, queriesOf, readReply, type Change, type Command, type Query, type Requests } from "../catalog/command";
import type { Value } from "../catalog/value";
import { hasCode, ProjectorError, REFUSALS } from "../errors";
import type { Line } from "../line/line";
import type { Task } from "../line/task";
import type { Reply, Request } from "../protocols/protocol";
import type { Settings } from "./settings";
import type { State } from "./state";

/** Where silence is expected, a wait for the whole time-out would only block the line. */
const PATIENCE_MS = 2000;

/** The exchange that brought a value about. */
export interface Result<T = Value> {
  readonly value: T;
  readonly request?: Request | undefined;
  readonly reply?: Reply | undefined;
}

export interface Manner {
  /** Silence would be no surprise: it is waited for only briefly. */
  readonly impatient?: boolean;
  /** Silence does not mean that the projector is offline. */
  readonly lenient?: boolean;
}

/** One projector's requests on its line. Every outcome tells whether the projector is online. */
export class Channel {
  private readonly carriesBinary: boolean;

  constructor(
    private readonly line: Line,
    private readonly settings: Settings,
    private readonly state: State,
    private readonly onUnreachable: (error: ProjectorError) => void,
  ) {
    const { model, port } = settings;
    this.carriesBinary = model.make.binaryOn?.includes(model.framing(port.connection)) ?? false;
  }

  /** Throws `UNSUPPORTED` where such a request cannot travel to this projector. */
  check(binary: boolean | undefined, needsReply: boolean): void {
    if (binary && !this.carriesBinary) {
      throw new ProjectorError(
        "UNSUPPORTED",
        "Binary commands do not travel on the LAN port. Use a serial connection.",
      );
    }
    if (needsReply && !this.settings.answers) {
      throw new ProjectorError(
        "UNSUPPORTED",
        "This needs a reply, and the address is set to give none. Ask one projector by its ID.",
      );
    }
  }

  /** The ways to read a command on this connection, best first. */
  queriesOf(command: Command): Query[] {
    return queriesOf(command).filter(({ binary }) => !binary || this.carriesBinary);
  }

  async send(request: Request, repeatable: boolean, task: Task, manner: Manner = {}): Promise<Reply | undefined> {
    const { gapMs, answers: expectsReply } = this.settings;
    const timeoutMs = Math.min(this.settings.timeoutMs, manner.impatient ? PATIENCE_MS : Infinity);
    try {
      const reply = await this.line.send({ request, repeatable, expectsReply, timeoutMs, gapMs }, task);
      if (reply) this.state.answered();
      return reply;
    } catch (error) {
      if (error instanceof ProjectorError) this.note(error, task, manner);
      throw error;
    }
  }

  async tell(
    change: Change,
    value: Value | undefined,
    repeatable: boolean,
    task: Task,
    manner?: Manner,
  ): Promise<Result> {
    if (change.perform) return this.run(change.perform(value), task, manner).then(() => ({ value: value ?? true }));
    const request: Request = {
      body: bodyOf(change, value),
      binary: change.binary,
      kind: "change",
      address: this.settings.address,
    };
    return { value: value ?? true, request, reply: await this.send(request, repeatable, task, manner) };
  }

  async ask(query: Query, task: Task, manner?: Manner): Promise<Result> {
    const fits = (text: string): boolean => readReply(query, text) !== undefined;
    const request: Request = {
      body: query.body,
      binary: query.binary,
      kind: "query",
      address: this.settings.address,
      fits,
    };
    const reply = await this.send(request, true, task, manner);
    const value = reply && readReply(query, reply.text);
    if (value === undefined) throw new ProjectorError("BAD_REPLY", "The reply holds no value.");
    return { value, request, reply };
  }

  /** Tries each of a command's queries, and fails with the first one's refusal. */
  async read(command: Command, task: Task, manner?: Manner): Promise<Result> {
    this.check(false, true);
    if (command.gather) return { value: await this.run(command.gather(), task, manner) };
    let refusal: ProjectorError | undefined;
    for (const query of this.queriesOf(command)) {
      try {
        return await this.ask(query, task, manner);
      } catch (error) {
        if (!hasCode(error, ...REFUSALS)) throw error;
        refusal ??= error;
        if (query.otherwiseAfter?.includes(error.code) === false) break;
      }
    }
    throw refusal ?? new ProjectorError("UNSUPPORTED", "It cannot be read on this connection.");
  }

  private async run<T>(requests: Requests<T>, task: Task, manner?: Manner): Promise<T> {
    let step = requests.next();
    while (!step.done) {
      const next = step.value;
      step = await (
        typeof next === "string"
          ? this.tell({ codes: [], body: next, standby: false }, undefined, true, task, manner)
          : this.ask(next, task, manner)
      ).then(
        ({ value }) => requests.next(value),
        (error: unknown) => requests.throw(error),
      );
    }
    return step.value;
  }

  private note(error: ProjectorError, { lane }: Task, { lenient }: Manner): void {
    const { code, circumstances } = error;
    if (REFUSALS.includes(code)) this.state.answered();
    else if (code === "TIMEOUT" && lenient) return;
    else if (circumstances.unreachable && lane !== "poll") this.onUnreachable(error);
    else if (circumstances.unreachable || code === "TIMEOUT" || code === "OFFLINE") this.state.lost(error);
  }
}
