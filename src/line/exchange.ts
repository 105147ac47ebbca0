import { now } from "../clock";
import { ProjectorError } from "../errors";
import { showBytes } from "../protocols/bytes";
import type { Dialect, Reply, Request } from "../protocols/protocol";
import type { Bytes } from "../transport/transport";
import type { Job } from "./job";
import type { Ledger } from "./ledger";

/** A projector that has answered and then says nothing for this long has no more replies to give. */
export const QUIET_MS = 2000;
const LEAST_PROBE_MS = 1000;
/** How long a better reply gets to follow one that made no sense, or may have been an earlier request's. */
const GRACE_MS = 1000;
/** How long the real reply gets to follow what may have been our own frame. */
const ECHO_GRACE_MS = 250;

/** One request on the wire. It judges each reply that comes, and knows how long to wait. */
export class Exchange {
  readonly sentAt = now();
  readonly isProbe: boolean;
  /** It was sent though replies were owed. */
  readonly outOfStep: boolean;
  dueAt: number;
  frame: Bytes = "";
  /** A copy of the frame may be either the acknowledgement or an echo. */
  copyIsInDoubt = false;
  /** That copy, once it has come. */
  copy: { readonly reply: Reply; readonly at: number } | undefined;
  echoed = false;
  /** Something came that may have been its reply, or may have cost it its reply. */
  inDoubt = false;
  private senseless: Reply | undefined;

  constructor(
    readonly job: Job,
    readonly request: Request,
    private readonly ledger: Ledger,
    private readonly dialect: Dialect,
  ) {
    this.isProbe = request !== job.request;
    this.outOfStep = ledger.owes(request.address);
    this.dueAt = this.sentAt + this.waitMs;
  }

  get waitMs(): number {
    const { timeoutMs } = this.job.projector.settings;
    if (this.isProbe) return Math.max(LEAST_PROBE_MS, Math.min(timeoutMs, QUIET_MS));
    return this.request.timeoutMs ?? timeoutMs;
  }

  /** Whether the reply ends the exchange. */
  isAnsweredBy(reply: Reply): boolean {
    const { request, ledger, dialect, job } = this;
    const fits = job.projector.settings.answers && dialect.answers(request, reply);
    if (fits && !this.copy && this.copyIsInDoubt && reply.bytes === this.frame) {
      this.copy = { reply, at: now() };
      this.dueAt = now() + ECHO_GRACE_MS;
      return false;
    }
    // A refusal names nobody, and a blackout must not fail by a neighbour's.
    const mayBeNeighbours = job.insists && reply.error && ledger.othersSuspectUntil(request.address) > now();
    const owed =
      ledger.settle(request.address, reply, dialect) ||
      (mayBeNeighbours && !this.isProbe && request.repeatable === true && ledger.settleAny(reply, dialect));
    if (this.isProbe && fits && (!ledger.owes(request.address) || (!reply.error && ledger.noteAnswer(request))))
      return true;
    if (owed) this.waitOn(fits);
    else if (fits) {
      ledger.clear(request.address);
      return true;
    } else if (!ledger.settleAny(reply, dialect)) this.noteSenseless(reply);
    return false;
  }

  failure(port: string): ProjectorError {
    if (this.senseless) {
      const problem = `The reply ${showBytes(this.senseless.bytes)} makes no sense.`;
      return new ProjectorError("BAD_REPLY", `${problem} Check the model and the baud rate.`);
    }
    const problem = `The projector on ${port} gave no reply within ${now() - this.sentAt} ms.`;
    const echo = this.echoed ? " The line only echoes what is sent." : "";
    const advice = "Check the cable, the projector's mains power, its ID and the baud rate.";
    return new ProjectorError("TIMEOUT", `${problem}${echo} ${advice}`);
  }

  /** The projector is working off what it owes, so the request on the wire has only now come up. */
  private waitOn(fitted: boolean): void {
    const isSlow = this.waitMs > this.job.projector.settings.timeoutMs;
    this.inDoubt ||= fitted || (!this.isProbe && !isSlow);
    this.dueAt = now() + (!this.inDoubt ? this.waitMs : this.isProbe ? QUIET_MS : GRACE_MS);
  }

  private noteSenseless(reply: Reply): void {
    const aboutSomethingElse = reply.subject !== undefined && !this.request.body.includes(reply.subject);
    if (this.senseless || aboutSomethingElse) return;
    this.senseless = reply;
    if (this.request.kind === "query" && !this.isProbe) this.dueAt = Math.min(this.dueAt, now() + GRACE_MS);
  }
}
