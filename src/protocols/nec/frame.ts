// A request's body is the hex digits of its group, its command and its data: `020301A1` selects HDMI 1.
import type { Bytes } from "../../transport/transport";
import { fromHex, toHex } from "../bytes";

export const HEAD_BYTES = 5;
/** What a frame adds to its group. */
export const KIND = { request: 0x00, success: 0x20, refusal: 0xa0 };

const GROUP_BITS = 0x03;

export interface Frame {
  readonly bytes: Bytes;
  readonly kind: number;
  /** The group and the command. */
  readonly subject: string;
  readonly data: string;
}

export const subjectOf = (body: string): string => body.slice(0, 4);

export const sumOf = (bytes: Bytes): Bytes =>
  String.fromCharCode(Buffer.from(bytes, "latin1").reduce((sum, byte) => (sum + byte) & 0xff, 0));

/** `ids` is the projector ID and the model code, which in a request reach any projector. */
export function frameOf(kind: number, subject: string, data: string, ids = 0x0000): Bytes {
  const [group = 0, command = 0] = Buffer.from(subject, "hex");
  const length = data.length / 2;
  const head = String.fromCharCode(group + kind, command, ids >> 8, (ids & 0xf0) | (length >> 8), length & 0xff);
  return head + fromHex(data) + sumOf(head + fromHex(data));
}

export const requestFrame = (body: string): Bytes => frameOf(KIND.request, subjectOf(body), body.slice(4));

/** The bytes of the frame that starts here, or Infinity where its head is not yet whole. */
export function lengthOf(bytes: Bytes): number {
  if (bytes.length < HEAD_BYTES) return Infinity;
  return HEAD_BYTES + (((bytes.charCodeAt(3) & 0x0f) << 8) | bytes.charCodeAt(4)) + 1;
}

export function readFrame(bytes: Bytes): Frame {
  const first = bytes.charCodeAt(0);
  const subject = toHex(String.fromCharCode(first & GROUP_BITS) + bytes.charAt(1));
  return { bytes, kind: first & ~GROUP_BITS, subject, data: toHex(bytes.slice(HEAD_BYTES, -1)) };
}

/** Frames have no terminator, so they are found by their first byte, their length and their sum. */
export class FrameSplitter {
  private rest = "";

  constructor(private readonly kinds: readonly number[]) {}

  /** Noise can look like the start of a long frame, so only one about the `awaited` subject holds up what follows. */
  push(bytes: Bytes, awaited?: string): Frame[] {
    const all = this.rest + bytes;
    const frames: Frame[] = [];
    let unfinished: number | undefined;
    for (let at = 0; at < all.length; at++) {
      if (!this.kinds.includes(all.charCodeAt(at) & ~GROUP_BITS)) continue;
      const length = lengthOf(all.slice(at, at + HEAD_BYTES));
      const frame = readFrame(all.slice(at, at + length));
      if (frame.bytes.length < length) {
        unfinished ??= at;
        if (frame.subject === awaited || (awaited === undefined && length < 0x100)) break;
      } else if (frame.bytes.endsWith(sumOf(frame.bytes.slice(0, -1)))) {
        frames.push(frame);
        unfinished = undefined;
        at += length - 1;
      }
    }
    this.rest = all.slice(unfinished ?? all.length);
    return frames;
  }

  discard(): void {
    this.rest = "";
  }
}
