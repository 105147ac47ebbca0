// What the page tells its user, and what it asks.
import type { Job } from "../../contract-console";
import { byCause } from "../../shared/jobs";
import { Store } from "./store";
import { listOf, statusText, t } from "./text";

const NEWS_MS = 4000;
const MOST_NOTICES = 3;

export interface Notice {
  readonly title: string;
  readonly lines: readonly string[];
  /** A failure stays until it is dismissed, or the same thing is tried again. */
  readonly failed: boolean;
}

export const notices = new Store<readonly Notice[]>([]);

export const dismiss = (title: string): void => notices.set(notices.value.filter((notice) => notice.title !== title));

export function notify(notice: Notice): void {
  dismiss(notice.title);
  notices.set([...notices.value, notice].slice(-MOST_NOTICES));
  if (!notice.failed) setTimeout(() => notices.set(notices.value.filter((other) => other !== notice)), NEWS_MS);
}

export function complain(title: string, error: unknown): void {
  notify({ title, lines: [error instanceof Error ? error.message : String(error)], failed: true });
}

/** A line for each cause. Where there is only one, the runtime's own words follow. */
export function tellOutcome(title: string, { failures, standby }: Job<unknown>): void {
  const causes = byCause(failures);
  const lines = causes.map((alike) => `${statusText(alike[0].text)}: ${listOf(alike.map(({ name }) => name))}`);
  if (causes.length === 1 && failures[0]) lines.push(failures[0].message);
  if (standby.length > 0) lines.push(t("inStandby", { names: listOf(standby) }));
  if (lines.length > 0) notify({ title, lines, failed: failures.length > 0 });
  else dismiss(title);
}

/** Tells how a job ended. It gives nothing where Node-RED could not be asked. */
export async function told<Result>(title: string, running: Promise<Job<Result>>): Promise<Job<Result> | undefined> {
  try {
    const job = await running;
    tellOutcome(title, job);
    return job;
  } catch (error) {
    complain(title, error);
    return undefined;
  }
}

export interface Question {
  readonly title: string;
  readonly lines: readonly string[];
  /** What the button that agrees says. */
  readonly verb: string;
}

export const question = new Store<(Question & { answer(agreed: boolean): void }) | undefined>(undefined);

export function ask(asked: Question): Promise<boolean> {
  question.value?.answer(false);
  return new Promise((resolve) => {
    const answer = (agreed: boolean): void => {
      question.set(undefined);
      resolve(agreed);
    };
    question.set({ ...asked, answer });
  });
}
