import type { Targets, Unit } from "../../contract-console";
import { matching } from "./condition";
import { units } from "./live";
import { KeptStore, Store } from "./store";

export const selectedIds = new KeptStore<readonly string[]>("sessionStorage", "projector-selection", []);
/** The one of the selection that is being worked on; without it, all are. */
export const singledOut = new KeptStore<string | undefined>("sessionStorage", "projector-singled-out", undefined);
export const search = new Store("");
export const group = new Store<string | undefined>(undefined);

export const idsOf = (some: readonly Unit[]): string[] => some.map(({ id }) => id);
export const namesOf = (some: readonly Unit[]): string[] => some.map(({ name }) => name);
export const aimAt = (some: readonly Unit[]): Targets => ({ projectors: idsOf(some) });

export function withIds(ids: readonly string[]): Unit[] {
  const wanted = new Set(ids);
  return units.value.filter(({ id }) => wanted.has(id));
}

export const selected = (): Unit[] => withIds(selectedIds.value);

export function select(some: readonly Unit[]): void {
  selectedIds.set(idsOf(some));
  singledOut.set(undefined);
}

export function toggle(unit: Unit): void {
  const others = selected().filter(({ id }) => id !== unit.id);
  select(selectedIds.value.includes(unit.id) ? others : [...others, unit]);
}

/** Where the one that was singled out has been deleted, that is nobody, and not the rest. */
export const inHand = (): Unit[] => (singledOut.value === undefined ? selected() : withIds([singledOut.value]));

export const inGroup = (name: string): Unit[] => units.value.filter(({ groups }) => groups.includes(name));

export const groupNames = (): string[] => [...new Set(units.value.flatMap(({ groups }) => groups))].sort();

/** The group that is chosen on the Fleet page, or all. */
export const ofGroup = (): readonly Unit[] => (group.value === undefined ? units.value : inGroup(group.value));

/** What the Fleet page shows. */
export const listed = (): readonly Unit[] => matching(ofGroup(), search.value);
