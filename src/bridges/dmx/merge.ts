import { PRIORITY, type DmxProtocol, type Packet } from "./packets";

/** A packet this far behind its source's last one was overtaken on the way. Any further, and the source has restarted. */
const LATE_WINDOW = 20;
/** A source that starts up sends its priorities with its first levels. Alone on the universe, it waits only for those. */
const FIRST_PRIORITIES_MS = 100;

class Source {
  name = "";
  levels: Buffer | undefined;
  /** When it leaves the merge, unless it is heard again. */
  lostAt = -Infinity;
  private sequence: number | undefined;
  private priority = PRIORITY.usual;
  private priorities: Buffer | undefined;
  private prioritiesLostAt = -Infinity;

  /** Until `waitsUntil`, or until it has sent priorities, its levels do not count. */
  constructor(
    readonly protocol: DmxProtocol,
    public waitsUntil: number,
  ) {}

  isLate({ sequence }: Packet, time: number): boolean {
    if (sequence === undefined || this.sequence === undefined) return false;
    const behind = (this.sequence - sequence) & 0xff;
    return behind > 0 && behind < LATE_WINDOW && time + this.protocol.mergedMs - this.lostAt <= this.protocol.silenceMs;
  }

  hear({ kind, slots, sequence, priority, name }: Packet, time: number): void {
    const lostAt = time + this.protocol.mergedMs;
    // Its priorities were cut off together with its levels, and have as long to come back.
    if (time > this.lostAt) [this.levels, this.lostAt, this.prioritiesLostAt] = [undefined, lostAt, lostAt];
    [this.sequence, this.name] = [sequence, name];
    if (kind === "levels") [this.levels, this.priority, this.lostAt] = [slots, priority, lostAt];
    else [this.priorities, this.prioritiesLostAt, this.waitsUntil] = [slots, lostAt, -Infinity];
    if (time > this.prioritiesLostAt) this.priorities = undefined;
  }

  /** Undefined where it does not drive that slot. */
  priorityAt(index: number): number | undefined {
    const priority = this.priorities ? this.priorities[index] || undefined : this.priority;
    return priority && Math.min(priority, PRIORITY.highest);
  }
}

export interface Look {
  /** Channel 1 is at index 0. A channel that no source drives is undefined. */
  readonly levels: (number | undefined)[];
  /** The names of the sources that drive a channel. */
  readonly names: readonly string[];
  /** A source has a level for a channel, whether it drives it or not. */
  readonly carried: boolean;
}

/** The sources of one universe. At each address the highest priority wins, and among equals the highest level. */
export class Merge {
  private readonly sources = new Map<string, Source>();
  /** When the signal last came back from nothing. */
  private signalAt = -Infinity;

  constructor(
    private readonly channels: readonly number[],
    private readonly startedAt: number,
  ) {}

  /** Returns whether the packet counts. */
  hear(packet: Packet, time: number): boolean {
    const { sources } = this;
    const source = sources.get(packet.source);
    if (source?.isLate(packet, time)) return false;
    if (packet.kind === "final") return sources.delete(packet.source);
    const alone = !this.hasSignal(time);
    if (alone) this.signalAt = time;
    const heard = source ?? this.admit(packet, time, alone);
    heard?.hear(packet, time);
    return heard !== undefined;
  }

  hasSignal(time: number): boolean {
    for (const { lostAt } of this.sources.values()) if (time <= lostAt) return true;
    return false;
  }

  /** The next time at which a source begins or ceases to count. */
  changesAt(time: number): number {
    let next = Infinity;
    for (const source of this.sources.values())
      for (const at of [this.countsFrom(source), source.lostAt + 1]) if (at > time && at < next) next = at;
    return next;
  }

  /** Whether a source that had to wait has begun to count between those times. */
  opened(after: number, time: number): boolean {
    return [...this.sources.values()].some((source) => this.countsFrom(source) > after && this.counts(source, time));
  }

  /** Undefined while no source counts. */
  look(time: number): Look | undefined {
    const counting = [...this.sources.values()].filter((source) => this.counts(source, time));
    if (counting.length === 0) return undefined;
    const levels: (number | undefined)[] = [];
    const drivers = new Set<Source>();
    let carried = false;
    for (const channel of this.channels) {
      const index = channel - 1;
      const carriers = counting.filter((source) => source.levels?.[index] !== undefined);
      const top = Math.max(0, ...carriers.map((source) => source.priorityAt(index) ?? 0));
      for (const source of carriers) {
        carried = true;
        if (source.priorityAt(index) !== top) continue;
        levels[index] = Math.max(levels[index] ?? 0, source.levels?.[index] ?? 0);
        drivers.add(source);
      }
    }
    return { levels, names: [...drivers].map(({ name }) => name), carried };
  }

  /** Only a source that is heard proves the others lost: where all fall silent, it may be the receiver that is cut off. */
  dropLost(time: number): void {
    for (const [key, { lostAt, protocol }] of this.sources)
      if (time > lostAt && time >= this.signalAt + protocol.samplingMs) this.sources.delete(key);
  }

  private counts(source: Source, time: number): boolean {
    return source.levels !== undefined && time >= this.countsFrom(source) && time <= source.lostAt;
  }

  /** Nothing counts during a sampling period: at the start, and when several sources come back. */
  private countsFrom({ protocol, waitsUntil }: Source): number {
    const sampledFrom = this.sources.size > 1 ? this.signalAt : this.startedAt;
    return Math.max(sampledFrom + protocol.samplingMs, waitsUntil);
  }

  private admit({ protocol, source: key }: Packet, time: number, alone: boolean): Source | undefined {
    const { sources } = this;
    if (sources.size >= protocol.mostSources)
      for (const [other, { lostAt }] of sources) if (time > lostAt) sources.delete(other);
    const rivals = [...sources.values()].filter((source) => source.protocol === protocol);
    if (rivals.length >= protocol.mostSources) return undefined;
    const sampledAt = this.signalAt + protocol.samplingMs;
    const waitMs = Math.min(protocol.samplingMs, alone ? FIRST_PRIORITIES_MS : Infinity);
    const source = new Source(protocol, !alone && time < sampledAt ? sampledAt : time + waitMs);
    sources.set(key, source);
    return source;
  }
}
