import { ProjectorError } from "../errors";
import { LANES, type Job, type ProjectorOnLine } from "./job";

export const MAX_WAITING = 1000;
/** An overdue query or poll takes at most one turn after this many others. */
const TURNS_BETWEEN_OVERDUE = 3;
/** How long the request on the wire may keep a blackout waiting. */
const GIVE_WAY_MS = { query: 150, otherId: 2000 };
/** How long a poll may keep any other change waiting. */
const POLL_GIVES_WAY_MS = 2000;

/** One for all: a moving fader needs hundreds a second, and no user sees it. */
export const SUPERSEDED = new ProjectorError("CANCELLED", "A newer value took its place.", { superseded: true });

const blackedOut = (): ProjectorError =>
  new ProjectorError("CANCELLED", "The shutter was closed while it waited.", { blackout: true });

const outdatedCue = (): ProjectorError => new ProjectorError("CANCELLED", "A newer cue took its place.");

const closes = (job: Job): boolean => job.change?.shutter === "closes";
const overlap = (a: Job, b: Job): boolean => a.projector.overlap(a.address, b.address);
/** It checks that a blackout has lasted, and waits out a warm-up for that. */
const isHeldCheck = ({ lane, held, change, cue }: Job): boolean => lane === "blackout" && held && !change && !cue;
/** Closes to two addresses cannot undo each other, so neither waits for the other's dead ID. */
const mayPass = (close: Job, earlier: Job): boolean =>
  closes(earlier) ? close.address !== earlier.address : isHeldCheck(earlier) && !close.cue?.follows;
const mustFollow = (job: Job, earlier: Job): boolean =>
  overlap(job, earlier) && !(closes(job) && mayPass(job, earlier));
/** How unlikely it is to be answered, from 0 to 3. An address that gives no reply keeps nobody waiting. */
const doubtOf = ({ projector, gaveWay, isChange }: Job, givesWay = gaveWay): number =>
  (projector.isOffline && projector.settings.answers ? 2 : 0) + (givesWay && isChange ? 1 : 0);
/** A cue switches off last. In standby that changes nothing, and would block the power-on that its steps are held for. */
const waitsForItsCue = ({ cue, change, projector }: Job): boolean =>
  cue?.follows === true && change?.value !== "on" && !projector.isInStandby;
const isReading = (job: Job): boolean => job.held || !job.isChange;
/** A cue counts as one message, and a poll as none. */
const isMessage = (job: Job): boolean => !job.isPoll && (!job.cue?.follows || closes(job));

/** The jobs of one line, and the one place that decides which goes next. Its rules are listed in docs/guarantees.md. */
export class Queue {
  /** Blackouts, and then all else, in the order given. */
  private readonly jobs: Job[] = [];
  private readonly messages = new Set<Job>();
  private turnsSinceOverdue = 0;

  /** `onEnd` is called whenever a job has left. */
  constructor(private readonly onEnd: () => void) {}

  /** When the first job that waits by choice wants to go on. */
  get wakeAt(): number {
    return this.free().reduce((first, job) => Math.min(first, job.readyAt), Infinity);
  }

  filter(matches: (job: Job) => boolean): Job[] {
    return this.jobs.filter(matches);
  }

  cancel(matches: (job: Job) => boolean, reason: () => ProjectorError, force = false): void {
    let error: ProjectorError | undefined;
    for (const job of this.filter(matches)) job.cancel((error ??= reason()), force);
  }

  /** Throws `QUEUE_FULL`. */
  checkRoom(): void {
    if (this.messages.size < MAX_WAITING) return;
    if (this.messages.size === MAX_WAITING && this.jobs.some((job) => job.onWire)) return;
    const advice = "Send fewer, or use latestOnly.";
    throw new ProjectorError("QUEUE_FULL", `${MAX_WAITING} commands are already waiting on this line. ${advice}`);
  }

  /** Returns the job that will do the work: this one, or the close that it joins. Throws `QUEUE_FULL`. */
  add<T>(job: Job<T>): Job<T> {
    // Nothing asked for earlier undoes a close, on any projector that its address may cover.
    if (closes(job)) this.cancel((other) => other.change?.shutter === "opens" && overlap(job, other), blackedOut);
    const twin = this.twinOf(job);
    if (twin) return twin;

    const place = job.change?.latestOnly ? this.supersede(job) : undefined;
    if (isMessage(job) && !closes(job) && !job.cue && job.lane !== "blackout") this.checkRoom();
    const end = job.lane === "blackout" ? this.jobs.findLastIndex(({ lane }) => lane === "blackout") + 1 : Infinity;
    this.insert(job, place ?? end);
    return job;
  }

  /** Moves jobs, none of which is on the wire, to another queue. There they stand as if they had been given to it. */
  handOver(matches: (job: Job) => boolean, to: Queue): void {
    const goesAfter = (a: Job, b: Job): boolean =>
      (a.lane === "blackout") === (b.lane === "blackout") ? a.number > b.number && !a.begun : b.lane === "blackout";
    for (const job of this.filter(matches)) {
      job.onEnd?.();
      to.insert(job, to.jobs.findLastIndex((other) => !goesAfter(other, job)) + 1);
    }
    for (const close of to.filter(closes))
      to.cancel(
        (job) => job.change?.shutter === "opens" && job.number < close.number && overlap(close, job),
        blackedOut,
      );
  }

  /** A newer cue cancels what is left of a projector's older ones. Their blackouts stay, each on its own. */
  endCues(projector: ProjectorOnLine): void {
    const isStep = (job: Job): boolean => job.projector === projector && job.cue !== undefined;
    this.cancel((job) => isStep(job) && !closes(job), outdatedCue);
    for (const job of this.filter((other) => isStep(other) && closes(other))) {
      job.cue = undefined;
      const twin = job.begun ? undefined : this.twinOf(job);
      if (twin) job.join(twin);
    }
  }

