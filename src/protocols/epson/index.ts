import { menusIn } from "../family";
import type { Make } from "../protocol";
import { readRaw } from "./raw";
import { responder } from "./responder";
import { dialect } from "./session";

export const epson: Make = {
  name: "Epson",
  families: [
    {
      id: "epson",
      title: "Epson projectors (ESC/VP21)",
      models: ["epson"],
      alsoServes: /^(E[BHFV]|EMP|CB)[- ]?[A-Z]{0,2}\d|^(POWERLITE|BRIGHTLINK|HOME CINEMA|PRO CINEMA|PRO [GLZ]\d)/,
      connections: ["serial", "tcp", "lan"],
      passesOn: /^(1[0-7]0|[\dA-F]{2})$/,
      menus: menusIn("./epson/menus"),
    },
  ],
  baudRate: 9600,
  holdSeconds: 240,
  ports: { lan: 3629 },
  gapMs: {},
  logins: { lan: ["plain"] },
  greeting: /^ESC\/VP\.net/,
  rawExample: "PWR?",
  dialect,
  readRaw,
  rawResult: ({ text }) => text || true,
  showRequest: ({ body }) => body,
  showReply: ({ bytes }) => bytes.replace(/\r:$/, ""),
  responder,
};
