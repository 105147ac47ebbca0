import type { Value } from "../catalog/value";
import { now, Timer } from "../clock";
import { ProjectorError } from "../errors";
import { Caller } from "../line/caller";
import type { JobOptions, Steps } from "../line/job";
import type { Line } from "../line/line";
import type { Settings } from "./settings";
import { STATUS_KEYS, type State, type StatusKey } from "./state";
import type { StatusReader } from "./status";

/** Slow-moving values are read on every so many polls, and whenever the power has changed. */
const EVERY: Readonly<Record<StatusKey, number>> = {
  power: 1,
  input: 1,
  shutter: 1,
  signal: 3,
  faults: 3,
  temperature: 6,
  lampHours: 60,
};

/** A fleet's first polls are spread over this time, so that every status shows soon after a deploy. */
const FIRST_POLLS_MS = 2000;
/** From this gap on, an audience can see a cue that meets a poll. */
const LONG_GAP_MS = 200;
/** During a show a poll is one query: the power on every 4th tick of the interval, and one of these on every 8th. */
const SHOW = { powerEvery: 4, otherEvery: 8, others: ["faults", "shutter", "input"] as const };
/** The safest moment for that query is just after a cue, so it waits this long for one. */
const AFTER_CUE_MS = 3000;

interface Polled {
  readonly line: Line;
  readonly settings: Settings;
  readonly state: State;
  readonly isArmed: boolean;
  readonly isOffline: boolean;
  run<T>(options: JobOptions, caller: Caller, work: () => Steps<T>): Promise<T>;
}

/** Polls one projector. A poll that is still under way is never joined by another. */
export class Poller {
  private readonly timer = new Timer();
  private readonly afterCue = new Timer();
  private readonly caller = new Caller();
  private readonly lastRead = new Map<StatusKey, { poll: number; power: Value | undefined; misses: number }>();
  /** Lines with a long gap all poll on the same ticks of the clock, so that a wall is busy or free as one. */
  private readonly inStep: boolean;
  private intervalMs: number;
  private polls = 0;
  private due: StatusKey | undefined;

  /** `phase`, from 0 to 1, is this projector's place in the interval. */
  constructor(
    private readonly projector: Polled,
    private readonly reader: StatusReader,
    private readonly phase: number,
    private readonly onResume: () => void,
  ) {
    const { answers, pollMs, gapMs } = projector.settings;
    this.intervalMs = answers ? pollMs : 0;
    this.inStep = gapMs >= LONG_GAP_MS;
  }

  private get isSparing(): boolean {
    const { settings, line } = this.projector;
    return this.inStep && !settings.pollIsSet && now() < line.showUntil;
  }

  resume(): void {
    this.onResume();
    const { intervalMs, phase } = this;
    if (intervalMs === 0 || this.timer.running) return;
    const start = now();
    if (this.inStep) this.schedule(start, Math.ceil(start / intervalMs + 0.5) * intervalMs);
    else this.schedule(start + phase * Math.min(intervalMs, FIRST_POLLS_MS), start + intervalMs * (1 + phase));
  }

  pause(): void {
    this.timer.stop();
    this.afterCue.stop();
    this.interrupt();
  }

  /** For good: a later `resume` does nothing. */
  stop(): void {
    this.intervalMs = 0;
    this.pause();
  }

  /** A cue has been given. `starts` tells that it is the first of a show, which the rest of a full poll must not meet. */
  noteShow(starts: boolean): void {
    if (starts && this.isSparing && this.polls > 1) this.interrupt();
    if (this.afterCue.running) this.afterCue.start(0, () => this.poll(this.due));
  }

  private interrupt(): void {
    this.caller.cancel(new ProjectorError("CANCELLED", "Polling was paused."));
  }

  private schedule(at: number, nextAt: number): void {
    this.timer.start(Math.max(0, at - now()), () => {
      const { intervalMs } = this;
      const next = nextAt + Math.max(0, Math.ceil((now() - nextAt) / intervalMs)) * intervalMs;
      this.schedule(next, next + intervalMs);
      if (!this.isSparing || this.polls === 0) this.poll();
      else if ((this.due = this.dueInShow(Math.round(at / intervalMs))))
        this.afterCue.start(AFTER_CUE_MS, () => this.poll(this.due));
    });
  }

  private dueInShow(tick: number): StatusKey | undefined {
    if (tick % SHOW.powerEvery === 0) return "power";
    if (this.projector.isOffline) return undefined;
    const power = this.projector.state.get("power");
    const readable = (key: StatusKey): boolean => this.reader.canRead(key);
    if (power === "warming" || power === "cooling") return "power";
    const unread = STATUS_KEYS.find(
      (key) => key !== "power" && readable(key) && this.lastRead.get(key)?.power !== power,
    );
    if (unread || tick % SHOW.otherEvery !== 2) return unread;
    const others = SHOW.others.filter(readable);
    return others[Math.floor(tick / SHOW.otherEvery) % others.length];
  }

  private poll(due?: StatusKey): void {
    const { projector, reader } = this;
    const { line, state } = projector;
    if (this.caller.jobs.size > 0) return;
    // An armed projector that is warming, cooling or offline is followed until it is steady, or its go would be held.
    for (const other of line.projectors) if (other.isArmed && (other.isSteady || !projector.isArmed)) return;
    const only = projector.isArmed ? "power" : due;
    this.polls++;
    if (state.problem) this.lastRead.clear();
    const wanted = {
      isDue: (key: StatusKey) => (only ? key === only : this.isDue(key)),
      wasRead: (key: StatusKey) => this.noteRead(key),
      // A dead projector on a daisy chain must not keep the others waiting for a whole time-out on every poll.
      brief: (projector.isOffline || only !== undefined) && line.projectors.size > 1,
    };
    const overdueMs = only ? 1000 : Math.max(this.intervalMs, 1000);
    // A poll's failure shows in the projector's state, and is nobody's message to end.
    projector.run({ lane: "poll", overdueMs }, this.caller, () => reader.read(wanted)).catch(() => undefined);
  }

  /** A value that was refused, as in a warm-up that goes unreported, is asked again soon and then ever more rarely. */
  private isDue(key: StatusKey): boolean {
    const { state } = this.projector;
    const last = this.lastRead.get(key);
    if (!last || last.power !== state.get("power")) return true;
    const missing = state.get(key) === undefined;
    return this.polls - last.poll >= Math.min(EVERY[key], missing ? 2 ** (last.misses - 1) : Infinity);
  }

  private noteRead(key: StatusKey): void {
    const { state } = this.projector;
    const power = state.get("power");
    const last = this.lastRead.get(key);
    const misses = state.get(key) !== undefined ? 0 : last && last.power === power ? last.misses + 1 : 1;
    this.lastRead.set(key, { poll: this.polls, power, misses });
  }
}
