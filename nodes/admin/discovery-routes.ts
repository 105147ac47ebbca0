import type { Request } from "express";
import type { Findings } from "../../resources/contract-inventory";
import type { Discovery } from "../../src/fleet/discovery/discovery";
import { fleet } from "../lib/fleet";
import { refusingBadInput } from "./bad-input";
import { bodyOf, DEPLOY, Refusal, type Route } from "./route";

/** One at a time: two would take each other's connections. */
let running: Discovery | undefined;

/** It stops when its request is given up, and when a deploy may want a projector's only connection. */
async function discover(request: Request): Promise<Findings> {
  const { hosts } = bodyOf(request);
  const { hostsIn } = await import("../../src/fleet/discovery/hosts.js");
  const { Discovery } = await import("../../src/fleet/discovery/discovery.js");
  const discovery = new Discovery(await refusingBadInput(() => hostsIn(hosts)));
  if (running) throw new Refusal(409, "Another search is under way. Wait for its end.");
  const stop = (): void => discovery.stop();
  running = discovery;
  request.res?.on("close", stop);
  fleet.on("joined", stop);
  try {
    return await discovery.run(fleet.members);
  } finally {
    fleet.off("joined", stop);
    running = undefined;
  }
}

function stop(request: Request): object {
  bodyOf(request);
  running?.stop();
  return {};
}

export const DISCOVERY_ROUTES: readonly Route[] = [
  { method: "post", path: "discover", permissions: DEPLOY, answer: discover },
  { method: "get", path: "discover", permissions: DEPLOY, answer: () => running?.findings ?? null },
  { method: "post", path: "discover/stop", permissions: DEPLOY, answer: stop },
];
