import { now } from "../clock";
import { ProjectorError } from "../errors";

const PAUSE_MS = 30_000;
const LOCKOUT_PAUSE_MS = 600_000;

/** Keeps a refused login from being tried over and over. */
export class LoginGuard {
  private refusal: ProjectorError | undefined;
  private refusedAt = 0;
  private strikes = 0;

  /** Where wrong passwords lock the projector, polls never try again. */
  constructor(private readonly locksOut: boolean) {}

  get isClear(): boolean {
    return this.refusal === undefined;
  }

  refused(error: ProjectorError): void {
    this.refusal = error;
    this.refusedAt = now();
    this.strike();
  }

  /** A refusal that the projector may count, though it does not show the login to be wrong. */
  strike(): void {
    this.strikes++;
  }

  accepted(): void {
    this.refusal = undefined;
    this.strikes = 0;
  }

  /** The error that takes the place of another try, if it is too early for one. */
  objection(isPoll: boolean): ProjectorError | undefined {
    if (!this.refusal) return undefined;
    const waitMs = this.refusedAt + this.pauseMs(isPoll, this.refusal) - now();
    if (waitMs <= 0) return undefined;
    const next = Number.isFinite(waitMs)
      ? ` No login is tried for ${Math.ceil(waitMs / 1000)} s, or until it is deployed anew.`
      : "";
    return new ProjectorError("AUTH_FAILED", this.refusal.message + next, { unreachable: true });
  }

  private pauseMs(isPoll: boolean, { circumstances }: ProjectorError): number {
    if (isPoll && this.locksOut) return Infinity;
    if (circumstances.lockedMs !== undefined) return circumstances.lockedMs;
    if (!isPoll && this.strikes < 2) return 0;
    return this.locksOut ? LOCKOUT_PAUSE_MS : PAUSE_MS;
  }
}
