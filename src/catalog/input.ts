import { isList, isRecord } from "./value";
import { messageOf, ProjectorError } from "../errors";

export const MAX_PAYLOAD_BYTES = 1_000_000;
const BYTE_ORDER_MARK = /^\uFEFF/;

/** Text as editors save it: UTF-8 or UTF-16 of either order, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const even = bytes.length % 2 === 0;
  const littleEndian = (first === 0xff && second === 0xfe) || (even && first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || (even && first === 0 && second !== 0);
  return new TextDecoder(littleEndian ? "utf-16le" : bigEndian ? "utf-16be" : "utf-8").decode(bytes);
}

/** A UTF-16 file read as UTF-8 has its mark garbled and a NUL beside every character. */
function repairText(text: string): string {
  const bare = text.replace(/^\uFFFD\uFFFD/, "");
  const misread = /^(\0[^\0])+$|^([^\0]\0)+$/.test(bare.slice(0, 64));
  return (misread ? bare.replaceAll("\0", "") : text).replace(BYTE_ORDER_MARK, "");
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

const reportedOffset = (error: unknown): number => Number(/position (\d+)/.exec(messageOf(error))?.[1]);

/** Not every syntax error names its position, so this looks for the shortest start of the text that is wrong. */
function offsetOfMistake(text: string): number {
  const isWrongBy = (length: number): boolean => {
    try {
      JSON.parse(text.slice(0, length));
      return false;
    } catch (error) {
      return !messageOf(error).includes("end of JSON") && !(reportedOffset(error) >= length);
    }
  };
  let [fine, wrong] = [0, text.length + 1];
  while (wrong - fine > 1) {
    const middle = (fine + wrong) >> 1;
    if (isWrongBy(middle)) wrong = middle;
    else fine = middle;
  }
  return fine;
}

function asText(input: unknown): unknown {
  if ((typeof input === "string" || input instanceof Uint8Array) && input.length > MAX_PAYLOAD_BYTES)
    throw new ProjectorError("INVALID_VALUE", "The payload is too long. Use at most 1 MB.");
  if (input instanceof Uint8Array) return decodeText(input);
  return typeof input === "string" ? repairText(input) : input;
}

/** What MQTT, OSC and dashboards deliver, as a plain value: a Buffer as text, JSON text parsed, one argument unwrapped. */
export function plain(input: unknown): unknown {
  let value = asText(input);
  if (typeof value === "string" && /^\s*["[{]/.test(value)) {
    try {
      value = JSON.parse(value);
    } catch {
      return value;
    }
  }
  if (isList(value) && value.length === 1) [value] = value;
  const isArgument =
    isRecord(value) && "value" in value && Object.keys(value).every((key) => ["type", "value"].includes(key));
  return isArgument ? (value as { value: unknown }).value : value;
}

/** Like `plain`, for input that must be JSON: an error says where it is broken. */
export function plainJson(input: unknown): unknown {
  const text = asText(input);
  if (typeof text !== "string") return text;
  try {
    return JSON.parse(text);
  } catch {
    const offset = offsetOfMistake(text);
    const found = offset < text.length ? `unexpected ${JSON.stringify(text[offset])}` : "it ends too early";
    throw new ProjectorError(
      "INVALID_VALUE",
      `The JSON is broken at ${placeOf(text, offset)} (position ${offset}): ${found}.`,
    );
  }
}

export const isBlank = (input: unknown): boolean =>
  input === undefined || input === null || (typeof input === "string" && input.trim() === "");
