// The commands whose codes differ between series.
import type { Operation, CommandRecord, Query, Requests } from "../../catalog/command";
import { choiceType } from "../../catalog/types/choice";
import { textReading } from "../../catalog/types/text";
import { textOf, type Value } from "../../catalog/value";
import { hasCode, ProjectorError } from "../../errors";
import { inputChoices, unlessRefused } from "../common-records";
import { change, field, query, unlessAlready } from "./records";
import { ASPECTS, codesOf, LIGHT_MODES, nameOf, OTHER_INPUTS, SIMULATED_MODEL } from "./series";
import type { Codes, SeriesCodes } from "./series";
import { baseModel, statusQuery } from "./status";

function* ownCodes(table: SeriesCodes): Requests<Codes> {
  return codesOf(table, textOf(yield* unlessRefused(baseModel)) ?? "");
}

const namesIn = ({ common, series }: SeriesCodes): string[] => [
  ...new Set([common, ...series.map(([, codes]) => codes)].flatMap(Object.keys)),
];

/** The projector is asked for its model only where that matters. */
function* codeFor(table: SeriesCodes, name: string): Requests<string | undefined> {
  if (!namesIn(table).includes(name)) return undefined;
  return table.common[name] ?? (yield* ownCodes(table))[name];
}

const SELECT = "020301";

const inputs = choiceType(
  inputChoices({
    rgb1: "01",
    rgb2: ["02", "BNC"],
    rgb3: "03",
    hdmi1: "A1",
    hdmi2: "A2",
    displayport: "A6",
    displayport2: "A7",
    dvi: "9C",
    hdbaset: "BF",
    sdi: "C4",
    sdi2: "C5",
    sdi3: "C6",
    sdi4: "C7",
    slot: "AB",
    video: "06",
    "s-video": "0B",
    component: "10",
    "usb-a": "1F",
    "usb-b": "22",
    network: "20",
  }),
  { initial: "hdmi1" },
);

const shownInput = statusQuery("input");
/** What reads back after each code that selects different inputs on different series. */
const SELECTED_BY: Codes = { "0106": "1A", "0206": "1B", network: "20" };

export const input: CommandRecord = {
  mode: true,
  set: {
    ...change("018", SELECT, inputs),
    *perform(value = "") {
      if (value === "network" && (yield* ownCodes(OTHER_INPUTS)).hdbaset)
        throw new ProjectorError("REJECTED", "This series has no network input. Use hdbaset for that socket.");
      try {
        yield SELECT + inputs.encode(value);
      } catch (error) {
        const refused = hasCode(error, "REJECTED", "UNSUPPORTED");
        const other = refused ? yield* codeFor(OTHER_INPUTS, textOf(value) ?? "") : undefined;
        if (other === undefined) throw error;
        yield SELECT + other;
      }
    },
  },
  get: shownInput,
  *gather() {
    const shown = yield shownInput;
    const code = SELECTED_BY[textOf(shown) ?? ""];
    return (code && nameOf(yield* ownCodes(OTHER_INPUTS), code)) ?? shown;
  },
};

/** A value that is no name is a code, which is sent on as it is. */
function seriesChange(number: string, start: string, table: SeriesCodes, end = ""): Operation {
  const names = namesIn(table);
  return {
    ...change(number, start, choiceType(Object.fromEntries(names.map((name) => [name, name])))),
    *perform(value) {
      const name = textOf(value) ?? "";
      const code = names.includes(name) ? yield* codeFor(table, name) : name;
      if (code === undefined) {
        const advice = "Use another value, or the two hex digits that its manual gives.";
        throw new ProjectorError("UNSUPPORTED", `No code for ${name} is known on this series. ${advice}`);
      }
      yield start + code + end;
    },
  };
}

export const aspect: CommandRecord = { set: seriesChange("030-12", "0310180000", ASPECTS, "00") };

const lightCode: Query = {
  ...query("097-8", "03B007", field(textReading("normal"), { at: 1, bytes: 1, around: "07" })),
  compose: (valueOf) => `07${codesOf(LIGHT_MODES, SIMULATED_MODEL)[textOf(valueOf("lampPower")) ?? ""] ?? "00"}`,
};

export const lampPower = unlessAlready({
  label: "Eco mode, or light mode",
  mode: true,
  set: seriesChange("098-8", "03B107", LIGHT_MODES),
  get: lightCode,
  *gather(): Requests<Value> {
    const code = textOf(yield lightCode) ?? "";
    return nameOf(LIGHT_MODES.common, code) ?? nameOf(yield* ownCodes(LIGHT_MODES), code) ?? code;
  },
});
