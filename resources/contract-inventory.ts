// What the sidebar and the admin routes say to each other about adding projectors.
import type { Properties } from "./contract.js";

export interface Inventory {
  /** Each with its `credentials` apart, as in a flow. */
  readonly projectors: readonly Properties[];
  /** Each projector's row. */
  readonly rows: readonly number[];
  readonly problems: readonly { readonly row: number; readonly message: string }[];
  /** The properties that the file has a column for. */
  readonly columns: readonly string[];
  /** The other columns and sheets. */
  readonly ignored: readonly string[];
  /** Present where the file is not Unicode. */
  readonly encoding?: string | undefined;
}

export interface Found {
  readonly host: string;
  readonly port: number;
  readonly protocol: string;
  readonly needsLogin: boolean;
  readonly model?: string | undefined;
  readonly name?: string | undefined;
}

export interface Findings {
  readonly found: readonly Found[];
  /** The addresses that were left alone, since a projector is deployed there. */
  readonly deployed: readonly string[];
  /** So many of so many addresses have been searched. */
  readonly done: number;
  readonly total: number;
}
