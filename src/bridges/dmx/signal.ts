import { isDeepStrictEqual } from "node:util";
import type { Frame } from "./frame";

/** A source of plain frames is a stream once it has sent one frame this often in a row, and until a long silence. */
const STREAM = { sameFrames: 3, silenceMs: 2500, forgottenMs: 30_000 };
/** Long enough for a projector to warm up. */
const STANDING_MS = 120_000;

/** How long a frame speaks for its source. */
export interface Presence {
  /** A level that comes again after this time has not been held. */
  readonly until: number;
  /** The source sends only changes, so its silence means that the levels stand. A stream's silence means nothing. */
  readonly standing: boolean;
}

/** Tells a stream, which can be lost, from a source that sends only on change. */
export class Signal {
  private last: Frame["levels"] = [];
  private heardAt = -Infinity;
  private sameFrames = 0;
  private streaming = false;

  hear({ levels, silenceMs }: Frame, time: number): Presence {
    if (silenceMs !== undefined) return { until: time + silenceMs, standing: false };
    const pauseMs = time - this.heardAt;
    this.sameFrames = pauseMs <= STREAM.silenceMs && isDeepStrictEqual(levels, this.last) ? this.sameFrames + 1 : 1;
    this.streaming = this.sameFrames >= STREAM.sameFrames || (this.streaming && pauseMs <= STREAM.forgottenMs);
    this.last = levels;
    this.heardAt = time;
    return { until: time + (this.streaming ? STREAM.silenceMs : STANDING_MS), standing: !this.streaming };
  }
}
