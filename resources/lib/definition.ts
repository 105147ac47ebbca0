import type { Properties } from "../contract.js";
import { Form, problemOf, type Field, type Fields } from "./form.js";
import { learned } from "./knowledge.js";
import { isDecimal, t } from "./text.js";

export interface Dialog {
  readonly fields: Fields;
  prepare(form: Form): void;
  /** Runs just before the form is saved. */
  save?(form: Form): void;
}

const openForms = new Map<string, Form>();

function revalidate(): void {
  const visit = (node: EditorNode): void => {
    if (!node.type.startsWith("projector-")) return;
    const { valid } = node;
    RED.editor.validateNode(node);
    node.dirty = true;
    if (node.valid !== valid) RED.events.emit("nodes:change", node);
  };
  RED.nodes.eachConfig(visit);
  RED.nodes.eachNode(visit);
  RED.view.redraw();
}

learned.addEventListener("answer", () => {
  for (const form of openForms.values()) form.refresh();
  revalidate();
});

let revalidation: number | undefined;

/** A projector's name, model and groups bear on other nodes too. */
export function revalidateSoon(): void {
  clearTimeout(revalidation);
  revalidation = setTimeout(revalidate);
}

function close({ id }: EditorNode): void {
  openForms.delete(id);
  revalidateSoon();
}

function defaultOf(name: string, field: Field) {
  return {
    value: field.value,
    validate(this: EditorNode): true | string[] {
      const problem = problemOf(field, name, this);
      return !problem || problem.minor ? true : [`${t(field.label)}: ${problem.text}`];
    },
  };
}

/** What `RED.nodes.registerType` needs to validate, open and save a node. */
export function editable(dialog: Dialog, prefix: string) {
  return {
    defaults: Object.fromEntries(Object.entries(dialog.fields).map(([name, field]) => [name, defaultOf(name, field)])),
    oneditprepare(this: EditorNode): void {
      const form = new Form(this, dialog.fields, prefix);
      openForms.set(this.id, form);
      dialog.prepare(form);
      form.refresh();
    },
    oneditsave(this: EditorNode): void {
      const form = openForms.get(this.id);
      if (form) dialog.save?.(form);
      form?.save();
      close(this);
    },
    oneditcancel(this: EditorNode): void {
      close(this);
    },
    oneditdelete(this: EditorNode): void {
      close(this);
    },
  };
}

export const textField = (label: string, check?: Field["check"]): Field => ({ value: "", label, check });

export const isWithin = (text: string, min: number, max: number, whole: boolean): boolean =>
  isDecimal(text) && Number(text) >= min && Number(text) <= max && (!whole || Number.isInteger(Number(text)));

/** A number that may be left blank. */
export function numberField(
  label: string,
  { min, max, whole = false }: { min: number; max: number; whole?: boolean },
  applies: (properties: Properties) => boolean = () => true,
): Field {
  return textField(label, (text, properties) => {
    if (!text || !applies(properties) || isWithin(text, min, max, whole)) return undefined;
    return { text: t(whole ? "problem.wholeNumber" : "problem.number", { min, max }) };
  });
}
