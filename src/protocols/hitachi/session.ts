import { digest } from "../bytes";
import type { Dialect, Framing, Login, Session, SessionHost } from "../protocol";
import { frameOf, lanFrame } from "./frame";
import { answers, LOGIN_REFUSED, REPLY_BYTES, replyOf } from "./replies";

const NONCE_BYTES = 8;
/** A port without a login sends nothing, so silence is all there is to go by: briefly at first, and long when in doubt. */
const NONCE_WAIT_MS = { first: 300, patient: 2500 };

/** What has been learned about the port's login. It is `doubtful` while a nonce may yet come. */
interface Habits {
  login: "unknown" | "doubtful" | "none" | "first-command" | "every-command";
}

export const loginDigest = (nonce: string, { password }: Login): string => digest("md5", nonce + password);

function session(host: SessionHost, framing: Framing, login: Login, habits: Habits, network: boolean): Session {
  let opening = network ? "" : undefined;
  let hash = "";
  let sentHash = false;
  let loggedIn = false;
  let connectionId = 0;
  let waitedLong = false;
  let rest = "";

  function endDoubt(): void {
    if (habits.login === "doubtful") habits.login = "none";
  }

  /** Returns the bytes that are no part of a nonce. */
  function takeNonce(bytes: string): string {
    if (opening === undefined) return bytes;
    const start = opening + bytes;
    const couldBeNonce = /^[\dA-Za-z]*$/.test(start.slice(0, NONCE_BYTES));
    opening = couldBeNonce && start.length < NONCE_BYTES ? start : undefined;
    if (!couldBeNonce) endDoubt();
    if (!couldBeNonce) return start;
    if (opening !== undefined) return "";
    hash = loginDigest(start.slice(0, NONCE_BYTES), login);
    if (habits.login !== "every-command") habits.login = "first-command";
    // A command that went before the nonce came was not carried out.
    if (connectionId > 0) host.restart();
    else host.ready();
    return start.slice(NONCE_BYTES);
  }

  function deliver(bytes: string): void {
    if (bytes.startsWith(LOGIN_REFUSED) && network && !sentHash && (hash || !waitedLong)) {
      habits.login = loggedIn ? "every-command" : "first-command";
      host.restart();
      return;
    }
    loggedIn ||= sentHash;
    host.reply(replyOf(bytes));
  }

  return {
    start() {
      if (!network || habits.login === "none") host.ready();
      else {
        waitedLong = habits.login !== "unknown";
        host.after(waitedLong ? NONCE_WAIT_MS.patient : NONCE_WAIT_MS.first, () => {
          habits.login = waitedLong ? "none" : "doubtful";
          host.ready();
          host.after(NONCE_WAIT_MS.patient, endDoubt);
        });
      }
    },
    discard() {
      rest = "";
    },
    frame({ body }) {
      sentHash = hash !== "" && (!loggedIn || habits.login === "every-command");
      connectionId = (connectionId % 255) + 1;
      return {
        digest: sentHash ? hash : "",
        bytes: framing === "lan" ? lanFrame(frameOf(body), connectionId) : frameOf(body),
      };
    },
    receive(bytes) {
      rest += takeNonce(bytes);
      while (rest) {
        const known = REPLY_BYTES[rest.charAt(0)];
        const length = known === undefined ? 1 : known + (framing === "lan" ? 1 : 0);
        if (rest.length < length) return;
        const reply = rest.slice(0, length);
        rest = rest.slice(length);
        // Anything else is the test data that the projector sends as it powers up, or a reply to another ID.
        const ours =
          framing !== "lan" || reply.charCodeAt(length - 1) === connectionId || reply.startsWith(LOGIN_REFUSED);
        if (known !== undefined && ours) deliver(reply);
      }
    },
  };
}

/** Power reads 0 to 2, and gamma 10h and up. */
const PROBES: Dialect["probes"] = [
  { body: "get 0x6000", kind: "query", fits: (text) => parseInt(text, 16) < 0x10 },
  { body: "get 0x30A1", kind: "query", fits: (text) => parseInt(text, 16) >= 0x10 },
];

export function dialect(framing: Framing, login: Login, network: boolean): Dialect {
  const habits: Habits = { login: "unknown" };
  return {
    session: (host) => session(host, framing, login, habits, network),
    answers,
    probes: framing === "serial" ? PROBES : undefined,
    idleCloseMs: network ? 30_000 : undefined,
  };
}
