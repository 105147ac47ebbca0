import type { Request } from "express";
import type { Chart } from "../../resources/contract";
import { chartOf, type Assignment } from "../../src/bridges/dmx/chart";
import { ProjectorError } from "../../src/errors";
import type { Model } from "../../src/protocols/models";
import { modelsOf, READ, type Route } from "./route";

/** A channel's chart on the first of the models that has one. */
function firstChart(models: readonly Model[], channel: Assignment): Chart {
  let problem: string | undefined;
  for (const model of models) {
    try {
      return { model: model.name, rows: chartOf(model, channel) };
    } catch (error) {
      if (!(error instanceof ProjectorError)) throw error;
      problem ??= error.message;
    }
  }
  return { rows: [], problem };
}

function chart(request: Request): unknown {
  const { command, min, max } = request.query;
  return firstChart(modelsOf(request), { command, min, max });
}

export const BRIDGE_ROUTES: readonly Route[] = [{ method: "get", path: "dmx-chart", permissions: READ, answer: chart }];
