import type { Turn } from "../protocols/responder";
import type { Bytes } from "../transport/transport";
import type { Device } from "./device";

/** What goes back for one request. */
export interface Response {
  /** Each is written on its own. */
  readonly chunks: readonly Bytes[];
  readonly delayMs: number;
  readonly hangUp: boolean;
}

/** Where a request has arrived. */
export interface Place {
  readonly devices: readonly Device[];
  /** The requests on its connection so far, itself included. */
  readonly requests: number;
}

/** Stands between a request and its response. It calls `behave` to have the request carried out as usual. */
export type Misbehaviour = (turn: Turn, behave: () => Response, place: Place) => Response;

const NOTHING: Response = { chunks: [], delayMs: 0, hangUp: false };

const afterwards =
  (alter: (response: Response) => Partial<Response>): Misbehaviour =>
  (_turn, behave) => {
    const response = behave();
    return { ...response, ...alter(response) };
  };

/** The request is lost. */
export const ignore: Misbehaviour = () => NOTHING;

/** The request is carried out, and its reply is lost. */
export const loseReply = afterwards(() => ({ chunks: [] }));

export const hangUpInstead: Misbehaviour = () => ({ ...NOTHING, hangUp: true });

/** The request is carried out, and the connection closes before its reply. */
export const hangUpBeforeReply = afterwards(() => ({ chunks: [], hangUp: true }));

export const hangUpAfterReply = afterwards(() => ({ hangUp: true }));

export const replyBytewise = afterwards(({ chunks }) => ({ chunks: chunks.join("").split("") }));

export const replyLate = (delayMs: number): Misbehaviour => afterwards(() => ({ delayMs }));

/** Noise, or a line that nobody asked for, in one chunk with the reply. */
export const precede = (bytes: Bytes): Misbehaviour =>
  afterwards(({ chunks }) => ({ chunks: [bytes + chunks.join("")] }));

export const rewrite = (edit: (reply: Bytes) => Bytes): Misbehaviour =>
  afterwards(({ chunks }) => ({ chunks: [edit(chunks.join(""))] }));

export const refuse =
  (refused: "unknown" | "parameter" | "state" | "busy"): Misbehaviour =>
  (turn) => ({ ...NOTHING, chunks: [turn.respond({ refused })] });

/** Misbehaves only for requests that match, and only so many times. */
export function when(pattern: RegExp, misbehaviour: Misbehaviour, times = Infinity): Misbehaviour {
  let left = times;
  return (turn, behave, place) =>
    pattern.test(turn.body ?? "") && left-- > 0 ? misbehaviour(turn, behave, place) : behave();
}

/** Carries the request out. If that changed the input, a muted picture shows again. */
const liftMuteOnInput: Misbehaviour = (_turn, behave, { devices }) => {
  const before = devices.map((device) => device.valueOf("input"));
  const response = behave();
  for (const [index, device] of devices.entries()) {
    const latching = device.model.catalog.find("shutter")?.latching;
    if (!latching && device.valueOf("input") !== before[index]) device.setValue("shutter", "open");
  }
  return response;
};

const ignoreAllButFirst: Misbehaviour = (_turn, behave, { requests }) => (requests > 1 ? NOTHING : behave());

/** The ways in which any make can misbehave. Those without `acts` concern the port itself, not a request. */
export const COMMON_QUIRKS: Readonly<Record<string, { readonly does: string; readonly acts?: Misbehaviour }>> = {
  "close-after-reply": { does: "it hangs up after each reply", acts: hangUpAfterReply },
  "split-replies": { does: "replies come a byte at a time", acts: replyBytewise },
  noise: { does: "stray bytes come before each reply", acts: precede("\0\n") },
  busy: { does: "it is always busy", acts: refuse("busy") },
  silent: { does: "it never answers", acts: ignore },
  "deaf-after-first": { does: "it answers one command a connection, and never hangs up", acts: ignoreAllButFirst },
  "input-lifts-mute": { does: "a change of input lifts its picture mute", acts: liftMuteOnInput },
  echo: { does: "the line echoes what is sent, and then the projector answers" },
  "echo-only": { does: "the line echoes what is sent, with no projector behind it" },
  "late-greeting": { does: "its greeting or nonce comes 0.7 s after connecting" },
  "network-off-in-standby": { does: "its network port is down in standby" },
};
