export type ErrorCode =
  | "INVALID_VALUE"
  | "UNSUPPORTED"
  | "UNKNOWN_PROJECTOR"
  | "NEEDS_CONFIRM"
  | "BAD_CONFIG"
  | "REJECTED"
  | "UNAVAILABLE"
  | "PROJECTOR_FAULT"
  | "AUTH_FAILED"
  | "OFFLINE"
  | "TIMEOUT"
  | "BAD_REPLY"
  | "QUEUE_FULL"
  | "CANCELLED"
  | "PARTIAL";

/** The projector answered, and said no. */
export const REFUSALS: ErrorCode[] = ["UNAVAILABLE", "UNSUPPORTED", "REJECTED", "PROJECTOR_FAULT"];

/** What an error says beyond its code, for the layer that decides what happens next. */
export interface Circumstances {
  /** The projector asked for the command again: it was busy, or the frame arrived garbled. */
  readonly transient?: boolean;
  /** The projector itself said so, and is therefore online. */
  readonly answered?: boolean;
  /** The command never left, and whatever waits behind it would fare no better. */
  readonly unreachable?: boolean;
  /** A newer value took its place, which is no failure. */
  readonly superseded?: boolean;
  /** It would have opened a shutter that has since been closed. */
  readonly blackout?: boolean;
  /** What answers on the port speaks another protocol. */
  readonly otherProtocol?: boolean;
  /** The projector takes no login for this long. */
  readonly lockedMs?: number;
}

export class ProjectorError extends Error {
  override readonly name = "ProjectorError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly circumstances: Circumstances = {},
  ) {
    super(message);
  }

  /** The same error, its message led by the projector or command that it concerns. */
  about(subject: string): ProjectorError {
    return new ProjectorError(this.code, `${subject}: ${this.message}`, this.circumstances);
  }

  with(circumstances: Circumstances): ProjectorError {
    return new ProjectorError(this.code, this.message, { ...this.circumstances, ...circumstances });
  }
}

export function hasCode<C extends ErrorCode>(error: unknown, ...codes: C[]): error is ProjectorError & { code: C } {
  return error instanceof ProjectorError && codes.some((code) => code === error.code);
}

/** The projector answered, and did not do it. */
export function isRefusal(error: unknown): error is ProjectorError & { circumstances: { unreachable?: false } } {
  return error instanceof ProjectorError && (error.circumstances.answered === true || REFUSALS.includes(error.code));
}

/** An error that is not ours can only have come from a reply that nothing expected. */
export const codeOf = (error: unknown): ErrorCode => (error instanceof ProjectorError ? error.code : "BAD_REPLY");

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A user's value as an error message may show it: short, on one line. */
export function quote(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "function" || typeof value === "symbol") return typeof value;
  let text: string;
  try {
    text = typeof value === "number" ? String(value) : JSON.stringify(value);
  } catch {
    text = typeof value;
  }
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** Several messages as one, of bounded length. */
export function summary(messages: readonly string[], most = 5): string {
  return messages.slice(0, most).join(" ") + (messages.length > most ? ` (And ${messages.length - most} more.)` : "");
}

const MOST_NAMES = 4;
/** Ports, times and counts, in which the messages of one cause differ. */
const PARTICULARS = /\S*[\d/]\S*/g;

/** Tells of many failures in a few sentences: each cause once, with the names that share it. */
export function byCause(failures: readonly (readonly [name: string, error: Error])[]): string {
  const causes = new Map<string, { text: string; others: string[] }>();
  for (const [name, error] of failures) {
    const key = codeOf(error) + error.message.replace(PARTICULARS, "");
    const cause = causes.get(key);
    if (cause) cause.others.push(name);
    else causes.set(key, { text: `${name}: ${error.message}`, others: [] });
  }
  const sentences = [...causes.values()].map(({ text, others }) => {
    const more = others.length > MOST_NAMES ? ` and ${others.length - MOST_NAMES} more` : "";
    return others.length === 0 ? text : `${text} Likewise ${others.slice(0, MOST_NAMES).join(", ")}${more}.`;
  });
  return summary(sentences, 3);
}
