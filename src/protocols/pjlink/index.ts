import type { Make, Precondition } from "../protocol";
import { families } from "./families";
import { readRaw } from "./raw";
import { pjlinkClass } from "./records";
import { responder } from "./responder";
import { dialect } from "./session";

/** A class 1 device may meet a class 2 command with silence. */
const CLASS_2: Precondition = {
  query: pjlinkClass,
  isMet: (answer) => Number(answer) >= 2,
  problem: "This needs PJLink class 2, and the projector is class 1.",
};

export const pjlink: Make = {
  name: "PJLink",
  families,
  ports: { lan: 4352 },
  gapMs: {},
  logins: { lan: ["md5", "sha256"] },
  greeting: /^\s*PJLINK/i,
  precondition: (body) => (body.startsWith("%2") ? CLASS_2 : undefined),
  dialect: (_framing, login) => dialect(login),
  rawExample: "%1POWR ?",
  readRaw,
  rawResult: ({ text }) => text,
  showRequest: ({ body }) => body,
  showReply: ({ bytes, text }) => bytes.slice(0, bytes.indexOf("=") + 1).trim() + text,
  responder,
};
