// The commands of the projectors in hand, fetched once for each kind of projector.
import type { Control, Unit } from "../../contract-console";
import { groupBy } from "../../shared/jobs";
import { http } from "./http";
import { link } from "./live";
import { redraw } from "./store";

const RETRY_MS = 1000;

export type Catalog = ReadonlyMap<string, Control>;

const catalogs = new Map<string, Catalog | "coming">();

async function fetchCatalog(id: string, kind: string): Promise<void> {
  catalogs.set(kind, "coming");
  try {
    const controls = await http.get<Control[]>(`projectors/${encodeURIComponent(id)}/controls`);
    catalogs.set(kind, new Map(controls.map((control) => [control.name, control])));
    redraw();
  } catch {
    setTimeout(() => catalogs.delete(kind) && redraw(), RETRY_MS);
  }
}

function catalogOfOne({ id, kind }: Unit): Catalog | undefined {
  if (kind === undefined) return new Map();
  const known = catalogs.get(kind);
  if (!known && link.value === "up") void fetchCatalog(id, kind);
  return known === "coming" ? undefined : known;
}

/** Every command that one of them has, with every choice that one of them takes; undefined until all are known. */
export function catalogOf(units: readonly Unit[]): Catalog | undefined {
  const each = groupBy(units, ({ kind = "" }) => kind).map(([unit]) => catalogOfOne(unit));
  if (each.length === 1) return each[0];
  if (each.includes(undefined)) return undefined;
  const all = new Map<string, Control>();
  for (const control of each.flatMap((catalog) => [...(catalog?.values() ?? [])])) {
    const first = all.get(control.name) ?? control;
    const values = first.values && [...new Set([...first.values, ...(control.values ?? [])])];
    all.set(control.name, { ...first, values, confirm: first.confirm ?? control.confirm });
  }
  return all;
}

export const controlOf = (unit: Unit, name: string): Control | undefined => catalogOfOne(unit)?.get(name);

export const having = (units: readonly Unit[], name: string): Unit[] => units.filter((unit) => controlOf(unit, name));

export const named = (catalog: Catalog, pattern: RegExp): Control[] =>
  [...catalog.values()].filter(({ name }) => pattern.test(name));
