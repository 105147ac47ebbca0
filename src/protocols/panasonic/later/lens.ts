import type { CommandRecord, Menu } from "../../../catalog/command";
import { numberListType, rangeType, type Range } from "../../../catalog/types/number";
import { textType } from "../../../catalog/types/text";
import type { ValueType } from "../../../catalog/value";
import { action, range, setting, SUB_NUMBER } from "../records";
import { labeledType } from "../types/labeled";
import { packedFieldsType } from "../types/fields";

/** The last character of each memory's subcommands. 8 is missing, since `NCGS8` is the projector's own name. */
const MEMORY_KEYS = ["5", "6", "7", "9", "A", "B", "C", "D", "E", "F"];

/** The menu counts the memories from 1, and the wire from 0. */
export function lensMemories(count: number): Menu["commands"] {
  const keys = MEMORY_KEYS.slice(0, count);
  const slots = keys.map((_, index) => index + 1);
  const labels = Object.fromEntries(slots.map((number) => [`LENS MEMORY${number}`, number]));
  const slot = labeledType(numberListType(slots, { ...SUB_NUMBER, offset: -1 }), labels);
  const names = keys.flatMap((key, index): [string, CommandRecord][] => [
    [`lensMemory${index + 1}Name`, setting({ sub: `NCGS${key}`, perUnit: true }, textType(15, "LENSMEMORY"))],
    [`lensMemory${index + 1}NameReset`, action(`VXX:NCLI${key}=+00000`)],
  ]);
  return {
    lensMemoryLoad: setting({ sub: "LNMI1", only: "set" }, slot),
    lensMemorySave: setting({ sub: "LNMI2", only: "set", confirm: true }, slot),
    lensMemoryDelete: setting({ sub: "LNMI3", only: "set", confirm: true }, slot),
    ...Object.fromEntries(names),
  };
}

/** Each motor's subcommand, and the one that moves it together with those before it. */
const AXES = [
  { axis: "horizontal", name: "lensPositionHorizontal", sub: "LNSI7", together: undefined },
  { axis: "vertical", name: "lensPositionVertical", sub: "LNSI8", together: ["lensPositionShift", "LNSSB"] },
  { axis: "focus", name: "lensPositionFocus", sub: "LNSI9", together: ["lensPositionShiftFocus", "LNSSC"] },
  { axis: "zoom", name: "lensPositionZoom", sub: "LNSIA", together: ["lensPositionShiftFocusZoom", "LNSSD"] },
] as const;

type Limits = Partial<Record<(typeof AXES)[number]["axis"], Range>>;

export const LENS_SHIFT: Limits = { horizontal: { min: -2480, max: 2480 }, vertical: { min: -3200, max: 3200 } };

/** A position counts the steps of one lens mount's motors, so it says nothing about another unit's picture. */
export function lensPositions(limits: Limits): Menu["commands"] {
  const commands: Record<string, CommandRecord> = {};
  const fields: Record<string, ValueType> = {};
  for (const { axis, name, sub, together } of AXES) {
    const limit = limits[axis];
    if (!limit) break;
    commands[name] = range({ sub, ...limit, perUnit: true });
    fields[axis] = rangeType({ ...SUB_NUMBER, ...limit });
    if (!together) continue;
    const type = packedFieldsType({ ...fields }, /[+-]\s*\d+/g);
    const parts = AXES.filter((other) => other.axis in fields);
    commands[together[0]] = {
      ...setting(
        {
          sub: together[1],
          perUnit: true,
          compose: (valueOf) =>
            `${together[1]}=${type.encode(Object.fromEntries(parts.map((part) => [part.axis, valueOf(part.name)])))}`,
        },
        type,
      ),
      implies: (value) =>
        Object.fromEntries(parts.map((part) => [part.name, (value as Record<string, number>)[part.axis] ?? 0])),
    };
  }
  return commands;
}
