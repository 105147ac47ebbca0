import { isDeepStrictEqual } from "node:util";
import type { TestRequest, TestResult } from "../../resources/contract";
import { hasCode } from "../../src/errors";
import { LinePool } from "../../src/line/pool";
import type { Fleet } from "../../src/fleet/fleet";
import { Projector } from "../../src/projector/projector";
import { routeOf } from "../../src/projector/route";
import { readSettings, type Settings } from "../../src/projector/settings";
import { interview } from "./interview";
import { PoolWithoutLogins } from "./pool-without-logins";
import { Strikes } from "./strikes";

/** What Node-RED puts in a password field in place of the stored password. */
const STORED = "__PWRD__";
/** Flows wait behind a test on their own line, so there it gives up sooner. */
const PATIENCE_MS = { alone: 5000, sharing: 2000 };

interface Deployed {
  readonly id: string;
  readonly name: string;
  readonly projector: Projector;
}

const hasLogin = ({ model, port }: Settings): boolean => port.connection in model.make.logins;

const locksOut = ({ model, port, login }: Settings): boolean =>
  model.make.dialect(model.framing(port.connection), login, true).locksOut === true;

/** A line whose login was refused holds no connection, and has nothing to lose. */
const isShutOut = ({ projector }: Deployed): boolean => hasCode(projector.state.problem, "AUTH_FAILED");

/** Tries a dialog's settings with a projector that lives for one or two queries. */
export class ConnectionTest {
  private readonly strikes = new Strikes();
  private readonly running = new Set<Projector>();
  private readonly lastOnPort = new Map<string, Promise<unknown>>();

  constructor(private readonly fleet: Fleet) {
    // A deploy gets its ports at once, whatever a test holds.
    const giveWay = (): void => this.running.forEach((projector) => void projector.close());
    fleet.on("roster", giveWay);
  }

  /** Throws `BAD_CONFIG`. Tests of one port take turns, so that each knows how the one before it ended. */
  async run(request: TestRequest): Promise<TestResult> {
    const settings = readSettings(request.properties);
    if (!settings.answers) return { outcome: "neverAnswers" };
    const { key, locate } = routeOf(settings);
    if (key === undefined) return this.ask(settings, new LinePool());
    const port = locate ? await locate() : key;
    const start = (): Promise<TestResult> => this.onPort(port, this.deployedOn([key, port]), settings, request);
    const turn = Promise.resolve(this.lastOnPort.get(port)).then(start, start);
    this.lastOnPort.set(port, turn);
    return turn.finally(() => this.lastOnPort.get(port) === turn && this.lastOnPort.delete(port));
  }

  private async onPort(
    port: string,
    deployed: Deployed[],
    given: Settings,
    { id, insist }: TestRequest,
  ): Promise<TestResult> {
    const own = deployed.find((other) => other.id === id);
    const settings = this.withPassword(given, own?.projector.settings);
    if (!settings) return { outcome: "retypePassword" };

    const [holder] = deployed;
    const shares = holder !== undefined && !deployed.every(isShutOut);
    if (shares && !isDeepStrictEqual(routeOf(settings).shared, routeOf(holder.projector.settings).shared))
      return own ? { outcome: "ownPortInUse" } : { outcome: "portInUse", detail: holder.name };

    const guarded = locksOut(settings);
    const mayBeBlank = insist === true || deployed.some(({ projector }) => projector.state.status.online);
    const blank = guarded && settings.login.password === "" && !mayBeBlank;
    if (guarded && holder) this.strikes.learnFrom(port, holder.projector);
    const risk = guarded && !insist && !blank && this.strikes.risk(port, settings.login);
    if (risk) return { outcome: risk };

    const gapMs = Math.max(settings.gapMs, ...deployed.map(({ projector }) => projector.settings.gapMs));
    const pool = blank ? new PoolWithoutLogins() : shares ? this.fleet.pool : new LinePool();
    const result = await this.ask({ ...settings, gapMs }, pool);
    if (blank && result.outcome === "loginRefused") return { outcome: "needsPassword" };
    if (result.outcome === "connected") this.strikes.forget(port);
    // On a deployed line, the refusal is in that line's trace.
    if (result.outcome === "loginRefused" && guarded && !shares) this.strikes.note(port, settings.login);
    return result;
  }

  private deployedOn(keys: readonly string[]): Deployed[] {
    const lines = keys.map((key) => this.fleet.pool.lineAt(key));
    return this.fleet.members.flatMap(({ id, name, condition: projector }) =>
      projector instanceof Projector && lines.includes(projector.line) ? [{ id, name, projector }] : [],
    );
  }

  /** The stored password goes only where it was deployed for: `saved` is on the same host and port. */
  private withPassword(settings: Settings, saved: Settings | undefined): Settings | undefined {
    if (settings.login.password !== STORED || !hasLogin(settings)) return settings;
    if (saved?.model.make !== settings.model.make || !isDeepStrictEqual(saved.port, settings.port)) return undefined;
    return { ...settings, login: { ...settings.login, password: saved.login.password } };
  }

  private async ask(settings: Settings, pool: LinePool): Promise<TestResult> {
    const patienceMs = pool === this.fleet.pool ? PATIENCE_MS.sharing : PATIENCE_MS.alone;
    const timeoutMs = Math.min(settings.timeoutMs, patienceMs);
    // One rider without keepOpen would have a shared line hang up.
    const projector = new Projector({ ...settings, timeoutMs, pollMs: 0, keepOpen: true }, { pool });
    this.running.add(projector);
    try {
      return await interview(projector);
    } finally {
      this.running.delete(projector);
      await projector.close();
    }
  }
}
