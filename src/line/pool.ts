import { now } from "../clock";
import { ProjectorError } from "../errors";
import type { Endpoint } from "./endpoint";
import type { ProjectorOnLine } from "./job";
import { Line, type Handover } from "./line";

/** A redeploy opens a port again within this time; a reply to the old line can still be on its way. */
const HANDOVER_MS = 10_000;

export interface Route {
  /** Routes with the same key share one line. Without one, the line is private. */
  readonly key: string | undefined;
  /** What everything on the line must agree on, by the name that users know it by. */
  readonly shared: Readonly<Record<string, string | number>>;
  endpoint(): Endpoint;
}

/** The open lines, one for each port. */
export class LinePool {
  private readonly open = new Map<string, { line: Line; route: Route }>();
  private readonly closed = new Map<string, { handover: Handover; at: number }>();

  /** Throws `BAD_CONFIG` where the port is already in use with other settings. */
  join(route: Route, projector: ProjectorOnLine): Line {
    const line = this.lineFor(route);
    line.projectors.add(projector);
    return line;
  }

  /** The last projector to leave closes the line, and this resolves once its port is free. */
  leave(line: Line, projector: ProjectorOnLine): Promise<void> {
    if (!line.projectors.delete(projector) || line.projectors.size > 0) return Promise.resolve();
    const { released, handover } = line.close();
    const key = line.endpoint.label;
    if (this.open.delete(key)) this.closed.set(key, { handover, at: now() });
    return released;
  }

  private lineFor(route: Route): Line {
    const { key, shared } = route;
    if (key === undefined) return new Line(route.endpoint());
    const existing = this.open.get(key);
    if (existing) {
      const clashes = Object.keys(shared).filter((name) => existing.route.shared[name] !== shared[name]);
      if (clashes.length === 0) return existing.line;
      const advice = "Projectors that share a port need the same settings for it.";
      throw new ProjectorError(
        "BAD_CONFIG",
        `Another projector uses ${key} with a different ${clashes.join(" and ")}. ${advice}`,
      );
    }
    const line = new Line(route.endpoint(), this.takeHandover(key));
    this.open.set(key, { line, route });
    return line;
  }

  private takeHandover(key: string): Handover | undefined {
    for (const [other, { at }] of this.closed) {
      if (now() - at < HANDOVER_MS) break;
      this.closed.delete(other);
    }
    const handover = this.closed.get(key)?.handover;
    this.closed.delete(key);
    return handover;
  }
}
