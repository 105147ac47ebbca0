import { plain } from "../src/catalog/input";
import { firstGiven } from "./lib/fleet";
import { commandNode } from "./lib/flow-node";
import { runQuery } from "../src/show/query";

export = commandNode("projector-query", {
  work(msg, definition, caller) {
    const payload = plain(msg.payload);
    const command = firstGiven(definition.command, msg.command, typeof payload === "string" ? payload : "", "status");
    return (projector) => runQuery(projector, command, caller);
  },
});
