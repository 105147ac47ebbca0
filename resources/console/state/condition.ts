// What a projector's status means to someone who looks over the fleet.
import type { Unit } from "../../contract-console";
import { statusText, t, type TextKey } from "./text";

export interface Fault {
  readonly severity: "warning" | "error";
  readonly text: string;
}

export const faultsOf = ({ status }: Unit): readonly Fault[] =>
  Array.isArray(status.faults) ? (status.faults as Fault[]) : [];

export const isOff = ({ status }: Unit): boolean => status.power === "off" || status.power === "cooling";

export const canShow = (unit: Unit): boolean => !unit.problem && !isOff(unit);

/** Worst first. A projector can be in several. */
export const STATES = {
  offline: ({ problem }) => problem !== undefined,
  fault: (unit) => faultsOf(unit).length > 0,
  noSignal: ({ status }) => status.signal === false,
  warming: ({ status }) => status.power === "warming",
  cooling: ({ status }) => status.power === "cooling",
  on: ({ status }) => status.power === "on",
  shuttered: (unit) => unit.status.shutter === "closed" && !isOff(unit),
  standby: ({ status }) => status.power === "off",
} satisfies Partial<Record<TextKey, (unit: Unit) => boolean>>;

export type State = keyof typeof STATES;
export const STATE_NAMES = Object.keys(STATES) as State[];

export function powerText(unit: Unit): string {
  if (unit.problem) return statusText(unit.problem.text);
  const state = (["warming", "cooling", "on", "standby"] as const).find((name) => STATES[name](unit));
  return state ? t(state) : statusText(unit.status.online ? "online" : "not asked yet");
}

const fold = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, "");

const OTHER_WORDS: Readonly<Partial<Record<string, (unit: Unit) => boolean>>> = {
  off: STATES.standby,
  closed: STATES.shuttered,
  error: STATES.fault,
  online: ({ status }) => status.online === true,
};

/** A state's name finds only that state: "on" is no part of "Salon" or "offline". */
function testOf(word: string): ((unit: Unit) => boolean) | undefined {
  const state = STATE_NAMES.find((name) => [name, t(name)].some((text) => fold(text) === word));
  return state ? STATES[state] : Object.hasOwn(OTHER_WORDS, word) ? OTHER_WORDS[word] : undefined;
}

function mentions(unit: Unit, word: string): boolean {
  const { name, model = "", groups, status, problem } = unit;
  const input = typeof status.input === "string" ? status.input : "";
  const trouble = [...(problem ? [t("offline"), powerText(unit)] : []), ...faultsOf(unit).map(({ text }) => text)];
  return [name, model, ...groups, input, ...trouble].some((text) => fold(text).includes(word));
}

/** The projectors that match every word, by name, model, group, input, state or fault. */
export function matching(units: readonly Unit[], text: string): readonly Unit[] {
  const words = testOf(fold(text)) ? [fold(text)] : text.split(/\s+/).map(fold).filter(Boolean);
  const tests = words.map((word) => testOf(word) ?? ((unit: Unit) => mentions(unit, word)));
  return units.filter((unit) => tests.every((test) => test(unit)));
}
