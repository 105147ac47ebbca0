import type { Properties } from "../contract.js";
import { editable, textField, type Dialog } from "./definition.js";
import type { Field, Form } from "./form.js";
import { objectionTo } from "./knowledge.js";
import { modelsOf } from "./projectors.js";
import { groupField, prepareTarget, targetLabel } from "./target.js";
import { isVariable, t, trimmed } from "./text.js";

export interface FlowDialog extends Dialog {
  /** The key of its name in the palette. */
  readonly title: string;
  /** What the node is set to do, for its label; blank where the message decides. */
  does(properties: Properties): string;
  /** With no target, it serves every projector. */
  readonly servesAll?: boolean;
}

/** What the runtime's checks read. */
const ASKED = ["command", "action", "value", "fade", "channels", "group"];
const MOST_LABEL = 40;

/** A property that the runtime checks against the catalogs of the node's projectors. */
export function checkedField(type: string, name: string, label: string): Field {
  return textField(label, (text, properties) => {
    const models = modelsOf(properties);
    if (!text || models.length === 0) return undefined;
    const known = ASKED.filter((key) => !isVariable(properties[key]));
    const objection = objectionTo({
      type,
      models,
      properties: Object.fromEntries(known.map((key) => [key, properties[key]])),
    });
    if (objection?.property !== name) return undefined;
    return { text: t("problem.refused"), detail: objection.message, minor: !objection.unanimous };
  });
}

/** The editor's definition of a flow node, but for its looks. */
export function flowNode(dialog: FlowDialog) {
  const prepare = (form: Form): void => {
    prepareTarget(form, dialog.servesAll ?? false);
    dialog.prepare(form);
  };
  // A group that the dialog hides would come back to life without the projector.
  const save = (form: Form): void => {
    if (!form.shows("group") && form.text("group")) form.assign("group", "");
  };
  const common = editable(
    { fields: { name: textField("field.name"), group: groupField, ...dialog.fields }, prepare, save },
    "node-input",
  );
  return {
    ...common,
    defaults: { ...common.defaults, projector: { value: "", type: "projector-config", required: false } },
    category: "projector",
    color: "#f0c987",
    inputs: 1,
    outputs: 1,
    paletteLabel: () => t(dialog.title),
    label(this: EditorNode): string {
      const does = dialog.does(this) || t(dialog.title);
      const short = does.length > MOST_LABEL ? `${does.slice(0, MOST_LABEL)}…` : does;
      const target = targetLabel(this) || t(dialog.servesAll ? "target.allShort" : "target.any");
      return trimmed(this.name) || `${target}: ${short}`;
    },
    labelStyle(this: EditorNode): string {
      return trimmed(this.name) ? "node_label_italic" : "";
    },
  };
}
