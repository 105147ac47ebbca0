import { isDeepStrictEqual } from "node:util";
import type { Value } from "../catalog/value";
import { now } from "../clock";
import type { ProjectorError } from "../errors";

export const STATUS_KEYS = ["power", "input", "shutter", "signal", "lampHours", "temperature", "faults"] as const;
export type StatusKey = (typeof STATUS_KEYS)[number];

/** What the projector cannot tell at present is left out. */
export type Status = { readonly online: boolean } & { readonly [key in StatusKey]?: Value };

export const isStatusKey = (name: string): name is StatusKey => STATUS_KEYS.some((key) => key === name);

/** What a change of one value leaves out of date. */
const OUTDATES: Readonly<Partial<Record<StatusKey, readonly StatusKey[]>>> = {
  power: ["input", "shutter", "signal", "temperature"],
  input: ["signal"],
};

/** The last that is known of a projector. */
export class State {
  /** Why it is offline. Offline without a problem means that it has not been asked yet. */
  problem: ProjectorError | undefined;
  heardAt = -Infinity;
  private online = false;
  private values: { [key in StatusKey]?: Value | undefined } = {};
  private announced: Partial<Status> = {};
  private touched = false;

  constructor(private announce: (status: Status, changed: string[]) => void) {}

  get status(): Status {
    const status: { online: boolean } & { [key in StatusKey]?: Value } = { online: this.online };
    for (const key of STATUS_KEYS) if (this.values[key] !== undefined) status[key] = this.values[key];
    return status;
  }

  get(key: StatusKey): Value | undefined {
    return this.values[key];
  }

  set(key: StatusKey, value: Value | undefined): void {
    const before = this.values[key];
    if (before === value) return;
    this.values[key] = value;
    this.touched = true;
    // What was set during a warm-up still holds after it.
    if (before === undefined || (before === "warming" && value === "on")) return;
    for (const other of OUTDATES[key] ?? []) this.values[other] = undefined;
  }

  answered(): void {
    this.touched ||= !this.online;
    this.online = true;
    this.heardAt = now();
    this.problem = undefined;
  }

  lost(problem: ProjectorError): void {
    this.online = false;
    this.problem = problem;
    this.values = {};
    this.touched = true;
    this.flush();
  }

  /** Announces what has changed since the last time, all in one. */
  flush(): void {
    if (!this.touched || (!this.online && !this.problem)) return;
    this.touched = false;
    const { status } = this;
    const changed = (["online", ...STATUS_KEYS] as const).filter(
      (key) => !isDeepStrictEqual(status[key], this.announced[key]),
    );
    if (changed.length === 0) return;
    this.announced = status;
    this.announce(status, changed);
  }

  close(): void {
    this.announce = () => undefined;
  }
}
