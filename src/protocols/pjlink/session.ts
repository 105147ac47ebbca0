import { randomBytes } from "node:crypto";
import { digest, foreignGreeting, LineSplitter } from "../bytes";
import type { Dialect, Login, Session, SessionHost } from "../protocol";
import { answers, errorIn, replyOf } from "./replies";

/** Devices from before PJLink 2.10 may meet the request for SHA-256 with silence, and any reply may take 2 s. */
const UPGRADE_WAIT_MS = 2500;

/** What has been learned about the device's login. */
interface Habits {
  /** The ways are tried in this order. `plain` is SHA-256 of nonce and password, without the step of PJLink 2.10. */
  way: "sha256" | "md5" | "plain";
  /** That way has worked, so one refusal may be another controller's doing. */
  proven: boolean;
  /** How often in a row a connection's second command was refused without the digest. From 2, all carry it. */
  secondsRefused: number;
  /** How often in a row it hung up on the request for SHA-256. Once may be the network's doing. */
  hangUps: number;
}

export const md5Login = (nonce: string, { password }: Login): string => digest("md5", nonce + password);

export function sha256Login(projectorRandom: string, ownRandom: string, { password }: Login): string {
  const mixed = (BigInt(`0x${projectorRandom}`) ^ BigInt(`0x${ownRandom}`)).toString(16).padStart(32, "0");
  return ownRandom + digest("sha256", mixed + password);
}

function session(host: SessionHost, login: Login, habits: Habits): Session {
  const lines = new LineSplitter();
  let phase: "greeting" | "upgrade" | "commands" = "greeting";
  let hash = "";
  let sentHash = false;
  let commandsSent = 0;

  function begin(loginHash: string): void {
    hash = loginHash;
    habits.hangUps = 0;
    phase = "commands";
    host.ready();
  }

  function fallBack(): void {
    habits.way = "md5";
    host.restart();
  }

  function greet(line: string): void {
    const [greeting, mode, nonce] = /PJLINK\s*(?:0|([12])\s+(\S+))/i.exec(line) ?? [];
    if (!greeting) {
      if (replyOf(line).unframed) host.fail(errorIn(line) ?? foreignGreeting(line, "PJLink"));
    } else if (nonce === undefined) begin("");
    else if (habits.way === "plain" || mode === "2") begin(digest("sha256", nonce + login.password));
    else if (habits.way === "md5") begin(md5Login(nonce, login));
    else {
      phase = "upgrade";
      host.write("PJLINK 2\r");
      host.after(UPGRADE_WAIT_MS, fallBack);
    }
  }

  function upgrade(line: string): void {
    const projectorRandom = /PJLINK\s*2\s+([\da-f]{32})/i.exec(line)?.[1];
    if (projectorRandom) begin(sha256Login(projectorRandom, randomBytes(16).toString("hex"), login));
    else if (!line.includes("LKUP")) fallBack();
  }

  /** Whether a new connection, with what this refusal teaches, is worth a try. */
  function learnFromRefusal(): boolean {
    if (commandsSent !== 1) {
      habits.secondsRefused = commandsSent === 2 && !sentHash ? habits.secondsRefused + 1 : 0;
      return true;
    }
    const { proven, way } = habits;
    habits.proven = false;
    if (!proven) habits.way = way === "md5" ? "plain" : "sha256";
    return proven || way === "md5";
  }

  function commands(line: string): void {
    const reply = replyOf(line);
    const refused = reply.error?.code === "AUTH_FAILED";
    if (refused && hash && learnFromRefusal()) {
      host.restart();
      return;
    }
    if (!refused && reply.subject && commandsSent > 0) {
      habits.proven = true;
      if (!sentHash) habits.secondsRefused = 0;
    }
    host.reply(reply);
  }

  const phases = { greeting: greet, upgrade, commands };
  return {
    start: () => undefined,
    discard: () => lines.discard(),
    hungUp() {
      if (phase === "upgrade" && ++habits.hangUps > 1) habits.way = "md5";
      return phase === "upgrade";
    },
    frame({ body }) {
      sentHash = ++commandsSent === 1 || habits.secondsRefused > 1;
      return { digest: sentHash ? hash : "", bytes: `${body}\r` };
    },
    receive(bytes) {
      for (const line of lines.push(bytes)) phases[phase](line);
    },
  };
}

export function dialect(login: Login): Dialect {
  const habits: Habits = { way: "sha256", proven: false, secondsRefused: 0, hangUps: 0 };
  return { session: (host) => session(host, login, habits), answers, idleCloseMs: 30_000 };
}
