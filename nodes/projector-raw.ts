import { armRaw } from "../src/show/arming";
import { firstGiven } from "./lib/fleet";
import { commandNode } from "./lib/flow-node";

export = commandNode("projector-raw", {
  work(msg, definition, caller, armOnly) {
    const text = firstGiven(definition.value, msg.payload);
    return (projector) => (armOnly ? armRaw(projector, text, caller) : projector.raw(text, caller));
  },
});
