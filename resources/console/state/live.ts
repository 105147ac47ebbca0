// The link to Node-RED: who is logged in, and what the projectors are doing.
import type { Cue, Live, Login, Unit } from "../../contract-console";
import { http, HttpError, request, setRuntimeClock, token } from "./http";
import { Store } from "./store";

const EVERY_MS = 400;

export const link = new Store<"connecting" | "up" | "lost" | "loggedOut">("connecting");
export const login = new Store<Login | undefined>(undefined);
export const user = new Store<string | undefined>(undefined);
export const mayWrite = new Store(false);
export const units = new Store<readonly Unit[]>([]);
export const cues = new Store<readonly Cue[]>([]);

export const mayOperate = (): boolean => mayWrite.value && link.value === "up";

const collator = new Intl.Collator(undefined, { numeric: true });
let revision = "";
let wake: (() => void) | undefined;

/** Asks for news without waiting for the next turn. */
export const askNow = (): void => wake?.();

function take(live: Live): void {
  revision = live.revision;
  setRuntimeClock(live.time);
  user.set(live.user);
  mayWrite.set(live.mayWrite);
  if (live.cues) {
    cues.set(live.cues);
    units.set([...live.changed].sort((a, b) => collator.compare(a.name, b.name)));
  } else if (live.changed.length > 0) {
    const changed = new Map(live.changed.map((unit) => [unit.id, unit]));
    units.set(units.value.map((unit) => changed.get(unit.id) ?? unit));
  }
  link.set("up");
}

export function showLogin(): void {
  token.set(undefined);
  revision = "";
  units.set([]);
  cues.set([]);
  link.set("loggedOut");
}

async function update(): Promise<void> {
  try {
    if (link.value !== "up") login.set(await http.get<Login>("login"));
    if (!token.value && !login.value?.guests) throw new HttpError(401, "");
    const live = await http.get<Live>(`updates?since=${revision}`);
    if (link.value !== "loggedOut") take(live);
  } catch (error) {
    if (error instanceof HttpError && error.status === 401) showLogin();
    else if (link.value !== "loggedOut") link.set("lost");
  }
}

export async function followFleet(): Promise<never> {
  document.addEventListener("visibilitychange", askNow);
  for (;;) {
    if (!document.hidden && link.value !== "loggedOut") await update();
    await new Promise<void>((resolve) => {
      wake = resolve;
      setTimeout(resolve, EVERY_MS);
    });
  }
}

export function connect(): void {
  link.set("connecting");
  askNow();
}

/** It rejects where the login is refused, or is not one that may see projectors. */
export async function logIn(username: string, password: string): Promise<void> {
  const grant = { client_id: "node-red-editor", grant_type: "password", scope: "", username, password };
  token.set((await request("auth/token", grant)) as { access_token: string });
  await http.get("updates").catch((error: unknown) => {
    token.set(undefined);
    throw error;
  });
  connect();
}

export async function logOut(): Promise<void> {
  link.set("loggedOut");
  await request("auth/revoke", { token: token.value?.access_token }).catch(() => undefined);
  showLogin();
}
