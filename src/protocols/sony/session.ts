import { digest, foreignGreeting, LineSplitter } from "../bytes";
import type { Dialect, Framing, Login, Session, SessionHost } from "../protocol";
import { answers, errorIn, isOk, powerIn, replyOf } from "./replies";

export const NO_LOGIN = "NOKEY";

export const loginDigest = (nonce: string, { password }: Login): string => digest("sha256", nonce + password);

function session(host: SessionHost, framing: Framing, login: Login): Session {
  const lines = new LineSplitter();
  let phase: "greeting" | "login" | "commands" = "greeting";
  let hash = "";

  function begin(): void {
    phase = "commands";
    host.ready();
  }

  function greet(line: string): void {
    if (line === NO_LOGIN) begin();
    else if (errorIn(line) || !/^[!-~]+$/.test(line)) host.fail(errorIn(line) ?? foreignGreeting(line, "Sony"));
    else {
      phase = "login";
      hash = loginDigest(line, login);
      host.write(`${hash}\r\n`);
    }
  }

  function logIn(line: string): void {
    const error = errorIn(line);
    if (isOk(line)) begin();
    else if (line !== hash) host.fail(error?.code === "AUTH_FAILED" ? error : foreignGreeting(line, "Sony"));
  }

  const phases = { greeting: greet, login: logIn, commands: (line: string) => host.reply(replyOf(line)) };
  return {
    start() {
      if (framing === "serial") begin();
    },
    receive(bytes) {
      for (const line of lines.push(bytes)) phases[phase](line.trim());
    },
    frame: ({ body }) => ({ digest: "", bytes: `${body}\r\n` }),
    discard: () => lines.discard(),
  };
}

const PROBES: Dialect["probes"] = [
  { body: "power_status ?", kind: "query", fits: (text) => powerIn(text) !== undefined },
  { body: "error ?", kind: "query", fits: (text) => /^\[\s*"(no_err|err_)/.test(text) },
];

export function dialect(framing: Framing, login: Login): Dialect {
  const port = framing === "lan" ? { keepsListening: true, idleCloseMs: 60_000 } : { probes: PROBES };
  return { session: (host) => session(host, framing, login), answers, ...port };
}
