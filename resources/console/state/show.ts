// Power, shutter and Solo: what an audience sees.
import type { Job, Json, Unit } from "../../contract-console";
import { read, send } from "../../shared/jobs";
import { http } from "./http";
import { askNow } from "./live";
import { ask, notify, told } from "./notices";
import { canShow } from "./condition";
import { aimAt, idsOf, namesOf, selected, withIds } from "./selection";
import { KeptStore } from "./store";
import { listOf, t } from "./text";

interface Solo {
  readonly id: string;
  /** Its shutter has been opened. */
  readonly isLit?: boolean;
  /** Each shutter as it was before, by the id of its projector. */
  readonly before: Readonly<Record<string, Json>>;
}

/** It is kept, so that a tablet that slept or reloaded can still put everything back. */
export const solo = new KeptStore<Solo | undefined>("localStorage", "projector-solo", undefined);
let soloWork = Promise.resolve();
/** Counts the shutter commands that the user gave, each of which overrules a Solo that is still on its way. */
let overruled = 0;

async function sendNow(
  title: string,
  units: readonly Unit[],
  command: string,
  value: unknown,
): Promise<Job | undefined> {
  if (units.length === 0) return undefined;
  const job = await told(title, send(http, aimAt(units), { command, value }, { onReport: askNow }));
  askNow();
  return job;
}

function forget(ids: readonly string[]): void {
  if (!solo.value) return;
  const left = Object.entries(solo.value.before).filter(([id]) => !ids.includes(id));
  solo.set(left.length > 0 ? { ...solo.value, before: Object.fromEntries(left) } : undefined);
}

/** A shutter that the user moves is not Solo's to put back: ending it must not undo a blackout. */
export async function switchShow(
  units: readonly Unit[],
  command: "power" | "shutter",
  value: unknown,
  title = t(command),
) {
  if (command === "shutter") {
    overruled++;
    forget(idsOf(units));
  } else if (value !== "on") {
    const lines = [listOf(namesOf(units), 12), t("offTakesTime")];
    if (!(await ask({ title: t("askOff"), lines, verb: t("switchOff") }))) return;
  }
  await sendNow(title, units, command, value);
}

/** Asks the projectors, since a poll may be older than a press on the remote control. */
async function shuttersOf(units: readonly Unit[]): Promise<Record<string, Json>> {
  const job = units.length > 0 ? await told(t("solo"), read(http, aimAt(units), ["shutter"])) : undefined;
  const readings = Object.entries(job?.results ?? {});
  return Object.fromEntries(
    readings.flatMap(([id, { shutter }]) => (shutter && "value" in shutter ? [[id, shutter.value]] : [])),
  );
}

function moveShutters(wanted: Readonly<Record<string, Json>>): Promise<(Job | undefined)[]> {
  const move = (value: "open" | "closed") => {
    const ids = Object.keys(wanted).filter((id) => wanted[id] === value);
    return sendNow(`${t("solo")}: ${t(value === "open" ? "open" : "close")}`, withIds(ids), "shutter", value);
  };
  return Promise.all([move("closed"), move("open")]);
}

/** A cue, a flow or another tablet has closed the one shutter that was open. That is a blackout, and ends Solo. */
async function yieldsToBlackout(): Promise<boolean> {
  const { id = "", isLit, before = {} } = solo.value ?? {};
  if (!isLit || !(id in before)) return false;
  const now = await shuttersOf(withIds([id]).filter(canShow));
  if (now[id] !== "closed") return false;
  solo.set(undefined);
  notify({ title: t("solo"), lines: [t("soloBlackedOut")], failed: false });
  return true;
}

function inTurn(work: () => Promise<unknown>): void {
  const turn = overruled;
  soloWork = soloWork.then(async () => {
    if (turn === overruled && !(await yieldsToBlackout()) && turn === overruled) await work();
  });
}

/** Shows this projector alone. Called again for another, it keeps what the first call found. */
export function startSolo({ id }: Unit): void {
  inTurn(async () => {
    const turn = overruled;
    const known = solo.value?.before ?? {};
    const found = await shuttersOf(selected().filter((unit) => !(unit.id in known) && canShow(unit)));
    const before = { ...found, ...known };
    if (turn !== overruled || !(id in before)) return;
    solo.set({ id, before });
    const [, opening] = await moveShutters(
      Object.fromEntries(Object.keys(before).map((other) => [other, other === id ? "open" : "closed"])),
    );
    if (solo.value && opening && id in opening.results) solo.set({ ...solo.value, isLit: true });
  });
}

/** What could not be put back stays, so that it can be tried again. */
export function endSolo(): void {
  inTurn(async () => {
    const before = solo.value?.before ?? {};
    const jobs = await moveShutters(before);
    const isBack = ({ id, name }: Unit): boolean =>
      jobs.some((job) => job && (id in job.results || job.standby.includes(name)));
    const left = idsOf(withIds(Object.keys(before)).filter((unit) => !isBack(unit) && !unit.problem));
    forget(Object.keys(before).filter((id) => !left.includes(id)));
  });
}
