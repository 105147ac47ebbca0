import type { Value } from "../../catalog/value";
import { now } from "../../clock";
import { ProjectorError, type ErrorCode } from "../../errors";
import type { Named, Projector } from "../../projector/projector";
import type { Caller } from "../../line/caller";
import type { Status } from "../../projector/state";
import { POWER_HOLD_MS, type Mapping } from "./chart";
import { Damper, FLICKER_MS } from "./damper";
import type { Presence } from "./signal";

/** Failures that say nothing against the value itself. */
const PASSING: readonly ErrorCode[] = ["UNAVAILABLE", "OFFLINE", "TIMEOUT", "BAD_REPLY", "QUEUE_FULL"];
/** After one of those, a new value waits for `rest`, and the same value for a time that doubles. */
const RETRY_MS = { rest: 1000, first: 5000, most: 30_000 };
/** A slow line takes two values a second, so a fade need not replace its waiting value with every packet. */
const PACE_MS = 200;

const ABSENT: Presence = { until: -Infinity, standing: false };

/** One channel on one projector: its newest level, and when that is to be sent. */
export class Fader {
  readonly name: string;
  value: Value | undefined;
  private level: number | undefined;
  private heldSince = 0;
  private presence = ABSENT;
  /** The last value given to the projector. */
  private sent: Value | undefined;
  /** The projector has taken that value. */
  private landed = false;
  /** That value failed, and is due again then. */
  private retryAt = Infinity;
  private restUntil = 0;
  /** While a value of a fade is under way, the next waits until then. */
  private pacedUntil = 0;
  private failures = 0;
  /** Changes to this setting from elsewhere that are under way. */
  private takeovers = 0;
  private readonly reported = new Set<ErrorCode>();
  private readonly damper = new Damper();

  constructor(
    readonly channel: number,
    private readonly mapping: Mapping,
    private readonly projector: Projector,
    private readonly paced: boolean,
    /** Whether a new value would now lift a picture mute that is meant to stay. */
    private readonly liftsMute: () => boolean,
  ) {
    this.name = mapping.command.name;
  }

  get dueAt(): number {
    if (this.value === undefined) return Infinity;
    const heldAt = this.name === "power" ? this.heldSince + POWER_HOLD_MS : 0;
    if (this.value === this.sent) return this.takeovers > 0 ? Infinity : Math.max(heldAt, this.retryAt);
    return this.closes ? 0 : Math.max(heldAt, this.restUntil, this.heldBackUntil);
  }

  /** When it is due though no further frame comes. */
  get wakeAt(): number {
    const { dueAt, presence } = this;
    const owed = this.closes ? dueAt === 0 : dueAt > 0 && dueAt === this.heldBackUntil;
    return (presence.standing || owed) && dueAt <= presence.until ? dueAt : Infinity;
  }

  hear(level: number, time: number, presence: Presence): void {
    if (level !== this.level || time > this.presence.until) this.heldSince = time;
    if (level !== this.level) this.moveTo(this.mapping.valueAt(level), time);
    this.level = level;
    this.presence = presence;
  }

  loseSignal(): void {
    this.presence = ABSENT;
  }

  /** Once the projector has come back or come on, what failed need wait no longer. It may start with its shutter open. */
  statusChanged({ online, power, shutter }: Status, changed: readonly string[]): void {
    const cameOn = changed.includes("power") && power === "on";
    if (!online || !(changed.includes("online") || cameOn)) return;
    this.restUntil = 0;
    if (this.retryAt < Infinity || (cameOn && this.closes && this.landed && shutter !== "closed")) this.retryAt = now();
  }

  /** The later one wins: a value is not tried again over one that has been set from elsewhere since. */
  async giveWay(taken: Promise<Value | undefined>): Promise<void> {
    this.takeovers++;
    const value = await taken;
    this.takeovers--;
    if (value !== undefined && value !== this.sent) this.retryAt = Infinity;
  }

  /** Has a shutter that the desk holds closed be closed again, where it no longer is. */
  keepClosed(): void {
    if (this.closes && this.projector.state.get("shutter") !== "closed") this.sent = undefined;
  }

  /** Gives nothing where there is nothing to tell: a newer value took its place, or it failed as it did before. */
  async send(caller: Caller): Promise<Named | ProjectorError | undefined> {
    const { name: command, value } = this;
    this.sent = value;
    this.landed = false;
    this.retryAt = Infinity;
    if (this.paced) this.pacedUntil = now() + PACE_MS;
    this.projector.noteShow();
    try {
      const result = await this.projector.change({ command, value, latestOnly: true }, caller);
      this.failures = this.restUntil = 0;
      this.reported.clear();
      this.landed = value === this.sent;
      if (this.landed && this.paced) this.pacedUntil = now();
      return result;
    } catch (error) {
      if (!(error instanceof ProjectorError)) throw error;
      const { superseded, blackout } = error.circumstances;
      return superseded || (blackout && this.value !== value) ? undefined : this.failed(value, error);
    }
  }

  private get heldBackUntil(): number {
    return this.opens || this.liftsMute() ? this.damper.opensAt : this.pacedUntil;
  }

  private get closes(): boolean {
    return this.name === "shutter" && this.value === "closed";
  }

  /** An on/off setting may be a picture mute, which moves the same shutter. */
  private get opens(): boolean {
    return this.value === false || (this.name === "shutter" && this.value === "open");
  }

  private moveTo(value: Value | undefined, time: number): void {
    if (value === this.value) return;
    this.value = value;
    if (this.opens) this.damper.ask(time, FLICKER_MS.opening);
    else if (this.name === "input" && value !== undefined) this.damper.ask(time, FLICKER_MS.input);
    if (value === undefined) this.sent = undefined;
    // Its own opening may have been held back while something else opened the shutter.
    this.keepClosed();
  }

  private failed(value: Value | undefined, error: ProjectorError): ProjectorError | undefined {
    if (PASSING.includes(error.code)) {
      const time = now();
      this.restUntil = time + RETRY_MS.rest;
      if (value === this.sent) this.retryAt = time + Math.min(RETRY_MS.first * 2 ** this.failures++, RETRY_MS.most);
    }
    if (this.reported.has(error.code)) return undefined;
    this.reported.add(error.code);
    return error;
  }
}
