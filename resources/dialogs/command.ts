import type { CommandFacts } from "../contract.js";
import {
  commandChoices,
  commandOf,
  offerOrMessage,
  placeOf,
  rangeOf,
  valueChoices,
  warningOf,
} from "../lib/choices.js";
import { enter, find, setText } from "../lib/dom.js";
import { checkedField, flowNode } from "../lib/flow-node.js";
import type { Form } from "../lib/form.js";
import { flagOf, isDecimal, t, trimmed } from "../lib/text.js";
import { prepareNow } from "./command-now.js";
import { prepareParts } from "./command-parts.js";

const ACTIONS: Readonly<Record<string, string>> = {
  set: "action.set",
  increment: "action.increment",
  decrement: "action.decrement",
  add: "action.add",
  execute: "action.execute",
};

const SIGNS = new Map([
  ["increment", "+"],
  ["decrement", "−"],
  ["add", "+="],
]);

const changes = ({ actions }: CommandFacts): boolean => actions.some((action) => action in ACTIONS);

/** What a blank action means where the message gives none. */
const usualAction = (command: CommandFacts | undefined): string | undefined =>
  ["set", "execute"].find((action) => command?.actions.includes(action));

function showActions(form: Form, command: CommandFacts | undefined): void {
  const offered = Object.entries(ACTIONS).filter(([action]) => command?.actions.includes(action) ?? true);
  const usual = offered.find(([action]) => action === usualAction(command));
  const blank = usual ? t("action.usual", { action: t(usual[1]) }) : t("value.from", { property: "msg.action" });
  form.options("action", [["", blank], ...offered.map(([action, key]) => [action, t(key)] as const)]);
  form.show("action", !usual || offered.length > 1 || form.text("action") !== "");
}

function showSlider(form: Form, slider: HTMLInputElement, command: CommandFacts | undefined): void {
  const { min, max, step = 1 } = command ?? {};
  const value = form.text("value");
  slider.hidden = min === undefined || max === undefined;
  Object.assign(slider, { min, max, step });
  slider.value = isDecimal(value) ? value : String(min);
  slider.classList.toggle("projector-idle", !isDecimal(value));
}

function prepare(form: Form): void {
  const chosen = (): CommandFacts | undefined => commandOf(form, form.text("command"));
  const action = (): string => form.text("action") || (usualAction(chosen()) ?? "");
  const setting = (): CommandFacts | undefined => (action() === "set" ? chosen() : undefined);
  const slider = find(form.root, "input[type=range]", HTMLInputElement);
  const warning = find(form.root, ".projector-warning", HTMLElement);

  offerOrMessage(form, "command", "msg.command", () => commandChoices(form, changes));
  offerOrMessage(form, "value", "msg.payload", () => valueChoices(setting()));
  slider.ariaLabel = t("field.value");
  slider.addEventListener("input", () => enter(form.input("value"), slider.value));
  prepareParts(form, setting);
  prepareNow(form);

  form.watch(() => {
    const command = chosen();
    const takesValue = ["", "set", "add"].includes(action());
    showActions(form, command);
    showSlider(form, slider, setting());
    form.hint("command", placeOf(command));
    setText(warning, warningOf(command));
    form.show("value", takesValue);
    form.hint("value", action() === "add" ? t("command.addHint") : setting()?.fields ? "" : rangeOf(setting()));
    form.show("latestOnly", ["", "set"].includes(action()));
    form.show("confirm", !command || command.confirm === true || flagOf(form.properties.confirm) === true);
    form.hint("confirm", t(command?.confirm ? "command.needsConfirm" : "command.confirmHint"));
  });
  form.hint("latestOnly", t("command.latestOnlyHint"));
}

export const command = flowNode({
  title: "title.command",
  fields: {
    command: checkedField("projector-command", "command", "field.command"),
    action: checkedField("projector-command", "action", "field.action"),
    value: checkedField("projector-command", "value", "field.value"),
    confirm: { value: false, label: "field.confirm" },
    latestOnly: { value: false, label: "field.latestOnly" },
  },
  does({ command: name, action, value }) {
    const used = ["", "set", "add"].includes(trimmed(action)) ? trimmed(value) : "";
    return [trimmed(name) || t("title.command"), SIGNS.get(trimmed(action)), used].filter(Boolean).join(" ");
  },
  prepare,
});
