import { ProjectorError } from "../../errors";
import type { Bytes } from "../../transport/transport";
import type { Reply, Request } from "../protocol";

/** The network port sends it unasked, at any time, and it ends in a colon of its own. */
export const EVENT = "IMEVENT";

const REFUSED =
  "The projector refused the command (ERR). It gives no reason: its present state, the value, or a model without the command.";

/** Cuts a stream at the prompt: a colon that starts a reply or follows a CR. */
export class PromptSplitter {
  private rest = "";

  push(bytes: Bytes): Reply[] {
    const replies: Reply[] = [];
    this.rest += bytes.replace(/[\0\n]/g, "");
    for (;;) {
      this.rest = this.rest.replace(/^[^!-~]+/, "");
      const prompt = /^:|\r:/.exec(this.rest);
      if (!prompt) return replies;
      const end = prompt.index + prompt[0].length;
      replies.push(replyOf(this.rest.slice(0, end)));
      this.rest = this.rest.slice(end);
    }
  }

  /** Half an event is kept, or its colon would pass for the next command's acknowledgement. */
  discard(): void {
    if (!EVENT.startsWith(this.rest.slice(0, EVENT.length))) this.rest = "";
  }
}

function replyOf(bytes: Bytes): Reply {
  const lines = bytes.slice(0, -1).trim();
  if (lines === "ERR") return { bytes, text: lines, error: new ProjectorError("UNAVAILABLE", REFUSED) };
  const [, subject, value = lines] = /^(\w+)=(.*)$/s.exec(lines) ?? [];
  return { bytes, text: value.trim().replaceAll("\r", "\n"), subject };
}

export function answers({ body, kind, fits }: Request, { subject, text, error }: Reply): boolean {
  if (error) return true;
  if (subject !== undefined) return kind !== "change" && subject === /^\w+/.exec(body)?.[0] && (fits?.(text) ?? true);
  // A few queries outside the catalog answer with lines that name no subject.
  return kind === "query" ? !fits && text !== "" : text === "" || kind === "unknown";
}
