// The binary exchange with which ESC/VP.net opens a connection. After it, the text is that of the serial port.
import type { Bytes } from "../../transport/transport";

export const SIGNATURE = "ESC/VP.net";
export const MAX_PASSWORD_BYTES = 16;
export const STATUS = { request: 0x00, accepted: 0x20, malformed: 0x40, needsPassword: 0x41, wrongPassword: 0x43 };

const VERSION_AND_CONNECT = "\x10\x03\0\0";
const PLAIN_PASSWORD = "\x01\x01";
const HEAD_BYTES = 16;
const HEADER_BYTES = 18;

export interface Opening {
  readonly status: number;
  readonly password: string;
  /** The bytes that followed it. */
  readonly rest: Bytes;
}

export function openingFrame(status: number, password = ""): Bytes {
  const header = password && PLAIN_PASSWORD + password.padEnd(MAX_PASSWORD_BYTES, "\0");
  return SIGNATURE + VERSION_AND_CONNECT + String.fromCharCode(status, header ? 1 : 0) + header;
}

export const mayBeOpening = (bytes: Bytes): boolean => SIGNATURE.startsWith(bytes.slice(0, SIGNATURE.length));

/** Undefined until all of it has come. */
export function readOpening(bytes: Bytes): Opening | undefined {
  const length = HEAD_BYTES + HEADER_BYTES * bytes.charCodeAt(HEAD_BYTES - 1);
  if (!(bytes.length >= length)) return undefined;
  const header = bytes.slice(HEAD_BYTES, Math.min(length, HEAD_BYTES + HEADER_BYTES));
  const password = header.startsWith(PLAIN_PASSWORD) ? header.slice(PLAIN_PASSWORD.length).replaceAll("\0", "") : "";
  return { status: bytes.charCodeAt(HEAD_BYTES - 2), password, rest: bytes.slice(length) };
}
