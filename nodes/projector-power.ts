import { changeWork } from "../src/fleet/dispatch";
import { PropertyReader } from "../src/projector/settings";
import { firstGiven } from "./lib/fleet";
import { commandNode } from "./lib/flow-node";

export = commandNode("projector-power", {
  shows: "power",
  work(msg, definition, caller, armOnly) {
    const wait = new PropertyReader(definition).flag("wait", true);
    const change = { command: "power", value: firstGiven(definition.value, msg.payload), wait };
    return changeWork(change, caller, armOnly);
  },
});
