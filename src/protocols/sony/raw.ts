import { quote } from "../../errors";
import type { Bytes } from "../../transport/transport";
import { invalidRaw } from "../pasted";
import type { Request } from "../protocol";

const EXAMPLE = 'power_status ? or input "hdmi1"';
const MAX_LINE_BYTES = 512;

export function readRaw(bytes: Bytes): Request {
  const text = bytes.trim();
  const [, name, parameters = ""] = /^([a-z][a-z\d_]*)(?:(?: +|(?=\?))([ -~]+))?$/.exec(text) ?? [];
  if (name === undefined) throw invalidRaw(`${quote(text)} is no ADCP command, which is in small letters`, EXAMPLE);
  const body = `${name} ${parameters}`.trim();
  if (`${body}\r\n`.length > MAX_LINE_BYTES)
    throw invalidRaw(`An ADCP line has at most ${MAX_LINE_BYTES} bytes`, EXAMPLE);
  return { body, kind: /^[^"]*\?/.test(parameters) ? "query" : "unknown" };
}
