import { createRequire } from "node:module";
import type { Menu } from "../catalog/command";

export type Connection = "serial" | "tcp" | "lan" | "simulator";

/** How bytes are framed: as on the serial port, or as on the make's own network port. */
export type Framing = "serial" | "lan";

export interface Login {
  readonly username: string;
  readonly password: string;
}

export type LoginKind = "md5" | "sha256" | "plain";

/** The models that one manual covers, or one generic model. */
export interface Family {
  /** Names the family's page in the command reference. */
  readonly id: string;
  readonly title: string;
  /** As printed on the unit. */
  readonly models: readonly string[];
  /**
   * The unlisted names that it serves too, such as `/^PT-/` on a generic family. It meets the name in upper case,
   * without the make's own name in front, and where no listed model matches. The family's first model stands in.
   */
  readonly alsoServes?: RegExp;
  /** Models that stand in for some of those names instead of the first. */
  readonly standIns?: Readonly<Record<string, RegExp>>;
  /** Beside the simulator, which every model has. */
  readonly connections: readonly Exclude<Connection, "simulator">[];
  /** Its serial frames carry a projector ID. */
  readonly addressed?: boolean;
  /** On a generic model: the shape of a wire code that is sent on though the catalog lacks it. */
  readonly passesOn?: RegExp;
  readonly menus: (model: string) => readonly Menu[];
}

/** The `menus` that a file exports. It is loaded on first use, so that only the families in a flow cost any time. */
export function menusIn(file: string): Family["menus"] {
  return (model) => (createRequire(__filename)(file) as Pick<Family, "menus">).menus(model);
}
