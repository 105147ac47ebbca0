import { quote } from "../../errors";
import type { Bytes } from "../../transport/transport";
import { invalidRaw } from "../pasted";
import type { Request } from "../protocol";

export function readRaw(bytes: Bytes): Request {
  const text = bytes.trim();
  const [, name, mark = "", parameters] = /^([A-Z\d]+)(?: *(\?))?(?: +([ -~]+))?$/i.exec(text) ?? [];
  if (name === undefined) throw invalidRaw(`${quote(text)} is no ESC/VP21 command`, "PWR? or SOURCE 30");
  // Only a name that is being given to something has small letters.
  const words = name.toUpperCase().startsWith("NAME") ? parameters : parameters?.toUpperCase();
  return { body: name.toUpperCase() + mark + (words ? ` ${words}` : ""), kind: mark ? "query" : "unknown" };
}
