import type { Query } from "../../../catalog/command";
import { textReading } from "../../../catalog/types/text";
import { textOf, type Reading } from "../../../catalog/value";
import { readOnly } from "../records";

const NO_SIGNAL = "NO SIGNAL";
const name = textReading("1080/60p");

const presence: Reading = {
  initial: true,
  encode: (value) => (value ? name.encode(name.initial) : NO_SIGNAL),
  decode: (wire) => !["", NO_SIGNAL].includes(wire.trim().toUpperCase()),
};

const compose: Query["compose"] = (valueOf) =>
  `NSGS1=${valueOf("signal") ? (textOf(valueOf("signalName")) ?? "") : NO_SIGNAL}`;

/** One query gives the signal's name, or says that there is none. */
export const signalCommands = {
  signalName: readOnly({ sub: "NSGS1", compose }, name),
  signal: readOnly({ sub: "NSGS1", compose }, presence),
};
