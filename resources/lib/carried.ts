// What the connections of a node's projectors leave of their models' commands.
import type { CommandFacts, Properties } from "../contract.js";
import { commandsToOffer, targetsOf } from "./projectors.js";
import { flagOf, fold, textOf } from "./text.js";

function withoutReplies(command: CommandFacts): CommandFacts {
  const needsReply = (action: string): boolean => action === "get" || (action === "set" && command.readsFirst === true);
  return { ...command, actions: command.actions.filter((action) => !needsReply(action)) };
}

/** No manual promises binary frames on the LAN port, so there they are offered only where no text does the job. */
export function commandsCarried(properties: Properties): CommandFacts[] {
  const targets = targetsOf(properties);
  const all = (fits: (target: Properties) => boolean): boolean => targets.length > 0 && targets.every(fits);
  const isLan = all(({ connection }) => fold(textOf(connection)) === "lan");
  const commands = commandsToOffer(properties).filter(({ binaryTwin }) => !(isLan && binaryTwin));
  return all(({ answers }) => flagOf(answers) === false) ? commands.map(withoutReplies) : commands;
}
