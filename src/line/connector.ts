import { now, Timer } from "../clock";
import { ProjectorError } from "../errors";
import type { Reply, Request } from "../protocols/protocol";
import type { Endpoint } from "./endpoint";
import type { Job } from "./job";
import { Link } from "./link";
import { Reuse } from "./reuse";

const FIRST_BACK_OFF_MS = 250;
const LONGEST_BACK_OFF_MS = 10_000;
/** A connection that ends sooner than this, unused, counts as a failure. */
const STEADY_MS = 1000;
/** A device with one connection may refuse the next for a moment after the last, and longer if it was still at work. */
const RELEASE_MS = { pause: 50, idle: 150, busy: 2500 };
/** A blackout does not wait for an earlier attempt that has been stuck for this long. */
const STUCK_MS = 3000;
const MOST_RESTARTS = 3;
/** An idle connection is replaced this long before the device would close it under a command. */
const IDLE_MARGIN_MS = 5000;

export interface ConnectorEvents {
  /** Something changed that may let work go on. */
  changed(): void;
  reply(reply: Reply): void;
  /** Our own frame has come back. */
  echo(): void;
  /** A connection that was ready has ended. Without an error, any request under way was not carried out. */
  lost(error?: ProjectorError): void;
  /** No connection could be made. `demandedBy` is the job that had asked for this attempt, if any. */
  failed(error: ProjectorError, demandedBy: Job | undefined, startedAt: number): void;
}

/** Keeps a line connected: at once when a command needs it, and otherwise with back-off. */
export class Connector {
  private link: Link | undefined;
  private demandedBy: Job | undefined;
  private failures = 0;
  private restarts = 0;
  private releasingUntil = 0;
  private readonly reuse: Reuse;
  private readonly backOff = new Timer();
  private readonly release = new Timer();
  private readonly idle = new Timer();

  constructor(
    private readonly endpoint: Endpoint,
    private readonly events: ConnectorEvents,
  ) {
    this.reuse = new Reuse(!endpoint.dialect.probes && !endpoint.dialect.keepsListening);
  }

  /** The link if it is ready for the job; otherwise one is on its way. */
  demand(job: Job): Link | undefined {
    const { link } = this;
    if (link && (now() >= this.stuckAt(job) || this.reuse.isSpent(link, now(), job))) void this.drop();
    if (!this.link && !this.release.running) this.open(job);
    return this.link?.state === "ready" ? this.link : undefined;
  }

  /** When the attempt that is under way makes room for one of the job's own. */
  stuckAt({ lane, createdAt }: Job): number {
    const { link } = this;
    const waits = link && link.state !== "ready" && lane === "blackout" && createdAt > link.startedAt;
    return waits ? link.startedAt + STUCK_MS : Infinity;
  }

  usableAt(link: Link, request: Request | undefined): number {
    return this.endpoint.network ? this.reuse.waitUntil(link, request) : 0;
  }

  /** How long the job's request may go unanswered before it is tried on a new connection. */
  patienceWith(job: Job): number {
    return this.link && this.endpoint.network ? this.reuse.patienceWith(this.link, job) : Infinity;
  }

  /** Called when the link is about to carry a request. */
  busy(): void {
    this.idle.stop();
  }

  /** Nothing is waiting: have a connection greeted and ready, or leave the port free. */
  rest(keepOpen: boolean): void {
    if (!keepOpen || (this.link && this.reuse.isSpent(this.link, now()))) void this.drop();
    if (!keepOpen || this.backOff.running || this.release.running) return;
    const { idleCloseMs } = this.endpoint.dialect;
    if (!this.link) this.open();
    else if (idleCloseMs && this.link.state === "ready" && !this.idle.running) {
      this.idle.start(idleCloseMs - IDLE_MARGIN_MS, () => {
        void this.drop();
        this.events.changed();
      });
    }
  }

  answered(sentAt: number): void {
    this.failures = 0;
    this.restarts = 0;
    if (!this.link) return;
    this.link.replies++;
    this.link.lastReplyAt = now();
    this.link.lastReplyMs = now() - sentAt;
    this.reuse.answered(this.link);
  }

  /** A request is left without its reply. A socket may be half-open or `deaf`, and only a new one can tell. */
  abandon(deaf: boolean): void {
    if (!this.endpoint.network) return;
    if (this.link && deaf) this.reuse.fellSilent(this.link);
    void this.drop();
    this.releasingUntil = now() + RELEASE_MS.busy;
  }

  /** The device has refused the connection's login. Returns whether that had worked before. */
  dismiss(): boolean {
    const hadWorked = (this.link?.replies ?? 0) > 0;
    void this.drop();
    this.restarts = 0;
    if (!hadWorked) this.startBackOff();
    return hadWorked;
  }

  close(): Promise<void> {
    this.backOff.stop();
    this.release.stop();
    return this.drop();
  }

  private drop(): Promise<void> {
    const { link } = this;
    this.link = undefined;
    this.idle.stop();
    if (link?.readyAt !== undefined) this.releasingUntil = now() + RELEASE_MS.idle;
    return link?.close() ?? Promise.resolve();
  }

  private open(demandedBy?: Job): void {
    this.backOff.stop();
    this.demandedBy = demandedBy;
    const link: Link = new Link(this.endpoint, {
      ready: () => this.events.changed(),
      reply: (reply) => this.events.reply(reply),
      echo: () => this.events.echo(),
      ended: (error) => this.ended(link, error),
    });
    this.link = link;
  }

  private ended(link: Link, cause: ProjectorError | undefined): void {
    void this.drop();
    const error = cause ?? this.restartedTooOften();
    if (link.readyAt !== undefined) {
      if (error?.code === "OFFLINE" && this.endpoint.network) this.reuse.hungUp(link, now());
      if (error && link.replies === 0 && now() - link.readyAt < STEADY_MS) this.startBackOff();
      else this.failures = 0;
      this.events.lost(error);
    } else if (error?.code === "OFFLINE" && this.endpoint.network && now() < this.releasingUntil) {
      this.release.start(RELEASE_MS.pause, () => this.events.changed());
    } else if (error) {
      this.startBackOff();
      this.events.failed(error, this.demandedBy, link.startedAt);
    }
    this.events.changed();
  }

  private restartedTooOften(): ProjectorError | undefined {
    if (++this.restarts <= MOST_RESTARTS) return undefined;
    this.restarts = 0;
    return new ProjectorError(
      "AUTH_FAILED",
      `${this.endpoint.label} took none of the known logins. Check the password.`,
    );
  }

  private startBackOff(): void {
    const full = Math.min(FIRST_BACK_OFF_MS * 2 ** this.failures++, LONGEST_BACK_OFF_MS);
    this.backOff.start(full * (0.5 + Math.random() / 2), () => this.events.changed());
  }
}
