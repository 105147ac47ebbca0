#!/usr/bin/env node
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { numberOf } from "../catalog/value";
import { messageOf } from "../errors";
import { findModel, MODELS } from "../protocols/models";
import { COMMON_QUIRKS } from "./misbehaviour";
import { operate, OPERATIONS } from "./operate";
import { listen } from "./server";
import { Simulator } from "./simulator";

const USAGE = `Usage: projector-simulator --model <model> [options]

  --model <model>       PT-RZ670, CP-D27WN, pjlink, ... (--list prints all)
  --connection <kind>   lan, or tcp for the serial bytes (default: lan where the model has it)
  --port <number>       default: the protocol's port; 0 takes a free one
  --host <address>      default: 127.0.0.1
  --password <text>     turns the login on
  --username <text>     Panasonic's user name (default: admin1)
  --auth <kind>         none, md5, sha256 or plain (default: with a password, the make's own)
  --ids <list>          the projector IDs of a Panasonic daisy chain, such as 1,2,3
  --serial <text>       its serial number, by which a restore tells units apart (default: its own)
  --power <state>       on or off at the start (default: off)
  --warmup <seconds>    default: 2
  --cooling <seconds>   default: 2
  --reply-ms <number>   the time before each reply (default: 0)
  --misbehave <kind>    may be repeated; --help with --model also lists that make's own kinds
  --interactive         take lines from the keyboard: ${OPERATIONS}
  --verbose             print every request`;

const usage = (kinds: readonly (readonly [string, string])[]): string =>
  [USAGE, "", "Ways to misbehave:", ...kinds.map(([kind, does]) => `  ${kind.padEnd(27)}${does}`)].join("\n");

const text = { type: "string" } as const;
const flag = { type: "boolean" } as const;

function oneOf<T extends string>(option: string, given: string, allowed: readonly T[]): T {
  const found = allowed.find((choice) => choice === given);
  if (found === undefined) throw new Error(`--${option} is "${given}". Use ${allowed.join(", ")}.`);
  return found;
}

function amount(option: string, given: string | undefined, factor = 1): number | undefined {
  if (given === undefined) return undefined;
  const number = numberOf(given);
  if (number === undefined || number < 0) throw new Error(`--${option} is "${given}". Use a number, 0 or more.`);
  return number * factor;
}

async function main(): Promise<string> {
  const { values } = parseArgs({
    options: {
      ...{ model: text, connection: text, port: text, host: text, password: text, username: text, auth: text },
      ...{ ids: text, power: text, warmup: text, cooling: text, "reply-ms": text, serial: text },
      ...{ misbehave: { type: "string", multiple: true }, interactive: flag, verbose: flag, list: flag, help: flag },
    },
  });
  if (values.help && values.model === undefined)
    return usage(Object.entries(COMMON_QUIRKS).map(([kind, { does }]) => [kind, does]));
  if (values.list) return MODELS.map(({ name }) => name).join("\n");
  if (values.model === undefined) throw new Error(USAGE);
  const model = findModel(values.model);
  if (!model) throw new Error(`"${values.model}" is no known model. --list prints them all.`);

  const { make, family } = model;
  const network = family.connections.filter((kind) => kind !== "serial");
  const connection = oneOf("connection", values.connection ?? network.at(-1) ?? "", network);
  const logins = ["none" as const, ...(make.logins[connection] ?? [])];
  const auth = oneOf("auth", values.auth ?? (values.password === undefined ? "none" : (logins[1] ?? "md5")), logins);
  const simulator = new Simulator({
    model,
    connection,
    auth,
    username: values.username,
    password: values.password,
    ids: values.ids?.split(","),
    power: oneOf("power", values.power ?? "off", ["on", "off"] as const),
    warmupMs: amount("warmup", values.warmup, 1000),
    coolingMs: amount("cooling", values.cooling, 1000),
    replyMs: amount("reply-ms", values["reply-ms"]),
    misbehave: values.misbehave,
    serialNumber: values.serial ?? `SIM${process.pid}`,
  });
  if (values.help) return usage(Object.entries(simulator.offered));
  if (values.verbose) simulator.onRequest = (body) => console.log(body);

  const host = values.host ?? "127.0.0.1";
  const idleCloseMs = make.ports[connection] === undefined ? 0 : 30_000;
  const { port } = await listen(simulator, amount("port", values.port) ?? make.ports[connection], host, idleCloseMs);
  if (values.interactive) createInterface(process.stdin).on("line", (line) => console.log(operate(simulator, line)));
  return `Simulating ${model.name} (${connection}, login: ${auth}) on ${host}:${port}`;
}

main().then(console.log, (error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
