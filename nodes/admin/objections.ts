import type { Objection, Properties } from "../../resources/contract";
import { mappingOf } from "../../src/bridges/dmx/chart";
import { settingType } from "../../src/catalog/command";
import { actionMeant } from "../../src/catalog/spelling";
import { fold, isList, isRecord, textOf } from "../../src/catalog/value";
import { ProjectorError } from "../../src/errors";
import { planCueOrRestore } from "../../src/show/restore-plan";
import { isBlank } from "../../src/catalog/input";
import { checkChange, findCommand, findReadable, findSpelling, TOGGLE } from "../../src/projector/change";
import type { Model } from "../../src/protocols/models";
import { pastedBytes } from "../../src/protocols/pasted";
import { modelsNamed } from "./facts";

/** Throws what the runtime would, if one property that is set is wrong for the model. */
type Check = (model: Model, properties: Properties) => unknown;

const WHOLE_QUERIES = ["status", "capabilities", "settings"];

const valueOf =
  (command: string): Check =>
  (model, { value }) =>
    checkChange(model, { command, value });

const readable: Check = (model, { command }) => {
  if (!WHOLE_QUERIES.includes(fold(textOf(command) ?? ""))) findReadable(model, command);
};

const reads = (action: unknown): boolean => fold(textOf(action) ?? "") === "get";

const offersAction: Check = (model, { command, action }) => {
  if (isBlank(command)) return;
  if (reads(action)) findReadable(model, command);
  else actionMeant(findSpelling(model, command), action);
};

const takesValue: Check = (model, { command, action, value }) => {
  if (isBlank(command) || reads(action)) return;
  if (isBlank(action) && !settingType(findCommand(model, command))) return;
  checkChange(model, { command, action, value, confirm: true });
};

const followsLevels: Check = (model, { channels }) => {
  const rows = isList(channels) ? channels.filter(isRecord) : [];
  const names = rows.map((row) => mappingOf(model, { command: "", ...row }).command.name);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice) throw new ProjectorError("BAD_CONFIG", `${twice} is on two channels. Give it one.`);
};

const CHECKS = new Map<unknown, Readonly<Record<string, Check>>>([
  ["projector-power", { value: valueOf("power") }],
  ["projector-input", { value: valueOf("input") }],
  [
    "projector-shutter",
    {
      value: valueOf("shutter"),
      fade: (model, { fade, group }) =>
        checkChange(model, { command: "shutter", value: TOGGLE, fade, fadeIfAble: !isBlank(group) }),
    },
  ],
  ["projector-query", { command: readable }],
  ["projector-raw", { value: ({ make }, { value }) => make.readRaw(pastedBytes(value)) }],
  [
    "projector-command",
    { command: (model, { command }) => findCommand(model, command), action: offersAction, value: takesValue },
  ],
  ["projector-cue", { value: (model, { value }) => planCueOrRestore(model, value) }],
  ["projector-dmx", { channels: followsLevels }],
]);

function firstRefusal(model: Model, checks: Readonly<Record<string, Check>>, properties: Properties) {
  for (const [property, check] of Object.entries(checks)) {
    try {
      if (!isBlank(properties[property])) check(model, properties);
    } catch (error) {
      if (!(error instanceof ProjectorError)) throw error;
      return { model, property, error };
    }
  }
  return undefined;
}

/** Answers a `Question` with the runtime's own checks, so that the editor never disagrees with it. */
export function objectionTo(question: unknown): Objection | null {
  if (!isRecord(question) || !isList(question.models) || !isRecord(question.properties)) return null;
  const { type, properties } = question;
  const models = modelsNamed(question.models);
  const refusals = models.flatMap((model) => firstRefusal(model, CHECKS.get(type) ?? {}, properties) ?? []);
  // A model that has the command and refuses the value says more than one that lacks the command.
  const first = refusals.find(({ error }) => error.code !== "UNSUPPORTED") ?? refusals[0];
  if (!first) return null;
  const { message } = models.length > 1 ? first.error.about(first.model.name) : first.error;
  return { property: first.property, message, unanimous: refusals.length === models.length };
}
