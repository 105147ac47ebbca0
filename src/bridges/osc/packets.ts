import type * as OscMin from "osc-min" with { "resolution-mode": "import" };
import { plain } from "../../catalog/input";
import { isList, textOf } from "../../catalog/value";
import { ProjectorError } from "../../errors";
import { checkSize } from "../remote";

const BUNDLE = Buffer.from("#bundle\0");
const TIME_TAG_BYTES = 8;
const SIZE_BYTES = 4;
/** The digits that a 32-bit float holds: 55.1 arrives as 55.099998. */
const FLOAT_DIGITS = 7;

export type Codec = Pick<typeof OscMin, "fromBuffer" | "toBuffer">;

export const loadCodec = (): Promise<Codec> => import("osc-min");

export interface OscMessage {
  readonly address: string;
  readonly args: readonly unknown[];
}

const isBundle = (bytes: Buffer): boolean => bytes.subarray(0, BUNDLE.length).equals(BUNDLE);

function valueOf(argument: OscMin.OscArgOutputOrArray): unknown {
  const { type, value } = argument;
  if (type === "array") return value.map(valueOf);
  if (type === "float") return Number(value.toPrecision(FLOAT_DIGITS));
  if (type === "bigint") return Number(value);
  if (type === "blob") return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  return type === "bang" || type === "null" ? undefined : value;
}

/** Bundles are opened here, since osc-min drops a broken part in silence, and half a cue must not run. */
function unpack(codec: Codec, bytes: Buffer, messages: OscMessage[]): OscMessage[] {
  if (!isBundle(bytes)) {
    const packet = codec.fromBuffer(bytes);
    if ("address" in packet) messages.push({ address: packet.address, args: packet.args.map(valueOf) });
    return messages;
  }
  let start = BUNDLE.length + TIME_TAG_BYTES;
  while (start < bytes.length) {
    const end = start + SIZE_BYTES + bytes.readUInt32BE(start);
    unpack(codec, bytes.subarray(start + SIZE_BYTES, end), messages);
    start = end;
  }
  if (start > bytes.length) throw new RangeError("The bundle is cut short.");
  return messages;
}

/** A packet from `udp in`, or the `topic` and `payload` of an OSC node. Throws `INVALID_VALUE`. */
export function messagesIn(codec: Codec, topic: unknown, payload: unknown): OscMessage[] {
  checkSize(payload);
  const address = typeof topic === "string" && topic.startsWith("/") ? topic : undefined;
  if (address && !(Buffer.isBuffer(payload) && /^[/#]/.test(payload.toString("latin1", 0, 1)))) {
    const args = isList(payload) ? payload : [payload];
    return [{ address, args: args.map((argument) => (typeof argument === "object" ? plain(argument) : argument)) }];
  }
  if (!Buffer.isBuffer(payload)) {
    const advice = "Set the udp in node to give a Buffer, or put the address in msg.topic.";
    throw new ProjectorError("INVALID_VALUE", `The message is no OSC. ${advice}`);
  }
  try {
    return unpack(codec, payload, []);
  } catch {
    const advice = "Check that only OSC over UDP is sent to this port.";
    throw new ProjectorError("INVALID_VALUE", `A packet is broken or is no OSC, and none of it was run. ${advice}`);
  }
}

/** Only the three types that every receiver knows: true and false are 1 and 0, and a list or an object is JSON. */
function argumentOf(value: unknown): OscMin.OscArgInput {
  if (typeof value === "boolean") return { type: "integer", value: Number(value) };
  if (typeof value === "number") return { type: value === (value | 0) ? "integer" : "float", value };
  const text = value === undefined ? "" : (textOf(value) ?? JSON.stringify(value));
  return { type: "string", value: text.replaceAll("\0", "") };
}

export function packetOf(codec: Codec, { address, args }: OscMessage): Buffer {
  const { buffer, byteOffset, byteLength } = codec.toBuffer({ address, args: args.map(argumentOf) });
  return Buffer.from(buffer, byteOffset, byteLength);
}
