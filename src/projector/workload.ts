import type { Value } from "../catalog/value";
import { ProjectorError } from "../errors";
import type { Line } from "../line/line";
import { Task } from "../line/task";
import type { Context } from "./context";
import { dropOverruledPower } from "./holding";
import { superseded } from "./reaching";
import { TOGGLE, type Order } from "./change";
import { Caller } from "../line/caller";
import type { Turn } from "./turns";

export const MAX_WAITING = 1000;

/** What the ordering rules need to know of a change. */
export interface Intent {
  readonly command: string | undefined;
  readonly value: Value | undefined;
  readonly latestOnly?: boolean;
  /** A closing shutter keeps its place in a cue instead of overtaking. */
  readonly inOrder?: boolean;
}

export const intentOf = ({ command, action, value, latestOnly }: Order): Intent => ({
  command: command.name,
  value: action === "set" ? value : undefined,
  latestOnly: latestOnly && action === "set" && !command.momentary && value !== TOGGLE,
});

export const closesShutter = ({ command, value }: Intent): boolean => command === "shutter" && value === "closed";

const mayOpenShutter = ({ command, value }: Turn): boolean =>
  (command === "shutter" && value !== "closed") || (command === "pictureMute" && value === false);

const blackedOut = (): ProjectorError =>
  new ProjectorError("CANCELLED", "The shutter was closed while it waited.", { blackout: true });

/** The tasks of one projector: how many it takes on, where each gets in line, and who can cancel it. */
export class Workload {
  private readonly all = new Caller();
  private closed: ProjectorError | undefined;

  constructor(
    private readonly line: Line,
    private readonly context: Context,
  ) {}

  /** Counts a message against the line's limit for as long as its work takes. */
  async admit<T>(blackout: boolean, work: () => Promise<T>): Promise<T> {
    const { line } = this;
    if (!blackout && line.admitted - (line.isBusy ? 1 : 0) >= MAX_WAITING) {
      throw new ProjectorError(
        "QUEUE_FULL",
        `${MAX_WAITING} commands are already waiting on this line. Send fewer, or use latestOnly.`,
      );
    }
    line.admitted++;
    try {
      return await work();
    } finally {
      line.admitted--;
    }
  }

  async run<T>(task: Task, scopes: readonly (Caller | undefined)[], work: (task: Task) => Promise<T>): Promise<T> {
    if (this.closed) throw this.closed;
    this.all.tasks.add(task);
    for (const scope of scopes) scope?.tasks.add(task);
    try {
      return await work(task);
    } finally {
      this.all.tasks.delete(task);
      for (const scope of scopes) scope?.tasks.delete(task);
      this.context.state.flush();
    }
  }

  /** Runs a change when its turn has come, which on an idle projector is before this returns. */
  inTurn<T>(intent: Intent, scopes: readonly (Caller | undefined)[], work: (turn: Turn) => Promise<T>): Promise<T> {
    const { turns, power } = this.context;
    const { command, value, latestOnly = false } = intent;
    const closing = closesShutter(intent);
    const task = new Task(closing && !intent.inOrder ? "blackout" : "change");
    const turn: Turn = { task, command, value, latestOnly, held: false, outdated: false, started: false };
    const target = command === "power" && (value === "on" || value === "off") ? value : undefined;

    return this.run(task, scopes, async () => {
      const replaced = latestOnly ? this.supersede(turn) : undefined;
      if (closing) turns.cancel(mayOpenShutter, blackedOut);
      turns.add(turn, replaced);
      if (target) {
        power.pending[target]++;
        dropOverruledPower(this.context);
      }
      try {
        if (!turn.started) await turns.started(turn);
        return await work(turn);
      } finally {
        if (target) power.pending[target]--;
        turns.end(turn);
      }
    });
  }

  /** With no link, what waits now must never be sent later. */
  failWaiting(error: ProjectorError): void {
    this.context.turns.cancel(
      () => true,
      () => error,
    );
  }

  close(error: ProjectorError): void {
    this.closed = error;
    this.all.cancel(error, true);
  }

  /** Returns the older value whose place the turn takes. One that is under way goes on, so that a fader gets through. */
  private supersede(turn: Turn): Turn | undefined {
    const isOlder = (other: Turn): boolean =>
      other.latestOnly && other.command === turn.command && !other.task.cancelled;
    let replaced: Turn | undefined;
    for (const older of this.context.turns.filter(isOlder)) {
      // Only another blackout takes the place of a blackout.
      if (closesShutter(older) && !closesShutter(turn)) continue;
      older.outdated = true;
      if (older.task.begun && !older.held) continue;
      older.task.cancel(superseded());
      if (older.task.lane === turn.task.lane) replaced = older;
    }
    if (replaced) turn.task.order = replaced.task.order;
    return replaced;
  }
}
