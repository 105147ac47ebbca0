import { changeWork } from "../src/fleet/dispatch";
import { firstGiven } from "./lib/fleet";
import { commandNode } from "./lib/flow-node";

export = commandNode("projector-input", {
  shows: "input",
  work(msg, definition, caller, armOnly) {
    const change = { command: "input", value: firstGiven(definition.value, msg.payload) };
    return changeWork(change, caller, armOnly);
  },
});
