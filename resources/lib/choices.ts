// A catalog's commands and values, as pickers and hints show them.
import type { CommandFacts, OwnInputs, Shape, Warning } from "../contract.js";
import { commandsCarried } from "./carried.js";
import type { Form } from "./form.js";
import { findCommand, inputsOf } from "./knowledge.js";
import type { Choice } from "./picker.js";
import { commandsToOffer, targetsOf } from "./projectors.js";
import { isDecimal, parseJson, t, textOf } from "./text.js";

export const fromMessage = (property: string): Choice => ({ value: "", label: t("value.from", { property }) });

export function commandChoices(form: Form, suits: (command: CommandFacts) => boolean): Choice[] {
  return commandsCarried(form.properties)
    .filter(suits)
    .map((command) => ({
      value: command.name,
      label: command.label,
      group: command.menu,
      note: command.codes.join(" "),
      command,
    }));
}

type Offered = CommandFacts & { readonly names?: OwnInputs };

/** More projectors than this are not asked for their inputs. */
const MOST_ASKED = 16;

/** Undefined unless every projector of the node lists its own. */
function ownInputs({ properties, openedAt }: Form): OwnInputs | undefined {
  const targets = targetsOf(properties);
  const lists = targets.length > MOST_ASKED ? [] : targets.map(({ id }) => inputsOf([id, openedAt]));
  const inputs = lists.flatMap((list) => Object.entries(list ?? {}));
  return inputs.length > 0 && lists.every(Boolean) ? Object.fromEntries(inputs) : undefined;
}

export function commandOf(form: Form, name: string): Offered | undefined {
  const command = findCommand(commandsToOffer(form.properties), name);
  const names = command?.name === "input" ? ownInputs(form) : undefined;
  return command && names ? { ...command, values: Object.keys(names), names } : command;
}

/** Where the manual has it. */
export function placeOf(command: CommandFacts | undefined): string {
  return command ? `${command.menu} › ${command.label} · ${command.codes.join(", ")}` : "";
}

export function valueChoices(command: (Shape & { readonly names?: OwnInputs }) | undefined): Choice[] {
  return (command?.values ?? []).map((value) => {
    const text = textOf(value);
    const own = command?.names?.[text];
    if (own && own !== text) return { value: text, label: own, note: text };
    if (typeof value === "boolean") return { value: text, label: t(value ? "value.on" : "value.off"), note: text };
    return { value: text, label: typeof value === "number" ? `${text} ${command?.unit ?? ""}`.trim() : text };
  });
}

/** What a command takes, where its list of choices does not say it all. */
export function rangeOf(command: Shape | undefined): string {
  if (!command) return "";
  const { min, max, step = 1, unit = "", values = [], expects = "" } = command;
  if (min === undefined || max === undefined) return values.length > 0 ? "" : expects;
  const range = `${t("value.range", { min, max })} ${unit}`.trim();
  return step === 1 ? range : t("value.inSteps", { range, step });
}

/** What is typed, as the number, choice or object that it stands for. */
export function typedValue(shape: Shape | undefined, text: string): unknown {
  const listed = shape?.values?.find((value) => textOf(value) === text);
  if (listed !== undefined) return listed;
  if (shape?.step !== undefined && isDecimal(text)) return Number(text);
  return (/^[[{]/.test(text) ? parseJson(text) : undefined) ?? text;
}

const WARNINGS: Readonly<Record<Warning, string>> = {
  cutsOffControl: "command.cutsOffControl",
  overwritesCalibration: "command.overwritesCalibration",
};

export const warningOf = (command: CommandFacts | undefined): string =>
  command?.warning ? t(WARNINGS[command.warning]) : "";

/** Lets a field take its value from a list, from the keyboard or, left blank, from the message. */
export function offerOrMessage(form: Form, name: string, property: string, choices: () => readonly Choice[]): void {
  const blank = fromMessage(property);
  form.input(name).placeholder = blank.label;
  form.offer(name, () => [blank, ...choices()]);
}
