import { switchType } from "../catalog/types/choice";
import { isList, isRecord, numberOf, textOf } from "../catalog/value";
import { ProjectorError, quote } from "../errors";
import type { Connection } from "../protocols/family";
import { findModel, PROTOCOLS, type Model } from "../protocols/models";
import type { Login } from "../protocols/protocol";
import { hostOf } from "../transport/address";
import { PARITIES, type SerialSettings } from "../transport/serial";
import { isBlank } from "../catalog/input";

/** A config node's properties and credentials, as a flow stores them. */
export type Properties = Readonly<Record<string, unknown>>;

export type Port =
  | ({ readonly connection: "serial" } & SerialSettings)
  | { readonly connection: "tcp" | "lan"; readonly host: string; readonly port: number }
  | { readonly connection: "simulator"; readonly warmupMs: number; readonly coolingMs: number };

export interface Settings {
  /** Blank where the user gave none. */
  readonly name: string;
  readonly model: Model;
  readonly port: Port;
  readonly login: Login;
  /** The projector ID as the wire spells it, where frames carry one. */
  readonly address: string | undefined;
  readonly answers: boolean;
  readonly pollMs: number;
  /** The user chose the interval, so it holds during a show too. */
  readonly pollIsSet: boolean;
  readonly gapMs: number;
  readonly timeoutMs: number;
  readonly holdMs: number;
  readonly keepOpen: boolean;
}

export const DEFAULTS = { pollSeconds: 10, timeoutMs: 10_000, holdSeconds: 120, simulatorSeconds: 2 };

const DAY_SECONDS = 86_400;
const onOrOff = switchType();

/** The name in `${NAME}` or `$(NAME)`, which Node-RED leaves as it is where the variable is not set. */
export function variableIn(value: unknown): string | undefined {
  if (isList(value) || isRecord(value)) return Object.values(value).map(variableIn).find(Boolean);
  const [, braced, name = braced] = /^\$(?:\{(\S+)\}|\((\S+)\))$/.exec(textOf(value) ?? "") ?? [];
  return name;
}

export function unsetVariable(properties: Properties): ProjectorError | undefined {
  for (const [property, value] of Object.entries(properties)) {
    const variable = variableIn(value);
    if (variable === undefined) continue;
    const problem = `The setting "${property}" needs the environment variable ${variable}, which is not set.`;
    return new ProjectorError("BAD_CONFIG", `${problem} Set it, or replace \${${variable}} with a value.`);
  }
  return undefined;
}

export function refuseUnset(properties: Properties): void {
  const error = unsetVariable(properties);
  if (error) throw error;
}

/** Reads properties, of which any may be missing, blank or text. Throws `BAD_CONFIG`. */
export class PropertyReader {
  constructor(private readonly properties: Properties) {}

  value(name: string): unknown {
    refuseUnset({ [name]: this.properties[name] });
    return this.properties[name];
  }

  text(name: string): string {
    return textOf(this.value(name))?.trim() ?? "";
  }

  number(name: string, fallback: number | undefined, min: number, max: number, whole = false): number {
    const given = this.value(name);
    const number = isBlank(given) ? fallback : numberOf(given);
    if (number !== undefined && number >= min && number <= max && (!whole || Number.isInteger(number))) return number;
    throw this.bad(name, `a ${whole ? "whole " : ""}number from ${min} to ${max}`);
  }

  flag(name: string, fallback: boolean): boolean {
    const given = this.value(name);
    const flag = isBlank(given) ? fallback : onOrOff.parse(given);
    if (flag === undefined) throw this.bad(name, "true or false");
    return flag === true;
  }

  oneOf<T extends string>(name: string, choices: readonly T[], fallback?: T): T {
    const text = this.text(name).toLowerCase() || fallback;
    const choice = choices.find((candidate) => candidate === text);
    if (choice === undefined) throw this.bad(name, `one of ${choices.join(", ")}`);
    return choice;
  }

  /** Node-RED fills in no variable that is only part of a text. */
  required(name: string, expects: string): string {
    const text = this.text(name);
    if (!text || text.includes("${")) throw this.bad(name, expects);
    return text;
  }

  bad(name: string, expects: string): ProjectorError {
    const given = this.properties[name];
    return new ProjectorError(
      "BAD_CONFIG",
      `The setting "${name}" is ${isBlank(given) ? "missing" : quote(given)}. Use ${expects}.`,
    );
  }
}

function readPort(read: PropertyReader, connection: Connection, { make }: Model): Port {
  if (connection === "simulator") {
    const seconds = (name: string): number => read.number(name, DEFAULTS.simulatorSeconds, 0, DAY_SECONDS) * 1000;
    return { connection, warmupMs: seconds("warmupSeconds"), coolingMs: seconds("coolingSeconds") };
  }
  if (connection === "serial") {
    const path = read.required("path", "a serial port, such as /dev/ttyUSB0 or COM3");
    const baudRate = read.number("baudRate", make.baudRate, 50, 4_000_000, true);
    return { connection, path, baudRate, parity: read.oneOf("parity", PARITIES, make.parity ?? "none") };
  }
  const expects = "a host name or an IP address, without a port";
  const host = hostOf(read.required("host", expects));
  if (host === undefined) throw read.bad("host", expects);
  return { connection, host, port: read.number("port", make.ports[connection], 1, 65_535, true) };
}

function readAddress(read: PropertyReader, model: Model, connection: Connection): string | undefined {
  const { ids } = model.make;
  if (!ids || !model.family.addressed) return undefined;
  const address = ids.parse(read.text("projectorId") || "all");
  if (address === undefined) throw read.bad("projectorId", ids.expects);
  return model.framing(connection) === "serial" ? address : undefined;
}

function readLogin(read: PropertyReader, { make }: Model, connection: Connection): Login {
  const username = make.defaultUsername ?? "";
  if (!make.logins[connection]) return { username, password: "" };
  return { username: read.text("username") || username, password: textOf(read.value("password")) ?? "" };
}

function readModel(read: PropertyReader): Model {
  const protocol = read.text("protocol") && read.oneOf("protocol", PROTOCOLS);
  const model = findModel(read.text("model"), protocol);
  if (model) return model;
  const advice = `set "protocol" where that does not tell the make: ${PROTOCOLS.join(", ")}`;
  throw read.bad("model", `the model printed on the unit, and ${advice}`);
}

export function readSettings(properties: Properties): Settings {
  const read = new PropertyReader(properties);
  const model = readModel(read);
  const connection = read.oneOf("connection", model.connections);
  return {
    name: read.text("name"),
    model,
    port: readPort(read, connection, model),
    login: readLogin(read, model, connection),
    address: readAddress(read, model, connection),
    answers: read.flag("answers", true),
    pollMs: read.number("pollSeconds", DEFAULTS.pollSeconds, 0, DAY_SECONDS) * 1000,
    pollIsSet: !isBlank(properties.pollSeconds),
    gapMs: read.number("gapMs", model.make.gapMs[connection] ?? 0, 0, 60_000),
    timeoutMs: read.number("timeoutMs", DEFAULTS.timeoutMs, 1, 600_000),
    holdMs: read.number("holdSeconds", model.make.holdSeconds ?? DEFAULTS.holdSeconds, 0, DAY_SECONDS) * 1000,
    keepOpen: read.flag("keepOpen", true),
  };
}
