// Panasonic's lists differ little from one another, so a family is another's menus with the differences applied.
import type { CommandRecord, Menu } from "../../catalog/command";
import type { Choices } from "../../catalog/types/choice";
import { textOf, type Value, type ValueType } from "../../catalog/value";

/** Commands by the title of their menu. */
export type Additions = Readonly<Record<string, Menu["commands"]>>;

/** A command's name, or a pattern of names. False stands for none, so that a list can hold conditions. */
export type Names = readonly (string | RegExp | false)[];

/** Gives each command's place to what `revise` returns for it. */
export function revised(
  menus: readonly Menu[],
  revise: (record: CommandRecord, name: string) => CommandRecord | undefined,
): Menu[] {
  return menus.map(({ title, commands }) => ({
    title,
    commands: Object.fromEntries(
      Object.entries(commands)
        .map(([name, record]) => [name, record && revise(record, name)] as const)
        .filter(([, record]) => record),
    ),
  }));
}

/** Adds commands, or replaces those of the same name in that menu. New menus go before the last, which is the status. */
export function extended(menus: readonly Menu[], additions: Additions): Menu[] {
  const titles = menus.map(({ title }) => title);
  titles.splice(-1, 0, ...Object.keys(additions).filter((title) => !titles.includes(title)));
  return titles.map((title) => ({
    title,
    commands: { ...menus.find((menu) => menu.title === title)?.commands, ...additions[title] },
  }));
}

const isAmong = (names: Names, name: string): boolean =>
  names.some((each) => (each instanceof RegExp ? each.test(name) : each === name));

export const without = (menus: readonly Menu[], names: Names): Menu[] =>
  revised(menus, (record, name) => (isAmong(names, name) ? undefined : record));

export const only = (menus: readonly Menu[], names: Names): Menu[] =>
  revised(menus, (record, name) => (isAmong(names, name) ? record : undefined));

/** The named choices, in their table's order. */
export const chosen = (choices: Choices, names: Names): Choices =>
  Object.fromEntries(Object.entries(choices).filter(([name]) => isAmong(names, name)));

export interface Limits {
  readonly min: number;
  readonly max: number;
}

export const upTo = (max: number): Limits => ({ min: 0, max });
export const within = (limit: number): Limits => ({ min: -limit, max: limit });

/** Of a setting's choices, those that a model has or those that it lacks; of its range, the part that it reaches. */
export type Narrowing = { readonly has: Names } | { readonly lacks: Names } | Limits;

function narrowType(type: ValueType, narrowing: Narrowing): ValueType {
  const accepting = (allows: (value: Value) => boolean, first: Value | undefined): ValueType => ({
    ...type,
    initial: allows(type.initial) ? type.initial : (first ?? type.initial),
    parse(input) {
      const value = type.parse(input);
      return value !== undefined && allows(value) ? value : undefined;
    },
  });
  if ("min" in narrowing) {
    const { min, max } = narrowing;
    const expects = type.expects.replace(`${type.min} to ${type.max}`, `${min} to ${max}`);
    return { ...accepting((value) => Number(value) >= min && Number(value) <= max, min), min, max, expects };
  }
  const allows = (value: Value): boolean =>
    "has" in narrowing ? isAmong(narrowing.has, textOf(value) ?? "") : !isAmong(narrowing.lacks, textOf(value) ?? "");
  const values = type.values?.filter(allows) ?? [];
  return { ...accepting(allows, values[0]), values, expects: `one of ${values.map(textOf).join(", ")}` };
}

/** Narrows what the named settings take. A reply outside of that is still read. */
export function narrowed(menus: readonly Menu[], narrowings: Readonly<Record<string, Narrowing | undefined>>): Menu[] {
  return revised(menus, (record, name) => {
    const { set, get } = record;
    const narrowing = narrowings[name];
    if (!narrowing || !set?.type) return record;
    const type = narrowType(set.type, narrowing);
    return { ...record, set: { ...set, type }, get: get && { ...get, type: { ...get.type, initial: type.initial } } };
  });
}
