import { CueList } from "../../src/show/cue-list";

/** The cues of this Node-RED that have an id. */
export const cues = new CueList();
