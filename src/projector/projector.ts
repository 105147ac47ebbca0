import { fold, textOf, type Value } from "../catalog/value";
import { hasCode, ProjectorError } from "../errors";
import type { Line } from "../line/line";
import type { LinePool, Seat } from "../line/pool";
import { Task } from "../line/task";
import type { OpenTransport } from "../transport/transport";
import { capabilitiesOf, type Capabilities } from "./capabilities";
import { carryOut } from "./changing";
import { Channel, type Result } from "./channel";
import type { Context } from "./context";
import { planCue } from "../show/cue-plan";
import { CueRunner, type CueResult } from "./cue-runner";
import { plain } from "../catalog/input";
import { InputNames } from "./input-names";
import { orderFor } from "./order-cache";
import { findCommand, findReadable, TOGGLE, type Order, type Wish } from "./change";
import { Poller } from "./poller";
import { Power } from "./power";
import { askRaw, checkRaw, tellRaw } from "./raw";
import { readStatus, readValue } from "./reading";
import { routeOf } from "./route";
import { Caller } from "../line/caller";
import type { Settings } from "./settings";
import { State, type Status, type StatusKey } from "./state";
import { Turns, type Turn } from "./turns";
import { closesShutter, intentOf, Workload, type Intent } from "./workload";

export interface Surroundings {
  readonly pool: LinePool;
  readonly onChange?: (status: Status, changed: string[]) => void;
  /** Its place in the polling interval, from 0 to 1. */
  readonly phase?: number;
  /** In place of the transport that the settings name. */
  readonly open?: OpenTransport;
}

/** A result, with the name of the command that it belongs to. */
export type Named<T = Result> = T & { readonly command: string };

/** One projector as a flow sees it. Every method that returns a promise fails with a `ProjectorError`. */
export class Projector {
  readonly state: State;
  readonly poller: Poller;
  private readonly seat: Seat;
  private readonly context: Context;
  private readonly workload: Workload;
  private readonly polls = new Caller();
  private readonly cues: CueRunner;

  constructor(
    readonly settings: Settings,
    { pool, onChange = () => undefined, phase = 0, open }: Surroundings,
  ) {
    const { model, port, answers } = settings;
    const down = (error: ProjectorError): void => {
      this.workload.failWaiting(error);
      state.lost(error);
    };
    const state = (this.state = new State(onChange));
    this.seat = pool.join(routeOf(settings, open), { keepOpen: settings.keepOpen || !("host" in port), down });
    const channel = new Channel(this.line, settings, state, down);
    const power = new Power(findCommand(model, "power"), channel, state, settings.holdMs || settings.timeoutMs);
    const inputNames = new InputNames(model.catalog.find("inputNames"), channel);
    this.context = { settings, channel, state, power, inputNames, turns: new Turns() };
    this.workload = new Workload(this.line, this.context);
    this.cues = new CueRunner(this.context, this.workload);
    const interrupt = (): void => this.polls.cancel(new ProjectorError("CANCELLED", "Polling was paused."));
    this.poller = new Poller(
      { poll: (isDue) => this.poll(isDue), known: (key) => state.get(key), interrupt },
      answers ? settings.pollMs : 0,
      phase,
    );
    this.poller.resume();
    this.line.advance();
  }

  get line(): Line {
    return this.seat.line;
  }

  /**
   * Puts a change on the wire, if nothing stands in its way. `change` must follow with the same wish before any other
   * event. It throws as `change` would.
   */
  headStart(wish: Wish): void {
    const { model, address, answers } = this.settings;
    const { power } = this.context;
    const { body, command, action } = orderFor(model, wish);
    if (body === undefined || command[action]?.binary || !answers || power.isUnsettled) return;
    this.line.writeAhead({ body, address, kind: "change" });
  }

