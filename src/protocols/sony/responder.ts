import { randomBytes } from "node:crypto";
import { LineSplitter } from "../bytes";
import type { Device, Outcome, Responder, ResponderOptions, Turn } from "../responder";
import { loginDigest, NO_LOGIN } from "./session";

const REFUSALS = { unknown: "err_cmd", parameter: "err_val", state: "err_inactive", busy: "err_internal1" };

const QUIRKS = { "standby-in-warm-up": 'it says "standby" until its warm-up is over' };

function handle(device: Device, body: string, quirks: ReadonlySet<string>): Outcome {
  if (body === "power_status ?" && device.power === "warming" && quirks.has("standby-in-warm-up"))
    return { reply: '"standby"' };
  if (!body.endsWith(" ? --range") || body.startsWith("input ")) return device.handle(body);
  const meaning = device.model.catalog.identify(body.replace(" --range", ""));
  const type = meaning?.command.set?.type;
  if (!type) return { refused: "unknown" };
  const { values, min = 0, max = 100 } = type;
  const choices = values?.map((value) => type.encode(value)).join();
  return { reply: choices ? `[${choices}]` : `{"min":${type.encode(min)},"max":${type.encode(max)}}` };
}

export function responder([device]: readonly [Device, ...Device[]], options: ResponderOptions): Responder {
  const { framing, auth, login, quirks } = options;
  const lines = new LineSplitter();
  const nonce = framing === "lan" && auth !== "none" ? randomBytes(4).toString("hex") : undefined;
  let state = nonce ? "greeted" : "accepted";

  function turn(line: string): Turn {
    if (state === "accepted") {
      return {
        body: line,
        respond(forced) {
          const outcome = forced ?? handle(device, line, quirks);
          return `${"refused" in outcome ? REFUSALS[outcome.refused] : (outcome.reply ?? "ok")}\r\n`;
        },
      };
    }
    const accepted = state === "greeted" && line === loginDigest(nonce ?? "", login);
    if (!accepted && state === "greeted") device.logins.refused++;
    state = accepted ? "accepted" : "refused";
    return { respond: () => (accepted ? "OK\r\n" : "err_auth\r\n") };
  }

  return {
    greeting: framing === "lan" ? `${nonce ?? NO_LOGIN}\r\n` : "",
    quirks: QUIRKS,
    receive: (bytes) => lines.push(bytes).map(turn),
  };
}
