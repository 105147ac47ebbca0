import { firstGiven } from "./lib/fleet";
import { commandNode } from "./lib/flow-node";
import { runCue } from "../src/show/cue";

export = commandNode("projector-cue", {
  work: (msg, definition, caller) => (projector) =>
    runCue(projector, firstGiven(definition.value, msg.payload), caller),
});
