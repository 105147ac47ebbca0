import type { Request } from "express";
import type { Reading } from "../../../resources/contract-console";
import { isList } from "../../../src/catalog/value";
import { hasCode, ProjectorError, REFUSALS } from "../../../src/errors";
import type { Member } from "../../../src/fleet/fleet";
import type { Caller } from "../../../src/line/caller";
import type { Projector } from "../../../src/projector/projector";
import { takeOver } from "../../../src/show/takeover";
import { troubleOf } from "../live";
import { bodyOf, Refusal } from "../route";
import { Job } from "./jobs";
import { targetsOf, timelyBodyOf } from "./request";

/** A lens or a menu that answers a press later than this would take its user by surprise. */
const PRESS_LIFE_MS = 2000;
const READING_PATIENCE_MS = 10_000;
/** The directions of a lens that are a step up, on a model whose motors only step. */
const UPWARDS = /^(right|up|forward|in)-/;

async function isSwitchedOff(projector: Projector, caller: Caller): Promise<boolean> {
  const power = await projector.query("power", caller).catch(() => undefined);
  return power?.value === "off" || power?.value === "cooling";
}

export function send(request: Request): unknown {
  const { command, action, value, confirm, latestOnly } = timelyBodyOf(request);
  const change = { command, action, value, confirm: confirm === true, latestOnly: latestOnly === true };
  const job = new Job();
  return job.onEach(targetsOf(request), async ({ projector, name }, caller) => {
    try {
      return (await takeOver(projector, change, caller)).value;
    } catch (error) {
      const isRefusedShutter = command === "shutter" && hasCode(error, ...REFUSALS);
      if (!isRefusedShutter || !(await isSwitchedOff(projector, caller))) throw error;
      job.standby.push(name);
      return undefined;
    }
  });
}

/** `inputChoices` gives what `input` takes: the projector's own inputs, where it lists them. */
async function readOne(projector: Projector, command: string, caller: Caller): Promise<Reading> {
  try {
    if (command === "inputChoices") return { value: (await projector.capabilities(caller)).inputs };
    return { value: (await projector.query(command, caller)).value };
  } catch (error) {
    if (hasCode(error, ...REFUSALS, "BAD_REPLY")) return { refusal: troubleOf(error) };
    throw error;
  }
}

/** One query at a time, so that a change never waits behind a menu's worth of them. */
export function read(request: Request): unknown {
  const { commands } = bodyOf(request);
  if (!isList(commands) || !commands.every((command) => typeof command === "string"))
    throw new Refusal(400, "Send a list of commands.");
  const job = new Job(READING_PATIENCE_MS);
  return job.onEach(targetsOf(request), async ({ projector, id }, caller) => {
    const readings: Record<string, Reading> = (job.results[id] = {});
    for (const command of new Set(commands)) readings[command] = await readOne(projector, command, caller);
  });
}

function pressOn({ settings }: Projector, command: string, value: unknown) {
  const known = settings.model.catalog.find(command);
  if (!known || known.set || !known.increment || typeof value !== "string") return { command, value };
  return { command, action: UPWARDS.test(value) ? "increment" : "decrement" };
}

const pressed = new WeakSet<Member>();

/**
 * One step of a lens, or one key. The runtime never repeats it, so a page that loses its link moves nothing more. It
 * is dropped where it would come late, outlive its request, or wait behind another press, which answers null.
 */
export async function press(request: Request): Promise<unknown> {
  const { command, value, time } = bodyOf(request);
  if (typeof command !== "string" || typeof time !== "number")
    throw new Refusal(400, "Send a command, and the time of the press.");
  const members = targetsOf(request);
  const lifeMs = Math.min(PRESS_LIFE_MS, time + PRESS_LIFE_MS - Date.now());
  if (lifeMs <= 0) throw new Refusal(409, "The press arrived too late, and was dropped.");
  if (members.some((member) => pressed.has(member))) return null;

  const job = new Job();
  const late = new ProjectorError("CANCELLED", "The projector was busy, so the press was dropped.");
  const expiry = setTimeout(() => job.cancel(late), lifeMs);
  request.res?.once("close", () => job.cancel(late));
  await job.onEach(members, async (member, caller) => {
    const { projector } = member;
    pressed.add(member);
    try {
      projector.noteShow();
      return (await projector.change(pressOn(projector, command, value), caller)).value;
    } finally {
      pressed.delete(member);
    }
  });
  return job.finalReport().finally(() => clearTimeout(expiry));
}
