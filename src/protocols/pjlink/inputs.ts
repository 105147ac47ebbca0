import type { CommandRecord, Query } from "../../catalog/command";
import { choiceType, type Choices } from "../../catalog/types/choice";
import { textReading } from "../../catalog/types/text";
import { isList, textOf, type Reading, type Value, type ValueType } from "../../catalog/value";
import { hasCode } from "../../errors";
import { pjlinkClass, query } from "./records";

const KINDS = ["rgb", "video", "digital", "storage", "network", "internal"];
const NUMBERS = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ".split("");

function inputChoices(): Choices {
  const entries = KINDS.flatMap((kind, index) =>
    NUMBERS.map((number) => {
      const names = kind === "rgb" ? [kind, "computer"] : [kind];
      const labels = [...names.map((name) => name + number), ...(number === "1" ? names : [])];
      return [
        `${kind}${/\d/.test(number) ? "" : "-"}${number.toLowerCase()}`,
        [`${index + 1}${number}`, ...labels],
      ] as const;
    }),
  );
  return Object.fromEntries(entries);
}

const codes = choiceType(inputChoices(), { initial: "rgb1" });

/** Class 1 has the first five kinds, numbered 1 to 9. */
const classOf = (code: string): number => (/^[1-5][1-9]$/.test(code) ? 1 : 2);

const inputChange: ValueType = {
  ...codes,
  coded: false,
  expects: `${KINDS.join(", ")} with a number, such as rgb1 or digital2`,
  encode: (value) => `%${classOf(codes.encode(value))}INPT ${codes.encode(value)}`,
  decode: (wire) => (/^%\dINPT /.test(wire) ? codes.decode(wire.slice(7)) : undefined),
};

const inputReading: Reading = { ...codes, decode: (wire) => (/^\w\w$/.test(wire) ? codes.decode(wire) : undefined) };

export const input: CommandRecord = {
  set: { codes: ["INPT"], body: "", type: inputChange, standby: false },
  // A class 2 input has no class 1 answer.
  get: {
    ...query("1INPT", inputReading),
    otherwise: query("2INPT", inputReading),
    otherwiseAfter: ["REJECTED", "UNSUPPORTED"],
  },
};

const inputList: Reading = {
  initial: ["rgb1", "rgb2", "video1", "digital1", "digital2", "network1"],
  encode: (value) => (isList(value) ? value.map((name) => codes.encode(name)).join(" ") : ""),
  decode(wire) {
    const names = wire
      .split(/[\s,]+/)
      .filter(Boolean)
      .map((code) => inputReading.decode(code));
    return names.every((name) => name !== undefined) ? names : undefined;
  },
};

const listQuery = (level: 1 | 2): Query => query(`${level}INST`, inputList, true);

export const inputs: CommandRecord = {
  get: { ...listQuery(1), otherwise: listQuery(2), otherwiseAfter: ["REJECTED"] },
};

const nameQuery = query("2INNM", textReading(), true);

/** Each input with the name that the projector gives it; in class 1, with its own name again. */
export const inputNames: CommandRecord = {
  get: nameQuery,
  namesInputs: true,
  *gather() {
    const level = Number(yield pjlinkClass) >= 2 ? 2 : 1;
    const names: Record<string, Value> = {};
    for (const listed of (yield listQuery(level)) as readonly Value[]) {
      const name = textOf(listed) ?? "";
      try {
        names[name] = level === 2 ? yield { ...nameQuery, body: nameQuery.body + codes.encode(name) } : name;
      } catch (error) {
        if (!hasCode(error, "UNSUPPORTED", "REJECTED")) throw error;
        names[name] = name;
      }
    }
    return names;
  },
};
