// Spreadsheets in and out. What reads them is loaded on first use.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Request } from "express";
import type { NodeAPI } from "node-red";
import type { Inventory } from "../../resources/contract-inventory";
import { textOf } from "../../src/catalog/value";
import type { Wording } from "../../src/fleet/inventory/headings";
import { MOST_BYTES } from "../../src/fleet/inventory/limits";
import { reportCsv, reportRow } from "../../src/fleet/report";
import type { Properties } from "../../src/projector/settings";
import { fleet } from "../lib/fleet";
import { DISCOVERY_ROUTES } from "./discovery-routes";
import { refusingBadInput } from "./bad-input";
import { bodyOf, Content, READ, Refusal, WRITE, type Route } from "./route";

const LOCALES = join(__dirname, "../locales");

function wordings(): Wording[] {
  const textsIn = (language: string): string => readFileSync(join(LOCALES, language, "projector-config.json"), "utf8");
  return readdirSync(LOCALES).map((language) => (JSON.parse(textsIn(language)) as { editor: Wording }).editor);
}

/** As base64, a file of 4 MB is more JSON than Node-RED takes, so it may come as it is too. */
async function uploadIn(request: Request): Promise<{ file: Buffer; encoding: unknown }> {
  if (!request.is("application/octet-stream")) {
    const { file, encoding } = bodyOf(request);
    if (typeof file !== "string" || /[^\w\s+/=-]/.test(file)) throw new Refusal(400, "Send the file as base64.");
    return { file: Buffer.from(file, "base64"), encoding };
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if (size <= MOST_BYTES) chunks.push(chunk);
    size += chunk.length;
  }
  return { file: Buffer.concat(chunks), encoding: request.query.encoding };
}

async function read(request: Request): Promise<Inventory> {
  const { file, encoding } = await uploadIn(request);
  const { readInventory } = await import("../../src/fleet/inventory/inventory.js");
  return refusingBadInput(() => readInventory(file, wordings(), textOf(encoding)));
}

/** As the flow stores them, so a `${NAME}` stays one. The projectors that a subflow makes belong to that subflow. */
async function write(_request: Request, RED: NodeAPI): Promise<Content> {
  const { inventoryCsv } = await import("../../src/fleet/inventory/inventory.js");
  const stored = new Map<string, Properties>();
  RED.nodes.eachNode((node) => void stored.set(node.id, { ...node }));
  const projectors = fleet.members.flatMap(({ id, name }) => {
    const properties = stored.get(id);
    return properties ? [{ ...properties, name: textOf(properties.name)?.trim() || name }] : [];
  });
  return new Content("text/csv", inventoryCsv(projectors), "inventory.csv");
}

const report = (): Content => new Content("text/csv", reportCsv(fleet.members.map(reportRow)), "report.csv");

export const INVENTORY_ROUTES: readonly Route[] = [
  { method: "post", path: "inventory", permissions: WRITE, answer: read },
  { method: "get", path: "inventory.csv", permissions: READ, answer: write },
  { method: "get", path: "report.csv", permissions: READ, answer: report },
  ...DISCOVERY_ROUTES,
];
