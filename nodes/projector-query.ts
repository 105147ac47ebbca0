import { plain } from "../src/catalog/input";
import { firstGiven } from "./lib/fleet";
import { commandNode } from "./lib/flow-node";
import { runQuery } from "../src/show/query";

export = commandNode("projector-query", {
  onlyReads: true,
  work(msg, definition, caller) {
    const named = firstGiven(definition.command, msg.command);
    const payload = named ?? plain(msg.payload);
    const command = firstGiven(named, typeof payload === "string" ? payload : "", "status");
    return (projector) => runQuery(projector, command, caller);
  },
});
