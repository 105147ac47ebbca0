import { spacedHex } from "../bytes";
import type { Make } from "../protocol";
import { families } from "./families";
import { frameOf } from "./frame";
import { readRaw } from "./raw";
import { responder } from "./responder";
import { dialect } from "./session";

export const hitachi: Make = {
  name: "Hitachi",
  families,
  baudRate: 19200,
  ports: { tcp: 23, lan: 9715 },
  gapMs: { serial: 40, tcp: 40, lan: 40, simulator: 40 },
  logins: { tcp: ["md5"], lan: ["md5"] },
  warmUpMs: 60_000,
  challenge: /^[\dA-Za-z]{8}(?![ -~\r\n])/,
  rawExample: "BE EF 03 06 00 19 D3 02 00 00 60 00 00",
  dialect,
  readRaw,
  rawResult: ({ text }) => (text === "" ? true : parseInt(text, 16)),
  showRequest: ({ body }) => spacedHex(frameOf(body)),
  showReply: ({ bytes }) => spacedHex(bytes),
  responder,
};
