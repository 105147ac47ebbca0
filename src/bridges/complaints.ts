import { now } from "../clock";

/** A complaint is made again only after it has had no cause for this long. */
const QUIET_MS = 5000;

/** What is wrong with every packet of a stream is reported once. */
export class Complaints {
  /** When each last had cause, the oldest first. */
  private readonly causes = new Map<string, number>();

  isNews(complaint: string): boolean {
    const time = now();
    for (const [other, lastAt] of this.causes) {
      if (time - lastAt <= QUIET_MS) break;
      this.causes.delete(other);
    }
    const known = this.causes.delete(complaint);
    this.causes.set(complaint, time);
    return !known;
  }
}
