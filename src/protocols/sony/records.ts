import type { Operation, CommandRecord, Query, Traits } from "../../catalog/command";
import { choiceType, switchType, type Choices } from "../../catalog/types/choice";
import { rangeType } from "../../catalog/types/number";
import type { Reading, ValueType } from "../../catalog/value";
import { nameIn, powerIn } from "./replies";

export const query = (name: string, type: Reading, standby = false): Query => ({
  codes: [name],
  body: `${name} ?`,
  type,
  standby,
});

export const change = (name: string, type: ValueType): Operation => ({
  codes: [name],
  body: `${name} `,
  type,
  standby: false,
});

/** The wire has names in quotes. One that the list lacks comes out as it is, unless it is a late word on the power. */
export function quoted<Type extends Reading & Partial<ValueType>>(type: Type): Type {
  return {
    ...type,
    encode: (value) => JSON.stringify(type.encode(value)),
    decode(wire) {
      const name = nameIn(wire);
      const value = name === undefined ? undefined : type.decode(name);
      if (!type.coded || type.values?.includes(value ?? "")) return value;
      return powerIn(wire) === undefined ? name : undefined;
    },
  };
}

export function setting(name: string, type: ValueType, traits: Traits = {}): CommandRecord {
  return { ...traits, set: change(name, type), get: query(name, type) };
}

export const choice = (name: string, choices: Choices, traits?: Traits): CommandRecord =>
  setting(name, quoted(choiceType(choices)), traits);

export const onOff = (name: string): CommandRecord => setting(name, quoted(switchType("off", "on")));

export function level(name: string, type = rangeType({ min: 0, max: 100, initial: 50 })): CommandRecord {
  const step = (by: number): Operation => ({ codes: [name], body: `${name} --rel ${by}`, standby: false });
  return { ...setting(name, type), increment: step(1), decrement: step(-1) };
}

export function key(name: string): CommandRecord {
  const body = `key "${name}"`;
  return { execute: { codes: [body], body, standby: false } };
}
