import { randomBytes } from "node:crypto";
import { LineSplitter } from "../bytes";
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

export function responder([device]: readonly [Device, ...Device[]], { auth, login }: ResponderOptions): Responder {
  const lines = new LineSplitter();
  const nonce = randomBytes(4).toString("hex");
  const random = randomBytes(16).toString("hex");
  let loggedIn = auth === "none";

  function isLogin(prefix: string): boolean {
    if (auth === "md5") return prefix === md5Login(nonce, login);
    return /^[\da-f]{96}$/.test(prefix) && prefix === sha256Login(random, prefix.slice(0, 32), login);
  }

  function turn(line: string): Turn {
    if (line === "PJLINK 2" && auth === "sha256") return { respond: () => `PJLINK 2 ${random}\r` };
    const start = line.indexOf("%");
    loggedIn ||= start >= 0 && isLogin(line.slice(0, start));
    if (!loggedIn) {
      if (start >= 0) device.logins.refused++;
      return { respond: () => "PJLINK ERRA\r", hangUp: true };
    }
    if (start < 0) return { respond: () => "" };
    const body = line.slice(start, start + 6).toUpperCase() + line.slice(start + 6);
    return {
      body,
      respond(forced) {
        const outcome = forced ?? handle(device, body);
        const value = "refused" in outcome ? REFUSALS[outcome.refused] : (outcome.reply ?? "OK");
        return Buffer.from(`${body.slice(0, 6)}=${value}\r`).toString("latin1");
      },
    };
  }

  return {
    greeting: auth === "none" ? "PJLINK 0\r" : `PJLINK 1 ${nonce}\r`,
    receive: (bytes) => lines.push(bytes).map(turn),
  };
}
