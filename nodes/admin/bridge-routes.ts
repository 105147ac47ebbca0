import type { Request } from "express";
import type { Capture, Chart, ModelChart } from "../../resources/contract";
import { chartOf, type Assignment } from "../../src/bridges/dmx/chart";
import { profileOf } from "../../src/bridges/dmx/profile";
import { readDmxSettings } from "../../src/bridges/dmx/settings";
import { isList, type Value } from "../../src/catalog/value";
import { ProjectorError, REFUSALS } from "../../src/errors";
import { findReadable } from "../../src/projector/change";
import type { Model } from "../../src/protocols/models";
import { modelsNamed } from "./facts";
import { bodyOf, memberOf, modelsOf, READ, Refusal, WRITE, type Route } from "./route";

const MOST_CAPTURED = 1000;

function modelChart(model: Model, channel: Assignment): ModelChart {
  try {
    return { model: model.name, rows: chartOf(model, channel) };
  } catch (error) {
    if (!(error instanceof ProjectorError)) throw error;
    return { model: model.name, rows: [], problem: error.message };
  }
}

/** A channel's chart on each model, and apart that of the first that has one. */
function chart(request: Request): Chart {
  const { command, min, max, values } = request.query;
  const charts = modelsOf(request).map((model) => modelChart(model, { command, min, max, values }));
  return { ...(charts.find(({ problem }) => !problem) ?? charts[0] ?? { rows: [] }), charts };
}

function profile(request: Request): unknown {
  const { model: name, channels } = bodyOf(request);
  const [model] = modelsNamed([name]);
  if (!model) throw new Refusal(400, "Name a model.");
  try {
    return profileOf(model, readDmxSettings({ channels }).channels, new Date());
  } catch (error) {
    throw error instanceof ProjectorError ? new Refusal(400, error.message) : error;
  }
}

/** Reads settings for a cue. Once the projector fails to answer, it is asked no more. */
async function capture(request: Request): Promise<Capture> {
  const { commands } = bodyOf(request);
  if (!isList(commands) || commands.length > MOST_CAPTURED) throw new Refusal(400, "Send a list of commands.");
  const member = memberOf(request);
  const values: Record<string, Value> = {};
  const unread: string[] = [];
  for (const given of commands) {
    try {
      const { projector } = member;
      const { name, secret } = findReadable(projector.settings.model, given);
      if (secret) unread.push(name);
      else values[name] = (await projector.query(name)).value;
    } catch (error) {
      if (!(error instanceof ProjectorError)) throw error;
      if (![...REFUSALS, "INVALID_VALUE", "BAD_REPLY"].includes(error.code))
        return { values, unread, problem: error.message };
      unread.push(String(given));
    }
  }
  return { values, unread };
}

export const BRIDGE_ROUTES: readonly Route[] = [
  { method: "get", path: "dmx-chart", permissions: READ, answer: chart },
  { method: "post", path: "dmx-profile", permissions: READ, answer: profile },
  { method: "post", path: "projectors/:id/capture", permissions: WRITE, answer: capture },
];
