// Changing settings: asking first where that is needed, sending only the newest value, and one step of undo.
import type { Control, Json, Unit } from "../../contract-console";
import { groupBy, send } from "../../shared/jobs";
import { having } from "./catalog";
import { http } from "./http";
import { askNow } from "./live";
import { ask, told } from "./notices";
import { aimAt, namesOf } from "./selection";
import { switchShow } from "./show";
import { redraw, Store } from "./store";
import { choiceText, listOf, t } from "./text";
import { assume, keyOf, readValues, reread, valueOf } from "./values";

export interface Write {
  readonly unit: Unit;
  readonly control: Control;
  readonly value: Json;
}

/** What puts the last change back. */
export const undoStep = new Store<readonly Write[]>([]);

const waiting = new Map<string, Write>();
/** The newest write of each setting, until the projector has answered it. */
const unanswered = new Map<string, Write>();
let flushing = false;

const keyOfWrite = ({ unit, control }: Write): string => keyOf(unit, control.name);

export const isUnanswered = (units: readonly Unit[], name: string): boolean =>
  units.some((unit) => unanswered.has(keyOf(unit, name)));

async function sendAlike(writes: readonly [Write, ...Write[]], onTaken: () => void): Promise<void> {
  const [{ control, value }] = writes;
  const { name, label, confirm, momentary } = control;
  const change = { command: name, action: "set", value, confirm, latestOnly: !momentary };
  const job = await told(label, send(http, aimAt(writes.map(({ unit }) => unit)), change, { onReport: onTaken }));
  onTaken();
  const newest = writes.filter((write) => unanswered.get(keyOfWrite(write)) === write);
  const failed = newest.map(({ unit }) => unit).filter(({ id }) => job?.results[id] === undefined);
  for (const write of newest) unanswered.delete(keyOfWrite(write));
  for (const { unit } of newest) assume(unit, name, failed.includes(unit) ? undefined : value);
  redraw();
  askNow();
  if (control.mode ?? control.fields) reread();
  else await readValues(failed, [name]);
}

/** One request at a time keeps them in order, and whatever a drag passes meanwhile is never sent. */
async function flush(): Promise<void> {
  flushing = true;
  while (waiting.size > 0) {
    const batches = groupBy([...waiting.values()], ({ control, value }) => JSON.stringify([control.name, value]));
    waiting.clear();
    for (const batch of batches) await new Promise<void>((taken) => void sendAlike(batch, taken));
  }
  flushing = false;
}

export function write(writes: readonly Write[]): void {
  for (const next of writes) {
    const { unit, control, value } = next;
    waiting.set(keyOfWrite(next), next);
    unanswered.set(keyOfWrite(next), next);
    assume(unit, control.name, value, true);
  }
  if (!flushing) void flush();
}

/** Makes the present values of these settings the step that Undo goes back to. */
export function remember(settings: readonly Omit<Write, "value">[]): void {
  const before = settings.flatMap(({ unit, control }) => {
    const value = valueOf(unit, control.name);
    return value === undefined || control.confirm ? [] : [{ unit, control, value }];
  });
  undoStep.set(before.length === settings.length ? before : []);
}

export function undo(): void {
  write(undoStep.value);
  undoStep.set([]);
}

async function agreed(units: readonly Unit[], { label, confirm, warning }: Control, value?: Json): Promise<boolean> {
  if (!confirm && !warning) return true;
  const title = value === undefined ? label : `${label}: ${choiceText(value)}`;
  return ask({ title, lines: [listOf(namesOf(units), 12), t(warning ?? "risky")], verb: t("send") });
}

/** Sets each projector that has the setting, to one value or to one that follows from its own. */
export async function setValue(
  units: readonly Unit[],
  control: Control,
  to: Json | ((unit: Unit) => Json | undefined),
) {
  const able = having(units, control.name);
  const given = typeof to === "function" ? undefined : to;
  if (control.name === "power" || control.name === "shutter") return switchShow(able, control.name, given);
  if (!(await agreed(able, control, control.secret ? undefined : given))) return;
  const writes = able.flatMap((unit) => {
    const value = typeof to === "function" ? to(unit) : to;
    return value === undefined ? [] : [{ unit, control, value }];
  });
  remember(writes);
  write(writes);
}

/** Runs an action, or takes one step of a setting that has no range. */
export async function act(units: readonly Unit[], control: Control, action: string): Promise<void> {
  const able = having(units, control.name);
  if (!(await agreed(able, control))) return;
  const { name, label, confirm } = control;
  undoStep.set([]);
  await told(label, send(http, aimAt(able), { command: name, action, confirm }));
  if (action === "execute") reread();
  else await readValues(able, [name]);
}
