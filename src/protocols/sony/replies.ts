import type { Value } from "../../catalog/value";
import { ProjectorError, type ErrorCode } from "../../errors";
import type { Reply, Request } from "../protocol";

export const POWER_STATES: Readonly<Record<string, string>> = {
  standby: "off",
  startup: "warming",
  on: "on",
  cooling1: "cooling",
  cooling2: "cooling",
  saving_cooling1: "cooling",
  saving_cooling2: "cooling",
  saving_standby: "off",
};

/** An error has no quotes, which tells it from the name of a fault. */
const ERRORS = new Map<string, readonly [ErrorCode, string]>([
  ["err_cmd", ["UNSUPPORTED", "The projector does not have this command (err_cmd)."]],
  ["err_option", ["REJECTED", "The projector refused the form of the command (err_option)."]],
  ["err_val", ["REJECTED", "The projector refused the value (err_val)."]],
  ["err_inactive", ["UNAVAILABLE", "The projector cannot do this in its present state (err_inactive)."]],
  ["err_auth", ["AUTH_FAILED", "The projector refused the login (err_auth). Give the password of its web page."]],
  ['"update"', ["UNAVAILABLE", "The projector is updating its software."]],
]);

export function errorIn(line: string): ProjectorError | undefined {
  const known = ERRORS.get(line.toLowerCase());
  if (known) return new ProjectorError(...known);
  if (!/^err_\w+$/i.test(line)) return undefined;
  return new ProjectorError("UNAVAILABLE", `The command failed inside the projector (${line}).`, { transient: true });
}

export const isOk = (line: string): boolean => line.toLowerCase() === "ok";

export function jsonIn(line: string): Value | undefined {
  try {
    return (JSON.parse(line) as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The quoted name that a line holds. */
export function nameIn(line: string): string | undefined {
  const value = jsonIn(line);
  return typeof value === "string" ? value : undefined;
}

export function powerIn(line: string): string | undefined {
  return Object.entries(POWER_STATES).find(([name]) => name === nameIn(line))?.[1];
}

export function replyOf(line: string): Reply {
  const text = line.replace(/^[^!-~]+/, "").trim();
  return { bytes: `${line}\r\n`, text, error: errorIn(text) };
}

/** No reply names its subject, so its shape is all there is to go by. */
export function answers({ kind, fits }: Request, { text, error }: Reply): boolean {
  if (error) return true;
  if (isOk(text)) return kind !== "query";
  return kind !== "change" && jsonIn(text) !== undefined && (fits?.(text) ?? true);
}
