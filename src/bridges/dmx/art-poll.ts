import { opcodeOf, protocolOf, PROTOCOLS } from "./packets";

const OP_POLL = 0x2000;
const OP_POLL_REPLY = 0x2100;
const POLL = { shortest: 12, flags: 12, top: 14, bottom: 16, targetedEnd: 18 };
const TARGETED = 0x20;

const REPLY = {
  opcode: 8,
  ip: 10,
  port: 14,
  net: 18,
  subNet: 19,
  oem: 20,
  status1: 23,
  shortName: 26,
  longName: 44,
  report: 108,
  portCount: 172,
  portType: 174,
  goodOutput: 182,
  universe: 190,
  mac: 201,
  bindIp: 207,
  bindIndex: 211,
  status2: 212,
  goodOutputB: 213,
  length: 239,
};
const OEM_UNKNOWN = 0x00ff;
const NORMAL_AND_SET_LOCALLY = 0xd0;
const DMX_OUTPUT = 0x80;
const RECEIVING = 0x80;
const ADDRESSES_OF_15_BITS = 0x08;
const NO_RDM = 0x80;

/** One universe of this machine, as a desk lists it. */
export interface Output {
  readonly universe: number;
  readonly name: string;
  readonly live: boolean;
}

export const isPoll = (bytes: Buffer): boolean =>
  bytes.length >= POLL.shortest && opcodeOf(bytes) === OP_POLL && protocolOf(bytes) === PROTOCOLS.artnet;

/** A poll may ask only for a range of universes. */
function asksFor(poll: Buffer, universe: number): boolean {
  if (poll.length < POLL.targetedEnd || !(poll.readUInt8(POLL.flags) & TARGETED)) return true;
  return universe >= poll.readUInt16BE(POLL.bottom) && universe <= poll.readUInt16BE(POLL.top);
}

function replyFor({ universe, name, live }: Output, bindIndex: number, ip: string, mac: string): Buffer {
  const reply = Buffer.alloc(REPLY.length);
  const text = (value: string, start: number, end: number): number => reply.write(value, start, end - start - 1);
  reply.set(PROTOCOLS.artnet.signature);
  reply.writeUInt16LE(OP_POLL_REPLY, REPLY.opcode);
  for (const place of [REPLY.ip, REPLY.bindIp]) reply.set(ip.split(".").map(Number), place);
  reply.writeUInt16LE(PROTOCOLS.artnet.port, REPLY.port);
  reply[REPLY.net] = universe >> 8;
  reply[REPLY.subNet] = (universe >> 4) & 0xf;
  reply[REPLY.universe] = universe & 0xf;
  reply.writeUInt16BE(OEM_UNKNOWN, REPLY.oem);
  reply[REPLY.status1] = NORMAL_AND_SET_LOCALLY;
  text(name, REPLY.shortName, REPLY.longName);
  text(`Node-RED: ${name}`, REPLY.longName, REPLY.report);
  text("#0001 [0000] OK", REPLY.report, REPLY.portCount);
  reply.writeUInt16BE(1, REPLY.portCount);
  reply[REPLY.portType] = DMX_OUTPUT;
  reply[REPLY.goodOutput] = live ? RECEIVING : 0;
  reply.write(mac.replaceAll(":", ""), REPLY.mac, "hex");
  reply[REPLY.bindIndex] = bindIndex;
  reply[REPLY.status2] = ADDRESSES_OF_15_BITS;
  reply[REPLY.goodOutputB] = NO_RDM;
  return reply;
}

/** An ArtPollReply for each universe that the poll asks for, as the ports of one device at that address. */
export function repliesTo(poll: Buffer, outputs: readonly Output[], ip: string, mac = ""): Buffer[] {
  const byUniverse = new Map(outputs.toReversed().map((output) => [output.universe, output]));
  return [...byUniverse.values()]
    .sort((a, b) => a.universe - b.universe)
    .flatMap((output, index) => (asksFor(poll, output.universe) ? [replyFor(output, index + 1, ip, mac)] : []));
}
