import { EventEmitter } from "node:events";
import { plain } from "../catalog/input";
import { numberOf, textOf } from "../catalog/value";
import { messageOf, ProjectorError, quote, summary, type ErrorCode } from "../errors";

export type CueCall = "go" | "arm";

export interface CueEnding {
  readonly error?: Error | undefined;
  /** The projectors of a group, or the settings of one projector, that failed. */
  readonly failed?: Readonly<Record<string, ErrorCode>> | undefined;
}

/** A look that was built in the editor. Several parts with one id are one cue. */
export interface CuePart {
  readonly id: string;
  readonly name: string;
  /** It never rejects. The parts that one call starts get the same `together`. */
  run(call: CueCall, together: symbol): Promise<CueEnding>;
}

export interface ListedCue {
  readonly id: string;
  /** The names of its parts, where they have one. */
  readonly names: readonly string[];
}

const keyOf = (id: string): string => id.trim().toLowerCase();

/** 2 comes before 10, and 1.25 before 1.5. */
function byId({ id: a }: ListedCue, { id: b }: ListedCue): number {
  const difference = (numberOf(a) ?? Infinity) - (numberOf(b) ?? Infinity);
  return difference || a.localeCompare(b, "en", { numeric: true });
}

function combine(endings: readonly CueEnding[]): CueEnding {
  const failures = endings.filter(({ error }) => error);
  if (failures.length === 0 || endings.length === 1) return failures[0] ?? {};
  const causes = summary(failures.map(({ error }) => messageOf(error)));
  const failed = failures.flatMap((failure) => Object.entries(failure.failed ?? {}));
  return {
    error: new ProjectorError("PARTIAL", `${failures.length} of ${endings.length} parts of the cue failed. ${causes}`),
    failed: failed.length > 0 ? Object.fromEntries(failed) : undefined,
  };
}

/** The cues that can be called by their id, in any letter case. It emits `change` when a part comes or goes. */
export class CueList extends EventEmitter<{ change: [] }> {
  private readonly cues = new Map<string, readonly CuePart[]>();

  constructor() {
    super();
    this.setMaxListeners(0);
  }

  add(part: CuePart): void {
    const key = keyOf(part.id);
    this.cues.set(key, [...(this.cues.get(key) ?? []), part]);
    this.emit("change");
  }

  remove(part: CuePart): void {
    const key = keyOf(part.id);
    const others = this.cues.get(key)?.filter((other) => other !== part) ?? [];
    if (others.length > 0) this.cues.set(key, others);
    else this.cues.delete(key);
    this.emit("change");
  }

  list(): ListedCue[] {
    const listed = [...this.cues].map(([key, parts]) => ({
      id: parts[0]?.id ?? key,
      names: [...new Set(parts.map(({ name }) => name).filter(Boolean))],
    }));
    return listed.sort(byId);
  }

  /** Starts every part before it waits for any. It rejects, with `INVALID_VALUE`, only where no cue has the id. */
  async call(call: CueCall, id: unknown): Promise<CueEnding> {
    const together = Symbol(call);
    return combine(await Promise.all(this.partsOf(plain(id)).map((part) => part.run(call, together))));
  }

  go(id: unknown): Promise<CueEnding> {
    return this.call("go", id);
  }

  arm(id: unknown): Promise<CueEnding> {
    return this.call("arm", id);
  }

  private partsOf(id: unknown): readonly CuePart[] {
    // A number has lost the zeros that tell cue 1.1 from cue 1.10.
    const keys =
      typeof id === "number" ? [...this.cues.keys()].filter((key) => numberOf(key) === id) : [keyOf(textOf(id) ?? "")];
    if (keys.length > 1)
      throw new ProjectorError("INVALID_VALUE", `${quote(id)} may be cue ${keys.join(" or ")}. Send the id as text.`);
    const parts = this.cues.get(keys[0] ?? "");
    if (parts) return parts;
    const known = [...this.cues.keys()].slice(0, 21).map((key, index) => (index < 20 ? key : "..."));
    throw new ProjectorError(
      "INVALID_VALUE",
      `No cue has the id ${quote(id)}. Use the Cue id of a cue node: ${known.join(", ") || "none has one yet"}.`,
    );
  }
}
