import { now, Timer } from "../clock";
import type { ProjectorError } from "../errors";
import type { Reply, Request } from "../protocols/protocol";
import type { Caller } from "./caller";
import { Connector } from "./connector";
import { EchoHabit } from "./echo";
import type { Endpoint } from "./endpoint";
import { Exchange, QUIET_MS } from "./exchange";
import type { Job, ProjectorOnLine } from "./job";
import { Ledger } from "./ledger";
import type { Link } from "./link";
import { LoginGuard } from "./login-guard";
import { Queue } from "./queue";
import { Trace } from "./trace";

/** The pauses before a request goes again after "busy". A lost connection is retried as often, without them. */
const RETRY_PAUSES_MS = [100, 200, 400];
/** After a probe's answer, one that was queued behind it gets this long to follow. */
const PROBE_GAP_MS = 100;

/** What a line knows that its successor on the same port must not forget. */
export interface Handover {
  readonly ledger: Ledger;
  readonly quietUntil: number;
}

/** One exchange at a time with whatever is on one port. Its queue says whose. */
export class Line {
  readonly projectors = new Set<ProjectorOnLine>();
  readonly trace = new Trace();
  readonly queue = new Queue(() => this.settle());
  readonly echo: EchoHabit;
  /** A show is running on it until then. */
  showUntil = 0;
  private readonly connector: Connector;
  private readonly guard: LoginGuard;
  private readonly ledger: Ledger;
  private readonly timer = new Timer();
  private exchange: Exchange | undefined;
  private gapMs = 0;
  private quietUntil: number;
  private state: "free" | "choosing" | "settling" | "closed" = "free";

  constructor(
    readonly endpoint: Endpoint,
    handover?: Handover,
  ) {
    this.ledger = handover?.ledger ?? new Ledger();
    this.quietUntil = handover?.quietUntil ?? 0;
    this.echo = new EchoHabit(endpoint.dialect);
    this.guard = new LoginGuard(endpoint.dialect.locksOut ?? false);
    this.connector = new Connector(endpoint, {
      changed: () => this.advance(),
      reply: (reply) => this.receive(reply),
      echo: () => {
        this.echo.noteEcho();
        if (this.exchange) this.exchange.echoed = true;
      },
      lost: (error) => this.lose(error),
      failed: (error, demandedBy, startedAt) => this.failToConnect(error, demandedBy, startedAt),
    });
  }

  /** The one way to the wire. On an idle line, the job's first request is written before this returns. */
  run<T>(job: Job<T>, caller: Caller): Promise<T> {
    const result = this.queue.add(job).resultFor(caller);
    // On a daisy chain, the rest of a group gets in line before the queue chooses.
    if (this.projectors.size > 1) this.settle();
    else this.advance();
    return result;
  }

  /** Starts whatever may start now. */
  advance(): void {
    if (this.state !== "free") return;
    if (this.exchange) {
      this.awaitReply(this.exchange);
      return;
    }
    this.state = "choosing";
    let wakeAt = this.startNext();
    // A job that ended has left the line settling.
    while (wakeAt === 0 && (this.state as string) === "choosing") wakeAt = this.startNext();
    if ((this.state as string) !== "choosing") return;
    this.state = "free";
    if (wakeAt === Infinity) this.timer.stop();
    else if (wakeAt !== undefined) this.timer.start(wakeAt - now(), () => this.advance());
  }

  close(): { released: Promise<void>; handover: Handover } {
    this.state = "closed";
    if (this.exchange) this.finish(this.exchange, true).retry();
    this.timer.stop();
    return { released: this.connector.close(), handover: { ledger: this.ledger, quietUntil: this.quietUntil } };
  }

  /** Gives the time to look again, which is 0 for at once, or nothing where a request has gone out. */
  private startNext(): number | undefined {
    const { queue, connector } = this;
    const time = now();
    const job = queue.next(time);
    if (!job) {
      let keepOpen = this.guard.isClear;
      for (const projector of this.projectors) keepOpen &&= projector.keepOpen;
      connector.rest(keepOpen);
      return queue.wakeAt;
    }
    const objection = this.guard.objection(job.isPoll);
    if (objection) {
      job.fail(objection);
      return 0;
    }
    const { request } = job;
    const link = connector.demand(job);
    if (!link) return connector.stuckAt(job);
    // No probe of one ID says anything about another, so a query waits a while for another ID's late reply.
    const suspectUntil = request && request.kind !== "change" ? this.ledger.othersSuspectUntil(request.address) : 0;
    const startAt = Math.max(this.quietUntil, job.retryAt, suspectUntil, connector.usableAt(link, request));
    if (startAt > time) return startAt;
    if (!request) {
      job.resume();
      return 0;
    }
    this.send(job, this.probeBefore(job, request) ?? request, link);
    return undefined;
  }

