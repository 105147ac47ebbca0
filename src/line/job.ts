import type { Command } from "../catalog/command";
import type { Value } from "../catalog/value";
import { now } from "../clock";
import type { ProjectorError } from "../errors";
import type { Reply, Request } from "../protocols/protocol";
import type { Caller, Progress } from "./caller";

/** From first to last in the queue. */
export const LANES = ["blackout", "change", "query", "poll"] as const;
export type Lane = (typeof LANES)[number];

/**
 * A job's work, without I/O. It yields a request and is given the reply, or has the failure thrown into it. Yielding a
 * number waits that many milliseconds, and then until the line is free.
 */
export type Steps<T> = Generator<Request | number, T, Reply | undefined>;

/** A projector, as its line sees it. */
export interface ProjectorOnLine {
  readonly settings: {
    readonly address: string | undefined;
    readonly answers: boolean;
    readonly gapMs: number;
    readonly timeoutMs: number;
  };
  readonly keepOpen: boolean;
  readonly isArmed: boolean;
  /** It was last found on or off, or is never asked. */
  readonly isSteady: boolean;
  readonly isInStandby: boolean;
  /** It was last found silent or out of reach. */
  readonly isOffline: boolean;
  /** It is starting or stopping, so silence says nothing against it. */
  readonly mayBeSilent: boolean;
  /** Whether some unit may obey both addresses. */
  overlap(a: string | undefined, b: string | undefined): boolean;
  /** A neighbour's address has changed something that may be this projector's too. */
  overhear(command: string, value: Value | undefined): void;
  /** A change has been given that may reach it. */
  disarm(): void;
  /** No connection can be made. */
  down(error: ProjectorError): void;
}

/** What the queue's rules ask of a change. */
export interface QueuedChange {
  /** Absent for raw text that the catalog lacks. */
  readonly command: Command | undefined;
  readonly value: Value | undefined;
  readonly shutter: "opens" | "closes" | undefined;
  readonly latestOnly: boolean;
  /** The same for two changes that send the same and give the same result. */
  readonly key: string;
}

export interface JobOptions {
  readonly lane: Lane;
  readonly change?: QueuedChange | undefined;
  /** The cue that it is a step of, and whether that cue has a step before it. */
  readonly cue?: { readonly id: object; readonly follows: boolean } | undefined;
  /** In place of the projector's own, as in a pasted frame. */
  readonly address?: string | undefined;
  /** After this long in the queue, a query or poll gets a turn even though changes keep coming. */
  readonly overdueMs?: number;
}

interface Waiter<T> {
  readonly promise: Promise<T>;
  resolve(value: T): void;
  readonly reject: (error: unknown) => void;
}

let jobs = 0;

/** One message, cue step or poll for one projector, from its place in the queue to its end. */
export class Job<T = unknown> {
  /** Counts up, on all lines together. */
  readonly number = ++jobs;
  readonly createdAt = now();
  readonly change: QueuedChange | undefined;
  readonly address: string | undefined;
  readonly isPoll: boolean;
  cue: JobOptions["cue"];
  lane: Lane;
  overdueMs: number;
  /** What it wants on the wire. Without one, its steps go on when its turn comes. */
  request: Request | undefined;
  /** Since when it could have gone; in the future while it waits by choice. */
  readyAt = this.createdAt;
  retries = 0;
  retryAt = 0;
  /** It waits out warm-up or cooling. */
  held = false;
  /** Something of it has been written. */
  begun = false;
  onWire = false;
  /** A change of it went unanswered, and may have been carried out. */
  inDoubt = false;
  /** A newer value of the same command waits behind it. */
  outdated = false;
  /** It is tried even while replies are owed. */
  insists: boolean;
  /** It was left unanswered for a blackout's sake. */
  gaveWay = false;
  cancelled: ProjectorError | undefined;
  ended = false;
  onEnd: (() => void) | undefined;
  private readonly steps: Steps<T>;
  private readonly waiters = new Map<Caller, Waiter<T>>();
  private running = false;