  async change(wish: Wish, caller = new Caller()): Promise<Named> {
    const order = this.checked(orderFor(this.settings.model, wish));
    const result = await this.inTurn(intentOf(order), caller, (turn) => carryOut(this.context, order, turn, caller));
    return { ...result, command: order.command.name };
  }

  async query(given: unknown, caller = new Caller()): Promise<Named> {
    const { context } = this;
    const name = fold(textOf(plain(given)) ?? "");
    if (name === "status") return { command: name, value: await this.status(caller) };
    if (name === "capabilities") return { command: name, value: await this.capabilities(caller) };
    const command = findReadable(this.settings.model, given);
    return { ...(await this.ask(caller, (task) => readValue(context, command, task))), command: command.name };
  }

  async raw(input: unknown, caller = new Caller()): Promise<Named<Result<Value | Buffer>>> {
    const { context } = this;
    const raw = checkRaw(context, input);
    const intent = { command: raw.change?.command.name, value: raw.change?.value };
    const result = await (raw.request.kind === "query"
      ? this.ask(caller, (task) => askRaw(context, raw, task))
      : this.inTurn(intent, caller, (turn) => tellRaw(context, raw, turn, caller)));
    return { ...result, command: "raw" };
  }

  async cue(input: unknown, caller = new Caller()): Promise<Named<CueResult>> {
    const orders = planCue(this.settings.model, input).map((order) => this.checked(order));
    const blackout = orders.some((order) => closesShutter(intentOf(order)));
    return { ...(await this.workload.admit(blackout, () => this.cues.run(orders, caller))), command: "cue" };
  }

  /** A desk has moved a fader: a show is running. */
  noteShow(): void {
    this.line.advance();
  }

  /** Read now. A projector that cannot be reached is offline, which is no error here. */
  async status(caller = new Caller()): Promise<Status> {
    try {
      return await this.ask(caller, (task) => readStatus(this.context, task));
    } catch (error) {
      if (hasCode(error, "OFFLINE", "TIMEOUT")) return { online: false };
      throw error;
    }
  }

  /** From the catalog, but with the projector's own inputs where it lists them and can be asked. */
  async capabilities(caller = new Caller()): Promise<Capabilities> {
    const { inputNames } = this.context;
    const capabilities = capabilitiesOf(this.settings.model);
    try {
      return inputNames.isOffered
        ? { ...capabilities, inputs: await this.ask(caller, (task) => inputNames.list(task)) }
        : capabilities;
    } catch (error) {
      if (hasCode(error, "CANCELLED")) throw error;
      return capabilities;
    }
  }

  /** Ends whatever waits with `CANCELLED`, and resolves once the port is free. It switches nothing. */
  close(): Promise<void> {
    this.poller.stop();
    const released = this.seat.leave();
    this.workload.close(
      new ProjectorError("CANCELLED", "The projector was redeployed or stopped before this had finished."),
    );
    this.context.power.stopWatching();
    return released;
  }

  private checked(order: Order): Order {
    const change = order.command[order.action];
    this.context.channel.check(change?.binary, !change || order.named || order.value === TOGGLE);
    return order;
  }

  private inTurn<T>(intent: Intent, scope: Caller, work: (turn: Turn) => Promise<T>): Promise<T> {
    return this.workload.admit(closesShutter(intent), () => this.workload.inTurn(intent, [scope], work));
  }

  private ask<T>(scope: Caller, work: (task: Task) => Promise<T>): Promise<T> {
    return this.workload.admit(false, () => this.workload.run(new Task("query"), [scope], work));
  }

  private poll(isDue: (key: StatusKey) => boolean): Promise<Status> {
    // A dead projector on a daisy chain must not keep the others waiting for a whole time-out on every poll.
    const impatient = this.state.problem !== undefined && this.line.riders.size > 1;
    const task = new Task("poll", Math.max(this.settings.pollMs, 1000));
    return this.workload.run(task, [this.polls], () => readStatus(this.context, task, isDue, impatient));
  }
}
