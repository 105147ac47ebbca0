import { numberOf, textOf, type Value } from "../value";

export interface Choice {
  readonly value: Value;
  readonly code: string;
  readonly labels: readonly string[];
}

/** Digits as a number prints. With a sign or a leading zero they are a wire code. */
export const isBareNumber = (text: string): boolean => /^(0|[1-9]\d*)$/.test(text);

const namesOf = ({ value, labels }: Choice): string[] => [textOf(value) ?? "", ...labels];

/** The menu counts it: `3 LOW`, `3-colors`. */
const isCounted = (choice: Choice, digits: string): boolean =>
  namesOf(choice).some((name) => /^(\d+)[ -][a-z]/i.exec(name)?.[1] === digits);

/** `lamp2` beside `lamp1`. */
function siblingOf({ value }: Choice, digits: string, choices: readonly Choice[]): Choice[] {
  const series = /^(\D+)\d+$/.exec(textOf(value) ?? "")?.[1];
  return series ? choices.filter((other) => other.value === series + digits) : [];
}

/** Every choice that a bare number could mean: by the menu's count, by its code, and by that code in decimal. */
export function meaningsOf(digits: string, choices: readonly Choice[], hex: boolean): Value[] {
  const named = choices.find((choice) => namesOf(choice).includes(digits));
  if (named) return [named.value];
  const numbers = hex ? [parseInt(digits, 16), Number(digits)] : [Number(digits)];
  const coded = numbers.flatMap(
    (number) => choices.find(({ code }) => (hex ? parseInt(code, 16) : numberOf(code)) === number) ?? [],
  );
  const siblings = coded.flatMap((choice) => siblingOf(choice, digits, choices));
  const counted = choices.filter((choice) => isCounted(choice, digits));
  return [...new Set([...counted, ...coded, ...siblings].map(({ value }) => value))];
}
