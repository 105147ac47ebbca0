import { readReply } from "../catalog/command";
import { textOf, type Value } from "../catalog/value";
import type { Line } from "../line/line";
import type { TraceEntry } from "../line/trace";
import { showBytes } from "../protocols/bytes";
import type { Model } from "../protocols/models";
import type { Reply, Request } from "../protocols/protocol";
import type { Settings } from "./settings";

export const HIDDEN = "<hidden>";

export function holdsSecret({ catalog }: Model, text: string): boolean {
  return catalog.secretCodes.some((code) => text.includes(code));
}

/** The exchange behind a result, for `msg.response`. Work of many exchanges or none shows nothing. */
export function showExchange(
  model: Model,
  { request, reply }: { request?: Request | undefined; reply?: Reply | undefined },
) {
  if (request && holdsSecret(model, request.body)) return { sent: HIDDEN, received: HIDDEN };
  return { sent: request ? model.make.showRequest(request) : "", received: reply ? model.make.showReply(reply) : "" };
}

export interface TraceLine {
  readonly id: number;
  readonly time: number;
  readonly direction: "sent" | "received";
  readonly bytes: string;
  readonly meaning: string;
}

const inWords = (value: Value | undefined): string =>
  value === undefined ? "" : (textOf(value) ?? JSON.stringify(value));

function meaningOf({ catalog }: Model, { request, reply, direction }: TraceEntry): string {
  if (reply?.error) return reply.error.code;
  const meaning = request && catalog.identify(request.body);
  if (!meaning) return request ? "raw" : "ignored";
  const { name } = meaning.command;
  if (meaning.action !== "get")
    return direction === "sent" ? `${meaning.action} ${name} ${inWords(meaning.value)}`.trim() : "ok";
  return reply ? `${name} = ${inWords(readReply(meaning.query, reply.text))}` : `get ${name}`;
}

/** The latest frames to and from a projector, in words. On a daisy chain, replies that answer nobody show for all. */
export function traceOf({ line, settings: { model, address } }: { line: Line; settings: Settings }): TraceLine[] {
  return line.trace.entries
    .filter(({ request }) => !request || request.address === address || line.projectors.size === 1)
    .map((entry) => {
      const { id, time, direction, bytes } = entry;
      if (holdsSecret(model, bytes)) return { id, time, direction, bytes: HIDDEN, meaning: "" };
      return { id, time, direction, bytes: showBytes(bytes), meaning: meaningOf(model, entry).slice(0, 200) };
    });
}
