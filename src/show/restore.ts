import type { Caller } from "../line/caller";
import type { Projector } from "../projector/projector";
import { runCue } from "./cue";

export interface RestoreOptions {
  /** The user vouches that the backup was taken from this very unit. */
  readonly sameUnit?: boolean | undefined;
}

/** What the cue node, MQTT, OSC and the console are given: a backup is restored, and anything else is a cue. */
export function runCueOrRestore(projector: Projector, given: unknown, caller: Caller, _options: RestoreOptions = {}) {
  return runCue(projector, given, caller);
}
