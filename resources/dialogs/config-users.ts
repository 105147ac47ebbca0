// Keeps nodes on the projectors that their users chose, whatever becomes of another.
import { api } from "../lib/api.js";
import { enabledProjectors, nameOf } from "../lib/projectors.js";
import { trimmed } from "../lib/text.js";

/**
 * Node-RED is about to blank a deleted projector in the nodes that use it, and blank means a group, the message's
 * projector or all. With its id put back they are invalid, and act on nobody.
 */
export function keepUsersOn({ id, users }: EditorNode): void {
  const nodes = (users as EditorNode[]).filter(({ projector }) => projector === id);
  queueMicrotask(() => {
    for (const node of nodes) node.projector = id;
  });
}

/**
 * Projectors without a name are numbered by their order. Before one leaves that order, the others of its model are
 * given the names that they are deployed with.
 */
export async function pinNumbers(id: string, model: string): Promise<void> {
  const isNumbered = (node: EditorNode): boolean => node.id !== id && !trimmed(node.name) && nameOf(node) === model;
  if (!enabledProjectors().some(isNumbered)) return;
  for (const deployed of await api.projectors().catch(() => [])) {
    const node = RED.nodes.node(deployed.id);
    if (!node || !isNumbered(node)) continue;
    Object.assign(node, { name: deployed.name, changed: true });
    RED.nodes.dirty(true);
    RED.events.emit("nodes:change", node);
  }
}

/** Call it as a projector's dialog opens, and what it returns once that is saved. */
export function watchNumber(node: EditorNode): () => void {
  const place = (): string => JSON.stringify([trimmed(node.name), nameOf(node), node.d === true, node.z ?? ""]);
  const [opened, model] = [place(), nameOf(node)];
  const wasNumbered = !trimmed(node.name);
  return () => {
    if (wasNumbered && place() !== opened) void pinNumbers(node.id, model);
  };
}