  /** Blackouts, then changes, then queries, then polls. In each lane, a projector that answers goes first. */
  next(now: number): Job | undefined {
    let best: Job | undefined;
    let bestRank = Infinity;
    for (const job of this.free()) {
      if (job.readyAt > now) continue;
      const lane = this.isOverdue(job, now) ? 0.5 : LANES.indexOf(job.held ? "query" : job.lane);
      const rank = lane + doubtOf(job) / 10;
      // Changes keep their order, and readings take turns.
      const waitedLonger = best !== undefined && isReading(job) && job.readyAt < best.readyAt;
      if (rank < bestRank || (rank === bestRank && waitedLonger)) [best, bestRank] = [job, rank];
    }
    return best;
  }

  /** The job that `next` gave is going on the wire. */
  took(job: Job, now: number): void {
    this.turnsSinceOverdue = this.isOverdue(job, now) ? 0 : this.turnsSinceOverdue + 1;
  }

  /**
   * How long a job's request may stay on the wire unanswered, in view of what waits. A blackout waits for a change to
   * its own projector, but hardly for a query, and not for long for another ID.
   */
  patienceWith(sender: Job, isQuery: boolean, now: number): number {
    if (!this.jobs.some((job) => job.lane === "blackout" || (sender.isPoll && job.isChange))) return Infinity;
    const ready = this.free().filter((job) => job !== sender && job.isChange && !job.held && job.readyAt <= now);
    const waiting = ready.filter(({ lane }) => lane === "blackout");
    if (waiting.length === 0) return sender.isPoll && ready.length > 0 ? POLL_GIVES_WAY_MS : Infinity;
    if (isQuery && (sender.lane !== "blackout" || sender.held)) return GIVE_WAY_MS.query;
    if (!sender.request?.repeatable) return Infinity;
    const least = Math.min(...waiting.filter((job) => !mustFollow(job, sender)).map((job) => doubtOf(job)));
    if (least === 0) return doubtOf(sender) > 0 ? GIVE_WAY_MS.query : GIVE_WAY_MS.otherId;
    // After an outage all seem dead, and each gets a short try before any gets a long one.
    return least < doubtOf(sender, sender.gaveWay || !isQuery) ? GIVE_WAY_MS.otherId : Infinity;
  }

  private insert(job: Job, place: number): void {
    this.jobs.splice(place, 0, job);
    if (isMessage(job)) this.messages.add(job);
    job.onEnd = () => {
      this.jobs.splice(this.jobs.indexOf(job), 1);
      this.messages.delete(job);
      this.onEnd();
    };
  }

  /** A change waits for every earlier one that may reach the same unit. Only power goes past one that is held. */
  private free(): Job[] {
    if (this.jobs.length < 2) return this.jobs;
    const firsts: Job[] = [];
    const powers: Job[] = [];
    return this.jobs.filter((job) => {
      if (!job.isChange) return true;
      const ahead = (other: Job): boolean => mustFollow(job, other);
      const passesHeld = job.isPower && !waitsForItsCue(job) && !powers.some(ahead);
      const free = firsts.every((first) => !ahead(first) || (first.held && passesHeld));
      for (const list of job.isPower ? [firsts, powers] : [firsts])
        if (!list.some(({ address }) => address === job.address)) list.push(job);
      return free;
    });
  }

  private isOverdue(job: Job, now: number): boolean {
    return this.turnsSinceOverdue >= TURNS_BETWEEN_OVERDUE && isReading(job) && now - job.readyAt > job.overdueMs;
  }

  /** A close joins the same one that still waits. That then goes after any with another fade, so that the newest stays set. */
  private twinOf<T>(job: Job<T>): Job<T> | undefined {
    const mayJoin = (one: Job): boolean => one.lane === "blackout" && closes(one) && !one.cue?.follows;
    if (!mayJoin(job) || job.change?.latestOnly) return undefined;
    const waiting = this.filter(
      (other) =>
        other !== job &&
        other.projector === job.projector &&
        mayJoin(other) &&
        !other.cancelled &&
        (!other.begun || other.held),
    );
    const twin = waiting.find(({ change }) => change?.key === job.change?.key && !change?.latestOnly);
    const last = waiting.at(-1);
    if (!twin || !last) return undefined;
    if (!twin.begun) this.jobs.splice(this.jobs.indexOf(last), 0, ...this.jobs.splice(this.jobs.indexOf(twin), 1));
    return twin as Job<T>;
  }

  /**
   * Drops the older values of a `latestOnly` change, and gives the place that it takes over: none, where it would get
   * ahead of a plain change given meanwhile. A value that is under way goes on, so that a fader gets through.
   */
  private supersede(job: Job): number | undefined {
    const isOlder = (other: Job): boolean =>
      other.projector === job.projector &&
      other.change?.latestOnly === true &&
      other.change.command === job.change?.command &&
      !other.cancelled &&
      (closes(job) || !closes(other));
    const keepsOrder = (other: Job): boolean =>
      other.lane !== job.lane || !overlap(job, other) || other.change?.latestOnly === true;
    let place: number | undefined;
    for (const older of this.filter(isOlder)) {
      older.outdated = true;
      if (older.begun && (!older.held || older.onWire)) continue;
      const index = this.jobs.indexOf(older);
      place = older.lane === job.lane && this.jobs.slice(index).every(keepsOrder) ? index : undefined;
      older.cancel(SUPERSEDED);
    }
    return place;
  }
}