  private probeBefore(job: Job, { address, kind, repeatable }: Request): Request | undefined {
    const { probes } = this.endpoint.dialect;
    if (!probes || !job.projector.settings.answers || (job.insists && kind === "change" && repeatable))
      return undefined;
    return this.ledger.takeProbe(address, probes, job.lane === "blackout" && kind === "query");
  }

  private send(job: Job, request: Request, link: Link): void {
    const exchange = (this.exchange = new Exchange(job, request, this.ledger, this.endpoint.dialect));
    const written = (): void => {
      if (this.exchange === exchange) this.finish(exchange).resume();
    };
    if (exchange.outOfStep && request.kind !== "query") this.echo.doubt();
    const echoes = this.echo.copyMayAnswer(request) ? "pass" : this.echo.echoes;
    if (!exchange.outOfStep) link.discardUnfinished();
    const frame = link.send(request, echoes, job.projector.settings.answers ? undefined : written);
    exchange.frame = frame;
    exchange.copyIsInDoubt = this.echo.copyIsInDoubt(request);
    job.onWire = true;
    job.begun ||= !exchange.isProbe;
    this.trace.sent(request, frame);
    this.queue.took(job, exchange.sentAt);
    this.connector.busy();
    this.awaitReply(exchange);
  }

  private awaitReply(exchange: Exchange): void {
    const { job, request, sentAt, dueAt } = exchange;
    const time = now();
    const giveWayAt = exchange.copy ? Infinity : sentAt + this.queue.patienceWith(job, request.kind === "query", time);
    const deafAt = sentAt + this.connector.patienceWith(job);
    const at = Math.min(dueAt, giveWayAt, deafAt);
    this.timer.start(Math.max(0, at - time), () => {
      if (at === dueAt) this.giveUp(exchange);
      else this.putBack(exchange, at === deafAt);
    });
  }

  private receive(reply: Reply): void {
    const { exchange } = this;
    const refusedLogin = reply.error?.code === "AUTH_FAILED" ? reply.error : undefined;
    const answers = !refusedLogin && exchange?.isAnsweredBy(reply) === true;
    const belongs = answers || refusedLogin || exchange?.copy?.reply === reply;
    this.trace.received(reply, belongs ? exchange?.request : undefined);
    if (refusedLogin) this.refuseLogin(refusedLogin);
    else if (answers) this.accept(exchange, reply);
    else if (exchange) this.awaitReply(exchange);
    else if (this.ledger.settleAny(reply, this.endpoint.dialect)) this.keepGap(now());
  }

  private accept(exchange: Exchange, reply: Reply): void {
    const { request, isProbe, echoed, copy } = exchange;
    const { error } = reply;
    if (copy || request.kind === "query") this.echo.echoes = echoed || copy !== undefined;
    if (request.kind !== "query") this.echo.noteAcknowledgement(reply.bytes === exchange.frame);
    this.guard.accepted();
    this.connector.answered(exchange.sentAt);
    const job = this.finish(exchange);
    if (isProbe) {
      this.quietUntil = Math.max(this.quietUntil, now() + PROBE_GAP_MS);
      job.retry();
    } else if (!error) job.resume(reply);
    else if (error.circumstances.transient && this.mayRetry(job)) job.retry(RETRY_PAUSES_MS[job.retries - 1]);
    else job.fail(error.with({ answered: true }));
  }

  /** The request stays to be sent again: after a blackout, or on a new connection. */
  private putBack(exchange: Exchange, deaf: boolean): void {
    const job = this.finish(exchange, true);
    job.gaveWay ||= !deaf && exchange.request.kind !== "query";
    this.connector.abandon(deaf);
    job.retry();
  }

  private giveUp(exchange: Exchange): void {
    const { request, isProbe, inDoubt, copy } = exchange;
    const job = this.finish(exchange, !copy);
    if (copy) {
      this.echo.noteCopy();
      this.keepGap(copy.at);
      job.resume({ ...copy.reply, mayBeEcho: true });
    } else if (inDoubt || (isProbe && this.ledger.noteSilence(request))) {
      if (isProbe && inDoubt) this.ledger.clear(request.address);
      job.insists &&= isProbe;
      job.retry();
    } else {
      if (!exchange.echoed || request.kind !== "query") this.echo.echoes = undefined;
      this.connector.abandon(!isProbe);
      const error = exchange.failure(this.endpoint.label);
      if (exchange.outOfStep) this.failSilent(exchange, error.with({ unreachable: true }));
      else job.fail(error);
    }
  }

