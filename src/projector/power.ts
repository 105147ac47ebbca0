import type { Command } from "../catalog/command";
import type { Value } from "../catalog/value";
import { now, Timer } from "../clock";
import { REFUSALS, hasCode, ProjectorError } from "../errors";
import { Task } from "../line/task";
import { type Channel, type Result } from "./channel";
import type { State } from "./state";

export type PowerTarget = "on" | "off";

export const HEADING_TO = { on: "warming", off: "cooling" } as const;

const WATCH_EVERY_MS = 500;
/** How long a projector may refuse commands though it reports "on". The manuals say 60 s; one that reports warming knows better. */
const SETTLING_MS = { full: 60_000, brief: 3000 };
/** How long a report counts as current, and how long a projector may take to report that it has begun to move. */
const FRESH_MS = 15_000;

interface Watcher {
  resolve(result: Result | undefined): void;
  reject(error: Error): void;
}

/**
 * Follows a projector through warm-up and cooling. Not every model reports those, so they are also inferred: from a
 * power command that was acknowledged and is not yet reported, and from the time since the power last changed.
 */
export class Power {
  /** Power commands that wait or are under way. */
  readonly pending = { on: 0, off: 0 };
  /** Acknowledged, and not yet reported. */
  private goal: { readonly target: PowerTarget; readonly since: number } | undefined;
  private settlingUntil = 0;
  private switchedOffAt = -Infinity;
  private readonly watchers = new Set<Watcher>();
  private readonly rest = new Timer();
  private watching: Task | undefined;
  private readonly reportsWarming: boolean;
  private reportedAt = -Infinity;

  constructor(
    readonly command: Command,
    private readonly channel: Channel,
    private readonly state: State,
    /** How long a transition may take. */
    readonly limitMs: number,
  ) {
    const type = command.get?.type;
    this.reportsWarming = type?.decode(type.encode("warming")) === "warming";
  }

  get current(): Value | undefined {
    return this.state.get("power");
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

  /** It reports a steady state, yet a refusal may mean no more than "not yet". */
  mayBeUnready(forPowerOn: boolean): boolean {
    if (this.current !== "off") return now() < this.settlingUntil;
    return forPowerOn ? now() - this.switchedOffAt < this.limitMs : this.pending.on > 0;
  }

  /** Returns the state to expect until the projector is asked. */
  acknowledged(target: PowerTarget): Value {
    const alreadyThere = this.current === target;
    this.goal = { target, since: now() };
    // What was last reported may be out of date, and a model that does not report warming will never say so.
    if (!this.reportsWarming) this.arriveAt(target, alreadyThere && now() - this.reportedAt < FRESH_MS);
    if (alreadyThere) return target;
    if (this.current !== undefined) this.show(HEADING_TO[target]);
    return HEADING_TO[target];
  }

  /** A change that standby would refuse proves that warm-up is over; any other, that it nearly is. */
  tookChange(evenInStandby: boolean): void {
    this.settlingUntil = evenInStandby ? Math.min(this.settlingUntil, now() + SETTLING_MS.brief) : 0;
  }

  async read(task: Task, impatient = false): Promise<Result> {
    const expected = this.target;
    try {
      const result = await this.channel.read(this.command, task, {
        impatient: impatient || this.isUnsettled,
        lenient: expected !== undefined,
      });
      return { ...result, value: this.observe(result.value) };
    } catch (error) {
      // In warm-up a projector may refuse even this query, or say nothing.
      if (expected === undefined || !hasCode(error, "TIMEOUT", "UNAVAILABLE")) throw error;
      return { value: this.show(HEADING_TO[expected]) };
    }
  }

  /** The next reading, shared by all that wait for one; undefined where the projector refused to say. */
  nextReading(task: Task): Promise<Result | undefined> {
    return task.wait((resolve, reject) => {
      const watcher = { resolve, reject };
      this.watchers.add(watcher);
      this.watch();
      return () => {
        this.watchers.delete(watcher);
        if (this.watchers.size === 0) this.stopWatching();
        return true;
      };
    });
  }

  stopWatching(): void {
    this.rest.stop();
    this.watching?.cancel(new ProjectorError("CANCELLED", "Nothing waits for it."), true);
    this.watching = undefined;
  }

  private watch(): void {
    if (this.watching || this.rest.running || this.watchers.size === 0) return;
    const task = (this.watching = new Task("query", WATCH_EVERY_MS));
    const tell = (notify: (watcher: Watcher) => void): void => {
      if (this.watching !== task) return;
      this.watching = undefined;
      this.rest.start(WATCH_EVERY_MS, () => this.watch());
      this.state.flush();
      this.watchers.forEach(notify);
      this.watchers.clear();
    };
    this.read(task).then(
      (result) => tell((watcher) => watcher.resolve(result)),
      (error: unknown) =>
        tell((watcher) => (hasCode(error, ...REFUSALS) ? watcher.resolve(undefined) : watcher.reject(error as Error))),
    );
  }

  private observe(reported: Value): Value {
    const { target, current } = this;
    const steady = reported === "on" || reported === "off";
    this.reportedAt = now();
    const unmoved = this.reportsWarming && now() - (this.goal?.since ?? 0) > FRESH_MS;
    if (target && steady && reported !== target && !unmoved) return this.show(HEADING_TO[target]);
    if (target && reported !== HEADING_TO[target]) this.goal = undefined;
    if (steady && current !== undefined && current !== reported) this.arriveAt(reported, this.reportsWarming);
    return this.show(reported);
  }

  private arriveAt(target: PowerTarget, surely: boolean): void {
    const until = now() + (surely ? SETTLING_MS.brief : SETTLING_MS.full);
    this.settlingUntil = target === "on" ? Math.max(this.settlingUntil, until) : 0;
    if (target === "off") this.switchedOffAt = now();
  }

  private show(power: Value): Value {
    this.state.set("power", power);
    return power;
  }
}
