// Which control fits a command.
import type { Control, Json, Shape } from "../contract-console.js";

/**
 * - `number` may have a range, and named presets in `values`.
 * - `fields` has a control of its own for each of `partsOf`.
 */
export type FieldKind = "switch" | "choice" | "number" | "fields" | "text";

/** `steps` only goes up or down, `action` only runs, and `reading` only shows. */
export type ControlKind = FieldKind | "steps" | "action" | "reading";

/** Beyond this, a range is only the room that the wire has, and a slider over it would be no use. */
const MOST_SLIDER_STEPS = 7000;

export function fieldKindOf({ fields, step, values = [] }: Shape): FieldKind {
  if (fields) return "fields";
  if (step !== undefined) return "number";
  if (values.length === 0) return "text";
  return values.every((value) => typeof value === "boolean") ? "switch" : "choice";
}

export function kindOf(control: Control): ControlKind {
  const can = (action: string): boolean => control.actions.includes(action);
  const field = can("set") ? fieldKindOf(control) : undefined;
  if (can("increment") && (field ?? "text") === "text") return "steps";
  return field ?? (can("execute") ? "action" : "reading");
}

export const suitsSlider = ({ min, max, step = 1 }: Shape): boolean =>
  min !== undefined && max !== undefined && (max - min) / step <= MOST_SLIDER_STEPS;

/** The nearest number that the setting takes. */
export function nearest({ min = -Infinity, max = Infinity, step = 1 }: Shape, number: number): number {
  const origin = Number.isFinite(min) ? min : 0;
  const onStep = origin + Math.round((number - origin) / step) * step;
  return Number(Math.min(max, Math.max(min, onStep)).toFixed(6)) + 0;
}

/** `whiteBalance` and `color-bar` as "White balance" and "Color bar". */
export function spellOut(name: string): string {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[a-z\d])-(?=[a-z\d])/g, " ").toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export interface Part {
  readonly name: string;
  readonly label: string;
  readonly shape: Shape;
  readonly value: Json | undefined;
}

/** The parts of a value, which may be an object, a list in the parts' order, or missing. */
export function partsOf({ fields = {} }: Shape, value: unknown): Part[] {
  const given = (typeof value === "object" ? (value ?? {}) : {}) as Partial<Record<string | number, Json>>;
  return Object.entries(fields).map(([name, shape], index) => ({
    name,
    label: spellOut(name),
    shape,
    value: given[Array.isArray(value) ? index : name],
  }));
}

/** The whole value; undefined while a part is missing, since a guess would overwrite the projector's. */
export function joinParts(parts: readonly Part[]): Json | undefined {
  const entries = parts.flatMap(({ name, value }) =>
    value === undefined || value === "" ? [] : [[name, value] as const],
  );
  return entries.length === parts.length ? Object.fromEntries(entries) : undefined;
}
