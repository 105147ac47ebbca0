import type { Dialect, Framing, Session, SessionHost } from "../protocol";
import { FrameSplitter, KIND, requestFrame, subjectOf } from "./frame";
import { answers, replyOf } from "./replies";

function session(host: SessionHost): Session {
  const frames = new FrameSplitter([KIND.success, KIND.refusal]);
  let awaited = "";
  return {
    start: () => host.ready(),
    receive(bytes) {
      for (const frame of frames.push(bytes, awaited)) host.reply(replyOf(frame));
    },
    frame({ body }) {
      awaited = subjectOf(body);
      return { digest: "", bytes: requestFrame(body) };
    },
    discard: () => frames.discard(),
  };
}

/** The status and the faults. */
const PROBES: Dialect["probes"] = [
  { body: "00BF02", kind: "query" },
  { body: "0088", kind: "query" },
];

export const dialect = (framing: Framing): Dialect => ({
  session,
  answers,
  ...(framing === "lan" ? { keepsListening: true } : { probes: PROBES }),
});