  constructor(
    readonly projector: ProjectorOnLine,
    { lane, change, cue, address, overdueMs = 30_000 }: JobOptions,
    work: (job: Job) => Steps<T>,
  ) {
    this.lane = lane;
    this.change = change;
    this.cue = cue;
    this.address = address ?? projector.settings.address;
    this.isPoll = lane === "poll";
    this.overdueMs = overdueMs;
    // Some projectors sleep so deeply that they answer nothing but the power-on.
    this.insists = lane === "blackout" || change?.shutter === "closes" || (this.isPower && change?.value === "on");
    this.steps = work(this);
  }

  get isChange(): boolean {
    return this.lane === "blackout" || this.lane === "change";
  }

  get isPower(): boolean {
    return this.change?.command?.name === "power";
  }

  resultFor(caller: Caller): Promise<T> {
    const known = this.waiters.get(caller);
    if (known) return known.promise;
    let settle!: Omit<Waiter<T>, "promise">;
    const promise = new Promise<T>((resolve, reject) => (settle = { resolve, reject }));
    this.waiters.set(caller, { promise, resolve: settle.resolve, reject: settle.reject });
    caller.jobs.add(this);
    return promise;
  }

  report(progress: Progress): void {
    for (const caller of this.waiters.keys()) caller.onProgress?.(progress);
  }

  /** It ends unsent, and its callers get the result of a job that does the same. */
  join(twin: Job<T>): void {
    for (const [caller, waiter] of this.waiters)
      twin.resultFor(caller).then((value) => waiter.resolve(value), waiter.reject);
    this.end(() => undefined);
  }

  /** Goes on with its steps: after a reply, or where it had no request. */
  resume(reply?: Reply): void {
    this.step(() => this.steps.next(reply));
  }

  fail(error: ProjectorError): void {
    this.step(() => this.steps.throw(error));
  }

  /** Its request stays to be sent again. */
  retry(pauseMs = 0): void {
    this.retryAt = now() + pauseMs;
    if (this.cancelled) this.abort(this.cancelled);
  }

  /** It sends nothing more. The reply to what is on the wire may still end it; with `force`, nobody waits for that. */
  cancel(error: ProjectorError, force = false): void {
    this.cancelled ??= error;
    if (!this.onWire && !this.running) this.abort(error);
    else if (force) this.tell((waiter) => waiter.reject(error));
  }

  /** A job that several callers have joined goes on for the others. */
  withdraw(caller: Caller, error: ProjectorError, force: boolean): void {
    if (this.waiters.size === 1) {
      this.cancel(error, force);
      return;
    }
    this.waiters.get(caller)?.reject(error);
    this.waiters.delete(caller);
    caller.jobs.delete(this);
  }

  private step(next: () => IteratorResult<Request | number, T>): void {
    if (this.ended) return;
    this.request = undefined;
    this.retries = this.retryAt = 0;
    this.running = true;
    try {
      const { done, value } = next();
      this.readyAt = now();
      if (done) this.end((waiter) => waiter.resolve(value));
      else if (this.cancelled) this.abort(this.cancelled);
      else if (typeof value === "number") this.readyAt += value;
      else this.request = value;
    } catch (error) {
      this.end((waiter) => waiter.reject(error));
    } finally {
      this.running = false;
    }
  }

  private abort(error: ProjectorError): void {
    if (this.ended) return;
    this.end((waiter) => waiter.reject(error));
    this.steps.return(undefined as T);
  }

  private end(outcome: (waiter: Waiter<T>) => void): void {
    this.ended = true;
    this.onEnd?.();
    this.tell(outcome);
  }

  private tell(outcome: (waiter: Waiter<T>) => void): void {
    for (const [caller, waiter] of this.waiters) {
      caller.jobs.delete(this);
      outcome(waiter);
    }
    this.waiters.clear();
  }
}
