import { spacedHex } from "../bytes";
import { menusIn } from "../family";
import type { Make } from "../protocol";
import { requestFrame } from "./frame";
import { readRaw } from "./raw";
import { responder } from "./responder";
import { dialect } from "./session";

export const nec: Make = {
  name: "NEC",
  families: [
    {
      id: "nec",
      title: "NEC and Sharp NEC projectors",
      models: ["nec"],
      alsoServes: /^(SHARP )?(NP[- ]?[A-Z]{0,2}\d|XP-[A-Z]\d|P[AHX]\d{3,4}[UWXHQ])/,
      connections: ["serial", "tcp", "lan"],
      passesOn: /^[\dA-F]{2}$/,
      menus: menusIn("./nec/menus"),
    },
  ],
  baudRate: 38_400,
  ports: { lan: 7142 },
  gapMs: {},
  logins: {},
  rawExample: "00 BF 00 00 01 02 C2",
  dialect,
  readRaw,
  rawResult: ({ text }) => text === "" || Buffer.from(text, "hex"),
  showRequest: ({ body }) => spacedHex(requestFrame(body)),
  showReply: ({ bytes }) => spacedHex(bytes),
  responder,
};
