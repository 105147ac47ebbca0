import { menusIn } from "../family";
import type { Make } from "../protocol";
import { readRaw } from "./raw";
import { responder } from "./responder";
import { dialect } from "./session";

export const sony: Make = {
  name: "Sony",
  families: [
    {
      id: "sony",
      title: "Sony projectors (ADCP)",
      models: ["sony"],
      alsoServes: /^VPL/,
      connections: ["serial", "tcp", "lan"],
      menus: menusIn("./sony/menus"),
    },
  ],
  baudRate: 38_400,
  parity: "even",
  holdSeconds: 180,
  ports: { lan: 53_595 },
  gapMs: {},
  factoryLogins: ["Projector"],
  logins: { lan: ["sha256"] },
  greeting: /^(NOKEY|[\da-f]{8})\r\n/,
  challenge: /^[\da-f]{8,}\r\n/i,
  rawExample: "power_status ?",
  dialect,
  readRaw,
  rawResult: ({ text }) => text,
  showRequest: ({ body }) => body,
  showReply: ({ text }) => text,
  responder,
};
