import { plain } from "../catalog/input";
import { fold, textOf, type Value } from "../catalog/value";
import { now } from "../clock";
import { hasCode, ProjectorError } from "../errors";
import { Caller } from "../line/caller";
import { Job, type JobOptions, type ProjectorOnLine, type Steps } from "../line/job";
import type { Line } from "../line/line";
import type { LinePool } from "../line/pool";
import type { OpenTransport } from "../transport/transport";
import { Arming } from "./arming";
import { capabilitiesOf, type Capabilities } from "./capabilities";
import { checkChange, findCommand, findReadable, TOGGLE, type Change, type ChangeInput } from "./change";
import { Changer, type Placing } from "./changer";
import { Driver, type Result } from "./driver";
import { InputNames } from "./input-names";
import { Poller } from "./poller";
import { Power } from "./power";
import { checkRaw, rawResult } from "./raw";
import { rehearse } from "./rehearsal";
import { routeOf } from "./route";
import type { Settings } from "./settings";
import type { ShutterResult } from "./shutter";
import { isStatusKey, State, type Status } from "./state";
import { StatusReader } from "./status";

/** A show counts as running for this long after its last cue. */
const SHOW_MS = 600_000;

export interface ProjectorOptions {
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
export class Projector implements ProjectorOnLine {
  /** The pool changes it where a name or a link turns out to lead to another line's port. */
  line: Line;
  readonly state: State;
  readonly poller: Poller;
  private readonly pool: LinePool;
  private readonly driver: Driver;
  private readonly power: Power;
  private readonly reader: StatusReader;
  private readonly inputNames: InputNames;
  private readonly changer: Changer;
  private readonly arming = new Arming(
    () => this.line.advance(),
    ({ name }, value) => this.tellNeighbours(this.settings.address, name, value),
  );
  private closed: ProjectorError | undefined;

  constructor(
    readonly settings: Settings,
    { pool, onChange, phase = 0, open }: ProjectorOptions,
  ) {
    const { model } = settings;
    const state = (this.state = new State((status, changed) => {
      if (!status.online) this.forgetUnit();
      onChange?.(status, changed);
    }));
    this.pool = pool;
    this.line = pool.join(routeOf(settings, open), this);
    const driver = (this.driver = new Driver(this, settings, state));
    this.power = new Power(findCommand(model, "power"), driver, state, settings, (after) => this.powerAskedFor(after));
    this.reader = new StatusReader(model.catalog, driver, this.power, state);
    this.inputNames = new InputNames(model.catalog, driver);
    this.changer = new Changer(this, driver, this.power, this.reader, this.inputNames, this.arming);
    this.poller = new Poller(this, this.reader, phase, () => this.arming.end());
    this.poller.resume();
    this.line.advance();
  }

  get keepOpen(): boolean {
    return this.settings.keepOpen || !this.line.endpoint.network || this.isArmed;
  }

  get isArmed(): boolean {
    return this.arming.isArmed;
  }

  get isSteady(): boolean {
    return !this.settings.answers || this.power.current === "on" || this.power.current === "off";
  }

  get isInStandby(): boolean {
    return this.power.current === "off";
  }

  get isOffline(): boolean {
    return this.state.problem !== undefined;
  }

  get mayBeSilent(): boolean {
    return this.power.target !== undefined;
  }

  async change(input: ChangeInput, caller = new Caller()): Promise<Named> {
    const change = checkChange(this.settings.model, input);
    const { fadeError, ...result } = (await this.apply(this.checked(change), caller)) ?? { value: true };
    if (fadeError) throw new ProjectorError("PARTIAL", `The shutter moved, but without its fade. ${fadeError.message}`);
    return { command: change.command.name, ...result };
  }

  /** Throws `UNSUPPORTED` where the change needs a reply that this address does not give. */
  checked(change: Change): Change {
    if (!change.command[change.action] || change.named || change.value === TOGGLE) this.driver.needReply();
    return change;
  }

  apply(change: Change, caller: Caller, placing?: Placing): Promise<ShutterResult | undefined> {
    return this.changer.change(change, caller, placing);
  }

  async query(given: unknown, caller = new Caller()): Promise<Named> {
    const name = fold(textOf(plain(given)) ?? "");
    if (name === "status") return { command: name, value: await this.status(caller) };
    if (name === "capabilities") return { command: name, value: await this.capabilities(caller) };
    const command = findReadable(this.settings.model, given);
    this.driver.needReply();
    const result = await this.run({ lane: "query" }, caller, () => this.reader.readCommand(command));
    return { command: command.name, ...result };
  }

