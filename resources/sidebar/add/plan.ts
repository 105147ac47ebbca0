// What an imported list would do to the projectors in the editor.
import type { Inventory } from "../../contract-inventory.js";
import type { LiveProjector, Properties } from "../../contract.js";
import { destinationOf } from "../../dialogs/config-password.js";
import { flagOf, textOf, trimmed } from "../../lib/text.js";
import type { Change, Login } from "./apply.js";
import { blankProperties, projectorNodes } from "./nodes.js";

export interface PlannedRow extends Change {
  readonly row: number;
  readonly outcome: "add" | "update" | "same" | "locked";
  /** The projector as it would be. */
  readonly result: Properties;
}

const isSame = (old: unknown, next: unknown): boolean =>
  typeof next === "boolean"
    ? (flagOf(old) ?? true) === next
    : trimmed(Array.isArray(old) ? old.join(", ") : old) === trimmed(next);

/** A projector without a name is found by the one it has while deployed, as in an export. */
function matcher(
  names: readonly string[],
  deployed: readonly LiveProjector[],
): (name: string) => EditorNode | undefined {
  const liveNames = new Map(deployed.map(({ id, name }) => [id, name]));
  const named = projectorNodes().map((node) => [trimmed(node.name) || (liveNames.get(node.id) ?? ""), node] as const);
  const exact = new Map(named.toReversed());
  const listed = new Set(names);
  const others = [...exact].filter(([name]) => !listed.has(name));
  const anyCase = new Map(others.map(([name, node]) => [name.toLowerCase(), node]));
  return (name) => {
    if (exact.has(name)) return exact.get(name);
    const node = anyCase.get(name.toLowerCase());
    anyCase.delete(name.toLowerCase());
    return node;
  };
}

/** A blank cell clears its property, and a property without a column stays. */
function differences(node: EditorNode, given: Properties, columns: readonly string[], blank: Properties): Properties {
  const cleared = Object.entries(blank).filter(([name]) => columns.includes(name));
  const next: Record<string, unknown> = { ...Object.fromEntries(cleared), ...given };
  const changes = (name: string): boolean => name in next && !isSame(node[name], next[name]);
  if (changes("model")) next.protocol ??= "";
  // A connection that was only inferred gives way to the user's own, while that still fits.
  const staysOnNetwork = ["lan", "tcp"].includes(textOf(node.connection));
  const outdated = ["model", "port", "path", ...(staysOnNetwork ? [] : ["host"])].some(changes);
  if (!columns.includes("connection") && !outdated) delete next.connection;
  if (!trimmed(node.name)) delete next.name;
  return Object.fromEntries(Object.entries(next).filter(([name]) => changes(name)));
}

export function planImport({ projectors, rows, columns }: Inventory, deployed: readonly LiveProjector[]): PlannedRow[] {
  const blank = blankProperties();
  const nodeCalled = matcher(
    projectors.map(({ name }) => textOf(name)),
    deployed,
  );
  return projectors.map(({ credentials, ...given }, index) => {
    const common = { row: rows[index] ?? 0, login: credentials as Login | undefined };
    const node = nodeCalled(textOf(given.name));
    if (!node) return { ...common, outcome: "add", properties: given, result: given };
    const properties = differences(node, given, columns, blank);
    const result = { ...node, ...properties, name: given.name };
    const moves = destinationOf(node) !== destinationOf(result);
    const isLocked = RED.nodes.workspace(node.z ?? "")?.locked === true;
    const outcome = Object.keys(properties).length === 0 && !credentials ? "same" : isLocked ? "locked" : "update";
    return { ...common, outcome, node, properties, result, moves };
  });
}
