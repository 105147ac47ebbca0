import { queriesOf, type Command } from "../catalog/command";
import type { Value } from "../catalog/value";
import { now } from "../clock";
import { hasCode, isRefusal, ProjectorError } from "../errors";
import type { Job, Steps } from "../line/job";
import type { Reply } from "../protocols/protocol";
import type { Driver, Result } from "./driver";
import type { Settings } from "./settings";
import type { State } from "./state";

export type PowerTarget = "on" | "off";

export const HEADING_TO = { on: "warming", off: "cooling" } as const;
export const OPPOSITE = { on: "off", off: "on" } as const;

export const WATCH_EVERY_MS = 500;
/** How long a projector that reports its warm-up may still refuse commands after it. */
const SETTLING_MS = 3000;
/** How long a report counts as current, and how long a projector may take to report that it has begun to move. */
const FRESH_MS = 15_000;

/**
 * Follows a projector through warm-up and cooling. Not every model reports those, so they are also inferred: from a
 * power command that was acknowledged and is not yet reported, from the time since the power last changed, and from a
 * power query that is refused.
 */
export class Power {
  /** How long a transition may take. */
  readonly limitMs: number;
  /** The projector's own last word, where `current` may be an inference. */
  reported: Value | undefined;
  /** How often it has been found in each steady state. */
  readonly timesFound = { on: 0, off: 0 };
  /** How often it has acknowledged each command. */
  readonly timesTold = { on: 0, off: 0 };
  /** Acknowledged, and not yet reported. */
  private goal: { readonly target: PowerTarget; readonly since: number } | undefined;
  private lastSteady: PowerTarget | undefined;
  private settlingUntil = 0;
  private switchedOffAt = -Infinity;
  private refusedSince: number | undefined;
  private reportsWarming: boolean;
  private reportedAt = -Infinity;
  private readings = 0;

  /** `askedFor` gives the values of the power commands that are unfinished, or of those given after a job. */
  constructor(
    readonly command: Command,
    private readonly driver: Driver,
    private readonly state: State,
    private readonly settings: Settings,
    readonly askedFor: (after?: Job) => (Value | undefined)[],
  ) {
    this.limitMs = settings.holdMs || settings.timeoutMs;
    this.reportsWarming = this.tellsWarming(command.get?.body);
  }

  get current(): Value | undefined {
    return this.state.get("power");
  }

  get holdMs(): number {
    return this.settings.holdMs;
  }

  get target(): PowerTarget | undefined {
    return this.goal && now() - this.goal.since < this.limitMs ? this.goal.target : undefined;
  }

  get inTransition(): boolean {
    return this.current === "warming" || this.current === "cooling";
  }

  /** It is warming or cooling, or about to. */
  get isUnsettled(): boolean {
    return this.inTransition || this.target !== undefined;
  }

  /**
   * It has stopped telling its power, as many do while they start or stop. One that never told it is merely busy,
   * unless a power command may have landed.
   */
  isChanging(job: Job): boolean {
    const { refusedSince, lastSteady } = this;
    if (refusedSince === undefined || now() - refusedSince > this.limitMs) return false;
    if (lastSteady === undefined) return job.isPower && job.inDoubt;
    return lastSteady === "off" || job.isPower || refusedSince < job.createdAt;
  }

  /** A refusal may mean no more than "not yet". */
  mayBeUnready(job: Job): boolean {
    if (this.isUnsettled || this.isChanging(job)) return true;
    if (this.current !== "off") return now() < this.settlingUntil;
    return job.isPower ? now() - this.switchedOffAt < this.limitMs : this.askedFor().includes("on");
  }

  /** Returns the state to expect until the projector is asked. */
  acknowledged(target: PowerTarget): Value {
    const alreadyThere = this.current === target;
    this.timesTold[target]++;
    this.goal = { target, since: now() };
    this.reported = undefined;
    // What was last reported may be out of date, and a model that does not report warming will never say so.
    if (!this.reportsWarming) this.arriveAt(target, alreadyThere && now() - this.reportedAt < FRESH_MS);
    if (alreadyThere) return target;
    if (this.current !== undefined) this.show(HEADING_TO[target]);
    return HEADING_TO[target];
  }

