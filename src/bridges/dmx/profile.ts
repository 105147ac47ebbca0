import { ProjectorError } from "../../errors";
import type { Model } from "../../protocols/models";
import { chartOf, mappingOf, POWER_HOLD_MS, type ChartRow, type Mapping } from "./chart";
import type { Patch } from "./settings";

const SCHEMA = "https://raw.githubusercontent.com/OpenLightingProject/open-fixture-library/master/schemas/fixture.json";

function capabilityOf(mapping: Mapping, { from, meaning }: ChartRow): object {
  const { name } = mapping.command;
  const value = mapping.valueAt(from);
  if (value === undefined) return { type: "NoFunction" };
  if (name === "shutter") return { type: "ShutterStrobe", shutterEffect: value === "open" ? "Open" : "Closed" };
  if (name === "power")
    return {
      type: "Maintenance",
      hold: `${POWER_HOLD_MS / 1000}s`,
      comment: value === "on" ? "Power on" : "Power off",
    };
  return { type: name === "lightOutput" ? "Intensity" : "Generic", comment: meaning };
}

function channelOf(model: Model, patch: Patch): [key: string, channel: object] {
  const mapping = mappingOf(model, patch);
  const rows = chartOf(model, patch);
  const capabilities = rows.map((row) => ({ dmxRange: [row.from, row.to], ...capabilityOf(mapping, row) }));
  // The format takes a name such as "sdi2BitDepth" for the fine half of a 16-bit channel.
  const key = mapping.command.name.replace(/(\d)(?=bit)/i, "$1: ");
  const [only, second] = rows;
  return [
    key,
    { defaultValue: 0, ...(only && !second ? { capability: capabilityOf(mapping, only) } : { capabilities }) },
  ];
}

/** One model's chart as a fixture in the Open Fixture Library's format. A channel that it cannot follow is unused. */
export function profileOf(model: Model, patches: readonly Patch[], date: Date): object {
  const channels = Array<string | null>(Math.max(...patches.map(({ channel }) => channel))).fill(null);
  const available = new Map<string, object>();
  let misfit: ProjectorError | undefined;
  for (const patch of patches) {
    try {
      const [key, channel] = channelOf(model, patch);
      // The format has one function for each channel, and one channel for each function.
      if (available.has(key) || channels[patch.channel - 1]) continue;
      available.set(key, channel);
      channels[patch.channel - 1] = key;
    } catch (error) {
      if (!(error instanceof ProjectorError)) throw error;
      misfit ??= error;
    }
  }
  if (misfit && available.size === 0) throw misfit;
  const day = date.toISOString().slice(0, 10);
  return {
    $schema: SCHEMA,
    name: `${model.name} (Node-RED)`,
    categories: ["Other"],
    meta: { authors: ["node-red-contrib-projector"], createDate: day, lastModifyDate: day },
    availableChannels: Object.fromEntries(available),
    modes: [{ name: `${channels.length}-channel`, shortName: `${channels.length}ch`, channels }],
  };
}
