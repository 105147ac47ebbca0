import type { Catalog } from "../catalog/catalog";
import type { Value } from "../catalog/value";
import type { Bytes } from "../transport/transport";
import type { Family, Framing, Login, LoginKind } from "./family";

/** A query's reply, nothing for a change that was made, or why not. */
export type Outcome = { readonly reply?: string } | { readonly refused: "unknown" | "parameter" | "state" | "busy" };

/** A simulated projector, as a make's responder sees it. */
export interface Device {
  readonly id: string;
  readonly group: string;
  readonly model: { readonly name: string; readonly family: Family; readonly catalog: Catalog };
  readonly logins: { refused: number; inARow: number; lockedUntil: number };
  readonly power: "on" | "off" | "warming" | "cooling";
  /** The time until its warm-up or cooling is over. */
  readonly transitionMs: number;
  valueOf(command: string): Value;
  /** Sets a value as the remote control or a fault would, without a command. */
  setValue(command: string, value: Value): void;
  /** Carries out a request of its catalog. */
  handle(body: string): Outcome;
}

/** The projector's end of a connection, for the simulator. */
export interface Responder {
  readonly greeting: Bytes;
  /** The make's own ways to misbehave, as `--misbehave` names them, each with what it does. */
  readonly quirks?: Readonly<Record<string, string>>;
  receive(bytes: Bytes): Turn[];
}

/** One request that the simulator received. */
export interface Turn {
  /** Absent for a step of the login, and for a frame too garbled to read. */
  readonly body?: string;
  readonly address?: string | undefined;
  /** Carries the request out, unless an outcome is forced on it, and gives the bytes to send back. */
  respond(forced?: Outcome): Bytes;
  readonly hangUp?: boolean;
  /** Asked after `respond`: how much longer than usual the reply takes. */
  delayMs?(): number;
}

export interface ResponderOptions {
  readonly framing: Framing;
  readonly auth: "none" | LoginKind;
  readonly login: Login;
  /** The ways to misbehave that are switched on. They can change while a connection is open. */
  readonly quirks: ReadonlySet<string>;
}
