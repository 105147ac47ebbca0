// The projectors in the editor, deployed or not.
import { nameKey } from "../../src/catalog/name-key.js";
import type { CommandFacts, ModelFacts, Properties } from "../contract.js";
import { commandsOf, facts, findModel } from "./knowledge.js";
import { isVariable, parseJson, textOf, trimmed } from "./text.js";

export function enabledProjectors(): EditorNode[] {
  const projectors: EditorNode[] = [];
  RED.nodes.eachConfig((node) => {
    const disabled = node.d === true || RED.nodes.workspace(node.z ?? "")?.disabled === true;
    if (node.type === "projector-config" && !disabled) projectors.push(node);
  });
  return projectors;
}

export const nameOf = ({ name, model, protocol }: Properties): string =>
  trimmed(name) || trimmed(model) || trimmed(protocol);

/** Unknown where a variable has a say in it. */
export function modelOf({ model, protocol }: Properties): ModelFacts | undefined {
  return isVariable(model) || isVariable(protocol) ? undefined : findModel(textOf(model), textOf(protocol));
}

/** One name, a list, or JSON text of either. */
function namesIn(given: unknown): string[] {
  const listed = /^\s*["[]/.test(textOf(given)) ? parseJson(textOf(given)) : undefined;
  return [listed ?? given].flat().map(trimmed);
}

const groupsOf = ({ groups }: Properties): string[] =>
  namesIn(groups)
    .flatMap((names) => names.split(",").map(trimmed))
    .filter(Boolean);

export const groupsInUse = (): string[] => [...new Set(enabledProjectors().flatMap(groupsOf))].sort();

type Index = Map<string, EditorNode[]>;

let roster: Record<"byName" | "byGroup" | "bySpelling", Index> | undefined;

/** It lasts for one task, in which Node-RED may validate thousands of nodes. */
function currentRoster(): NonNullable<typeof roster> {
  if (roster) return roster;
  const projectors = enabledProjectors();
  const indexBy = (keysOf: (node: EditorNode) => string[]): Index => {
    const index: Index = new Map();
    for (const node of projectors)
      for (const key of keysOf(node)) if (!index.get(key)?.push(node)) index.set(key, [node]);
    return index;
  };
  queueMicrotask(() => (roster = undefined));
  return (roster = {
    byName: indexBy((node) => [nameOf(node)]),
    byGroup: indexBy((node) => groupsOf(node).map(nameKey)),
    bySpelling: indexBy((node) => [nameKey(nameOf(node))]),
  });
}

export const projectorsCalled = (name: string): EditorNode[] => currentRoster().byName.get(name) ?? [];
export const projectorsIn = (group: string): EditorNode[] => currentRoster().byGroup.get(nameKey(group)) ?? [];

/** As in the runtime: a projector's name, else a group's, else the only projector's that is spelled alike. */
function lookUp(name: string): EditorNode[] {
  if (name === "*") return enabledProjectors();
  const { byName, byGroup, bySpelling } = currentRoster();
  const alike = bySpelling.get(nameKey(name)) ?? [];
  return byName.get(name)?.slice(0, 1) ?? byGroup.get(nameKey(name)) ?? (alike.length === 1 ? alike : []);
}

export const namesOfNobody = (group: unknown): string[] => namesIn(group).filter((name) => lookUp(name).length === 0);

/** The projectors that a flow node can reach. With no target, a message can name any. */
export function targetsOf({ projector, group }: Properties): EditorNode[] {
  const id = trimmed(projector);
  if (id) return [RED.nodes.node(id) ?? []].flat();
  const name = trimmed(group) || "*";
  return [...new Set((projectorsCalled(name).length > 0 ? [name] : namesIn(name)).flatMap(lookUp))];
}

/** The models of a flow node's projectors; none unless every one of them is known. */
export function modelsOf(properties: Properties): string[] {
  const kinds = new Map(targetsOf(properties).map((node) => [[node.model, node.protocol].map(textOf).join(), node]));
  const names = [...kinds.values()].flatMap((node) => modelOf(node)?.name ?? []);
  return names.length === kinds.size ? [...new Set(names)] : [];
}

/** The models whose commands a dialog offers: the generic ones, where the node's own are not known. */
export function modelsToOffer(properties: Properties): string[] {
  const models = modelsOf(properties);
  return models.length > 0 ? models : (facts()?.models.flatMap(({ name, generic }) => (generic ? [name] : [])) ?? []);
}

export const commandsToOffer = (properties: Properties): CommandFacts[] => commandsOf(modelsToOffer(properties)) ?? [];
