import type { Make } from "../protocol";
import { families } from "./families";
import { readRaw } from "./raw";
import { responder } from "./responder";
import { dialect } from "./session";

export const pjlink: Make = {
  name: "PJLink",
  families,
  ports: { lan: 4352 },
  gapMs: {},
  logins: { lan: ["md5", "sha256"] },
  greeting: /^\s*PJLINK/i,
  dialect: (_framing, login) => dialect(login),
  rawExample: "%1POWR ?",
  readRaw,
  rawResult: ({ text }) => text,
  showRequest: ({ body }) => body,
  showReply: ({ bytes, text }) => bytes.slice(0, bytes.indexOf("=") + 1).trim() + text,
  responder,
};
