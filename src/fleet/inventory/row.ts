import { ProjectorError } from "../../errors";
import { readSettings, type Properties } from "../../projector/settings";
import type { Connection } from "../../protocols/family";
import { findModel, MAKES, protocolOf, PROTOCOLS, type Model } from "../../protocols/models";
import { isVariable } from "./cells";
import { gist, type Column } from "./headings";

/** A row's cells that are not blank. */
export type Row = { [column in Exclude<Column, "keepOpen" | "answers">]?: string };

/** What Node-RED takes for "keep the stored password", which a file must not be able to say. */
const STORED = "__PWRD__";

/** One column often holds both kinds of port, and a host often brings its port along. */
function sortOutPorts(row: Row): void {
  if (row.port && !row.path && /^(COM\d+|\/dev\/.+)$/i.test(row.port)) {
    row.path = row.port;
    delete row.port;
  }
  const [, host, port] = /^([^:]+):(\d+)$/.exec(row.host ?? "") ?? [];
  if (host && port && (row.port ?? port) === port) Object.assign(row, { host, port });
}

/** The protocol that the Make column or a well-known port tells, where the model's name does not tell the same. */
function protocolFrom({ model = "", port, connection = "lan" }: Row, make: string): string | undefined {
  const named = findModel(model)?.protocol;
  const byPort = MAKES.find(({ ports }) => connection === "lan" && ports.lan === Number(port));
  const told = byPort ? protocolOf(byPort) : (named ?? PROTOCOLS.find((protocol) => gist(make).includes(protocol)));
  return told === named ? undefined : told;
}

/** A port that is not the make's own is a device server's, unless there is a login for it. */
function connectionFrom({ host, path, port, password }: Row, model: Model): Connection {
  if (Boolean(host) === Boolean(path)) {
    const problem = host ? "both a host and a serial port. Say which in a Connection column" : "no host or serial port";
    throw new ProjectorError("BAD_CONFIG", `The row has ${problem}.`);
  }
  if (path) return "serial";
  const { connections, make } = model;
  const isOwnPort = !port || Number(port) === make.ports.lan || (Boolean(password) && !make.logins.tcp);
  return (isOwnPort && connections.includes("lan")) || !connections.includes("tcp") ? "lan" : "tcp";
}

/** Throws `BAD_CONFIG` for what a deploy would refuse. A variable's value is not known yet, so a harmless one stands in. */
function check(properties: Properties): void {
  const { model, protocol, connection } = properties;
  if ([model, protocol, connection].some(isVariable)) return;
  const standIns: Properties = { host: "host", path: "path", port: 1 };
  const entries = Object.entries(properties).map(([key, value]) => [key, isVariable(value) ? standIns[key] : value]);
  readSettings(Object.fromEntries(entries) as Properties);
}

/** A config node's properties, with its credentials apart as in a flow. Throws `BAD_CONFIG`. */
export function projectorIn({ make = "", ...row }: Row): Properties {
  sortOutPorts(row);
  const protocol = row.protocol ?? (isVariable(row.model) ? undefined : protocolFrom(row, make));
  if (protocol) Object.assign(row, { protocol, model: row.model ?? protocol });
  const model = findModel(row.model ?? "", protocol);
  if (model) row.connection ??= connectionFrom(row, model);

  const { username, password, ...properties } = row;
  check(properties);
  const credentials = { ...(username && { username }), ...(password && password !== STORED && { password }) };
  return Object.keys(credentials).length > 0 ? { ...properties, credentials } : properties;
}
