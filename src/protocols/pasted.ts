import { isList, isRecord } from "../catalog/value";
import { ProjectorError, quote } from "../errors";
import type { Bytes } from "../transport/transport";
import { fromHex } from "./bytes";

export const MAX_COMMAND_BYTES = 1024;

const NAMED: Readonly<Record<string, string>> = { stx: "\x02", etx: "\x03", cr: "\r", lf: "\n", r: "\r", n: "\n" };

/** One byte in hex: `BE`, `0xBE`, `0x2`, `BEh`, `$BE`, `\xBE`, `%BE`, `#BE`, `&hBE`. */
const HEX_BYTE = /(?:0x|\\x|&h|[$%#])([\da-f]{1,2}?)(?=0x|[^\da-f]|$)|([\da-f]{2})h?/giy;

/** A control character in text: `\x02`, `\u0002`, `\002`, `\r`, `<STX>`, `[02h]`, `{0D}`, `$0D`, `%0D`, `0x03`. */
const ESCAPE =
  /\\x([\da-f]{2})|\\u00([\da-f]{2})|\\00?([23])|\\([rn])|[<[{(](stx|etx|cr|lf)[>\]})]|[<[{](?:0x)?(0[23ad])h?[>\]}]|(?:0x|[$%])(0[23ad])/gi;

export function invalidRaw(problem: string, example: string): ProjectorError {
  return new ProjectorError("INVALID_VALUE", `${problem}. Give one command, such as ${example}.`);
}

function readHex(text: string): Bytes | undefined {
  const words = text
    .replace(/^[[{]|[\]}]$/g, "")
    .split(/[\s,:;|-]+/)
    .filter(Boolean);
  let digits = "";
  for (const word of words) {
    const run = /^(?:0x)?((?:[\da-f]{2})+)$/i.exec(word)?.[1];
    const bytes = [...word.matchAll(HEX_BYTE)];
    if (run) digits += run;
    else if (bytes.map(([whole]) => whole).join("") !== word) return undefined;
    else digits += bytes.map(([, marked, bare]) => (marked ?? bare ?? "").padStart(2, "0")).join("");
  }
  return digits ? fromHex(digits) : undefined;
}

function unescape(text: string): Bytes {
  return text.replace(ESCAPE, (_whole, ...groups: (string | undefined)[]) => {
    const token = groups.find((group) => group !== undefined) ?? "";
    return NAMED[token.toLowerCase()] ?? String.fromCharCode(parseInt(token, 16));
  });
}

const isByte = (item: unknown): item is number => Number.isInteger(item) && Number(item) >= 0 && Number(item) <= 255;

function readText(pasted: string): Bytes | undefined {
  const text = pasted.trim().replace(/^(["'])(.*)\1$/s, "$2");
  // A list of plain numbers is JSON, and so decimal: `[2, 80, 79, 78, 3]`.
  if (/^\[\s*(0|[1-9]\d*)(\s*,\s*(0|[1-9]\d*))*\s*\]$/.test(text)) return readBytes(JSON.parse(text));
  return readHex(text) ?? unescape(text);
}

function readBytes(input: unknown): Bytes | undefined {
  if (typeof input === "string") return readText(input);
  // A Buffer that has been through JSON.
  if (isRecord(input) && input.type === "Buffer" && isList(input.data)) return readBytes(input.data);
  if (isList(input)) return input.every(isByte) ? Buffer.from(input).toString("latin1") : undefined;
  if (!(input instanceof Uint8Array)) return undefined;
  // MQTT and UDP deliver text as a Buffer, hex text included.
  const bytes = Buffer.from(input).toString("latin1");
  return /^[ -~\t\r\n]*$/.test(bytes) ? readText(bytes) : bytes;
}

/** The bytes of a raw command, in any of the spellings that manuals and forums use. */
export function pastedBytes(input: unknown): Bytes {
  const size = typeof input === "string" || isList(input) || input instanceof Uint8Array ? input.length : 0;
  // No notation takes more than eight characters a byte.
  const bytes = size > MAX_COMMAND_BYTES * 8 ? "-".repeat(MAX_COMMAND_BYTES + 1) : readBytes(input);
  if (!bytes) {
    throw new ProjectorError(
      "INVALID_VALUE",
      `${quote(input)} is no command. Use text, hex text, a byte array or a Buffer.`,
    );
  }
  if (bytes.length > MAX_COMMAND_BYTES) {
    throw new ProjectorError("INVALID_VALUE", `The command is too long. Use at most ${MAX_COMMAND_BYTES} bytes.`);
  }
  return bytes;
}
