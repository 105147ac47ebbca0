import { now } from "../../clock";
import { plainFrame, type Frame } from "./frame";
import { protocolOf, type Packet } from "./packets";

/** A packet this far behind its source's last one was overtaken on the way. Any further, and the source has restarted. */
const LATE_WINDOW = 20;

interface Source {
  readonly sequence: number | undefined;
  readonly priority: number | undefined;
  readonly lostAt: number;
}

function isLate({ sequence }: Packet, last: Source | undefined): boolean {
  if (sequence === undefined || last?.sequence === undefined) return false;
  const behind = (last.sequence - sequence) & 0xff;
  return behind > 0 && behind < LATE_WINDOW;
}

/** Picks the frames of one universe out of whatever arrives. */
export class DmxReceiver {
  private readonly sources = new Map<string, Source>();

  /** Without a universe it takes each protocol's first. */
  constructor(private readonly universe: number | undefined) {}

  /**
   * Undefined for what is to be ignored. `sender` is a datagram's address: a datagram is a packet or nothing, so that
   * stray traffic on the port is never taken for levels. Throws `INVALID_VALUE`.
   */
  frameOf(payload: unknown, sender?: string): Frame | undefined {
    if (!Buffer.isBuffer(payload)) return plainFrame(payload);
    const protocol = protocolOf(payload);
    if (!protocol) return sender === undefined ? plainFrame(payload) : undefined;
    const packet = protocol.read(payload);
    if (packet?.universe !== (this.universe ?? protocol.firstUniverse)) return undefined;
    return this.admits(packet, packet.source ?? sender ?? "") ? packet : undefined;
  }

  private admits(packet: Packet, name: string): boolean {
    const { sources } = this;
    const { sequence, priority, silenceMs, final } = packet;
    const time = now();
    for (const [other, { lostAt }] of sources) if (time > lostAt) sources.delete(other);
    if (isLate(packet, sources.get(name))) return false;
    if (final) sources.delete(name);
    else sources.set(name, { sequence, priority, lostAt: time + silenceMs });
    return priority === undefined || [...sources.values()].every((source) => (source.priority ?? 0) <= priority);
  }
}
