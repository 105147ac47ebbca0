import { KeptStore } from "./store";
import { t } from "./text";

/** `httpAdminRoot`, and whatever a proxy puts before it. */
export const ROOT = location.pathname.replace(/\/projector-admin\/console\/?$/i, "");
const PATIENCE_MS = 4000;

/** Kept where the editor keeps its own, so that one login serves both. */
export const token = new KeptStore<{ access_token: string } | undefined>(
  "localStorage",
  `auth-tokens${ROOT.replaceAll("/", "-")}`,
  undefined,
);

export class HttpError extends Error {
  constructor(
    /** 0 where no answer came. */
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

async function errorOf(response: Response): Promise<HttpError> {
  const body = (await response.json().catch(() => ({}))) as { message?: string };
  return new HttpError(response.status, response.status === 401 ? t("forbidden") : (body.message ?? t("noAnswer")));
}

/** A request below `httpAdminRoot`. With a body it is a POST. It rejects with an `HttpError`. */
export async function request(path: string, body?: object, signal?: AbortSignal): Promise<unknown> {
  const giveUp = new AbortController();
  const abort = (): void => giveUp.abort();
  const timer = setTimeout(abort, PATIENCE_MS);
  signal?.addEventListener("abort", abort);
  try {
    const response = await fetch(`${ROOT}/${path}`, {
      method: body ? "POST" : "GET",
      headers: {
        "content-type": "application/json",
        ...(token.value && { authorization: `Bearer ${token.value.access_token}` }),
      },
      body: JSON.stringify(body),
      cache: "no-store",
      signal: giveUp.signal,
    });
    if (!response.ok) throw await errorOf(response);
    return JSON.parse((await response.text()) || "null");
  } catch (error) {
    throw error instanceof HttpError ? error : new HttpError(0, t("noAnswer"));
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}

let runtimeAhead = 0;

export function setRuntimeClock(time: number): void {
  runtimeAhead = time - Date.now();
}

/** The package's own routes. Each POST is dated, so that the runtime can drop one that comes late. */
export const http = {
  get: <T>(path: string) => request(`projector-admin/${path}`) as Promise<T>,
  post: <T>(path: string, body: object, signal?: AbortSignal) =>
    request(`projector-admin/${path}`, { ...body, time: Date.now() + runtimeAhead }, signal) as Promise<T>,
};
