import type { Value } from "../catalog/value";
import { hasCode, isRefusal, messageOf, ProjectorError } from "../errors";
import { Caller } from "../line/caller";
import type { Job, JobOptions, Lane, Steps } from "../line/job";
import type { Line } from "../line/line";
import type { Arming } from "./arming";
import { TOGGLE, type Change } from "./change";
import type { Driver, Patience, Result } from "./driver";
import type { InputNames } from "./input-names";
import type { Power } from "./power";
import { PowerSwitch } from "./power-switch";
import { rawResult, type Raw } from "./raw";
import { isRepeatable, makeChange } from "./setting";
import type { Settings } from "./settings";
import { mayLiftMute, Shutter, type ShutterResult } from "./shutter";
import { isStatusKey, type State } from "./state";
import type { StatusReader } from "./status";
import { throughWarmUp } from "./warm-up";

/** Where a change stands in a cue. */
export interface Placing extends Partial<Pick<JobOptions, "lane" | "cue">> {
  /** It is held in warm-up without being tried, though it closes the shutter. */
  readonly patient?: boolean;
  /** Asked when its turn has come: true ends it with nothing sent, and no result. */
  readonly skip?: (() => boolean) | undefined;
}

/** What carrying out a change takes of its projector. */
export interface Changed {
  readonly line: Line;
  readonly settings: Settings;
  readonly state: State;
  run<T>(options: JobOptions, caller: Caller, work: (job: Job) => Steps<T>): Promise<T>;
  /** Tells the other projectors on the line that may have obeyed too. */
  tellNeighbours(address: string | undefined, command: string, value: Value | undefined): void;
  noteShow(): void;
}

/** Carries out the changes to one projector, and keeps its status true to them. */
export class Changer {
  private readonly powerSwitch: PowerSwitch;
  private readonly shutter: Shutter;

  constructor(
    private readonly projector: Changed,
    private readonly driver: Driver,
    private readonly power: Power,
    private readonly reader: StatusReader,
    private readonly inputNames: InputNames,
    private readonly arming: Arming,
  ) {
    const { settings, state } = projector;
    this.powerSwitch = new PowerSwitch(power, driver, state, settings);
    this.shutter = new Shutter(settings.model.catalog.find("shutter"), driver, arming);
  }

  change(change: Change, caller: Caller, placing: Placing = {}): Promise<ShutterResult | undefined> {
    const { blackout } = this.shutter;
    const work = (job: Job): Steps<ShutterResult | undefined> => this.carryOut(change, job, placing, blackout);
    return this.queue(change, { ...placing, lane: placing.lane ?? this.laneOf(change), change }, caller, work);
  }

  raw(raw: Raw, caller: Caller): Promise<Result<Value | Buffer>> {
    const { change, request } = raw;
    const options = { lane: this.laneOf(change), change, address: request.address };
    return this.queue(change, options, caller, (job) => this.sendRaw(raw, job));
  }

  /** A fader that only takes back its own waiting open has nothing to black out, and must not keep the line to itself. */
  private laneOf(change: Change | undefined): Lane {
    if (change?.shutter !== "closes") return "change";
    const { line, state } = this.projector;
    const isOwnOpen = (job: Job): boolean =>
      job.change?.shutter === "opens" && job.address === this.projector.settings.address;
    const mayLiftIt = (job: Job): boolean => mayLiftMute(job.change?.command, change.command);
    const isClosed = change.latestOnly && this.shutter.blackout > 0 && state.get("shutter") === "closed";
    if (!isClosed || line.queue.filter(mayLiftIt).length > 0) return "blackout";
    return line.queue.filter(isOwnOpen).length > 0 ? "change" : "blackout";
  }

  private async queue<T>(
    change: Change | undefined,
    options: JobOptions,
    caller: Caller,
    work: (job: Job) => Steps<T>,
  ): Promise<T> {
    const { projector, shutter } = this;
    const { blackout } = shutter;
    let own: Job | undefined;
    const result = projector.run(options, caller, (job) => work((own = job)));
    this.arming.end();
    const address = options.address ?? projector.settings.address;
    for (const other of projector.line.projectors) if (other.overlap(address, other.settings.address)) other.disarm();
    if (change?.shutter) projector.noteShow();
    const isPower = change?.command === this.power.command;
    if (!shutter.mayBeOpenedBy(change ?? {}) || (isPower && options.cue) || !projector.settings.answers) return result;

    // A blackout that landed while this waited must outlast it, even where its caller takes it back.
    const keepClosed = async (asker: Caller): Promise<void> => {
      if (shutter.blackout > blackout) await projector.run({ lane: "blackout" }, asker, (job) => this.keepClosed(job));
    };
    const keepClosedUnasked = (): void => void keepClosed(new Caller()).catch(() => undefined);
    const value = await result.catch((error: unknown) => {
      if (hasCode(error, "TIMEOUT", "BAD_REPLY") || (own?.begun && hasCode(error, "CANCELLED"))) keepClosedUnasked();
      throw error;
    });
    if (isPower) keepClosedUnasked();
    else {
      await keepClosed(caller).catch((error: unknown) => {
        if (hasCode(error, "CANCELLED")) keepClosedUnasked();
        throw new ProjectorError("PARTIAL", `It was done, but may have opened the shutter. ${messageOf(error)}`);
      });
    }
    return value;
  }

