import type { CommandFacts } from "../../resources/contract";
import type { Command } from "../../src/catalog/command";
import { capabilitiesOf } from "../../src/projector/capabilities";
import type { Model } from "../../src/protocols/models";
import { controlOf } from "./console/controls";

const union = <T>(a: readonly T[], b: readonly T[]): T[] => [...new Set([...a, ...b])];

function widest(pick: (a: number, b: number) => number, a: number | undefined, b: number | undefined) {
  return a === undefined || b === undefined ? (a ?? b) : pick(a, b);
}

function merge(a: CommandFacts, b: CommandFacts): CommandFacts {
  return {
    ...b,
    ...a,
    codes: union(a.codes, b.codes),
    actions: union(a.actions, b.actions),
    values: union(a.values ?? [], b.values ?? []),
    min: widest(Math.min, a.min, b.min),
    max: widest(Math.max, a.max, b.max),
    step: widest(Math.min, a.step, b.step),
  };
}

function traitsOf(command: Command, { catalog }: Model): Partial<CommandFacts> {
  const { name, set, reach, momentary } = command;
  const inText = set?.binary ? catalog.find(name.replace(/Binary$/, "")) : undefined;
  return {
    momentary,
    fields: controlOf(command).fields,
    readsFirst: reach && !set,
    binaryTwin: inText && !inText.set?.binary,
  };
}

const ownCommands = (model: Model): CommandFacts[] =>
  capabilitiesOf(model).commands.map((capability) => {
    const command = model.catalog.find(capability.name);
    return { ...capability, ...(command && traitsOf(command, model)) };
  });

/** Every command that one of the models has, with every value that one of them takes. */
export function commandsOf(models: readonly Model[]): CommandFacts[] {
  const byName = new Map<string, CommandFacts>();
  for (const command of models.flatMap(ownCommands)) {
    const known = byName.get(command.name);
    byName.set(command.name, known ? merge(known, command) : command);
  }
  return [...byName.values()];
}
