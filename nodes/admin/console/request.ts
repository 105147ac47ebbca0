import type { Request } from "express";
import { isList } from "../../../src/catalog/value";
import { messageOf } from "../../../src/errors";
import type { Member } from "../../../src/fleet/fleet";
import { fleet } from "../../lib/fleet";
import { bodyOf, Refusal } from "../route";

function inGroup(group: unknown): readonly Member[] {
  try {
    const { members, unknown } = fleet.resolve(group);
    if (unknown.length > 0) fleet.resolve(unknown);
    return members;
  } catch (error) {
    throw new Refusal(404, messageOf(error));
  }
}

/** A projector that has gone since the page last looked is left out, so that it cannot hold back the others' blackout. */
export function withIds(given: readonly unknown[]): readonly Member[] {
  const ids = new Set(given);
  const members = fleet.members.filter(({ id }) => ids.has(id));
  if (members.length > 0) return members;
  throw new Refusal(404, "No such projector is deployed.");
}

export function targetsOf(request: Request): readonly Member[] {
  const { projectors, group } = bodyOf(request);
  if (projectors === undefined && group !== undefined) return inGroup(group);
  if (!isList(projectors)) throw new Refusal(400, "Send a list of projectors' ids, or a group.");
  return withIds(projectors);
}

/** By then the page has told its user that Node-RED does not answer. */
const STALE_MS = 4000;

/** The page dates what it sends by the runtime's clock, so that a tap which a bad link held up does not act later. */
export function timelyBodyOf(request: Request): Record<string, unknown> {
  const body = bodyOf(request);
  if (typeof body.time !== "number" || Date.now() - body.time < STALE_MS) return body;
  throw new Refusal(409, "The command arrived too late, and was dropped.");
}
