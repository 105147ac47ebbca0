import { inStandby, traitsOf, type CommandRecord, type Standby, type Traits } from "../../catalog/command";
import {
  choiceType,
  switchType,
  type ChoiceOptions,
  type Choices,
  type SwitchLabels,
} from "../../catalog/types/choice";
import { rangeType } from "../../catalog/types/number";
import type { Reading, ValueType } from "../../catalog/value";
import { bodyStart, hex, typeCode, type HitachiAction } from "./body";

export interface Item extends Traits {
  /** The table's Type column, which prints 0x2003 as `03 20`. */
  readonly type: number;
  /** In place of the type, where that names another command. */
  readonly codes?: readonly string[];
  readonly standby?: Standby;
  /** The table has just this row for it. */
  readonly only?: "get" | "set";
}

export function operation(item: Item, action: HitachiAction) {
  const standby = inStandby(item.standby, action === "get" ? "get" : "set");
  return { codes: item.codes ?? [typeCode(item.type)], body: bodyStart(action, item.type), standby };
}

/** Setting codes and data replies are hex text of at least two digits: "03", "01F4". */
export function setting(item: Item, type: ValueType): CommandRecord {
  return {
    ...traitsOf(item),
    set: item.only === "get" ? undefined : { ...operation(item, "set"), type },
    get: item.only === "set" ? undefined : { ...operation(item, "get"), type },
  };
}

interface ChoiceItem extends Item, ChoiceOptions {
  readonly values: Choices;
  /** The choices of later models, which a DMX channel leaves out so that its levels keep their meaning. */
  readonly further?: Choices | false | undefined;
}

export function choice(item: ChoiceItem): CommandRecord {
  const { values, further } = item;
  const typeOf = (choices: Choices): ValueType => choiceType(choices, { ...item, hex: true });
  return setting(item, further ? { ...typeOf({ ...values, ...further }), charted: typeOf(values) } : typeOf(values));
}

export function onOff(item: Item & SwitchLabels & { readonly initial?: boolean }): CommandRecord {
  return setting(item, switchType("00", "01", { ...item, hex: true }));
}

export function readOnly(item: Item, type: Reading): CommandRecord {
  return { ...traitsOf(item), get: { ...operation(item, "get"), type } };
}

/** The 16 bits of a data reply; undefined for any other text. */
export const wordOf = (wire: string): number | undefined =>
  /^[\dA-F]{1,4}$/i.test(wire) ? parseInt(wire, 16) : undefined;

export function counter(item: Item & { readonly unit?: string; readonly initial?: number }): CommandRecord {
  const { unit, initial = 0 } = item;
  return readOnly(item, { unit, initial, encode: (value) => hex(Number(value)), decode: wordOf });
}

/** The manual gives no limits for an item that is stepped: the projector shows them by no longer moving. */
const signedWord: ValueType = {
  ...rangeType({ min: -0x8000, max: 0x7fff }),
  min: undefined,
  max: undefined,
  expects: "a whole number",
  encode: (value) => hex(Number(value) & 0xffff),
  decode(wire) {
    const word = wordOf(wire);
    return word === undefined ? undefined : (word << 16) >> 16;
  },
};

/** An item with Increment and Decrement, whose position cannot be read. */
export function nudged(item: Item): CommandRecord {
  return { ...traitsOf(item), increment: operation(item, "increment"), decrement: operation(item, "decrement") };
}

/** An item with Get, Increment and Decrement. Its `set` steps to the value. */
export function stepped(item: Item & { readonly unit?: string; readonly initial?: number }): CommandRecord {
  const type = { ...signedWord, unit: item.unit, initial: item.initial ?? 0 };
  return { ...nudged(item), ...readOnly(item, type), reach: { by: "stepping", type } };
}

/** The numbers 1 to `count`, of which the first has the setting code `firstCode`. */
interface Numbering {
  readonly count: number;
  readonly firstCode: number;
}

export function slotCodes({ firstCode }: Numbering): Pick<ValueType, "encode" | "decode"> {
  const offset = firstCode - 1;
  return {
    encode: (value) => hex(Number(value) + offset),
    decode(wire) {
      const word = wordOf(wire);
      return word === undefined ? undefined : word - offset;
    },
  };
}

export const numbered = (item: Item & Numbering): CommandRecord =>
  setting(item, { ...rangeType({ min: 1, max: item.count }), ...slotCodes(item) });

export function action(item: Item): CommandRecord {
  return { ...traitsOf(item), execute: operation(item, "execute") };
}
