import { randomBytes } from "node:crypto";
import { digest, LineSplitter } from "../bytes";
import type { Device, Outcome, Responder, ResponderOptions, Turn } from "../responder";
import { md5Login, sha256Login } from "./session";

const REFUSALS = { unknown: "ERR1", parameter: "ERR2", state: "ERR3", busy: "ERR3" };

const INPUT_NAMES: Readonly<Record<string, string>> = {
  11: "Computer 1",
  12: "Computer 2",
  21: "Video",
  31: "HDMI 1",
  32: "HDMI 2",
  51: "Network",
};

const QUIRKS = {
  "class-1": "it is of class 1, and ignores class 2 commands",
  "err3-in-warm-up": "the power query is answered with ERR3 while it warms up",
  "erra-on-second-controller": "a connection loses its login when another controller connects",
  "lamp-failure": "the power query is answered with ERR4, and the lamp is reported as failed",
  "latin1-name": "its name is in Latin-1, not UTF-8",
  "login-every-command": "it wants the password's hash before every command",
  "plain-sha256": "it wants SHA-256 of nonce and password, without the PJLINK 2 step",
};

/** The nonce of each projector's newest connection. */
const newestNonce = new WeakMap<Device, string>();

function oddReply(device: Device, body: string, quirks: ReadonlySet<string>): string | undefined {
  if (quirks.has("class-1") && body === "%1CLSS ?") return "1";
  if (quirks.has("latin1-name") && body === "%1NAME ?") return "H\xF6rsaal";
  if (quirks.has("lamp-failure") && body === "%1ERST ?") return "020000";
  if (quirks.has("lamp-failure") && body.startsWith("%1POWR")) return "ERR4";
  return quirks.has("err3-in-warm-up") && body === "%1POWR ?" && device.power === "warming" ? "ERR3" : undefined;
}

function handle(device: Device, body: string): Outcome {
  const [, command = "", parameter = ""] = /^%\d(\w{4}) (.*)$/.exec(body) ?? [];
  if (command === "INNM") {
    const reply = INPUT_NAMES[parameter.slice(1)];
    return reply === undefined ? { refused: "parameter" } : { reply };
  }
  if (command === "INPT" && parameter !== "?" && !(parameter in INPUT_NAMES)) return { refused: "parameter" };
  const outcome = device.handle(command === "INPT" ? `%1INPT ${parameter}` : body);
  const misspelt = "refused" in outcome && outcome.refused === "unknown" && device.model.catalog.find(command);
  return misspelt ? { refused: "parameter" } : outcome;
}

export function responder([device]: readonly [Device, ...Device[]], options: ResponderOptions): Responder {
  const { auth, login, quirks } = options;
  const lines = new LineSplitter();
  const nonce = randomBytes(4).toString("hex");
  const random = randomBytes(16).toString("hex");
  let loggedIn = false;
  newestNonce.set(device, nonce);

  function isLogin(prefix: string): boolean {
    if (auth === "none") return true;
    if (quirks.has("plain-sha256")) return prefix === digest("sha256", nonce + login.password);
    if (auth === "md5") return prefix === md5Login(nonce, login);
    return /^[\da-f]{96}$/.test(prefix) && prefix === sha256Login(random, prefix.slice(0, 32), login);
  }

  function turn(line: string): Turn {
    if (line === "PJLINK 2" && auth === "sha256" && !quirks.has("plain-sha256"))
      return { respond: () => `PJLINK 2 ${random}\r` };
    const start = line.indexOf("%");
    if (loggedIn && quirks.has("erra-on-second-controller") && newestNonce.get(device) !== nonce)
      return { respond: () => "PJLINK ERRA\r", hangUp: true };
    loggedIn =
      (loggedIn && !quirks.has("login-every-command")) || isLogin(line.slice(0, Math.max(start, 0)).toLowerCase());
    if (!loggedIn) {
      if (start >= 0) device.logins.refused++;
      return { respond: () => "PJLINK ERRA\r", hangUp: true };
    }
    if (start < 0) return { respond: () => "" };
    const body = line.slice(start, start + 6).toUpperCase() + line.slice(start + 6);
    return {
      body,
      respond(forced) {
        if (quirks.has("class-1") && body.startsWith("%2")) return "";
        const odd = forced ? undefined : oddReply(device, body, quirks);
        if (odd !== undefined) return `${body.slice(0, 6)}=${odd}\r`;
        const outcome = forced ?? handle(device, body);
        const value = "refused" in outcome ? REFUSALS[outcome.refused] : (outcome.reply ?? "OK");
        return Buffer.from(`${body.slice(0, 6)}=${value}\r`).toString("latin1");
      },
    };
  }

  return {
    greeting: auth === "none" ? "PJLINK 0\r" : `PJLINK 1 ${nonce}\r`,
    quirks: QUIRKS,
    receive: (bytes) => lines.push(bytes).map(turn),
  };
}
