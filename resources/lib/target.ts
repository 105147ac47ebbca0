// The Projector and Group rows of a flow node's dialog.
import type { Properties } from "../contract.js";
import { textField } from "./definition.js";
import type { Form } from "./form.js";
import type { Choice } from "./picker.js";
import { groupsInUse, nameOf, namesOfNobody, targetsOf } from "./projectors.js";
import { isVariable, parseJson, t, textOf, trimmed } from "./text.js";

const MOST_NAMES = 8;
const NONE = "_ADD_";

export const groupField = textField("field.group", (text, properties) => {
  if (!text || trimmed(properties.projector)) return undefined;
  const unknown = namesOfNobody(properties.group);
  if (targetsOf(properties).length === 0) {
    const broken = text.startsWith("[") && parseJson(text) === undefined;
    return { text: t(broken ? "target.brokenList" : "problem.emptyGroup"), minor: true };
  }
  if (unknown.length === 0) return undefined;
  return { text: t("problem.emptyGroup"), detail: t("target.unknown", { names: unknown.join(", ") }), minor: true };
});

function namesIn(properties: Properties): string {
  const names = targetsOf(properties).map(nameOf);
  return names.slice(0, MOST_NAMES).join(", ") + (names.length > MOST_NAMES ? `, … (${names.length})` : "");
}

function groupChoices(blank: string): Choice[] {
  return [
    { value: "", label: blank },
    { value: "*", label: t("target.all"), note: "*" },
    ...groupsInUse().map((name) => ({ value: name, label: name, note: namesIn({ group: name }) })),
  ];
}

/** Node-RED drops a deleted projector from the list, and selects the first of the others. This keeps the choice. */
function keepChoice(form: Form): void {
  const select = form.control("projector", HTMLSelectElement);
  const edit = form.root.querySelector("#node-input-btn-projector-edit");
  let chosen = trimmed(form.node.projector) || NONE;
  let standIn: HTMLOptionElement | undefined;
  form.watch(() => {
    const isListed = [...select.options].some(({ value }) => value === chosen);
    // Where the stand-in itself is gone, the user has added a projector in its place.
    if (!isListed && standIn?.value !== chosen) {
      standIn = select.appendChild(new Option(targetLabel({ projector: chosen }), chosen));
      select.value = chosen;
    }
    chosen = select.value;
    if (chosen === standIn?.value)
      $(edit ?? [])
        .prop("disabled", true)
        .addClass("disabled");
  });
}

export function prepareTarget(form: Form, servesAll: boolean): void {
  const blank = servesAll ? t("target.all") : t("value.from", { property: "msg.projector" });
  keepChoice(form);
  form.input("group").placeholder = blank;
  form.offer("group", () => groupChoices(blank));
  form.watch(() => {
    const projector = form.text("projector");
    form.show("group", !projector || (isVariable(projector) && isVariable(form.text("group"))));
    form.hint("group", form.text("group") ? namesIn(form.properties) : t("target.hint"));
  });
}

export function targetLabel({ projector, group }: Properties): string {
  const id = trimmed(projector);
  const config = RED.nodes.node(id);
  if (config) return nameOf(config);
  if (id && id !== NONE) return isVariable(id) ? id : t("target.deleted");
  const list = parseJson(textOf(group));
  if (Array.isArray(list)) return list.map(textOf).join(", ");
  return trimmed(group) === "*" ? t("target.allShort") : trimmed(group);
}
