import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Failure, Job as JobReport } from "../../../resources/contract-console";
import { codeOf, ProjectorError } from "../../../src/errors";
import type { Member } from "../../../src/fleet/fleet";
import { Caller } from "../../../src/line/caller";
import { troubleOf } from "../live";
import { Refusal } from "../route";

/** A browser opens only six connections, and a blackout must always find one free. So no answer takes longer. */
const ANSWER_WITHIN_MS = 250;
const KEEP_MS = 60_000;

const jobs = new Map<string, Job>();

export function jobCalled(id: unknown): Job {
  const job = typeof id === "string" && jobs.get(id);
  if (job) return job;
  throw new Refusal(404, "That job is not known: it ended long ago, or Node-RED was restarted.");
}

/** Work that can outlast a request, such as a restore or a change that is held while a projector warms up. */
export class Job {
  readonly results: Record<string, unknown> = {};
  readonly standby: string[] = [];
  private readonly id = randomUUID();
  private readonly failures: Failure[] = [];
  private readonly callers = new Map<Caller, { done: number; total: number }>();
  private stopped = false;
  private finished = false;
  private ending = Promise.resolve();
  private abandonment: NodeJS.Timeout | undefined;

  /** With `patienceMs`, it stops once nobody has asked after it for that long. */
  constructor(private readonly patienceMs?: number) {}

  /** Starts the work on every projector before it waits for any. */
  onEach(members: readonly Member[], work: (member: Member, caller: Caller) => Promise<unknown>) {
    const onOne = async (member: Member): Promise<void> => {
      try {
        const result = await work(member, this.newCaller());
        if (result !== undefined) this.results[member.id] = result;
      } catch (error) {
        this.fail(member.name, error);
      }
    };
    return this.run(Promise.all(members.map(onOne)));
  }

  /** `work` must not reject. */
  async run(work: Promise<unknown>): Promise<JobReport<unknown>> {
    jobs.set(this.id, this);
    this.ending = work.then(() => {
      this.finished = true;
      clearTimeout(this.abandonment);
      setTimeout(() => jobs.delete(this.id), KEEP_MS).unref();
    });
    await Promise.race([this.ending, sleep(ANSWER_WITHIN_MS, undefined, { ref: false })]);
    return this.report();
  }

  async finalReport(): Promise<JobReport<unknown>> {
    await this.ending;
    return this.report();
  }

  /** What its own `stop` cancelled, or a newer value replaced, is no failure. */
  fail(name: string, error: unknown): void {
    const code = codeOf(error);
    if (this.stopped && code === "CANCELLED") return;
    if (error instanceof ProjectorError && error.circumstances.superseded) return;
    this.failures.push({ name, code, ...troubleOf(error) });
  }

  /** It does not wait for a reply, which would let work that asks one thing after another go on. */
  stop(): void {
    this.stopped = true;
    this.cancel(new ProjectorError("CANCELLED", "It was stopped."), true);
  }

  /** Nothing more is sent. */
  cancel(error: ProjectorError, force = false): void {
    for (const caller of this.callers.keys()) caller.cancel(error, force);
  }

  report(): JobReport<unknown> {
    clearTimeout(this.abandonment);
    if (this.patienceMs && !this.finished) this.abandonment = setTimeout(() => this.stop(), this.patienceMs).unref();
    const { id, finished, results, failures, standby } = this;
    const sum = (key: "done" | "total") => [...this.callers.values()].reduce((all, count) => all + count[key], 0);
    const progress = sum("total") > 0 ? { done: sum("done"), total: sum("total") } : undefined;
    return { id, finished, progress, results, failures, standby };
  }

  newCaller(): Caller {
    const caller: Caller = new Caller((progress) => {
      if ("done" in progress) this.callers.set(caller, progress);
    });
    this.callers.set(caller, { done: 0, total: 0 });
    return caller;
  }
}
