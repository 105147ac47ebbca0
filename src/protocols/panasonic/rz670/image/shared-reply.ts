import type { CommandRecord } from "../../../../catalog/command";
import type { Reading, Value, ValueType } from "../../../../catalog/value";
import { readOnly, setting } from "../../records";
import { commaFieldsType } from "../../types/fields";

type Fields = Readonly<Record<string, Value>>;

export interface SharedReply<Field extends string> {
  /** Reads every field at once, as an object. */
  readonly whole: CommandRecord;
  /** The setting that `set` changes and one field reports. */
  part(field: Field, set: string, type: ValueType): CommandRecord;
}

/** A field that letters announce, as in `V050`. The first tag is written, and any of them is read. */
export function tagged(type: ValueType, ...tags: [string, ...string[]]): ValueType {
  return {
    ...type,
    encode: (value) => tags[0] + type.encode(value),
    decode(wire) {
      const text = wire.trim().toUpperCase();
      const tag = tags.find((each) => text.startsWith(each));
      return tag === undefined ? undefined : type.decode(text.slice(tag.length));
    },
  };
}

/** One query that reports several settings. Each must be named `name` followed by its field, in camelCase. */
export function sharedReply<Field extends string>(
  name: string,
  get: string,
  fields: Readonly<Record<Field, ValueType>>,
): SharedReply<Field> {
  const reply = commaFieldsType(fields);
  const commandOf = (field: string): string => name + field.charAt(0).toUpperCase() + field.slice(1);
  const compose = (valueOf: (command: string) => Value): string =>
    reply.encode(Object.fromEntries(Object.keys(fields).map((field) => [field, valueOf(commandOf(field))])));
  const readingOf = (field: Field): Reading => ({
    initial: fields[field].initial,
    unit: fields[field].unit,
    encode: (value) => reply.encode({ ...(reply.initial as Fields), [field]: value }),
    decode: (wire) => (reply.decode(wire) as Fields | undefined)?.[field],
  });
  return {
    whole: readOnly({ get, compose }, reply),
    part: (field, set, type) => setting({ set, get, compose }, type, readingOf(field)),
  };
}
