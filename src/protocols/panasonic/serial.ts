import type { Bytes } from "../../transport/transport";
import { fromHex, toHex } from "../bytes";
import type { Dialect, Request, Session, SessionHost } from "../protocol";
import { idByte } from "./address";
import { answers, binaryReply, textReply } from "./replies";

export const STX = "\x02";
export const ETX = "\x03";

export function serialFrame({ body, binary, address }: Pick<Request, "body" | "binary" | "address">): Bytes {
  if (binary) return STX + String.fromCharCode(idByte(address)) + fromHex(body) + ETX;
  return STX + (address === undefined ? "" : `AD${address};`) + body + ETX;
}

/** The length of the binary frame that starts the bytes; undefined where it is a text frame. */
export type BinaryLength = (bytes: Bytes) => number | undefined;

/**
 * Cuts a stream into frames, and drops what lies between them. A binary frame holds 02h and 03h as data, even in its
 * ID byte, so it is known by its third byte and ends by length.
 */
export class FrameSplitter {
  private rest = "";

  /** `02 03` is a whole, empty reply, unless it may be the start of a binary one from ID 3. */
  expectsBinary = true;

  constructor(private readonly binaryLength: BinaryLength) {}

  push(bytes: Bytes): { bytes: Bytes; binary: boolean }[] {
    const frames = [];
    let rest = this.rest + bytes;
    for (;;) {
      const start = rest.indexOf(STX);
      rest = start < 0 ? "" : rest.slice(start);
      if (rest.length < (this.expectsBinary ? 3 : 2)) break;
      const length = this.binaryLength(rest);
      const end = length === undefined ? rest.indexOf(ETX) : length - 1;
      const restart = length === undefined ? rest.indexOf(STX, 1) : -1;
      if (restart > 0 && (end < 0 || restart < end)) rest = rest.slice(restart);
      else if (end < 0 || end >= rest.length) break;
      else if (rest[end] !== ETX) rest = rest.slice(1);
      else {
        frames.push({ bytes: rest.slice(0, end + 1), binary: length !== undefined });
        rest = rest.slice(end + 1);
      }
    }
    this.rest = rest;
    return frames;
  }

  discard(): void {
    this.rest = "";
  }
}

/** The data bytes in the reply to each form of the self check. */
const SELF_CHECK_BYTES: Readonly<Record<string, number>> = { FE: 8, FEFE: 16 };

function serialSession(host: SessionHost, asked: { selfCheckBytes?: number }): Session {
  const splitter = new FrameSplitter((bytes) => {
    if (bytes[2] === "\xB3") return 8;
    if (bytes[2] === "\xFF") return 4;
    if (bytes[2] !== "\xFE" || asked.selfCheckBytes === undefined) return undefined;
    // The long form may repeat both command bytes. As data, a second FEh would be three unused bits set.
    return asked.selfCheckBytes + (asked.selfCheckBytes === 16 && bytes[3] === "\xFE" ? 5 : 4);
  });
  return {
    start: () => host.ready(),
    discard: () => splitter.discard(),
    frame(request) {
      splitter.expectsBinary = request.binary ?? false;
      if (request.binary) asked.selfCheckBytes = SELF_CHECK_BYTES[request.body] ?? asked.selfCheckBytes;
      return { digest: "", bytes: serialFrame(request) };
    },
    receive(received) {
      for (const { bytes, binary } of splitter.push(received)) {
        host.reply(
          binary
            ? binaryReply(bytes, toHex(bytes.slice(2, -1)))
            : textReply(bytes, bytes.slice(1, -1).replace(/[\0\r\n]/g, "")),
        );
      }
    },
  };
}

/** Every model has both. One is answered with digits and the other with letters. */
const PROBES: Dialect["probes"] = [
  { body: "QPW", kind: "query", fits: (text) => /^\s*\d+\s*$/.test(text) },
  { body: "QIN", kind: "query", fits: (text) => /^\s*[A-Z]/i.test(text) },
];

export function serialDialect(): Dialect {
  const asked = {};
  return { session: (host) => serialSession(host, asked), answers, probes: PROBES, acknowledgesByEcho: true };
}
