import { fromHex, spacedHex } from "../bytes";
import type { Make } from "../protocol";
import { ids } from "./address";
import { families } from "./families";
import { lanDialect } from "./lan";
import { readRaw } from "./raw";
import { responder } from "./responder";
import { serialDialect } from "./serial";

export const panasonic: Make = {
  name: "Panasonic",
  families,
  baudRate: 9600,
  ports: { lan: 1024 },
  gapMs: { serial: 500, tcp: 500 },
  defaultUsername: "admin1",
  factoryLogins: ["admin1 / panasonic", "dispadmin / @Panasonic"],
  logins: { lan: ["md5", "sha256"] },
  greeting: /^\s*NTCONTROL/i,
  ids,
  warmUpMs: 60_000,
  rawExample: "OSH:1",
  dialect: (framing, login) => (framing === "lan" ? lanDialect(login) : serialDialect()),
  readRaw,
  rawResult: ({ text, binary }) => (binary ? Buffer.from(text, "hex") : text),
  showRequest: ({ body, binary }) => (binary ? spacedHex(fromHex(body)) : body),
  showReply: ({ text, binary }) => (binary ? spacedHex(fromHex(text)) : text),
  responder,
};
