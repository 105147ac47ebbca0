import { fold, numberOf, textOf, type Value, type ValueType } from "../value";
import { isBareNumber, meaningsOf, type Choice } from "./bare-number";

/** Each name with its wire code, or with its code and then the labels that are accepted for it too. */
export type Choices = Readonly<Record<string, string | readonly [code: string, ...labels: string[]]>>;

export interface ChoiceOptions {
  /** Codes that a query reports and a change does not take. */
  readonly reported?: Choices | undefined;
  /** A code outside the list is a bad reply, instead of coming out as that code. */
  readonly closed?: boolean;
  /** The codes are hexadecimal numbers. */
  readonly hex?: boolean;
  readonly initial?: Value | undefined;
}

/** A final minus is a direction: `SLOW-`. */
const keyOf = (text: string): string => fold(text) + (text.endsWith("-") ? "-" : "");

const isNumeric = (text: string): boolean => numberOf(text) !== undefined;

function entriesOf(choices: Choices): Choice[] {
  const entries = Object.entries(choices).map(([value, spec]) => {
    const [code, ...labels] = typeof spec === "string" ? [spec] : spec;
    return { value, code, labels };
  });
  // An object puts whole-number keys first, whatever order they were written in.
  const reordered = entries.some(({ value }) => /^\d+$/.test(value));
  return reordered ? entries.sort((a, b) => a.code.length - b.code.length || (a.code < b.code ? -1 : 1)) : entries;
}

function listType(
  entries: readonly Choice[],
  { reported = {}, closed, hex = false, initial }: ChoiceOptions,
): ValueType {
  const known = [...entries, ...entriesOf(reported)];
  const numberIn = (text: string): number | undefined => {
    if (!hex) return numberOf(text);
    const digits = /^(?:0x)?([\da-f]{1,4})h?$/i.exec(text.trim())?.[1];
    return digits === undefined ? undefined : parseInt(digits, 16);
  };
  const withNumber = (list: readonly Choice[], number: number | undefined): Choice | undefined =>
    number === undefined ? undefined : list.find(({ code }) => numberIn(code) === number);

  const spellings = new Map<string, Value>();
  for (const { value, code } of entries) spellings.set(fold(code), value);
  for (const { value, labels } of entries) for (const label of labels) spellings.set(keyOf(label), value);
  for (const { value } of entries) spellings.set(fold(textOf(value) ?? ""), value);

  // Where the menu counts 1-4 and the wire 0-3, a bare number must only ever mean the menu's.
  const namedByNumber = entries.some(({ value }) => typeof value === "string" && isNumeric(value));
  const codeShape = hex
    ? /^[\dA-F]+$/
    : known.every(({ code }) => isNumeric(code))
      ? /^[+-]?\d+$/
      : /^[A-Z\d][\w:,+.-]*$/;
  const values = entries.map(({ value }) => value);

  return {
    values,
    coded: !closed,
    initial: initial ?? values[0] ?? "",
    expects: `one of ${values.map(textOf).join(", ")}`,
    parse(input) {
      const text = textOf(input)?.trim();
      if (text === undefined) return undefined;
      if (namedByNumber && isNumeric(text)) {
        const named = values.find((value) => numberOf(value) === Number(text));
        const worded = entries.filter(({ value }) => numberOf(value) === undefined);
        return named ?? withNumber(worded, numberIn(text))?.value;
      }
      if (isBareNumber(text)) {
        const [meaning, ...others] = meaningsOf(text, entries, hex);
        return others.length === 0 ? meaning : undefined;
      }
      const key = keyOf(text);
      const spoken = key === "true" ? "on" : key === "false" ? "off" : key;
      return spellings.get(key) ?? spellings.get(spoken) ?? withNumber(entries, numberIn(text))?.value;
    },
    isAmbiguous(text) {
      if (!isBareNumber(text) || namedByNumber) return false;
      const unlisted = hex && !withNumber(entries, numberIn(text));
      return meaningsOf(text, entries, hex).length > (unlisted ? 0 : 1);
    },
    encode: (value) => known.find((entry) => entry.value === value)?.code ?? textOf(value) ?? "",
    decode(wire) {
      const text = wire.trim().toUpperCase();
      const entry = known.find(({ code }) => code.toUpperCase() === text) ?? withNumber(known, numberIn(text));
      return entry?.value ?? (!closed && codeShape.test(text) ? text : undefined);
    },
  };
}

export function choiceType(choices: Choices, options: ChoiceOptions = {}): ValueType {
  return listType(entriesOf(choices), options);
}

/** What the manual prints for the two states, where that is not off and on. */
export interface SwitchLabels {
  readonly offLabels?: readonly string[] | undefined;
  readonly onLabels?: readonly string[] | undefined;
}

/** An on/off setting, as a boolean. 1 and 0 mean on and off even where the wire counts otherwise. */
export function switchType(off = "0", on = "1", options: ChoiceOptions & SwitchLabels = {}): ValueType {
  const { offLabels = [], onLabels = [] } = options;
  const entries = [
    { value: false, code: off, labels: ["off", "0", "no", "disable", "disabled", "turn off", ...offLabels] },
    { value: true, code: on, labels: ["on", "1", "yes", "enable", "enabled", "turn on", ...onLabels] },
  ];
  return { ...listType(entries, { ...options, closed: true }), expects: "true or false (on or off, 1 or 0)" };
}

/** `power`, on any make. */
export function powerType(codes: { off: string; on: string; warming?: string; cooling?: string }): ValueType {
  const { off, on, ...transitions } = codes;
  return choiceType(
    { off: [off, "0", "false", "standby", "turn off"], on: [on, "1", "true", "turn on", "power on"] },
    { reported: transitions, closed: true },
  );
}

/** `shutter`, on any make: "on" closes it, as in the manuals. */
export function shutterType(open: string, closed: string): ValueType {
  const choices: Choices = {
    open: [open, "0", "false", "off", "turn off", "opened", "shutter off", "AV mute off"],
    closed: [closed, "1", "true", "on", "turn on", "close", "shutter on", "AV mute on"],
  };
  return choiceType(choices, { closed: true });
}
