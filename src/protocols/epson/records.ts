import type { Operation, CommandRecord, Query, Traits } from "../../catalog/command";
import { choiceType, switchType, type Choices } from "../../catalog/types/choice";
import { rangeType } from "../../catalog/types/number";
import type { Reading, ValueType } from "../../catalog/value";

export function query(name: string, type: Reading, standby = false): Query {
  return { codes: [`${name}?`], body: `${name}?`, type, standby, replyPrefix: `${name}=` };
}

export const change = (name: string, type: ValueType): Operation => ({
  codes: [name],
  body: `${name} `,
  type,
  standby: false,
});

const fixed = (body: string): Operation => ({ codes: [body], body, standby: false });

export const action = (body: string, traits: Traits = {}): CommandRecord => ({ ...traits, execute: fixed(body) });

export function setting(name: string, type: ValueType, traits: Traits = {}): CommandRecord {
  return { ...traits, set: change(name, type), get: query(name, type) };
}

export const choice = (name: string, choices: Choices, traits?: Traits): CommandRecord =>
  setting(name, choiceType(choices), traits);

export const onOff = (name: string): CommandRecord => setting(name, switchType("OFF", "ON"));

/** The wire spreads the menu's steps over 0 to 255, so a value may read back as its nearest step. */
export function level(name: string, type = rangeType({ min: 0, max: 255, initial: 128 })): CommandRecord {
  return { ...setting(name, type), increment: fixed(`${name} INC`), decrement: fixed(`${name} DEC`) };
}

/** For a reply that has further fields after its value. */
export function firstField(type: Reading): Reading {
  return { ...type, decode: (wire) => type.decode(wire.split(" ")[0] ?? "") };
}
