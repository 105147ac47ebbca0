import { isList, isRecord, numberOf } from "../../catalog/value";
import { ProjectorError, quote } from "../../errors";
import { FULL } from "./chart";

export const CHANNELS = 512;

export interface Frame {
  /** Channel 1 is at index 0. A channel that the frame does not carry is undefined. */
  readonly levels: ArrayLike<number | undefined>;
  /** Where its protocol makes the source repeat itself: the longest silence that is not yet a loss of signal. */
  readonly silenceMs?: number;
  /** The source says that it stops. */
  readonly final?: boolean;
}

function wholeNumber(given: unknown, what: string, min: number, max: number): number {
  const number = numberOf(given);
  if (number !== undefined && Number.isInteger(number) && number >= min && number <= max) return number;
  throw new ProjectorError("INVALID_VALUE", `${quote(given)} is no ${what}. Use a whole number from ${min} to ${max}.`);
}

const levelOf = (given: unknown): number | undefined =>
  given === undefined || given === null ? undefined : wholeNumber(given, "DMX level", 0, FULL);

/** A list or an object in JSON, as text or as the bytes that MQTT delivers. Anything else stays as it is. */
function parsed(payload: unknown): unknown {
  const text = Buffer.isBuffer(payload) ? payload.toString("latin1") : payload;
  try {
    return typeof text === "string" && /^\s*[[{]/.test(text) ? JSON.parse(text) : payload;
  } catch {
    return payload;
  }
}

/** A Buffer or a list of levels, or an object of them by channel. Throws `INVALID_VALUE`. */
export function plainFrame(payload: unknown): Frame {
  const given = parsed(payload);
  if (given instanceof Uint8Array) return { levels: Uint8Array.from(given) };
  if (isList(given)) return { levels: given.map(levelOf) };
  if (!isRecord(given)) {
    throw new ProjectorError(
      "INVALID_VALUE",
      'The payload is no DMX frame. Use a Buffer or an array of levels, or an object such as {"1":255}. Set a udp in node to give a Buffer.',
    );
  }
  const levels: (number | undefined)[] = [];
  for (const [channel, level] of Object.entries(given))
    levels[wholeNumber(channel, "DMX channel", 1, CHANNELS) - 1] = levelOf(level);
  return { levels };
}
