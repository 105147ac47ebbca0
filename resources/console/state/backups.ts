// Backups take minutes on a serial line, so they go on while the user is on another page.
import type { Backup, Difference, Job, Restored, Unit } from "../../contract-console";
import { runJob } from "../../shared/jobs";
import { download } from "./files";
import { http } from "./http";
import { ask, complain, dismiss, told } from "./notices";
import { aimAt } from "./selection";
import { Store } from "./store";
import { t } from "./text";
import { reread } from "./values";

/** No backup comes near it. */
const MOST_BYTES = 1_000_000;

export type Outcome =
  | { readonly kind: "backup"; readonly saved: number; readonly unread: readonly string[] }
  | ({ readonly kind: "restore" } & Restored)
  | { readonly kind: "compare"; readonly other: string; readonly differences: readonly Difference[] }
  | { readonly kind: "stopped" };

export interface Task {
  readonly title: string;
  readonly progress?: Job["progress"];
  /** Present while it runs. */
  readonly stop?: () => void;
  readonly outcome?: Outcome | undefined;
}

/** The last of each projector, by its id. */
export const tasks = new Store<Readonly<Partial<Record<string, Task>>>>({});

interface Results {
  backup: Backup;
  restore: Restored;
  compare: Difference[];
}

async function run<Kind extends keyof Results>(
  unit: Unit,
  kind: Kind,
  body: object,
  end: (result: Results[Kind]) => Outcome,
) {
  const title = t(kind);
  const stopping = new AbortController();
  const show = (task?: Task): void => tasks.set({ ...tasks.value, [unit.id]: task });
  const onReport = ({ progress }: Partial<Job<Results[Kind]>>): void =>
    show({ title, progress, stop: () => stopping.abort() });
  onReport({});
  const job = await told(
    title,
    runJob(http, kind, { ...aimAt([unit]), ...body }, { onReport, signal: stopping.signal }),
  );
  const result = job?.results[unit.id];
  if (stopping.signal.aborted) show({ title, outcome: { kind: "stopped" } });
  else show(result === undefined ? undefined : { title, outcome: end(result) });
}

const originOf = ({ _from }: Backup) =>
  (_from ?? {}) as { model?: string; name?: string; time?: string; skipped?: string[] };
const countOf = (backup: Backup): number => Object.keys(backup).filter((name) => name !== "_from").length;

export function backUp(unit: Unit): Promise<void> {
  return run(unit, "backup", {}, (backup: Backup) => {
    download(unit.name, "json", JSON.stringify(backup, null, 2));
    return { kind: "backup", saved: countOf(backup), unread: originOf(backup).skipped ?? [] };
  });
}

async function open(file: File): Promise<Backup | undefined> {
  try {
    const content: unknown = JSON.parse(file.size > MOST_BYTES ? "" : await file.text());
    if (typeof content === "object" && content && !Array.isArray(content) && countOf(content as Backup) > 0) {
      dismiss(t("backups"));
      return content as Backup;
    }
  } catch {
    // It is told as any other file that is no backup.
  }
  complain(t("backups"), t("noBackup", { file: file.name }));
  return undefined;
}

export async function restore(unit: Unit, file: File, sameUnit: boolean): Promise<void> {
  const backup = await open(file);
  if (!backup) return;
  const { name, model, time } = originOf(backup);
  const origin = [file.name, name, model, time && new Date(time).toLocaleString()].filter(Boolean).join(" · ");
  const lines = [origin, t("overwrites", { count: countOf(backup) })];
  if (!(await ask({ title: t("askRestore", { name: unit.name }), lines, verb: t("restore") }))) return;
  await run(unit, "restore", { backup, sameUnit }, (restored: Restored) => ({
    kind: "restore",
    ...restored,
  }));
  reread();
}

export async function compare(unit: Unit, other: Unit | File): Promise<void> {
  const body = other instanceof File ? { backup: await open(other) } : { neighbour: other.id };
  if (other instanceof File && !body.backup) return;
  const end = (differences: Difference[]): Outcome => ({ kind: "compare", other: other.name, differences });
  await run(unit, "compare", body, end);
}
