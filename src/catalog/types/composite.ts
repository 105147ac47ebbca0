import { fold, isList, isRecord, type Value, type ValueType } from "../value";

/** Several values in one parameter, as an object. A list or separated text is taken in the fields' order. */
export function fieldsType(fields: Readonly<Record<string, ValueType>>, separator = ","): ValueType {
  const entries = Object.entries(fields);

  function gather(parts: readonly unknown[], read: (type: ValueType, part: unknown) => Value | undefined) {
    if (parts.length !== entries.length) return undefined;
    const result: Record<string, Value> = {};
    for (const [index, [name, type]] of entries.entries()) {
      const value = read(type, parts[index]);
      if (value === undefined) return undefined;
      result[name] = value;
    }
    return result;
  }

  function partsOf(input: unknown): readonly unknown[] {
    if (typeof input === "string") return input.split(separator);
    if (isList(input)) return input;
    if (!isRecord(input) || Object.keys(input).length !== entries.length) return [];
    const folded = new Map(Object.entries(input).map(([name, part]) => [fold(name), part]));
    return entries.map(([name]) => folded.get(fold(name)));
  }

  return {
    fields,
    initial: Object.fromEntries(entries.map(([name, type]) => [name, type.initial])),
    expects: `an object with ${entries.map(([name, type]) => `${name} (${type.expects})`).join(", ")}`,
    parse: (input) => gather(partsOf(input), (type, part) => type.parse(part)),
    decode: (wire) => gather(wire.split(separator), (type, part) => type.decode(String(part))),
    encode: (value) =>
      entries.map(([name, type]) => type.encode((value as Record<string, Value>)[name] ?? "")).join(separator),
  };
}

/** A number in a range or a named preset, such as a colour temperature in kelvin or `user1`. */
export function rangeOrChoiceType(range: ValueType, presets: ValueType): ValueType {
  const isPreset = (value: Value | undefined): boolean =>
    value !== undefined && presets.values?.includes(value) === true;
  return {
    ...range,
    values: presets.values,
    initial: presets.initial,
    expects: `${range.expects}, or ${presets.expects}`,
    parse: (input) => range.parse(input) ?? presets.parse(input),
    encode: (value) => (typeof value === "number" ? range : presets).encode(value),
    decode(wire) {
      const preset = presets.decode(wire);
      return isPreset(preset) ? preset : (range.parse(range.decode(wire)) ?? preset);
    },
  };
}
