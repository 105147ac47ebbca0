import { plain } from "../catalog/input";
import { textOf } from "../catalog/value";
import { now, Timer } from "../clock";
import { ProjectorError, quote, type ErrorCode } from "../errors";
import { dispatch, type Work } from "../fleet/dispatch";
import type { Fleet, Member } from "../fleet/fleet";
import type { Caller } from "../line/caller";
import type { Status } from "../projector/state";
import type { CueCall, CueList } from "../show/cue-list";
import { Directory, type Addressee, type Spell } from "./directory";

/** As much as a UDP packet holds, and several times the largest backup. */
export const MAX_REQUEST_BYTES = 65_536;
/** Two nodes on one prefix that get the same call within this time have heard one message. */
const SAME_CALL_MS = 50;

/** What fails in the background shows in the projector's state, and is nobody's message to end. */
export const unheeded = (): void => undefined;

export interface RemoteHost {
  readonly fleet: Fleet;
  readonly cues: CueList;
  readonly caller: Caller;
  /** The projectors to serve. `watch` tells of their changes and of when they may be others, until it is stopped. */
  readonly aim: {
    readonly watched: readonly Member[];
    /** Why it can serve nobody. */
    readonly problem: ProjectorError | undefined;
    watch(onChange: (member: Member, status: Status, changed: string[]) => void, onOthers: () => void): () => void;
  };
  /** A fault in the settings that no message is to blame for. */
  complain(error: ProjectorError): void;
  /** So many of so many projectors are available. */
  count(available: number, all: number): void;
}

/** Tells the far end of one projector. */
export interface Reporter {
  reportAll(): void;
  reportChange(changed: readonly string[]): void;
  /** `gone` where the projector has left, and the node goes on. */
  stop(gone: boolean): void;
}

/** How a request ended, under the name that replies give it. */
export interface Answer {
  readonly name: string;
  readonly result?: { readonly command: string; readonly value: unknown } | undefined;
  readonly error?: Error | undefined;
  readonly failed?: Readonly<Record<string, ErrorCode>> | undefined;
}

/** Undefined until the projector has been asked: "offline" would be a false alarm on every deploy. */
export function availabilityOf({ status, problem, condition }: Member): "online" | "offline" | undefined {
  if (status.online || (!(condition instanceof ProjectorError) && !condition.settings.answers)) return "online";
  return problem && "offline";
}

function sizeOf(payload: unknown): number {
  if (typeof payload === "string" || payload instanceof Uint8Array) return Buffer.byteLength(payload);
  try {
    return typeof payload === "object" ? JSON.stringify(payload).length : 0;
  } catch {
    return Infinity;
  }
}

/** Throws `INVALID_VALUE`. */
export function checkSize(payload: unknown): void {
  if (sizeOf(payload) > MAX_REQUEST_BYTES)
    throw new ProjectorError("INVALID_VALUE", "The payload is too long. Use at most 64 KB.");
}

/** The last call of each cue list, so that nodes which share a subscription or a port fire a cue once. */
const lastCalls = new WeakMap<CueList, Map<string, { by: Remote; at: number }>>();

/** What MQTT and OSC share: the projectors that a node serves by name, a reporter for each, and cues by id. */
export class Remote {
  private directory: Directory;
  /** Every projector of this Node-RED, once a name has needed it. */
  private everyone: { version: number; directory: Directory } | undefined;
  private readonly reporters = new Map<Member, Reporter>();
  private readonly available = new Set<Member>();
  private complaints = new Set<string>();
  private readonly survey = new Timer();
  private readonly recount = new Timer();
  private readonly unwatch: () => void;
  private outdated = true;

  constructor(
    private readonly host: RemoteHost,
    private readonly spell: Spell,
    private readonly reporterOf: (member: Member) => Reporter,
  ) {
    this.directory = new Directory([], spell);
    this.unwatch = host.aim.watch(this.onChange, this.onFleet);
  }

  reportAll(): void {
    const known = [...this.reporters];
    this.keepUp();
    for (const [member, reporter] of known) if (this.reporters.has(member)) reporter.reportAll();
  }

