import { isList, isRecord } from "../../catalog/value";
import { hasCode } from "../../errors";
import { isBlank, plainJson } from "../../catalog/input";
import { PropertyReader, type Properties } from "../../projector/settings";
import type { Assignment } from "./chart";
import { CHANNELS } from "./frame";

const LAST_UNIVERSE = 63_999;

export interface Patch extends Assignment {
  /** 1 is a frame's first level. */
  readonly channel: number;
}

export interface DmxSettings {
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

function readPatch(row: Properties): Patch {
  const read = new PropertyReader(row);
  return {
    channel: read.number("channel", undefined, 1, CHANNELS, true),
    command: read.required("command", "a command's name or code for every channel"),
    min: row.min,
    max: row.max,
  };
}

/** Checks what can be checked without a model. Throws `BAD_CONFIG`. */
export function readDmxSettings(properties: Properties): DmxSettings {
  const read = new PropertyReader(properties);
  const rows = listIn(properties.channels);
  if (rows.length === 0 || !rows.every(isRecord))
    throw read.bad("channels", 'a list such as [{"channel":1,"command":"shutter"}]');
  return {
    universe: isBlank(properties.universe) ? undefined : read.number("universe", undefined, 0, LAST_UNIVERSE, true),
    channels: rows.map(readPatch),
  };
}