  private *carryOut(
    change: Change,
    job: Job,
    { patient, skip }: Placing,
    blackoutWhenGiven: number,
  ): Steps<ShutterResult | undefined> {
    if (skip?.()) return undefined;
    const { command, action } = change;
    const { power, shutter } = this;
    if (command === power.command) {
      const result = yield* this.powerSwitch.switch(change, job);
      this.projector.tellNeighbours(job.address, command.name, result.value);
      return result;
    }
    if (command.fades && this.arming.takeFade(command, change.value)) return { value: change.value ?? true };

    const meant = {
      value: change.value,
      unresolved: change.named || (command === shutter.command && change.value === TOGGLE),
    };
    const make = (patience: Patience): Steps<ShutterResult> => this.make(change, meant, job, patience);
    // A toggle whose reply was lost may be slow rather than undone, so reading and toggling again is not safe.
    const repeatable = isRepeatable(change) && (command.reach?.by !== "toggling" || command.set !== undefined);
    const eager = change.shutter === "closes" && !patient;
    const closesAgain = job.cue !== undefined && shutter.blackout > blackoutWhenGiven;
    const result = yield* this.noting(change, job, throughWarmUp(power, job, { repeatable, eager }, make), closesAgain);
    return action === "set" && !command.secret ? result : { ...result, value: true };
  }

  /** What a toggle or an input's name means is found once, however often the change is tried. */
  private *make(
    change: Change,
    meant: { value: Value | undefined; unresolved: boolean },
    job: Job,
    patience: Patience,
  ): Steps<ShutterResult> {
    const { command, action } = change;
    const { shutter, driver } = this;
    if (meant.unresolved && change.named) meant.value = yield* this.inputNames.resolve(command, meant.value);
    else if (meant.unresolved)
      meant.value = (yield* driver.read(command, patience)).value === "open" ? "closed" : "open";
    meant.unresolved = false;
    if (command === shutter.command) return yield* shutter.move(change, meant.value, job, patience);
    return yield* makeChange(driver, { command, action, value: meant.value }, job, patience);
  }

  private *sendRaw({ request, change }: Raw, job: Job): Steps<Result<Value | Buffer>> {
    const { power, driver, projector } = this;
    const isPower = change?.command === power.command;
    const eager = change?.shutter === "closes" || (isPower && power.current !== "cooling");
    const send = function* (patience: Patience): Steps<Result> {
      return { value: change?.value ?? true, reply: yield* driver.send(request, patience) };
    };
    if (change?.command.fades) this.arming.forgetFades();
    const sending = throughWarmUp(power, job, { repeatable: request.repeatable === true, eager }, send);
    const { reply } = yield* change ? this.noting(change, job, sending) : sending;
    return rawResult(projector.settings, request, reply);
  }

  /** A change that we made shows at once, without waiting for a poll, and one whose fate is unknown shows as unknown. */
  private *noting<T extends Result>(change: Change, job: Job, making: Steps<T>, closesAgain = false): Steps<T> {
    const { command, action } = change;
    const { state } = this.projector;
    if (change.shutter === "opens") this.shutter.note("opens");
    let result: T;
    try {
      result = yield* making;
    } catch (error) {
      if (job.begun && !isRefusal(error) && command !== this.power.command) this.show(change, job, undefined);
      throw error;
    }
    if (change.shutter === "closes") this.shutter.note("closes");
    if (command !== this.power.command) this.power.tookChange(command[action]?.standby ?? false);
    this.show(change, job, action === "set" ? result.value : undefined);
    const mayHaveOpened = command.name === "input" && this.shutter.mayBeOpenedBy(change);
    if (mayHaveOpened && state.get("shutter") === "closed" && !closesAgain) {
      state.set("shutter", undefined);
      try {
        yield* this.reader.readValue("shutter");
      } catch (error) {
        if (!(error instanceof ProjectorError)) throw error;
      }
    }
    return result;
  }

  private show({ command }: Change, { address }: Job, value: Value | undefined): void {
    const { projector, power } = this;
    const { answers, address: own, model } = projector.settings;
    const ours = answers && (address === own || [address, own].includes(model.make.ids?.all));
    for (const [name, changed] of Object.entries({
      [command.name]: value,
      ...(value !== undefined && command.implies?.(value)),
    })) {
      projector.tellNeighbours(address, name, changed);
      if (ours && command === power.command) power.acknowledged(changed === "on" ? "on" : "off");
      else if (ours && isStatusKey(name)) projector.state.set(name, changed);
    }
  }

  private *keepClosed(job: Job): Steps<void> {
    const { state } = this.projector;
    state.set("shutter", undefined);
    const close = (patience: Patience): Steps<void> => this.shutter.keepClosed(job, patience);
    yield* throughWarmUp(this.power, job, { repeatable: false, eager: false }, close);
    state.set("shutter", "closed");
  }
}