  /** A change that standby would refuse proves that warm-up is over; any other, that it nearly is. */
  tookChange(evenInStandby: boolean): void {
    this.settlingUntil = evenInStandby ? Math.min(this.settlingUntil, now() + SETTLING_MS) : 0;
  }

  *read(brief = false, heard?: Map<string, Reply>): Steps<Result> {
    const expected = this.target;
    const patience = { brief: brief || this.isUnsettled, lenient: expected !== undefined };
    try {
      const result = yield* this.driver.read(this.command, patience, heard);
      if (result.request) this.reportsWarming = this.tellsWarming(result.request.body);
      return { ...result, value: this.observe(result.value) };
    } catch (error) {
      // In warm-up a projector may refuse even this query, or say nothing.
      if (expected && hasCode(error, "TIMEOUT", "UNAVAILABLE")) return { value: this.show(HEADING_TO[expected]) };
      if (isRefusal(error)) this.state.set("power", undefined);
      if (hasCode(error, "PROJECTOR_FAULT")) this.goal = undefined;
      this.refusedSince = hasCode(error, "UNAVAILABLE") ? (this.refusedSince ?? now()) : undefined;
      throw error;
    } finally {
      this.readings++;
    }
  }

  /** The next reading, which all that wait for one share; undefined where the projector refused to say. */
  *watch(job: Job, until: number): Steps<Value | undefined> {
    const { readings } = this;
    job.overdueMs = WATCH_EVERY_MS;
    yield Math.max(0, Math.min(WATCH_EVERY_MS, until - now()));
    try {
      if (this.readings === readings && now() < until) yield* this.read();
    } catch (error) {
      if (!isRefusal(error) || error.code === "PROJECTOR_FAULT") throw error;
    }
    this.state.flush();
    return this.current;
  }

  inStandby(error: ProjectorError): ProjectorError {
    return new ProjectorError(
      error.code,
      `${error.message} It is in standby: switch it on first.`,
      error.circumstances,
    );
  }

  private tellsWarming(body: string | undefined): boolean {
    const type = queriesOf(this.command).find((query) => query.body === body)?.type;
    return type?.decode(type.encode("warming")) === "warming";
  }

  private observe(reported: Value): Value {
    const { target, lastSteady } = this;
    const steady = reported === "on" || reported === "off";
    const wasMoving = this.inTransition || this.refusedSince !== undefined;
    const hadBegun = target !== undefined && this.reported === HEADING_TO[target];
    this.reported = reported;
    this.reportedAt = now();
    this.refusedSince = undefined;
    const unmoved = this.reportsWarming && now() - (this.goal?.since ?? 0) > FRESH_MS;
    if (target && steady && reported !== target && !unmoved && !hadBegun) return this.show(HEADING_TO[target]);
    if (target && reported !== HEADING_TO[target]) this.goal = undefined;
    if (steady) {
      const hasMoved = lastSteady === undefined ? target !== undefined : lastSteady !== reported;
      if (wasMoving || hasMoved) this.arriveAt(reported, this.reportsWarming);
      // After a deploy, a model that reports no transitions may be cooling still.
      else if (lastSteady === undefined && reported === "off" && !this.reportsWarming) this.switchedOffAt = now();
      this.lastSteady = reported;
      this.timesFound[reported]++;
    }
    return this.show(reported);
  }

  private arriveAt(target: PowerTarget, surely: boolean): void {
    const until = now() + (surely ? SETTLING_MS : (this.settings.model.make.warmUpMs ?? SETTLING_MS));
    this.settlingUntil = target === "on" ? Math.max(this.settlingUntil, until) : 0;
    if (target === "off") this.switchedOffAt = now();
  }

  private show(power: Value): Value {
    this.state.set("power", power);
    return power;
  }
}
