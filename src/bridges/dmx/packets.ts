import { CHANNELS } from "./frame";

/** Why something that arrived moves nothing, as the node's status words it. */
export const IGNORING = {
  stray: "ignoring data that is not Art-Net or sACN",
  broken: "ignoring broken packets",
  preview: "ignoring preview data",
  startCode: "ignoring other start codes",
  universe: "ignoring other universes",
  protocol: "ignoring the other protocol",
  short: "ignoring frames that end before its address",
  released: "ignoring levels with address priority 0",
} as const;
export type Ignoring = (typeof IGNORING)[keyof typeof IGNORING];

export interface Packet {
  readonly protocol: DmxProtocol;
  readonly universe: number;
  /** The slots hold `levels`, or sACN's `priorities` for each address. `final` says that the source stops. */
  readonly kind: "levels" | "priorities" | "final";
  readonly slots: Buffer;
  /** Undefined where the source does not count its packets. */
  readonly sequence: number | undefined;
  readonly priority: number;
  /** What tells its source from any other. */
  readonly source: string;
  /** What an operator knows its source by. */
  readonly name: string;
}

export interface DmxProtocol {
  readonly signature: Buffer;
  /** Fewer bytes of the signature than this could as well be a plain frame. */
  readonly telltale: number;
  readonly port: number;
  readonly firstUniverse: number;
  readonly lastUniverse: number;
  /** The longest silence that is not yet a loss of signal. */
  readonly silenceMs: number;
  /** How long a silent source stays in the merge. */
  readonly mergedMs: number;
  /** How long a receiver waits for other sources and for priorities, before it acts. */
  readonly samplingMs: number;
  readonly mostSources: number;
  /** Undefined for the protocol's housekeeping, such as polls and synchronisation. */
  read(bytes: Buffer, sender: string | undefined): Packet | Ignoring | undefined;
}

export const PRIORITY = { usual: 100, highest: 200 };

function slotsAt(bytes: Buffer, start: number, count: number): Buffer | undefined {
  return count >= 0 && count <= CHANNELS && start + count <= bytes.length
    ? bytes.subarray(start, start + count)
    : undefined;
}

const ART_DMX = { opcode: 8, sequence: 12, physical: 13, portAddress: 14, length: 16, levels: 18 };
const OP_DMX = 0x5000;

export const opcodeOf = (bytes: Buffer): number | undefined =>
  bytes.length < ART_DMX.opcode + 2 ? undefined : bytes.readUInt16LE(ART_DMX.opcode);

const artnet: DmxProtocol = {
  signature: Buffer.from("Art-Net\0"),
  telltale: 3,
  port: 6454,
  firstUniverse: 0,
  lastUniverse: 0x7fff,
  // An idle source may repeat its levels as seldom as every 4 s.
  silenceMs: 4500,
  mergedMs: 10_000,
  samplingMs: 0,
  mostSources: 2,
  read(bytes, sender) {
    if ((opcodeOf(bytes) ?? OP_DMX) !== OP_DMX) return undefined;
    const slots = bytes.length >= ART_DMX.levels && slotsAt(bytes, ART_DMX.levels, bytes.readUInt16BE(ART_DMX.length));
    if (!slots) return IGNORING.broken;
    const name = sender || "Art-Net";
    return {
      protocol: artnet,
      universe: bytes.readUInt16LE(ART_DMX.portAddress) & artnet.lastUniverse,
      kind: "levels",
      slots,
      sequence: bytes[ART_DMX.sequence] || undefined,
      priority: PRIORITY.usual,
      source: `${name} ${bytes[ART_DMX.physical]}`,
      name,
    };
  },
};

const E131 = {
  rootVector: 18,
  source: 22,
  sourceEnd: 38,
  framingVector: 40,
  name: 44,
  priority: 108,
  sequence: 111,
  options: 112,
  universe: 113,
  dmpVector: 117,
  valueCount: 123,
  startCode: 125,
  slots: 126,
};
const VECTOR = { data: 4, extended: 8, framing: 2, setProperty: 2 };
const START_CODES: Readonly<Record<number, Packet["kind"]>> = { 0x00: "levels", 0xdd: "priorities" };
const PREVIEW = 0x80;
const TERMINATED = 0x40;

const isSacnData = (bytes: Buffer): boolean =>
  bytes.length >= E131.slots &&
  bytes.readUInt32BE(E131.rootVector) === VECTOR.data &&
  bytes.readUInt32BE(E131.framingVector) === VECTOR.framing &&
  bytes[E131.dmpVector] === VECTOR.setProperty;

const sacn: DmxProtocol = {
  signature: Buffer.from("\0\x10\0\0ASC-E1.17\0\0\0"),
  telltale: 5,
  port: 5568,
  firstUniverse: 1,
  lastUniverse: 63_999,
  silenceMs: 2500,
  mergedMs: 2500,
  samplingMs: 1500,
  mostSources: 32,
  read(bytes, sender) {
    if (bytes.length >= E131.source && bytes.readUInt32BE(E131.rootVector) === VECTOR.extended) return undefined;
    const slots = isSacnData(bytes) && slotsAt(bytes, E131.slots, bytes.readUInt16BE(E131.valueCount) - 1);
    if (!slots) return IGNORING.broken;
    const options = bytes.readUInt8(E131.options);
    if (options & PREVIEW) return IGNORING.preview;
    const kind = options & TERMINATED ? "final" : START_CODES[bytes.readUInt8(E131.startCode)];
    if (!kind) return IGNORING.startCode;
    const nameEnd = bytes.indexOf(0, E131.name);
    const name = bytes.toString("utf8", E131.name, nameEnd < 0 ? E131.priority : Math.min(nameEnd, E131.priority));
    return {
      protocol: sacn,
      universe: bytes.readUInt16BE(E131.universe),
      kind,
      slots,
      sequence: bytes[E131.sequence],
      priority: bytes.readUInt8(E131.priority),
      source: bytes.toString("hex", E131.source, E131.sourceEnd),
      name: name.trim() || sender || "sACN",
    };
  },
};

export const PROTOCOLS = { artnet, sacn };

/** The protocol that these bytes begin as, even where they are cut off inside its signature. */
export function protocolOf(bytes: Buffer): DmxProtocol | undefined {
  return [artnet, sacn].find(({ signature, telltale }) => {
    const length = Math.min(bytes.length, signature.length);
    return length >= telltale && signature.compare(bytes, 0, length, 0, length) === 0;
  });
}

/** A datagram is a packet or nothing, so that stray traffic on the port is never taken for levels. */
export function readDatagram(bytes: Buffer, sender: string | undefined): Packet | Ignoring | undefined {
  const protocol = protocolOf(bytes);
  return protocol ? protocol.read(bytes, sender) : IGNORING.stray;
}
