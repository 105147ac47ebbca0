import { fieldsType } from "../../../catalog/types/composite";
import type { ValueType } from "../../../catalog/value";

/** Fields with no separator on the wire: `-02480+03200`. `field` finds each of them in a reply. */
export function packedFieldsType(fields: Readonly<Record<string, ValueType>>, field: RegExp): ValueType {
  const type = fieldsType(fields);
  return {
    ...type,
    encode: (value) => type.encode(value).replaceAll(",", ""),
    decode: (wire) => (wire.replace(field, "").trim() ? undefined : type.decode(wire.match(field)?.join(",") ?? "")),
  };
}

/** Whole numbers between commas. Later lists print dots there, so a reply may have either. */
export function commaFieldsType(fields: Readonly<Record<string, ValueType>>): ValueType {
  const type = fieldsType(fields);
  return { ...type, decode: (wire) => type.decode(wire.replaceAll(".", ",")) };
}
