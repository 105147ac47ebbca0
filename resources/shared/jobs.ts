// Reading from and sending to deployed projectors, for the console and the dialogs.
import type { Change, Failure, Job, Json, Readings, Targets } from "../contract-console.js";

const ASK_EVERY_MS = 150;

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Requests below `projector-admin/`, with the user's login. */
export interface Http {
  get<T>(path: string): Promise<T>;
  post<T>(path: string, body: object): Promise<T>;
}

export interface Following<Result> {
  readonly onReport?: (job: Job<Result>) => void;
  /** Stops the job: what is not yet on the wire is not sent. */
  readonly signal?: AbortSignal;
}

/** Starts a job and follows it to its end. It rejects only where Node-RED cannot be asked, or refuses. */
export async function runJob<Result = Json>(
  http: Http,
  path: string,
  body: object,
  { onReport, signal }: Following<Result> = {},
): Promise<Job<Result>> {
  let job = await http.post<Job<Result>>(path, body);
  onReport?.(job);
  while (!job.finished) {
    await sleep(ASK_EVERY_MS);
    job = await (signal?.aborted
      ? http.post<Job<Result>>(`jobs/${job.id}/stop`, {})
      : http.get<Job<Result>>(`jobs/${job.id}`));
    onReport?.(job);
  }
  return job;
}

export const send = (http: Http, targets: Targets, change: Change, following?: Following<Json>): Promise<Job> =>
  runJob(http, "send", { ...targets, ...change }, following);

export const read = (http: Http, targets: Targets, commands: readonly string[], following?: Following<Readings>) =>
  runJob(http, "read", { ...targets, commands }, following);

/** Items that share a key, the largest group first. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

export const byCause = (failures: readonly Failure[]) => groupBy(failures, ({ code }) => code);
