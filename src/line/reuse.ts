import type { Request } from "../protocols/protocol";
import type { Job } from "./job";
import type { Link } from "./link";

/** A hang-up this soon after a connection's only reply is taken for the device's habit. */
const HABIT_MS = 1000;
const HANG_UP_MS = 30;
const CAUTIOUS_HANG_UP_MS = 250;
/** How long a second command waits for its reply before it goes again on a new connection. */
const DEAF_MS = { blackout: 200, query: 1000, change: 2500 };

/**
 * Learns whether a device takes a second command on a connection. Some hang up after each reply, and some just stop
 * listening. Either way nobody can tell whether the command was carried out, so only a repeatable one is put at risk.
 */
export class Reuse {
  private habit: "unknown" | "stays" | "hangs-up" | "goes-deaf" = "unknown";

  /** A device server passes on whatever it gets, so only a projector's own port may go deaf. */
  constructor(private readonly mayGoDeaf: boolean) {}

  answered(link: Link): void {
    if (link.replies > 1) this.habit = "stays";
  }

  hungUp(link: Link, now: number): void {
    if (link.replies === 1 && now - link.lastReplyAt < HABIT_MS) this.habit = "hangs-up";
  }

  fellSilent(link: Link): void {
    if (link.replies === 1 && this.mayGoDeaf) this.habit = this.habit === "stays" ? "unknown" : "goes-deaf";
  }

  /** Until when to wait for a hang-up before writing. */
  waitUntil(link: Link, request: Request | undefined): number {
    if (!this.isInDoubt(link)) return 0;
    const cautious = this.habit === "unknown" && request?.repeatable === false;
    return link.lastReplyAt + (cautious ? CAUTIOUS_HANG_UP_MS : HANG_UP_MS);
  }

  /** How long silence may last before the connection is taken for deaf. */
  patienceWith(link: Link, { lane, request }: Job): number {
    if (!this.mayGoDeaf || !this.isInDoubt(link) || !request?.repeatable) return Infinity;
    const least = DEAF_MS[lane === "blackout" ? lane : request.kind === "query" ? "query" : "change"];
    return Math.max(least, 2 * link.lastReplyMs);
  }

  /** The connection is open but no use for the job, or for any. */
  isSpent(link: Link, now: number, job?: Job): boolean {
    if (!this.isInDoubt(link)) return false;
    const age = now - link.lastReplyAt;
    const request = job?.request;
    const isSlow = job !== undefined && (request?.timeoutMs ?? 0) > job.projector.settings.timeoutMs;
    if (this.habit === "goes-deaf" || (this.mayGoDeaf && (request?.repeatable === false || isSlow))) return true;
    return this.habit === "hangs-up" && age >= HANG_UP_MS && age < HABIT_MS;
  }

  private isInDoubt(link: Link): boolean {
    return link.replies === 1 && this.habit !== "stays";
  }
}