  async raw(input: unknown, caller = new Caller()): Promise<Named<Result<Value | Buffer>>> {
    const raw = checkRaw(this.settings, input);
    const { request } = raw;
    if (request.kind !== "query") return { ...(await this.changer.raw(raw, caller)), command: "raw" };
    this.driver.needReply();
    const reply = await this.run({ lane: "query", address: request.address }, caller, () => this.driver.send(request));
    return { ...rawResult(this.settings, request, reply), command: "raw" };
  }

  /** Read now. A projector that cannot be reached is offline, which is no error here. */
  async status(caller = new Caller()): Promise<Status> {
    this.driver.needReply();
    try {
      return await this.run({ lane: "query" }, caller, () => this.reader.read());
    } catch (error) {
      if (hasCode(error, "OFFLINE", "TIMEOUT")) return { online: false };
      throw error;
    }
  }

  /** From the catalog, but with the projector's own inputs where it lists them and can be asked. */
  async capabilities(caller = new Caller()): Promise<Capabilities> {
    const capabilities = capabilitiesOf(this.settings.model);
    if (!this.inputNames.isOffered) return capabilities;
    try {
      return { ...capabilities, inputs: await this.run({ lane: "query" }, caller, () => this.inputNames.list()) };
    } catch (error) {
      if (hasCode(error, "CANCELLED")) throw error;
      return capabilities;
    }
  }

  /** The steps that find the input that a change names. */
  findInput({ command, value }: Change): Steps<string> {
    return this.inputNames.resolve(command, value);
  }

  /** Stands by for the changes. It resolves once the line is free, and polls then stay off it. */
  async arm(changes: readonly Change[], caller = new Caller()): Promise<void> {
    const { arming, driver, power, inputNames, isArmed: wasArmed } = this;
    for (const change of changes) this.checked(change);
    if (this.closed) throw this.closed;
    arming.begin();
    this.line.queue.cancel(
      (job) => job.isPoll,
      () => new ProjectorError("CANCELLED", "The line is armed."),
    );
    try {
      await this.run({ lane: "change" }, caller, (job) =>
        rehearse(changes, job, { driver, power, inputNames, arming }),
      );
    } catch (error) {
      if (!wasArmed) arming.end();
      throw error;
    }
    arming.tell(caller);
  }

  /** A shutter has moved, a cue was given or a desk has moved a fader. */
  noteShow(): void {
    const starts = now() >= this.line.showUntil;
    this.line.showUntil = now() + SHOW_MS;
    this.poller.noteShow(starts);
  }

  /** Puts work in the line's queue. What it finds out is announced as it ends. */
  run<T>(options: JobOptions, caller: Caller, work: (job: Job) => Steps<T>): Promise<T> {
    if (this.closed) throw this.closed;
    return this.line.run(new Job(this, options, (job) => this.announcing(job, work)), caller);
  }

  overlap(a: string | undefined, b: string | undefined): boolean {
    return a === b || a === undefined || b === undefined || (this.settings.model.make.ids?.overlap(a, b) ?? true);
  }

  tellNeighbours(address: string | undefined, command: string, value: Value | undefined): void {
    for (const other of this.line.projectors)
      if (other !== this && this.overlap(address, other.settings.address)) other.overhear(command, value);
  }

  overhear(command: string, value: Value | undefined): void {
    this.arming.overhearFade(command, value);
    if (!isStatusKey(command) || this.state.get(command) === value) return;
    this.state.set(command, undefined);
    this.state.flush();
  }

  disarm(): void {
    this.arming.end();
  }

  down(error: ProjectorError): void {
    this.state.lost(error);
  }

  /** Ends whatever waits with `CANCELLED`, and resolves once the port is free. It switches nothing. */
  close(): Promise<void> {
    const message = "The projector was redeployed or stopped before this had finished.";
    const closed = (this.closed = new ProjectorError("CANCELLED", message));
    this.state.close();
    this.poller.stop();
    this.line.queue.cancel(
      (job) => job.projector === this,
      () => closed,
      true,
    );
    const released = this.pool.leave(this.line, this);
    this.arming.end();
    return released;
  }

  private *announcing<T>(job: Job, work: (job: Job) => Steps<T>): Steps<T> {
    try {
      return yield* work(job);
    } finally {
      this.state.flush();
    }
  }

  private powerAskedFor(after?: Job): (Value | undefined)[] {
    const jobs = this.line.queue.filter((job) => job.isPower && job.projector === this && !job.cancelled);
    return jobs.slice(after ? jobs.indexOf(after) + 1 : 0).map(({ change }) => change?.value);
  }

  /** Whatever answers next may be another unit, or one that has been reset. */
  private forgetUnit(): void {
    this.driver.forget();
    this.inputNames.forget();
    this.arming.forgetFades();
  }
}
