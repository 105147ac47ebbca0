import { isUtf8 } from "node:buffer";
import { ProjectorError, type ErrorCode } from "../../errors";
import type { Reply, Request } from "../protocol";

const ERRORS: Readonly<Record<string, readonly [ErrorCode, string]>> = {
  ERR1: ["UNSUPPORTED", "The projector does not have this command (ERR1)."],
  ERR2: ["REJECTED", "The projector refused the value (ERR2)."],
  ERR3: ["UNAVAILABLE", "The projector cannot do this in its present state (ERR3)."],
  ERR4: ["PROJECTOR_FAULT", "The projector reports a failure of its own (ERR4). Query its faults."],
  ERRA: ["AUTH_FAILED", "The projector refused the login (ERRA). Check its PJLink password."],
};

export function errorIn(text: string): ProjectorError | undefined {
  const known =
    ERRORS[
      text
        .trim()
        .toUpperCase()
        .replace(/^PJLINK\s*/, "")
    ];
  return known && new ProjectorError(...known);
}

/** Reads liberally: any case, either class, and padding or noise around the parts. */
export function replyOf(line: string): Reply {
  const bytes = `${line}\r`;
  const [, command, value] = /%\s*\d\s*([A-Z\d]{4})\s*=(.*)$/is.exec(line) ?? [];
  if (command === undefined || value === undefined) return { bytes, text: line, error: errorIn(line), unframed: true };
  const encoded = Buffer.from(value, "latin1");
  const text = (isUtf8(encoded) ? encoded.toString("utf8") : value).trim();
  return { bytes, text, subject: command.toUpperCase(), error: errorIn(text) };
}

export function answers({ body, kind, fits }: Request, { subject, text, error }: Reply): boolean {
  if (subject === undefined) return error !== undefined;
  if (subject !== body.slice(2, 6)) return false;
  if (error) return true;
  // A notice such as `%2POWR=1` names the command too, but never says OK.
  if (kind === "change") return text.toUpperCase() === "OK";
  return fits?.(text) ?? true;
}
