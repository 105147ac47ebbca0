import { actionsOf, codesOf, settingType, type Action, type Command } from "../catalog/command";
import type { Value } from "../catalog/value";
import type { Model } from "../protocols/models";

export type Capability = {
  name: string;
  label: string;
  menu: string;
  codes: string[];
  actions: Action[];
  values?: readonly Value[];
  min?: number;
  max?: number;
  step?: number;
  unit?: string;
  /** What `set` takes, in words. */
  expects?: string;
  confirm?: true;
  /** A restore leaves it alone on any other unit. */
  perUnit?: true;
  warning?: Command["warning"];
};

export type Capabilities = { model: string; inputs: readonly Value[]; commands: Capability[] };

function capabilityOf(command: Command): Capability {
  const { name, label, menu } = command;
  const { values, min, max, step, unit = command.get?.type.unit, expects } = settingType(command) ?? {};
  const details = Object.entries({
    values: values && [...values],
    min,
    max,
    step,
    unit,
    expects,
    confirm: command.confirm || undefined,
    perUnit: command.perUnit || undefined,
    warning: command.warning,
  });
  const given = Object.fromEntries(details.filter(([, detail]) => detail !== undefined));
  return { name, label, menu, codes: codesOf(command), actions: actionsOf(command), ...given };
}

export function inputsOf({ catalog }: Model): readonly Value[] {
  const input = catalog.find("input");
  return (input && capabilityOf(input).values) ?? [];
}

export function capabilitiesOf(model: Model): Capabilities {
  return { model: model.name, inputs: inputsOf(model), commands: model.catalog.commands.map(capabilityOf) };
}
