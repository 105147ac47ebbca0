import { isBlank } from "../../catalog/input";
import { numberOf } from "../../catalog/value";
import { ProjectorError, quote } from "../../errors";
import { PropertyReader, type Properties } from "../../projector/settings";
import type { CueCall } from "../../show/cue-list";
import type { OscMessage } from "./packets";

/** What OSC keeps for its own use. */
const UNSAFE = /[\s#*,/?[\]{}\p{Cc}\p{Cs}]/gu;
/** What follows a name in the addresses that the node itself sends. */
const OUTGOING = ["state", "value", "error"];

/** A name as one part of an address. */
export const addressName = (name: string): string => (name === "*" ? name : name.replace(UNSAFE, "_"));

export interface OscRequest {
  readonly kind: "request";
  readonly name: string;
  readonly command: string;
  /** Undefined where the message has none. */
  readonly value: unknown;
  readonly fade: unknown;
  /** The value is a part of the address. */
  readonly button: boolean;
}

export type Incoming =
  OscRequest | { readonly kind: "call"; readonly call: CueCall; readonly id: unknown } | { readonly kind: "refresh" };

/** What a button sends when the finger lifts. */
export const isRelease = (argument: unknown): boolean => argument === false || numberOf(argument) === 0;

/** The addresses under one prefix. */
export class Addresses {
  constructor(readonly prefix: string) {}

  of(name: string, ...parts: string[]): string {
    return [this.prefix, ...[name, ...parts].map(addressName)].join("/");
  }

  /** Undefined for what is to be ignored: other addresses, the node's own, and a release. Throws `INVALID_VALUE`. */
  read({ address, args: [first, fade] }: OscMessage, isName: (name: string) => boolean): Incoming | undefined {
    const { prefix } = this;
    if (!address.startsWith(`${prefix}/`)) return undefined;
    const value = isBlank(first) ? undefined : first;
    const parts = address.slice(prefix.length + 1).replace(/\/$/, "");
    const [name = "", command, pressed, ...rest] = parts.split("/");
    if (command !== undefined && OUTGOING.includes(command)) return undefined;
    if (name === "go" || name === "arm") {
      if (command === undefined) return { kind: "call", call: name, id: value };
      if (pressed === undefined && !isName(name))
        return isRelease(value) ? undefined : { kind: "call", call: name, id: command };
    }
    if (name === "refresh" && command === undefined) return isRelease(value) ? undefined : { kind: "refresh" };
    if (!command || rest.length > 0) {
      const advice = `Use ${prefix}/<name>/<command>, ${prefix}/<name>/<command>/<value> or ${prefix}/go.`;
      throw new ProjectorError("INVALID_VALUE", `Nothing answers to ${quote(address)}. ${advice}`);
    }
    const button = pressed !== undefined;
    return button && isRelease(value)
      ? undefined
      : { kind: "request", name, command, value: pressed ?? value, fade, button };
  }
}

/** Throws `BAD_CONFIG`. */
export function readAddresses(properties: Properties): Addresses {
  const read = new PropertyReader(properties);
  const parts = (read.text("prefix") || "/projector").split("/").filter(Boolean);
  if (parts.some((part) => part.search(UNSAFE) >= 0))
    throw read.bad("prefix", "an address without spaces or any of # * , ? [ ] { }, such as /projector");
  return new Addresses(parts.map((part) => `/${part}`).join(""));
}
