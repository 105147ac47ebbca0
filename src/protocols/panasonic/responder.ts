import { randomBytes } from "node:crypto";
import { fromHex, LineSplitter, toHex } from "../bytes";
import type { Request } from "../protocol";
import type { Device, Outcome, Responder, ResponderOptions, Turn } from "../responder";
import { addressOfIdByte, wireAddress } from "./address";
import { lanDigest } from "./lan";
import { FrameSplitter, serialFrame } from "./serial";

const LOCKOUT = { strikes: 3, ms: 180_000 };

const REFUSALS = {
  serial: { unknown: "ER401", parameter: "ER402", state: "ER401", busy: "ER401" },
  lan: { unknown: "ERR1", parameter: "ER402", state: "ER401", busy: "ERR3" },
};

const QUIRKS = {
  "nonsense-lamp-status": "Q$S is answered with nonsense, while QPW works",
  "err4-in-standby": "on lan, what standby refuses is answered with ERR4",
};

function handle(device: Device, body: string, { quirks, framing }: ResponderOptions): Outcome {
  if (body === "Q$S" && quirks.has("nonsense-lamp-status")) return { reply: "7F" };
  const outcome = device.handle(body);
  const refusedInStandby = "refused" in outcome && outcome.refused === "state" && device.power === "off";
  return refusedInStandby && framing === "lan" && quirks.has("err4-in-standby") ? { reply: "ERR4" } : outcome;
}

function replyText(body: string, outcome: Outcome, framing: "serial" | "lan"): string {
  return "refused" in outcome ? REFUSALS[framing][outcome.refused] : (outcome.reply ?? body);
}

function binaryText(body: string, outcome: Outcome): string {
  return "refused" in outcome ? "FF" : (outcome.reply ?? body.replace(/^B1/, "B3"));
}

const addressOf = (device: Device): string | undefined => wireAddress(device.id);

type Frame = Pick<Request, "body" | "binary" | "address">;

/** All projectors on the chain that the address names obey. The first of them answers. */
function chainTurn(devices: readonly Device[], { body, binary, address }: Frame, options: ResponderOptions): Turn {
  const named = (device: Device): boolean =>
    address === undefined || address === "ZZ" || [addressOf(device), wireAddress(device.group)].includes(address);
  return {
    body,
    address,
    respond(forced) {
      const [first] = devices
        .filter(named)
        .map((device) => ({ device, outcome: forced ?? handle(device, body, options) }));
      if (!first) return "";
      if (!binary) return serialFrame({ body: replyText(body, first.outcome, "serial") });
      return serialFrame({ body: binaryText(body, first.outcome), binary, address: addressOf(first.device) });
    },
  };
}

function serialResponder(devices: readonly Device[], options: ResponderOptions): Responder {
  const splitter = new FrameSplitter((bytes) => {
    if (bytes[2] === "\xB1") return 8;
    return bytes[2] === "\xFE" ? (bytes[3] === "\xFE" ? 5 : 4) : undefined;
  });
  const addressed = devices.every((device) => device.model.family.addressed);
  return {
    greeting: "",
    receive: (received) =>
      splitter.push(received).map(({ bytes, binary }) => {
        if (binary) {
          const address = addressOfIdByte(bytes.charCodeAt(1)) ?? "";
          return chainTurn(devices, { body: toHex(bytes.slice(2, -1)), binary, address }, options);
        }
        const [prefix = "", address] = (addressed ? /^AD(\w\w);/.exec(bytes.slice(1)) : null) ?? [];
        return chainTurn(devices, { body: bytes.slice(1 + prefix.length, -1), address }, options);
      }),
  };
}

/** A request behind the header `00` or `20` is text. Behind `01` or `21` it is a binary frame, written out in hex. */
function lanTurn(device: Device, request: string, options: ResponderOptions): Turn {
  const header = request.slice(0, 2);
  const data = /^[02]102[\dA-F]{2}((?:[\dA-F]{2})+)03$/.exec(request.toUpperCase())?.[1];
  if (data !== undefined) {
    const frame = (outcome: Outcome): string => `\x02\0${fromHex(binaryText(data, outcome))}\x03`;
    return { body: data, respond: (forced) => `${header}${toHex(frame(forced ?? device.handle(data)))}\r` };
  }
  const body = /^[02]0(?:AD\w\w;)?(.+)$/.exec(request)?.[1];
  if (body === undefined) return { respond: () => "ERR5\r" };
  return {
    body,
    respond(forced) {
      const text = replyText(body, forced ?? handle(device, body, options), "lan");
      return `${/^ERR\d$/.test(text) ? "" : header}${text}\r`;
    },
  };
}

function lanResponder(device: Device, options: ResponderOptions): Responder {
  const { auth, login } = options;
  const lines = new LineSplitter();
  const nonce = randomBytes(4).toString("hex");
  const hash = auth === "none" ? "" : lanDigest(auth === "md5" ? auth : "sha256", login, nonce);

  function turn(line: string): Turn {
    const { logins } = device;
    const lockedSeconds = Math.ceil((logins.lockedUntil - Date.now()) / 1000);
    if (lockedSeconds > 0) return { respond: () => `ERRA ${lockedSeconds}\r`, hangUp: true };
    if (!line.toLowerCase().startsWith(hash)) {
      logins.refused++;
      if (++logins.inARow >= LOCKOUT.strikes) logins.lockedUntil = Date.now() + LOCKOUT.ms;
      return { respond: () => "ERRA\r", hangUp: true };
    }
    logins.inARow = 0;
    return lanTurn(device, line.slice(hash.length), options);
  }

  return {
    greeting: auth === "none" ? "NTCONTROL 0\r" : `NTCONTROL ${auth === "md5" ? 1 : 2} ${nonce}\r`,
    receive: (bytes) => lines.push(bytes).map(turn),
  };
}

export function responder(devices: readonly [Device, ...Device[]], options: ResponderOptions): Responder {
  const port = options.framing === "lan" ? lanResponder(devices[0], options) : serialResponder(devices, options);
  return { ...port, quirks: QUIRKS };
}
