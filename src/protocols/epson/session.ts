import { ProjectorError, type ErrorCode } from "../../errors";
import type { Bytes } from "../../transport/transport";
import { foreignGreeting, isPrintable } from "../bytes";
import type { Dialect, Framing, Login, Session, SessionHost } from "../protocol";
import { MAX_PASSWORD_BYTES, mayBeOpening, openingFrame, readOpening, STATUS } from "./opening";
import { answers, PromptSplitter } from "./replies";

const PASSWORD = "its Monitor password, or on older models its Web Control password";

const REFUSALS: Readonly<Record<number, readonly [ErrorCode, string]>> = {
  [STATUS.needsPassword]: ["AUTH_FAILED", `The projector wants a password (41h). Give ${PASSWORD}.`],
  [STATUS.wrongPassword]: ["AUTH_FAILED", `The projector refused the password (43h). Give ${PASSWORD}.`],
  0x45: ["AUTH_FAILED", "The projector does not allow this kind of connection (45h). Use its serial port or PJLink."],
  0x53: ["OFFLINE", "The projector is too busy to take a connection (53h). Another controller may hold it."],
};

function refusalOf(status: number): ProjectorError {
  const other = `The projector did not understand the opening of ESC/VP.net (${status.toString(16)}h).`;
  return new ProjectorError(...(REFUSALS[status] ?? ["BAD_REPLY", other]));
}

function session(host: SessionHost, framing: Framing, { password }: Login): Session {
  const replies = new PromptSplitter();
  let opening = framing === "lan" ? "" : undefined;

  function open(bytes: Bytes): void {
    opening = bytes;
    if (!mayBeOpening(bytes)) {
      host.fail(foreignGreeting(bytes, "Epson"));
      return;
    }
    const answer = readOpening(bytes);
    // Our own request, on a line that echoes.
    if (answer?.status === STATUS.request) open(answer.rest);
    else if (answer?.status === STATUS.accepted) {
      opening = undefined;
      host.ready();
      receive(answer.rest);
    } else if (answer) host.fail(refusalOf(answer.status));
  }

  function receive(bytes: Bytes): void {
    if (opening === undefined) for (const reply of replies.push(bytes)) host.reply(reply);
    else open(opening + bytes);
  }

  return {
    start() {
      if (opening === undefined) host.ready();
      else if (isPrintable(password) && password.length <= MAX_PASSWORD_BYTES)
        host.write(openingFrame(STATUS.request, password));
      else {
        const problem = `An Epson's password has at most ${MAX_PASSWORD_BYTES} ASCII characters.`;
        host.fail(new ProjectorError("AUTH_FAILED", `${problem} Give ${PASSWORD}.`));
      }
    },
    receive,
    frame: ({ body }) => ({ digest: "", bytes: `${body}\r` }),
    discard: () => replies.discard(),
  };
}

const PROBES: Dialect["probes"] = [
  { body: "PWR?", kind: "query", fits: () => true },
  { body: "LAMP?", kind: "query", fits: () => true },
];

export function dialect(framing: Framing, login: Login): Dialect {
  const port = framing === "lan" ? { keepsListening: true, idleCloseMs: 600_000 } : { probes: PROBES };
  return { session: (host) => session(host, framing, login), answers, ...port };
}
