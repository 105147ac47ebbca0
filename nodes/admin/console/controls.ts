import type { Control, Shape } from "../../../resources/contract-console";
import { actionsOf, codesOf, settingType, type Command } from "../../../src/catalog/command";
import type { ValueType } from "../../../src/catalog/value";

function shapeOf({ values, min, max, step, unit, expects, fields }: Partial<ValueType> = {}): Shape {
  const parts = fields && Object.fromEntries(Object.entries(fields).map(([name, type]) => [name, shapeOf(type)]));
  return { values, min, max, step, unit, expects, fields: parts };
}

export function controlOf(command: Command): Control {
  const { name, label, menu, confirm, warning, momentary, secret, mode } = command;
  const shape = shapeOf(settingType(command));
  const unit = shape.unit ?? command.get?.type.unit;
  const traits = { confirm, warning, momentary, secret, mode };
  return { name, label, menu, codes: codesOf(command), actions: actionsOf(command), ...shape, unit, ...traits };
}
