import { plain } from "../catalog/input";
import { fold, textOf } from "../catalog/value";
import { Caller } from "../line/caller";
import type { Named, Projector } from "../projector/projector";
import { readBackup } from "./backup";

/** Any query that a flow can ask for, the `settings` backup among them. */
export async function runQuery(projector: Projector, given: unknown, caller = new Caller()): Promise<Named> {
  const command = fold(textOf(plain(given)) ?? "");
  return command === "settings"
    ? { command, value: await readBackup(projector, caller) }
    : projector.query(given, caller);
}
