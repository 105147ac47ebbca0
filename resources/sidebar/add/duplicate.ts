import type { Properties } from "../../contract.js";
import { nameOf } from "../../lib/projectors.js";
import { textOf } from "../../lib/text.js";
import { freeName, namesInUse, openDialog, TYPE } from "./nodes.js";

/**
 * Opens a new projector's dialog, filled in like the original's but for its name and its login. Nothing is added
 * unless the user says so there.
 */
export function duplicate(original: EditorNode): void {
  const definition = RED.nodes.getType(TYPE);
  const { defaults } = definition;
  const name = freeName(nameOf(original), namesInUse().add(nameOf(original)));
  const copy: Properties = { ...original, name };
  // Node-RED starts a new node with its type's defaults, of which it skips `false` and 0, but not their text.
  const entries = Object.keys(defaults).map((key) => {
    const value = copy[key] || textOf(copy[key]);
    return [key, { ...defaults[key], value }] as const;
  });
  definition.defaults = Object.fromEntries(entries);
  try {
    openDialog();
  } finally {
    definition.defaults = defaults;
  }
}
