import { digest, foreignGreeting, LineSplitter, toHex } from "../bytes";
import type { Dialect, Login, Reply, Request, Session, SessionHost } from "../protocol";
import { answers, binaryReply, errorIn, textReply } from "./replies";
import { serialFrame } from "./serial";

const GREETING = /NTCONTROL\s*(?:0|([12])\s+(\S+))/i;

export function lanDigest(algorithm: "md5" | "sha256", { username, password }: Login, nonce: string): string {
  return digest(algorithm, `${username}:${password}:${nonce}`);
}

/** Behind the header `01`, a binary command is its serial frame written out in hex. */
function lanFrame({ body, binary }: Request): string {
  return binary ? `01${toHex(serialFrame({ body, binary })).toLowerCase()}\r` : `00${body}\r`;
}

/** A binary header, then STX, the ID, the data and ETX. Captures show the header `21`. */
const BINARY_REPLY = /^[02]102[\dA-F]{2}((?:[\dA-F]{2})+)03$/;

function lanReply(line: string): Reply {
  const [bytes, text] = [`${line}\r`, line.trimStart()];
  if (text.startsWith("00")) return textReply(bytes, text.slice(2));
  const data = BINARY_REPLY.exec(text.trimEnd().toUpperCase())?.[1];
  if (data !== undefined) return binaryReply(bytes, data);
  // Any other line answers nothing, unless it is an error.
  return { bytes, text, error: errorIn(text.replace(/^[02]1/, "")), unframed: true };
}

function lanSession(host: SessionHost, login: Login): Session {
  const lines = new LineSplitter();
  let hash: string | undefined;

  function greet(line: string): void {
    const greeting = GREETING.exec(line);
    if (!greeting) {
      host.fail(errorIn(line.replace(/^00/, "")) ?? foreignGreeting(line, "Panasonic"));
      return;
    }
    const [, mode, nonce] = greeting;
    hash = nonce === undefined ? "" : lanDigest(mode === "1" ? "md5" : "sha256", login, nonce);
    host.ready();
  }

  return {
    start: () => undefined,
    discard: () => lines.discard(),
    frame: (request) => ({ digest: hash ?? "", bytes: lanFrame(request) }),
    receive(bytes) {
      for (const line of lines.push(bytes)) {
        if (hash === undefined) greet(line);
        else host.reply(lanReply(line));
      }
    },
  };
}

export function lanDialect(login: Login): Dialect {
  return {
    session: (host) => lanSession(host, login),
    answers: (request, reply) => (reply.unframed ? reply.error !== undefined : answers(request, reply)),
    acknowledgesByEcho: true,
    idleCloseMs: 30_000,
    locksOut: true,
  };
}
