import { randomBytes } from "node:crypto";
import { LineSplitter, toHex } from "../bytes";
import type { Device, Outcome, Responder, ResponderOptions, Turn } from "../responder";
import { addressOfIdByte, wireAddress } from "./address";
import { lanDigest } from "./lan";
import { FrameSplitter, serialFrame } from "./serial";

const LOCKOUT = { strikes: 3, ms: 180_000 };

const REFUSALS = {
  serial: { unknown: "ER401", parameter: "ER402", state: "ER401", busy: "ER401" },
  lan: { unknown: "ERR1", parameter: "ER402", state: "ER401", busy: "ERR3" },
};

function replyText(body: string, outcome: Outcome, framing: "serial" | "lan"): string {
  return "refused" in outcome ? REFUSALS[framing][outcome.refused] : (outcome.reply ?? body);
}

function binaryText(body: string, outcome: Outcome): string {
  return "refused" in outcome ? "FF" : (outcome.reply ?? body.replace(/^B1/, "B3"));
}

const addressOf = (device: Device): string | undefined => wireAddress(device.id);

/** All projectors on the chain that the address names obey. The first of them answers. */
function chainTurn(devices: readonly Device[], body: string, binary: boolean, address: string | undefined): Turn {
  const named = (device: Device): boolean =>
    address === undefined || address === "ZZ" || [addressOf(device), wireAddress(device.group)].includes(address);
  return {
    body,
    address,
    respond(forced) {
      const [first] = devices.filter(named).map((device) => ({ device, outcome: forced ?? device.handle(body) }));
      if (!first) return "";
      if (!binary) return serialFrame({ body: replyText(body, first.outcome, "serial") });
      return serialFrame({ body: binaryText(body, first.outcome), binary, address: addressOf(first.device) });
    },
  };
}

function serialResponder(devices: readonly Device[]): Responder {
  const splitter = new FrameSplitter((bytes) => {
    if (bytes[2] === "\xB1") return 8;
    return bytes[2] === "\xFE" ? (bytes[3] === "\xFE" ? 5 : 4) : undefined;
  });
  const addressed = devices.every((device) => device.model.family.addressed);
  return {
    greeting: "",
    receive: (received) =>
      splitter.push(received).map(({ bytes, binary }) => {
        if (binary)
          return chainTurn(devices, toHex(bytes.slice(2, -1)), true, addressOfIdByte(bytes.charCodeAt(1)) ?? "");
        const [prefix = "", address] = (addressed ? /^AD(\w\w);/.exec(bytes.slice(1)) : null) ?? [];
        return chainTurn(devices, bytes.slice(1 + prefix.length, -1), false, address);
      }),
  };
}

function lanResponder(device: Device, { auth, login }: ResponderOptions): Responder {
  const lines = new LineSplitter();
  const nonce = randomBytes(4).toString("hex");
  const hash = auth === "none" ? "" : lanDigest(auth === "md5" ? auth : "sha256", login, nonce);

  function turn(line: string): Turn {
    const { logins } = device;
    const lockedSeconds = Math.ceil((logins.lockedUntil - Date.now()) / 1000);
    if (lockedSeconds > 0) return { respond: () => `ERRA ${lockedSeconds}\r`, hangUp: true };
    if (!line.startsWith(hash)) {
      logins.refused++;
      if (++logins.inARow >= LOCKOUT.strikes) logins.lockedUntil = Date.now() + LOCKOUT.ms;
      return { respond: () => "ERRA\r", hangUp: true };
    }
    logins.inARow = 0;
    const body = /^00(?:AD\w\w;)?(.+)$/.exec(line.slice(hash.length))?.[1];
    if (body === undefined) return { respond: () => "ERR5\r" };
    return {
      body,
      respond: (forced) => `00${replyText(body, forced ?? device.handle(body), "lan")}\r`.replace(/^00(?=ERR\d\r)/, ""),
    };
  }

  return {
    greeting: auth === "none" ? "NTCONTROL 0\r" : `NTCONTROL ${auth === "md5" ? 1 : 2} ${nonce}\r`,
    receive: (bytes) => lines.push(bytes).map(turn),
  };
}

export function responder(devices: readonly [Device, ...Device[]], options: ResponderOptions): Responder {
  return options.framing === "lan" ? lanResponder(devices[0], options) : serialResponder(devices);
}
