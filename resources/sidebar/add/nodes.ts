// The projectors' config nodes in the editor, deployed or not.
import type { Properties } from "../../contract.js";
import { trimmed } from "../../lib/text.js";

export const TYPE = "projector-config";

/** Those in a subflow belong to its instances, and are left out. Disabled ones come last. */
export function projectorNodes(): EditorNode[] {
  const nodes: EditorNode[] = [];
  RED.nodes.eachConfig((node) => {
    if (node.type === TYPE && !RED.nodes.subflow(node.z ?? "")) nodes.push(node);
  });
  return nodes.sort((a, b) => Number(a.d === true) - Number(b.d === true));
}

export const namesInUse = (): Set<string> => new Set(projectorNodes().map(({ name }) => trimmed(name)));

/** The name itself where it is free, or else counted up: Hall 2 after Hall, and Room 102 after Room 101. */
export function freeName(name: string, taken: ReadonlySet<string>): string {
  const [, stem = `${name} `, digits = "1"] = /^(.*?)(\d{1,9})$/.exec(name) ?? [];
  let free = name;
  for (let count = Number(digits) + 1; taken.has(free); count++)
    free = stem + String(count).padStart(digits.length, "0");
  return free;
}

/** What a new projector has in each property. */
export function blankProperties(): Properties {
  const { defaults } = RED.nodes.getType(TYPE);
  return Object.fromEntries(Object.entries(defaults).map(([name, { value }]) => [name, value]));
}

/** Opens a projector's dialog, or without an id that of a new one. */
export const openDialog = (id = "_ADD_"): void => RED.editor.editConfig("", TYPE, id, "");
