import { ProjectorError, type ErrorCode } from "../../errors";
import type { Reply, Request } from "../protocol";
import { KIND, subjectOf, type Frame } from "./frame";

const REFUSALS: Readonly<Record<string, readonly [ErrorCode, string]>> = {
  "0000": ["UNSUPPORTED", "it does not know the command"],
  "0001": ["UNSUPPORTED", "this model does not have the command"],
  "0100": ["REJECTED", "the value is wrong"],
  "0101": ["REJECTED", "it has no such input"],
  "0102": ["REJECTED", "it has no such language"],
  "0200": ["REJECTED", "it is out of memory"],
  "0202": ["UNAVAILABLE", "its memory is in use"],
  "0203": ["REJECTED", "that value cannot be set"],
  "0204": ["UNAVAILABLE", "forced on-screen mute is on"],
  "0206": ["REJECTED", "its viewer has an error"],
  "0207": ["UNAVAILABLE", "it has no signal"],
  "0208": ["UNAVAILABLE", "a test pattern or a filter is showing"],
  "0209": ["UNAVAILABLE", "it has no PC card"],
  "020A": ["REJECTED", "a memory operation failed"],
  "020C": ["UNAVAILABLE", "an entry list is showing"],
  "020D": ["UNAVAILABLE", "its power is off"],
  "020E": ["UNAVAILABLE", "the command failed"],
  "020F": ["REJECTED", "the controller has no authority for it"],
  "0300": ["REJECTED", "it has no such level"],
  "0301": ["REJECTED", "the level is not valid"],
  "0302": ["REJECTED", "the adjustment failed"],
};

/** How many bytes of its request a reply repeats, and how many bytes of result follow, which are zero for success. */
const LAYOUTS: Readonly<Record<string, { readonly repeats?: number; readonly result?: number }>> = {
  "00BF": { repeats: 1 },
  "0198": { result: 1 },
  "0203": { result: 1 },
  "020F": { result: 1 },
  "0218": { result: 1 },
  "021C": { repeats: 1 },
  "021D": { repeats: 1 },
  "021E": { repeats: 1, result: 1 },
  "021F": { repeats: 1, result: 1 },
  "0227": { repeats: 1, result: 1 },
  "0310": { result: 2 },
  "0396": { repeats: 2 },
  "03B0": { repeats: 1 },
  "03B1": { repeats: 1, result: 1 },
};

export const READ_LEVEL = "0305";

function layoutOf(subject: string): { repeated: number; result: number } {
  const { repeats = 0, result = 0 } = LAYOUTS[subject] ?? {};
  return { repeated: repeats * 2, result: result * 2 };
}

/** The data with which a change is acknowledged, or with which it reports that it has failed. */
export function resultData(body: string, failed = false): string | undefined {
  const { repeated, result } = layoutOf(subjectOf(body));
  return failed && result === 0 ? undefined : body.slice(4, 4 + repeated) + (failed ? "F" : "0").repeat(result);
}

function errorIn({ kind, subject, data }: Frame): ProjectorError | undefined {
  if (kind === KIND.refusal) {
    const [code, reason] = REFUSALS[data] ?? ["REJECTED", "its manual does not list the reason"];
    return new ProjectorError(code, `The projector refused (${data.replace(/..\B/, "$& ")}): ${reason}.`);
  }
  if (subject === READ_LEVEL && data.startsWith("FF"))
    return new ProjectorError("UNSUPPORTED", "This model does not have that level.");
  if (subject === READ_LEVEL && data.startsWith("00"))
    return new ProjectorError("UNAVAILABLE", "The projector cannot show that level in its present state.");
  const { repeated, result } = layoutOf(subject);
  const outcome = data.slice(repeated, repeated + result);
  if (/^0*$/.test(outcome)) return undefined;
  return new ProjectorError("REJECTED", `The projector took the command, but reports that it failed (${outcome}h).`);
}

export function replyOf(frame: Frame): Reply {
  return { bytes: frame.bytes, text: frame.data, subject: frame.subject, error: errorIn(frame) };
}

export function answers({ body, fits }: Request, { bytes, subject, text, error }: Reply): boolean {
  if (subject !== subjectOf(body)) return false;
  if (bytes.charCodeAt(0) >= KIND.refusal) return true;
  const isOurs = text.startsWith(body.slice(4, 4 + layoutOf(subject).repeated));
  return isOurs && (error !== undefined || (fits?.(text) ?? true));
}
