import { isIPv4 } from "node:net";
import { isList, isRecord } from "../../catalog/value";
import { hasCode } from "../../errors";
import { isBlank, plainJson } from "../../catalog/input";
import { PropertyReader, type Properties } from "../../projector/settings";
import type { Assignment } from "./chart";
import { CHANNELS } from "./frame";
import { EVERY_INTERFACE, type Listen } from "./network";
import { PROTOCOLS } from "./packets";

export interface Patch extends Assignment {
  /** In the universe, with the start address counted in: 1 is a frame's first level. */
  readonly channel: number;
}

export interface DmxSettings {
  /** Undefined where packets come in as messages. */
  readonly listen: Listen | undefined;
  readonly universe: number | undefined;
  readonly channels: readonly Patch[];
}

function listIn(given: unknown): readonly unknown[] {
  try {
    const list = plainJson(given);
    return isList(list) ? list : [];
  } catch (error) {
    if (hasCode(error, "INVALID_VALUE")) return [];
    throw error;
  }
}

function readPatch(row: Properties, address: number): Patch {
  const read = new PropertyReader(row);
  return {
    channel: address - 1 + read.number("channel", undefined, 1, CHANNELS + 1 - address, true),
    command: read.required("command", "a command's name or code for every channel"),
    min: row.min,
    max: row.max,
    values: row.values,
  };
}

function readListen(read: PropertyReader): Listen | undefined {
  if (!read.text("listen")) return undefined;
  const protocol = PROTOCOLS[read.oneOf("listen", ["artnet", "sacn"])];
  const { firstUniverse, lastUniverse } = protocol;
  const bind =
    read
      .text("bind")
      .replace(/^localhost$/i, "127.0.0.1")
      .replace(/\b0+(?=\d)/g, "") || EVERY_INTERFACE;
  if (!isIPv4(bind)) throw read.bad("bind", "an IPv4 address of this machine, or leave it blank for all");
  return {
    protocol,
    universe: read.number("universe", firstUniverse, firstUniverse, lastUniverse, true),
    port: read.number("port", protocol.port, 1, 65_535, true),
    bind,
  };
}

/** Checks what can be checked without a model. Throws `BAD_CONFIG`. */
export function readDmxSettings(properties: Properties): DmxSettings {
  const read = new PropertyReader(properties);
  const rows = listIn(properties.channels);
  if (rows.length === 0 || !rows.every(isRecord))
    throw read.bad("channels", 'a list such as [{"channel":1,"command":"shutter"}]');
  const address = read.number("address", 1, 1, CHANNELS, true);
  const { lastUniverse } = PROTOCOLS.sacn;
  return {
    listen: readListen(read),
    universe: isBlank(properties.universe) ? undefined : read.number("universe", undefined, 0, lastUniverse, true),
    channels: rows.map((row) => readPatch(row, address)),
  };
}