  /**
   * Silent twice running: what waits for that projector would fare no better, and must never be sent late. What has
   * come since it was last asked gets a try of its own, since it may be back.
   */
  private failSilent({ job: sender, sentAt }: Exchange, error: ProjectorError): void {
    const { mayBeSilent } = sender.projector;
    const isSpared = (job: Job): boolean =>
      job.createdAt >= sentAt ||
      job.change?.shutter === "closes" ||
      (job.isChange && (mayBeSilent || (job.insists && !sender.insists)));
    const others = this.queue.filter((job) => job !== sender && job.address === sender.address && !isSpared(job));
    for (const job of [sender, ...others]) job.fail(error);
  }

  /** Without an error, the session wants to log in another way, and the request was not carried out. */
  private lose(error: ProjectorError | undefined): void {
    const { exchange } = this;
    if (!exchange) return;
    const job = this.finish(exchange, error !== undefined);
    job.insists &&= exchange.isProbe || !exchange.inDoubt;
    if (exchange.isProbe && exchange.inDoubt) {
      // A device that hangs up after each reply never leaves a probe the silence that ends the doubt.
      this.ledger.clear(exchange.request.address);
      job.retry(exchange.dueAt - now());
    } else if (!error || (error.code === "OFFLINE" && this.mayRetry(job, exchange.isProbe))) job.retry();
    else if (exchange.isProbe) this.goDown(error, (other) => other !== job && other.lane === "blackout");
    else job.fail(error);
  }

  /** Whatever came during an attempt that no message had asked for gets one of its own, and so does any blackout. */
  private failToConnect(error: ProjectorError, demandedBy: Job | undefined, startedAt: number): void {
    const cameLater = (job: Job): boolean => job.createdAt > startedAt;
    if (error.code === "AUTH_FAILED" || (demandedBy && !demandedBy.isPoll))
      this.goDown(error, (job) => job.lane === "blackout" && cameLater(job));
    else if (demandedBy || !this.queue.next(now())) this.goDown(error, cameLater);
  }

  private mayRetry(job: Job, harmless = false): boolean {
    return (harmless || job.request?.repeatable === true) && ++job.retries <= RETRY_PAUSES_MS.length;
  }

  /** A login that had worked can end, as when another controller connects. It is made anew, once. */
  private refuseLogin(error: ProjectorError): void {
    const hadWorked = this.connector.dismiss();
    if (!this.exchange) {
      this.settle();
      return;
    }
    const sender = this.finish(this.exchange);
    if (!hadWorked) {
      this.goDown(error, (job) => job.lane === "blackout" && sender.lane !== "blackout");
      return;
    }
    this.guard.strike();
    sender.retry();
  }

  private goDown(cause: ProjectorError, isSpared: (job: Job) => boolean): void {
    const error = cause.with({ unreachable: true });
    this.settle();
    this.echo.echoes = undefined;
    if (error.code === "AUTH_FAILED") this.guard.refused(error);
    for (const projector of this.projectors) projector.down(error);
    for (const job of this.queue.filter((other) => !isSpared(other))) job.fail(error);
  }

  /** Ends the exchange on the wire. `unanswered` means that its reply may yet come. */
  private finish({ job, request, isProbe, waitMs }: Exchange, unanswered = false): Job {
    this.exchange = undefined;
    this.timer.stop();
    job.onWire = false;
    job.inDoubt ||= unanswered && request.kind !== "query";
    this.gapMs = job.projector.settings.gapMs;
    this.keepGap(now());
    if (unanswered && !isProbe && job.projector.settings.answers && this.endpoint.dialect.probes)
      this.ledger.add(request, now() + Math.min(waitMs, QUIET_MS));
    this.settle();
    return job;
  }

  private keepGap(from: number): void {
    // The clock counts whole milliseconds, so one more keeps the gap from falling short.
    this.quietUntil = this.gapMs > 0 ? from + this.gapMs + 1 : 0;
  }

  /** Chooses only once the bytes at hand are read and every promise has run on, so that what follows is in the queue. */
  private settle(): void {
    if (this.state === "settling" || this.state === "closed") return;
    this.state = "settling";
    queueMicrotask(() => {
      process.nextTick(() => {
        if (this.state !== "settling") return;
        this.state = "free";
        this.advance();
      });
    });
  }
}
