import { now, Timer } from "../../clock";
import { plainFrame, type Frame } from "./frame";
import { Merge, type Look } from "./merge";
import { IGNORING, protocolOf, readDatagram, type Ignoring, type Packet } from "./packets";
import type { DmxSettings } from "./settings";

/** A reason for ignoring packets is shown at least this long, so that two do not flicker. */
const REASON_MS = 1000;

export const RECEPTION = { lost: "no signal", sampling: "listening for sources", merging: "merging sources" } as const;

/** What a receiver hears: the name of its source, or one of `RECEPTION` and `IGNORING`. */
export interface Reception {
  readonly text: string;
  /** Levels are coming through. */
  readonly live: boolean;
}

export interface ReceiverEvents {
  /** A frame that no packet set off: the end of a wait for other sources. */
  frame(frame: Frame): void;
  reception(): void;
}

function describe(look: Look | undefined): string {
  if (!look) return RECEPTION.sampling;
  if (look.names.length > 1) return RECEPTION.merging;
  return look.names[0] ?? (look.carried ? IGNORING.released : IGNORING.short);
}

/** Makes frames of one universe out of whatever arrives. */
export class DmxReceiver {
  /** Undefined until a packet has come, and for plain frames. */
  reception: Reception | undefined;
  private readonly merge: Merge;
  private readonly review = new Timer();
  private reviewAt = Infinity;
  private reasonAt = -Infinity;
  private silenceMs = 0;

  constructor(
    private readonly settings: DmxSettings,
    private readonly events: ReceiverEvents,
  ) {
    this.merge = new Merge(
      settings.channels.map(({ channel }) => channel),
      now(),
    );
    if (settings.listen) this.reception = { text: RECEPTION.lost, live: false };
  }

  /** Undefined for what moves nothing. `sender` is a datagram's address. Throws `INVALID_VALUE`. */
  frameOf(payload: unknown, sender?: string): Frame | undefined {
    if (Buffer.isBuffer(payload) && (sender !== undefined || protocolOf(payload)))
      return this.hear(readDatagram(payload, sender));
    const frame = plainFrame(payload);
    if (!this.merge.hasSignal(now())) this.reception = undefined;
    return frame;
  }

  hear(packet: Packet | Ignoring | undefined): Frame | undefined {
    const ours = typeof packet === "object" ? this.sort(packet) : packet;
    if (typeof ours === "object") return this.take(ours, now());
    if (ours) this.ignore(ours);
    return undefined;
  }

  close(): void {
    this.review.stop();
  }

  private sort(packet: Packet): Packet | Ignoring {
    const { listen, universe = packet.protocol.firstUniverse } = this.settings;
    if (listen && listen.protocol !== packet.protocol) return IGNORING.protocol;
    return packet.universe === universe ? packet : IGNORING.universe;
  }

  private take(packet: Packet, time: number): Frame | undefined {
    const { merge } = this;
    if (!merge.hear(packet, time)) return undefined;
    // Another source takes over with its own next packet, which shows that it is still there.
    if (packet.kind === "final") return merge.hasSignal(time) ? undefined : this.lose();
    this.silenceMs = packet.protocol.silenceMs;
    merge.dropLost(time);
    this.planReview(time);
    return this.merged(time);
  }

  private merged(time: number): Frame | undefined {
    const look = this.merge.look(time);
    const live = look !== undefined && look.names.length > 0;
    this.tell(describe(look), live);
    return live ? { levels: look.levels, silenceMs: this.silenceMs } : undefined;
  }

  private planReview(time: number): void {
    const at = this.merge.changesAt(time);
    if (at >= this.reviewAt) return;
    this.reviewAt = at;
    this.review.start(at - time, () => {
      const later = Math.max(at, now());
      const frame = this.merge.opened(time, later) ? this.merged(later) : undefined;
      if (frame) this.merge.dropLost(later);
      if (!this.merge.hasSignal(later)) this.tell(RECEPTION.lost);
      this.reviewAt = Infinity;
      this.planReview(later);
      if (frame) this.events.frame(frame);
    });
  }

  private lose(): Frame {
    this.tell(RECEPTION.lost);
    return { levels: [], final: true, silenceMs: 0 };
  }

  /** What is ignored beside a signal is no news. */
  private ignore(reason: Ignoring): void {
    if (this.reception?.live || reason === this.reception?.text) return;
    const time = now();
    if (time - this.reasonAt < REASON_MS || this.merge.hasSignal(time)) return;
    this.reasonAt = time;
    this.tell(reason);
  }

  private tell(text: string, live = false): void {
    if (text === this.reception?.text) return;
    this.reception = { text, live };
    this.events.reception();
  }
}