  /** Undefined for a name of this Node-RED that is not served here: another node may answer for it. */
  async serve(given: string, payload: unknown, work: Work): Promise<Answer | undefined> {
    let name = given;
    try {
      const addressee = this.find(given);
      if (!addressee) return undefined;
      name = addressee.name;
      checkSize(payload);
      const { output, error, failed } = await dispatch(addressee, work);
      if (!error) this.count();
      return { name, result: output && { command: output.response.command, value: output.payload }, error, failed };
    } catch (error) {
      return { name, error: error as Error };
    }
  }

  /** Fires or arms a cue by its id, and answers under the name of the call. */
  async call(prefix: string, call: CueCall, given: unknown): Promise<Answer | undefined> {
    try {
      checkSize(given);
      const id = plain(given);
      if (this.isTaken(`${prefix}/${call} ${textOf(id)}`)) return undefined;
      const ending = await this.host.cues.call(call, id);
      if (!ending.error) this.count();
      return { name: call, ...ending, result: ending.error ? undefined : { command: "cue", value: textOf(id) } };
    } catch (error) {
      return { name: call, error: error as Error };
    }
  }

  knows(name: string): boolean {
    const { fleet } = this.host;
    if (this.everyone?.version !== fleet.version)
      this.everyone = { version: fleet.version, directory: new Directory(fleet.members, this.spell) };
    return this.everyone.directory.knows(name);
  }

  close(): void {
    this.unwatch();
    const calls = lastCalls.get(this.host.cues);
    for (const [key, { by }] of calls ?? []) if (by === this) calls?.delete(key);
    for (const timer of [this.survey, this.recount]) timer.stop();
    for (const reporter of this.reporters.values()) reporter.stop(false);
  }

  private readonly onFleet = (): void => {
    this.outdated = true;
    if (!this.survey.running) this.survey.start(0, () => this.keepUp());
  };

  private readonly onChange = (member: Member, _status: unknown, changed: string[]): void => {
    const reporter = this.reporters.get(member);
    reporter?.reportChange(changed);
    if (!reporter || !changed.includes("online")) return;
    this.tally(member);
    if (!this.recount.running) this.recount.start(0, () => this.count());
  };

  private isTaken(key: string): boolean {
    const { cues } = this.host;
    const time = now();
    const calls = lastCalls.get(cues) ?? new Map<string, { by: Remote; at: number }>();
    lastCalls.set(cues, calls);
    for (const [other, { at }] of calls) if (time - at > SAME_CALL_MS) calls.delete(other);
    if ((calls.get(key)?.by ?? this) !== this) return true;
    calls.set(key, { by: this, at: time });
    return false;
  }

  private find(name: string): Addressee | undefined {
    this.keepUp();
    const addressee = this.directory.find(name);
    if (addressee ?? this.knows(name)) return addressee;
    throw new ProjectorError(
      "UNKNOWN_PROJECTOR",
      `No projector or group is called ${quote(name)}. Use the name that its state is sent under.`,
    );
  }

  /** Follows the fleet, and reports on the projectors that have joined or left it. */
  private keepUp(): void {
    if (!this.outdated) return;
    this.outdated = false;
    const { host, reporters } = this;
    const served = host.aim.watched;
    const directory = (this.directory = new Directory(served, this.spell));
    for (const [member, reporter] of reporters) {
      if (directory.serves(member)) continue;
      reporters.delete(member);
      this.available.delete(member);
      reporter.stop(true);
    }
    for (const member of served) if (!reporters.has(member) && directory.serves(member)) this.adopt(member);
    this.count();
    const { clashes } = directory;
    for (const clash of clashes) if (!this.complaints.has(clash.message)) host.complain(clash);
    this.complaints = new Set(clashes.map(({ message }) => message));
  }

  /** A projector that is not polled is asked once. */
  private adopt(member: Member): void {
    const { condition } = member;
    const reporter = this.reporterOf(member);
    this.reporters.set(member, reporter);
    this.tally(member);
    reporter.reportAll();
    if (condition instanceof ProjectorError || condition.settings.pollMs > 0 || availabilityOf(member)) return;
    condition.status(this.host.caller).catch(unheeded);
  }

  private tally(member: Member): void {
    if (availabilityOf(member) === "online") this.available.add(member);
    else this.available.delete(member);
  }

  private count(): void {
    this.host.count(this.available.size, this.directory.members.length);
  }
}
