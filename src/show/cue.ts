import { Caller } from "../line/caller";
import type { CueResult } from "../projector/cue-runner";
import type { Named, Projector } from "../projector/projector";

export type { CueResult };

export function runCue(projector: Projector, look: unknown, caller = new Caller()): Promise<Named<CueResult>> {
  return projector.cue(look, caller);
}
