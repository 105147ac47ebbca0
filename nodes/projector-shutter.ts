import { changeWork } from "../src/fleet/dispatch";
import { firstGiven } from "./lib/fleet";
import { commandNode } from "./lib/flow-node";

export = commandNode("projector-shutter", {
  shows: "shutter",
  work(msg, definition, caller, armOnly) {
    const value = firstGiven(definition.value, msg.payload);
    const fade = firstGiven(definition.fade, msg.fade);
    return changeWork({ command: "shutter", value, fade }, caller, armOnly);
  },
});
