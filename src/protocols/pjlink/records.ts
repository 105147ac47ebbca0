import type { Operation, Query } from "../../catalog/command";
import type { Reading, ValueType } from "../../catalog/value";

/** `command` is the class and the code: `1POWR`. */
export function query(command: string, type: Reading, standby = false): Query {
  return { codes: [command.slice(1)], body: `%${command} ?`, type, standby };
}

export function change(command: string, parameter: ValueType | string, standby = false): Operation {
  const fixed = typeof parameter === "string";
  return {
    codes: [command.slice(1)],
    body: `%${command} ${fixed ? parameter : ""}`,
    type: fixed ? undefined : parameter,
    standby,
  };
}

/** Some devices answer `Class 1` or `Version1`. */
export const pjlinkClass: Query = query(
  "1CLSS",
  {
    initial: 2,
    encode: (value) => Number(value).toFixed(0),
    decode: (wire) => Number(/\d/.exec(wire)?.[0]) || undefined,
  },
  true,
);
