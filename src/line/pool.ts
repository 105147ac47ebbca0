import { now } from "../clock";
import { ProjectorError } from "../errors";
import { openAfter, type OpenTransport, type Transport, type TransportEvents } from "../transport/transport";
import type { Endpoint } from "./endpoint";
import type { ProjectorOnLine } from "./job";
import { Line, type Handover } from "./line";

/** A redeploy opens a port again within this time; a reply to the old line can still be on its way. */
const HANDOVER_MS = 10_000;

export interface Route {
  /** Routes with the same key share one line. Without one, the line is private. */
  readonly key: string | undefined;
  /** Where the key is a host name or may be a link: the key of the port that it leads to now. It never rejects. */
  readonly locate?: (() => Promise<string>) | undefined;
  /** What everything on the line must agree on, by the name that users know it by. */
  readonly shared: Readonly<Record<string, string | number>>;
  endpoint(): Endpoint;
}

type Movable = ProjectorOnLine & { line: Line };

/** The projectors that spell a port alike. */
interface Spelling {
  readonly key: string;
  readonly route: Route;
  readonly endpoint: Endpoint;
  readonly projectors: Set<Movable>;
  /** Where it last led. */
  address: string;
}

interface Port {
  readonly line: Line;
  readonly shared: Route["shared"];
  readonly spellings: Set<Spelling>;
  address: string;
}

function clashOn({ shared, address }: Port, route: Route): string | undefined {
  const clashes = Object.keys(route.shared).filter((name) => shared[name] !== route.shared[name]);
  return clashes.length > 0 ? `uses ${address} with a different ${clashes.join(" and ")}` : undefined;
}

/**
 * The open lines, one for each physical port. Names and links can come to lead elsewhere, so a line looks them up
 * before each connection, and its projectors change to the line of the port that they turn out to be on.
 */
export class LinePool {
  private readonly byAddress = new Map<string, Port>();
  private readonly bySpelling = new Map<string, Port>();
  private readonly byLine = new Map<Line, Port>();
  private readonly closed = new Map<string, { handover: Handover; at: number; keys: string[] }>();

  /** The line that a key is known to lead to. */
  lineAt(key: string): Line | undefined {
    return this.portAt(key)?.line;
  }

  /** Throws `BAD_CONFIG` where the port is already in use with other settings. */
  join(route: Route, projector: Movable): Line {
    const line = route.key === undefined ? new Line(route.endpoint()) : this.enter(route.key, route, projector);
    line.projectors.add(projector);
    return line;
  }

  /** The last projector to leave closes the line, and this resolves once its port is free. */
  leave(line: Line, projector: Movable): Promise<void> {
    if (!line.projectors.delete(projector)) return Promise.resolve();
    const port = this.byLine.get(line);
    if (!port) return line.close().released;
    const spelling = [...port.spellings].find(({ projectors }) => projectors.delete(projector));
    if (spelling?.projectors.size !== 0) return Promise.resolve();
    this.detach(spelling, port);
    if (port.spellings.size > 0) return Promise.resolve();
    const { released, handover } = this.close(port);
    const keys = [spelling.key, port.address];
    for (const key of keys) this.closed.set(key, { handover, at: now(), keys });
    return released;
  }

  private portAt(key: string): Port | undefined {
    return this.bySpelling.get(key) ?? this.byAddress.get(key);
  }

  private enter(key: string, route: Route, projector: Movable): Line {
    const existing = this.portAt(key);
    const clash = existing && clashOn(existing, route);
    if (clash) {
      const advice = "Projectors that share a port need the same settings for it.";
      throw new ProjectorError("BAD_CONFIG", `Another projector ${clash}. ${advice}`);
    }
    const known = [...(existing?.spellings ?? [])].find((spelling) => spelling.key === key);
    const spelling = known ?? { key, route, endpoint: route.endpoint(), projectors: new Set(), address: key };
    const port = existing ?? this.create(spelling);
    spelling.projectors.add(projector);
    this.attach(spelling, port);
    return port.line;
  }

  private create({ endpoint, route, address }: Spelling): Port {
    const open: OpenTransport = (events) => this.open(port, events);
    const line = new Line({ ...endpoint, open }, this.takeHandover(address));
    const port: Port = { line, shared: route.shared, spellings: new Set(), address };
    this.byAddress.set(address, port);
    this.byLine.set(line, port);
    return port;
  }

  private open(port: Port, events: TransportEvents): Transport {
    const connect = (): Transport | undefined => {
      for (const spelling of port.spellings) if (spelling.address !== port.address) this.settle(spelling, port);
      const [first] = port.spellings;
      return first?.endpoint.open(events);
    };
    const [first] = port.spellings;
    if (first && port.spellings.size === 1 && !first.route.locate) return first.endpoint.open(events);
    const lookUps = [...port.spellings].map(async (spelling) => {
      spelling.address = (await spelling.route.locate?.()) ?? spelling.key;
    });
    return openAfter(Promise.all(lookUps), connect, events);
  }

  /** Takes a spelling to the port that it leads to. Throws where that is in use with other settings. */
  private settle(spelling: Spelling, from: Port): void {
    const { address, route, projectors } = spelling;
    const existing = this.byAddress.get(address);
    const clash = existing && clashOn(existing, route);
    const alone = from.spellings.size === 1;
    if (clash && alone) throw new Error(`another projector ${clash}`);
    if (clash) spelling.address = spelling.key;
    if (alone && !existing && !this.closed.has(address)) {
      this.byAddress.delete(from.address);
      this.byAddress.set((from.address = address), from);
      return;
    }
    const to = existing && !clash ? existing : this.create(spelling);
    this.detach(spelling, from);
    this.attach(spelling, to);
    for (const projector of projectors) {
      from.line.projectors.delete(projector);
      (projector.line = to.line).projectors.add(projector);
    }
    const moving: ReadonlySet<ProjectorOnLine> = projectors;
    from.line.queue.handOver((job) => moving.has(job.projector), to.line.queue);
    to.line.showUntil = Math.max(to.line.showUntil, from.line.showUntil);
    if (alone) this.close(from);
    to.line.advance();
  }

  private attach(spelling: Spelling, port: Port): void {
    port.spellings.add(spelling);
    this.bySpelling.set(spelling.key, port);
  }

  private detach(spelling: Spelling, port: Port): void {
    port.spellings.delete(spelling);
    this.bySpelling.delete(spelling.key);
  }

  private close({ line, address }: Port): ReturnType<Line["close"]> {
    this.byAddress.delete(address);
    this.byLine.delete(line);
    return line.close();
  }

  private takeHandover(key: string): Handover | undefined {
    for (const [other, { at }] of this.closed) {
      if (now() - at < HANDOVER_MS) break;
      this.closed.delete(other);
    }
    const { handover, keys = [] } = this.closed.get(key) ?? {};
    for (const other of keys) this.closed.delete(other);
    return handover;
  }
}
