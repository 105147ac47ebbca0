import { settingType } from "../catalog/command";
import type { Simulator } from "./simulator";

export const OPERATIONS = '"mains off", "mains on", or a remote control\'s "power on", "input rgb2", ...';

/** Does what somebody in the room would do to the projectors, and says what came of it. */
export function operate(simulator: Simulator, line: string): string {
  const [name = "", ...words] = line.trim().split(/\s+/);
  const given = words.join(" ");
  const [first] = simulator.devices;
  if (name === "mains" && (given === "off" || given === "on")) {
    if (given === "off") simulator.cutMains();
    else simulator.restoreMains();
    return `The mains are ${given}.`;
  }
  const command = first.model.catalog.find(name);
  const type = command && settingType(command);
  if (!command || !type) return `Type ${OPERATIONS}`;
  const value = type.parse(given);
  if (value === undefined) return `Use ${type.expects}.`;
  simulator.remote(command.name, value);
  return `${command.name} is ${JSON.stringify(first.valueOf(command.name))}.`;
}
