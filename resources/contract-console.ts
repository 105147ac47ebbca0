// What the console, and the dialogs that read and send, say to the admin routes.
import type { CommandFacts, Json, Properties, Shape, Trouble } from "./contract.js";

export type { Json, Shape };

/** A command, with all that it takes to draw a control for it. */
export interface Control extends Omit<CommandFacts, "readsFirst" | "binaryTwin"> {
  readonly secret?: boolean | undefined;
  /** Other settings change with it. */
  readonly mode?: boolean | undefined;
}

export interface Unit {
  readonly id: string;
  readonly name: string;
  readonly groups: readonly string[];
  readonly model?: string | undefined;
  /** Projectors of one kind have the same controls. One with wrong settings has none. */
  readonly kind?: string | undefined;
  readonly status: Properties;
  /** Why it is offline. */
  readonly problem?: Trouble | undefined;
}

export interface Cue {
  readonly id: string;
  readonly names: readonly string[];
}

export interface Live {
  /** Given as `since`, it brings only what has changed after this answer. */
  readonly revision: string;
  /** The runtime's clock, which dates a lens press. */
  readonly time: number;
  readonly mayWrite: boolean;
  readonly user?: string | undefined;
  readonly changed: readonly Unit[];
  /** Present where `changed` is the whole fleet. */
  readonly cues?: readonly Cue[] | undefined;
}

/** Deployed projectors by their ids, or whatever a node's Group takes. */
export type Targets = { readonly projectors: readonly string[] } | { readonly group: unknown };

export interface Change {
  readonly command: string;
  readonly action?: string | undefined;
  readonly value?: unknown;
  readonly confirm?: boolean | undefined;
  readonly latestOnly?: boolean | undefined;
}

export interface Failure extends Trouble {
  readonly code: string;
  /** The name of the projector or the cue. */
  readonly name: string;
}

/** Work on projectors, as far as it has come. */
export interface Job<Result = Json> {
  readonly id: string;
  readonly finished: boolean;
  readonly progress?: { readonly done: number; readonly total: number } | undefined;
  /** By the id of each projector. */
  readonly results: Readonly<Record<string, Result>>;
  readonly failures: readonly Failure[];
  /** The names of the projectors whose shutter did not move because they are switched off. */
  readonly standby: readonly string[];
}

export type Reading = { readonly value: Json } | { readonly refusal: Trouble };
export type Readings = Readonly<Record<string, Reading>>;

export type Backup = Readonly<Record<string, Json>>;

/** The settings of a backup that a restore left alone, and those that failed, with the reason for each. */
export interface Restored {
  readonly skipped: readonly string[];
  readonly failed: Readonly<Record<string, string>>;
}

export interface Difference {
  readonly name: string;
  readonly first?: Json | undefined;
  readonly second?: Json | undefined;
}

export interface Login {
  /** Whether anything can be seen without logging in. */
  readonly guests: boolean;
  /** That of `adminAuth`, where it is on. */
  readonly type?: string | undefined;
}
