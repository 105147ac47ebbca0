import { readFile } from "node:fs/promises";
import path from "node:path";
import type { Request } from "express";
import type { NodeAPI } from "node-red";
import { isRecord } from "../../../src/catalog/value";
import { readReport, reportCsv, type ReportRow } from "../../../src/fleet/report";
import { Projector } from "../../../src/projector/projector";
import { cues } from "../../lib/cues";
import { fleet } from "../../lib/fleet";
import { Content, memberOf, READ, Refusal, WRITE, type Route } from "../route";
import { backUp, compare, restore } from "./backups";
import { press, read, send } from "./commands";
import { controlOf } from "./controls";
import { Job, jobCalled } from "./jobs";
import { timelyBodyOf } from "./request";
import { updates } from "./updates";

/** The page and the login form hold nothing about any projector. */
const ANYONE: string[] = [];

const page = async (): Promise<Content> =>
  new Content("html", await readFile(path.join(__dirname, "../../../console.html")));

function login(_request: Request, RED: NodeAPI): unknown {
  const auth: unknown = RED.settings.adminAuth;
  if (!isRecord(auth)) return { guests: true };
  return { guests: Boolean(auth.default ?? auth.tokens), type: auth.type };
}

function controls(request: Request): unknown {
  const { condition } = memberOf(request);
  if (!(condition instanceof Projector)) return [];
  return condition.settings.model.catalog.commands.map(controlOf);
}

function callCue(request: Request): unknown {
  const { id, call } = timelyBodyOf(request);
  if (typeof id !== "string" || (call !== "go" && call !== "arm"))
    throw new Refusal(400, 'Send the id of a cue, and "arm" or "go" as the call.');
  const job = new Job();
  const fail = (error: unknown): void => job.fail(id, error);
  return job.run(cues.call(call, id).then(({ error }) => error && fail(error), fail));
}

function report(): unknown {
  const job = new Job();
  const keep = (rows: ReportRow[]): void => void (job.results.csv = reportCsv(rows));
  return job.run(readReport(fleet.members, job.newCaller()).then(keep, (error: unknown) => job.fail("", error)));
}

function stop({ params }: Request): unknown {
  const job = jobCalled(params.id);
  job.stop();
  return job.report();
}

export const CONSOLE_ROUTES: readonly Route[] = [
  { method: "get", path: "console", permissions: ANYONE, answer: page },
  { method: "get", path: "login", permissions: ANYONE, answer: login },
  { method: "get", path: "updates", permissions: READ, answer: updates },
  { method: "get", path: "projectors/:id/controls", permissions: READ, answer: controls },
  { method: "post", path: "read", permissions: READ, answer: read },
  { method: "post", path: "send", permissions: WRITE, answer: send },
  { method: "post", path: "press", permissions: WRITE, answer: press },
  { method: "post", path: "cue", permissions: WRITE, answer: callCue },
  { method: "post", path: "backup", permissions: READ, answer: backUp },
  { method: "post", path: "compare", permissions: READ, answer: compare },
  { method: "post", path: "restore", permissions: WRITE, answer: restore },
  { method: "post", path: "report", permissions: READ, answer: report },
  // Only whoever began a job knows its id.
  { method: "get", path: "jobs/:id", permissions: READ, answer: ({ params }) => jobCalled(params.id).report() },
  { method: "post", path: "jobs/:id/stop", permissions: READ, answer: stop },
];
