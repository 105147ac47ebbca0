// What only the runtime knows. Validators and labels cannot wait, so each look-up gives undefined at first, and
// `learned` fires once the answer is in.
import { ModelNames } from "../../src/protocols/model-names.js";
import type { Chart, CommandFacts, Facts, ModelFacts, Objection, Question } from "../contract.js";
import { api } from "./api.js";
import { fold } from "./text.js";

const RETRY_MS = 10_000;
const MOST_ANSWERS = 5000;

export const learned = new EventTarget();

let announcement: number | undefined;

function announce(): void {
  announcement ??= setTimeout(() => {
    announcement = undefined;
    learned.dispatchEvent(new Event("answer"));
  });
}

function remembered<Key, Answer>(ask: (key: Key) => Promise<Answer>): (key: Key) => Answer | undefined {
  const answers = new Map<string, Answer | undefined>();
  return (key) => {
    const id = JSON.stringify(key);
    if (answers.has(id)) return answers.get(id);
    if (answers.size >= MOST_ANSWERS) answers.clear();
    answers.set(id, undefined);
    ask(key).then(
      (answer) => {
        answers.set(id, answer);
        announce();
      },
      () => setTimeout(() => answers.delete(id), RETRY_MS),
    );
    return undefined;
  };
}

/** The questions of a whole flow go in one request. */
let batch: { questions: Question[]; answers: Promise<(Objection | null)[]> } | undefined;

async function askInBatch(question: Question): Promise<Objection | null> {
  if (!batch) {
    const questions: Question[] = [];
    const answers = Promise.resolve().then(() => {
      batch = undefined;
      return api.check(questions);
    });
    batch = { questions, answers };
  }
  const index = batch.questions.push(question) - 1;
  return (await batch.answers)[index] ?? null;
}

const rememberedFacts = remembered<null, Facts>(api.facts);

export const facts = (): Facts | undefined => rememberedFacts(null);
export const objectionTo = remembered(askInBatch);
export const chartOf = remembered<Record<string, string>, Chart>(api.chart);
export const commandsOf = remembered<readonly string[], CommandFacts[]>((models) => api.commands(models.join()));

/** Each opening of a dialog asks anew, since a deploy can put another unit in a projector's place. */
export const inputsOf = remembered(([id]: readonly [id: string, opening: number]) => api.inputs(id));

let names: ModelNames<ModelFacts> | undefined;

/** The listed model that serves a name, as in the runtime. */
export function findModel(printed: string, protocol = ""): ModelFacts | undefined {
  const models = facts()?.models;
  return models && (names ??= new ModelNames(models)).serving(printed, protocol);
}

export function findCommand(commands: readonly CommandFacts[], given: string): CommandFacts | undefined {
  const key = fold(given);
  return commands.find(({ name }) => fold(name) === key) ?? commands.find(({ codes }) => codes.map(fold).includes(key));
}
