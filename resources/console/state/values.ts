// The present values of settings. They are read when a page shows them, and never polled: a line must stay free.
import { useLayoutEffect } from "preact/hooks";
import type { Job, Json, Reading, Readings, Unit } from "../../contract-console";
import { groupBy, read } from "../../shared/jobs";
import { controlOf } from "./catalog";
import { http } from "./http";
import { link } from "./live";
import { aimAt, idsOf } from "./selection";
import { redraw, Store } from "./store";

/** What `input` takes, which some projectors list themselves. */
export const INPUT_CHOICES = "inputChoices";
const IN_STATUS = ["power", "input", "shutter"];

const readings = new Map<string, Reading>();
/** When each was last written. A reading that was asked for before that is out of date. */
const writtenAt = new Map<string, number>();
const rereads = new Store(0);

export const keyOf = ({ id }: Unit, name: string): string => `${id} ${name}`;

export function readingOf(unit: Unit, name: string): Reading | undefined {
  if (unit.problem) return { refusal: unit.problem };
  const live = IN_STATUS.includes(name) ? (unit.status[name] as Json | undefined) : undefined;
  return live === undefined ? readings.get(keyOf(unit, name)) : { value: live };
}

export function valueOf(unit: Unit, name: string): Json | undefined {
  const reading = readingOf(unit, name);
  return reading && "value" in reading ? reading.value : undefined;
}

/** The value that they share, or that they differ. */
export function commonValue(units: readonly Unit[], name: string): { value?: Json | undefined; mixed: boolean } {
  const values = units.flatMap((unit) => [valueOf(unit, name)].filter((value) => value !== undefined));
  const mixed = new Set(values.map((value) => JSON.stringify(value))).size > 1;
  return { value: mixed ? undefined : values[0], mixed };
}

/** Shows a value that was written, or none where that is unknown. No reading replaces one that is still on its way. */
export function assume(unit: Unit, name: string, value: Json | undefined, isOnItsWay = false): void {
  const key = keyOf(unit, name);
  writtenAt.set(key, isOnItsWay ? Infinity : performance.now());
  if (value === undefined || !isReadable(unit, name)) readings.delete(key);
  else readings.set(key, { value });
  redraw();
}

function isReadable(unit: Unit, name: string): boolean {
  const control = controlOf(unit, name);
  return name === INPUT_CHOICES || (control?.actions.includes("get") === true && !control.secret);
}

async function readAlike(units: readonly Unit[], names: readonly string[], signal?: AbortSignal): Promise<void> {
  const askedAt = performance.now();
  const onReport = ({ results, failures }: Job<Readings>): void => {
    if (signal?.aborted) return;
    for (const unit of units) {
      const failure = failures.find(({ name }) => name === unit.name);
      for (const name of names) {
        const reading = results[unit.id]?.[name] ?? (failure && { refusal: failure });
        if (reading && (writtenAt.get(keyOf(unit, name)) ?? 0) <= askedAt) readings.set(keyOf(unit, name), reading);
      }
    }
    redraw();
  };
  // A lost link has its own banner, and its return reads everything again.
  if (names.length > 0) await read(http, aimAt(units), names, { onReport, signal }).catch(() => undefined);
}

export async function readValues(units: readonly Unit[], names: readonly string[], signal?: AbortSignal) {
  const reachable = units.filter(({ problem }) => !problem);
  const readable = (unit: Unit): string[] => names.filter((name) => isReadable(unit, name));
  const kinds = groupBy(reachable, ({ kind = "" }) => kind);
  await Promise.all(kinds.map((alike) => readAlike(alike, readable(alike[0]), signal)));
}

/** Reads again whatever is on the page. */
export const reread = (): void => rereads.set(rereads.value + 1);

/** Reads these settings while the component is shown, and again when power or input changes what they hold. */
export function useValues(units: readonly Unit[], names: readonly string[]): void {
  const subject = JSON.stringify([idsOf(units), names]);
  const situation = JSON.stringify(units.map(({ kind, status }) => [kind, status.online, status.power, status.input]));
  useLayoutEffect(() => {
    const keys = units.flatMap((unit) => names.map((name) => keyOf(unit, name)));
    for (const key of keys) if (writtenAt.get(key) !== Infinity) readings.delete(key);
    redraw();
  }, [subject]);
  useLayoutEffect(() => {
    const leaving = new AbortController();
    if (link.value === "up") void readValues(units, names, leaving.signal);
    return () => leaving.abort();
  }, [subject, situation, rereads.value, link.value]);
}
