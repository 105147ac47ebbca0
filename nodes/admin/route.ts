import type { Request } from "express";
import type { NodeAPI } from "node-red";
import { isRecord, textOf } from "../../src/catalog/value";
import type { Member } from "../../src/fleet/fleet";
import { fleet } from "../lib/fleet";
import type { Model } from "../../src/protocols/models";
import { modelsNamed } from "./facts";

export const READ = ["projectors.read"];
export const WRITE = ["projectors.write"];
/** A test reaches any host and reads environment variables, which otherwise takes a deploy. */
export const DEPLOY = [...WRITE, "flows.write"];

export interface Route {
  readonly method: "get" | "post";
  readonly path: string;
  readonly permissions: readonly string[];
  /** Gives the JSON or the `Content` to answer with, or a promise of it. */
  answer(request: Request, RED: NodeAPI): unknown;
}

/** An answer that is not JSON. With a file name, a browser saves it. */
export class Content {
  constructor(
    readonly type: string,
    readonly body: string | Buffer,
    readonly fileName?: string,
  ) {}
}

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Only JSON is taken: a form on another site can post anything else. */
export function bodyOf(request: Request): Record<string, unknown> {
  const body: unknown = request.body;
  if (request.is("json") && isRecord(body)) return body;
  throw new Refusal(400, "Send a JSON object.");
}

export function memberOf({ params }: Request): Member {
  const member = fleet.get(String(params.id));
  if (member) return member;
  throw new Refusal(404, "No such projector is deployed.");
}

export const modelsOf = ({ query }: Request): Model[] => modelsNamed(textOf(query.models)?.split(",") ?? []);
