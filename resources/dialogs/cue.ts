import type { CommandFacts } from "../contract.js";
import { commandChoices, commandOf, rangeOf, typedValue, valueChoices, warningOf } from "../lib/choices.js";
import { textField } from "../lib/definition.js";
import { el, enter, find, setText, textInput } from "../lib/dom.js";
import { checkedField, flowNode } from "../lib/flow-node.js";
import type { Form } from "../lib/form.js";
import { Picker } from "../lib/picker.js";
import { RowList, type Row } from "../lib/row-list.js";
import { isRecord, parseJson, t, textOf, trimmed } from "../lib/text.js";
import { prepareCapture } from "./cue-capture.js";

type Setting = [name: string, value: unknown];

/** Undefined where the text is no JSON object. */
function settingsIn(text: string): Setting[] | undefined {
  const cue = text.trim() ? parseJson(text) : {};
  return isRecord(cue) ? Object.entries(cue) : undefined;
}

/** Line by line, so that a setting that is given twice stays visible. */
function jsonOf(settings: readonly Setting[]): string {
  const lines = settings.map(([name, value]) => `  ${JSON.stringify(name)}: ${JSON.stringify(value)}`);
  return lines.length > 0 ? `{\n${lines.join(",\n")}\n}` : "";
}

const suitsCue = ({ actions, confirm }: CommandFacts): boolean =>
  !confirm && (actions.includes("set") || actions.includes("execute"));

const isAction = (command: CommandFacts | undefined): boolean => command?.actions.includes("set") === false;

function settingRow(form: Form, [storedName, stored]: Setting = ["", ""]): Row<Setting> {
  const name = textInput(t("field.setting"), storedName);
  const value = textInput(t("field.value"), textOf(stored));
  const hint = el("div", "projector-hint");
  const warning = el("div", "projector-warning");
  const command = (): CommandFacts | undefined => commandOf(form, name.value);
  const pickers = [
    new Picker(name, () => commandChoices(form, suitsCue)),
    new Picker(value, () => valueChoices(command()), t("picker.typeValue")),
  ] as const;
  return {
    cells: [...pickers.map(({ element }) => element), hint, warning],
    read() {
      const untouched = name.value === storedName && value.value === textOf(stored);
      const given = untouched ? stored : isAction(command()) || typedValue(command(), value.value.trim());
      return name.value.trim() ? [name.value.trim(), given] : undefined;
    },
    refresh() {
      for (const picker of pickers) picker.refresh();
      pickers[1].element.style.visibility = isAction(command()) && value.value === "" ? "hidden" : "";
      setText(hint, rangeOf(command()));
      setText(warning, warningOf(command()));
    },
  };
}

function prepare(form: Form): void {
  const json = form.control("value", HTMLTextAreaElement);
  const container = find(form.root, ".projector-list", HTMLElement);
  const onEdit = (settings: Setting[]): void => enter(json, jsonOf(settings));
  const list = new RowList<Setting>(container, t("cue.add"), (setting) => settingRow(form, setting), onEdit);
  const showJson = (): void => {
    const settings = settingsIn(json.value);
    container.hidden = !settings;
    list.items = settings ?? [];
    if (!settings) find(form.root, ".projector-json", HTMLDetailsElement).open = true;
  };
  json.addEventListener("input", showJson);
  json.ariaLabel = t("cue.json");
  showJson();
  prepareCapture(form, {
    names: () => list.items.map(([name]) => commandOf(form, name)?.name ?? name),
    fill(values) {
      const named = list.items.map(([name, value]): Setting => [commandOf(form, name)?.name ?? name, value]);
      onEdit(Object.entries({ ...Object.fromEntries(named), ...values }));
      showJson();
    },
  });
  form.watch(() => {
    form.hint("cueId", t("cue.idHint", { id: form.text("cueId") || "12.5" }));
    list.refresh();
    form.hint("value", t(form.text("value") ? "cue.orderHint" : "cue.blankHint"));
  });
}

const checked = checkedField("projector-cue", "value", "field.settings");

export const cue = flowNode({
  title: "title.cue",
  fields: {
    cueId: textField("field.cueId", (text, { value }) =>
      text && !trimmed(value) ? { text: t("cue.idNeedsSettings"), minor: true } : undefined,
    ),
    value: {
      ...checked,
      check: (text, properties) =>
        checked.check?.(text, properties) ?? (settingsIn(text) ? undefined : { text: t("problem.json") }),
    },
  },
  does({ cueId, value }) {
    const settings = settingsIn(textOf(value)) ?? [];
    const look = settings.map(([name, setting]) => `${name} ${textOf(setting)}`).join(", ");
    return trimmed(cueId) ? `[${trimmed(cueId)}] ${look}` : look;
  },
  prepare,
});
