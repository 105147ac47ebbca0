import { plain } from "../catalog/input";
import { fold, textOf } from "../catalog/value";
import { Caller } from "../line/caller";
import type { Named, Projector } from "../projector/projector";
import { readBackup } from "./backup";
import type { CueResult } from "./cue";

/** Any query that a flow can ask for, the `settings` backup among them. */
export async function runQuery(projector: Projector, given: unknown, caller = new Caller()): Promise<Named<CueResult>> {
  const command = fold(textOf(plain(given)) ?? "");
  return command === "settings"
    ? { command, ...(await readBackup(projector, caller)) }
    : projector.query(given, caller);
}
