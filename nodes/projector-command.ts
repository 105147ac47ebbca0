import { fold, textOf } from "../src/catalog/value";
import { changeWork } from "../src/fleet/dispatch";
import { plain } from "../src/catalog/input";
import { PropertyReader } from "../src/projector/settings";
import { firstGiven } from "./lib/fleet";
import { commandNode } from "./lib/flow-node";
import { armQuery } from "../src/show/arming";
import { runQuery } from "../src/show/query";

export = commandNode("projector-command", {
  work(msg, definition, caller, armOnly) {
    const read = new PropertyReader(definition);
    const change = {
      command: firstGiven(definition.command, msg.command),
      action: firstGiven(definition.action, msg.action),
      value: firstGiven(definition.value, msg.payload),
      confirm: read.flag("confirm", false) || msg.confirm === true,
      latestOnly: read.flag("latestOnly", false),
    };
    const reads = fold(textOf(plain(change.action)) ?? "") === "get";
    if (!reads) return changeWork(change, caller, armOnly);
    return (projector) => (armOnly ? armQuery : runQuery)(projector, change.command, caller);
  },
});
