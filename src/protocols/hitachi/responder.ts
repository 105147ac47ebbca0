import { randomBytes } from "node:crypto";
import type { Bytes } from "../../transport/transport";
import type { Device, Outcome, Responder, ResponderOptions, Turn } from "../responder";
import { bodyOfData, FRAME_BYTES, frameOf, HEADER, lanFrame, word } from "./frame";
import { ACK, BUSY, CANNOT, DATA, LOGIN_REFUSED, NAK } from "./replies";
import { loginDigest } from "./session";

const REFUSALS = { unknown: NAK, parameter: NAK, state: CANNOT + word(0), busy: BUSY + word(0) };

const QUIRKS = { "login-every-command": "it wants the password's hash before every command" };

function replyBytes(outcome: Outcome): Bytes {
  if ("refused" in outcome) return REFUSALS[outcome.refused];
  return outcome.reply === undefined ? ACK : DATA + word(parseInt(outcome.reply, 16));
}

export function responder(
  [device]: readonly [Device, ...Device[]],
  { framing, auth, login, quirks }: ResponderOptions,
): Responder {
  const nonce = auth === "none" ? "" : randomBytes(4).toString("hex");
  const wrapping = framing === "lan" ? 2 : 0;
  let loggedIn = auth === "none";
  let rest = "";

  function turn(before: Bytes, packet: Bytes): Turn {
    const frame = packet.slice(wrapping, wrapping + FRAME_BYTES);
    const id = wrapping ? packet.slice(-1) : "";
    if (auth !== "none" && quirks.has("login-every-command")) loggedIn = false;
    loggedIn ||= before.toLowerCase().endsWith(loginDigest(nonce, login));
    if (!loggedIn) {
      device.logins.refused++;
      return { respond: () => LOGIN_REFUSED + id };
    }
    const body = bodyOfData(frame.slice(-6));
    const intact =
      body !== undefined && packet === (wrapping ? lanFrame(frameOf(body), id.charCodeAt(0)) : frameOf(body));
    if (!intact) return { respond: () => NAK + id };
    const outcome = (): Outcome => (device.power === "warming" ? { refused: "state" } : device.handle(body));
    return { body, respond: (forced) => replyBytes(forced ?? outcome()) + id };
  }

  return {
    greeting: nonce,
    quirks: QUIRKS,
    receive(bytes) {
      const turns: Turn[] = [];
      rest += bytes;
      for (;;) {
        const start = rest.indexOf(HEADER, wrapping) - wrapping;
        const end = start + FRAME_BYTES + 2 * wrapping;
        if (start < 0 || rest.length < end) break;
        turns.push(turn(rest.slice(0, start), rest.slice(start, end)));
        rest = rest.slice(end);
      }
      rest = rest.slice(-64);
      return turns;
    },
  };
}
