import type { Bytes } from "../../transport/transport";
import { LineSplitter } from "../bytes";
import type { Device, Responder, ResponderOptions, Turn } from "../responder";
import { mayBeOpening, openingFrame, readOpening, STATUS } from "./opening";
import { EVENT } from "./replies";

const QUIRKS = {
  events: "an event, with a colon of its own, comes before each reply",
  "prompt-power": "power is acknowledged at once, not when warm-up or cooling is over",
};

const EVENT_STATES = { off: "01", warming: "02", on: "03", cooling: "04" };

export function responder([device]: readonly [Device, ...Device[]], options: ResponderOptions): Responder {
  const { framing, auth, login, quirks } = options;
  const lines = new LineSplitter();
  let opening = framing === "lan" ? "" : undefined;

  function statusFor(password: string): number {
    if (auth === "none" || password === login.password) return STATUS.accepted;
    device.logins.refused++;
    return password ? STATUS.wrongPassword : STATUS.needsPassword;
  }

  function open(bytes: Bytes): Turn[] {
    opening = bytes;
    if (!mayBeOpening(bytes)) return [{ respond: () => openingFrame(STATUS.malformed), hangUp: true }];
    const request = readOpening(bytes);
    if (!request) return [];
    const status = statusFor(request.password);
    if (status !== STATUS.accepted) return [{ respond: () => openingFrame(status), hangUp: true }];
    opening = undefined;
    return [{ respond: () => openingFrame(status) }, ...lines.push(request.rest).map(turn)];
  }

  function turn(body: string): Turn {
    let switched = false;
    return {
      body,
      respond(forced) {
        const outcome = forced ?? device.handle(body);
        const event = `${EVENT}=0001 ${EVENT_STATES[device.power]} 00000000 00000000 T1 F1\r:`;
        const line = "refused" in outcome ? "ERR" : outcome.reply;
        switched = body.startsWith("PWR ") && line === undefined;
        return (quirks.has("events") ? event : "") + (line === undefined ? ":" : `${line}\r:`);
      },
      delayMs: () => (switched && !quirks.has("prompt-power") ? device.transitionMs : 0),
    };
  }

  return {
    greeting: "",
    quirks: QUIRKS,
    receive: (bytes) => (opening === undefined ? lines.push(bytes).map(turn) : open(opening + bytes)),
  };
}
