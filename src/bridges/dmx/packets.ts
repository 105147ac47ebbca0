import { CHANNELS, type Frame } from "./frame";

export interface Packet extends Frame {
  readonly universe: number;
  /** Undefined where the source does not count its packets. */
  readonly sequence: number | undefined;
  /** Only sACN names its sources and ranks them. */
  readonly source?: string;
  readonly priority?: number;
  readonly silenceMs: number;
}

export interface DmxProtocol {
  readonly signature: Buffer;
  /** Fewer bytes of the signature than this could as well be a plain frame. */
  readonly telltale: number;
  readonly firstUniverse: number;
  /** Undefined for a packet that is truncated or holds no live levels. */
  read(bytes: Buffer): Packet | undefined;
}

function levelsAt(bytes: Buffer, start: number, count: number): Buffer | undefined {
  return count >= 0 && count <= CHANNELS && start + count <= bytes.length
    ? bytes.subarray(start, start + count)
    : undefined;
}

const ART_DMX = { opcode: 8, sequence: 12, portAddress: 14, length: 16, levels: 18 };
const OP_DMX = 0x5000;

const artNet: DmxProtocol = {
  signature: Buffer.from("Art-Net\0"),
  telltale: 3,
  firstUniverse: 0,
  read(bytes) {
    if (bytes.length < ART_DMX.levels || bytes.readUInt16LE(ART_DMX.opcode) !== OP_DMX) return undefined;
    const levels = levelsAt(bytes, ART_DMX.levels, bytes.readUInt16BE(ART_DMX.length));
    const universe = bytes.readUInt16LE(ART_DMX.portAddress) & 0x7fff;
    // An idle Art-Net source may repeat its levels as seldom as every 4 s.
    return levels && { levels, universe, sequence: bytes[ART_DMX.sequence] || undefined, silenceMs: 4500 };
  },
};

const E131 = {
  rootVector: 18,
  source: 22,
  sourceEnd: 38,
  framingVector: 40,
  priority: 108,
  sequence: 111,
  options: 112,
  universe: 113,
  dmpVector: 117,
  valueCount: 123,
  startCode: 125,
  levels: 126,
};
const PREVIEW = 0x80;
const TERMINATED = 0x40;

const isSacnData = (bytes: Buffer): boolean =>
  bytes.length >= E131.levels &&
  bytes.readUInt32BE(E131.rootVector) === 4 &&
  bytes.readUInt32BE(E131.framingVector) === 2 &&
  bytes[E131.dmpVector] === 2;

const sacn: DmxProtocol = {
  signature: Buffer.from("\0\x10\0\0ASC-E1.17\0\0\0"),
  telltale: 5,
  firstUniverse: 1,
  read(bytes) {
    if (!isSacnData(bytes)) return undefined;
    const options = bytes.readUInt8(E131.options);
    const levels = levelsAt(bytes, E131.levels, bytes.readUInt16BE(E131.valueCount) - 1);
    if (!levels || bytes[E131.startCode] !== 0 || options & PREVIEW) return undefined;
    const final = (options & TERMINATED) !== 0;
    return {
      levels: final ? [] : levels,
      final,
      universe: bytes.readUInt16BE(E131.universe),
      sequence: bytes[E131.sequence],
      source: bytes.toString("hex", E131.source, E131.sourceEnd),
      priority: bytes.readUInt8(E131.priority),
      silenceMs: 2500,
    };
  },
};

/** The protocol that these bytes begin as, even where they are cut off inside its signature. */
export function protocolOf(bytes: Buffer): DmxProtocol | undefined {
  return [artNet, sacn].find(({ signature, telltale }) => {
    const start = bytes.subarray(0, signature.length);
    return start.length >= telltale && start.equals(signature.subarray(0, start.length));
  });
}
