import { EventEmitter } from "node:events";
import { plain } from "../catalog/input";
import { textOf } from "../catalog/value";
import { ProjectorError } from "../errors";
import { LinePool } from "../line/pool";
import { Projector } from "../projector/projector";
import { readSettings, refuseUnset, type Properties } from "../projector/settings";
import type { Status } from "../projector/state";
import { Member } from "./member";
import { listOf, Roster, type Targets } from "./roster";
import { Sets } from "./sets";

export { Member, type Targets };

/** Steps of this size leave any number of projectors evenly spread over their polling interval. */
const GOLDEN_RATIO = 0.618034;
/** Waking the process costs more than a poll, but a larger batch would keep a cue waiting. */
const POLLED_TOGETHER = 20;

interface FleetEvents {
  /** A projector's status has changed. */
  change: [member: Member, status: Status, changed: string[]];
  joined: [member: Member];
  left: [member: Member];
  /** A name may have come to stand for other projectors. */
  roster: [];
}

type Follower = () => void;

const trimmed = (value: unknown): string => textOf(value)?.trim() ?? "";

/** Text with commas, a list, or JSON text of one. */
function groupsOf({ groups }: Properties): string[] {
  const listed = [plain(groups)].flat().flatMap((names) => trimmed(names).split(","));
  return listed.map((group) => group.trim()).filter(Boolean);
}

/** Every projector of a Node-RED, found by id, name or group. */
export class Fleet extends EventEmitter<FleetEvents> {
  readonly pool = new LinePool();
  /** Changes whenever a name may come to stand for other projectors. */
  version = 0;
  private readonly roster = new Roster();
  private readonly byId = new Map<string, Member>();
  private readonly followers = new Sets<Follower>();
  /** Those that could not start, each with its next try: a clash ends when the other projector goes. */
  private readonly waiting = new Map<Member, () => void>();
  private deploying = false;
  private joins = 0;

  constructor() {
    super();
    this.setMaxListeners(0);
  }

  /** A copy. */
  get members(): Member[] {
    return [...this.roster.all];
  }

  get size(): number {
    return this.roster.all.size;
  }

  /** By the id of its config node. */
  get(id: string): Member | undefined {
    return this.byId.get(id);
  }

  /** Those that a name, a group's name or "*" stands for. */
  lookUp(name: string): Member[] {
    return [...listOf(this.roster.lookUp(name))];
  }

  /** A projector's name, a group's name, a list of them, or "*". It may find nobody. */
  find(given: unknown): Targets {
    return this.roster.find(given);
  }

  /** Like `find`, but throws `UNKNOWN_PROJECTOR` where that is nobody. */
  resolve(given: unknown): Targets {
    const targets = this.find(given);
    if (targets.members.length === 0) throw this.roster.nobodyCalled(given);
    return targets;
  }

  /** Tells whenever the projector of that id comes or goes, until the returned function is called. */
  follow(id: string, follower: Follower): () => void {
    this.followers.add(id, follower);
    return () => this.followers.delete(id, follower);
  }

  /** Starts a projector. `onRefused` hears why its settings cannot work. */
  add(id: string, properties: Properties, onRefused?: (error: ProjectorError) => void): Member {
    const model = trimmed(properties.model) || trimmed(properties.protocol) || "projector";
    const member = new Member(id, trimmed(properties.name) || this.roster.claimNumber(model), groupsOf(properties));
    const phase = (Math.floor(this.joins++ / POLLED_TOGETHER) * GOLDEN_RATIO) % 1;
    const start = (): void => {
      try {
        this.start(member, properties, phase);
      } catch (error) {
        if (!(error instanceof ProjectorError)) throw error;
        if (error.message !== member.problem?.message) onRefused?.(error.about(member.name));
        member.condition = error;
      }
    };
    this.roster.add(member);
    this.byId.set(id, member);
    this.waiting.set(member, start);
    start();
    this.announce("joined", member);
    return member;
  }

  remove(member: Member): Promise<void> {
    const { id } = member;
    if (!this.roster.all.has(member)) return Promise.resolve();
    this.roster.delete(member, this.deploying);
    this.waiting.delete(member);
    if (this.byId.get(id) === member) this.byId.delete(id);
    if (this.size === 0) this.joins = 0;
    const released = member.close();
    this.announce("left", member);
    if (!this.deploying) this.startWaiting();
    return released;
  }

  /** Until `endDeploy`, a projector that leaves may come back, and nobody else gets its name. */
  beginDeploy(): void {
    this.deploying = true;
  }

  endDeploy(): void {
    this.deploying = false;
    this.roster.releaseNames();
    this.startWaiting();
  }

  private startWaiting(): void {
    for (const start of this.waiting.values()) start();
    this.version++;
    this.emit("roster");
  }

  /** Throws `BAD_CONFIG`. */
  private start(member: Member, properties: Properties, phase: number): void {
    if (!this.roster.claimName(member)) {
      if (this.deploying) return;
      throw new ProjectorError("BAD_CONFIG", "Another projector has the same name. Give each a name of its own.");
    }
    refuseUnset({ name: properties.name, groups: properties.groups });
    const settings = readSettings(properties);
    const onChange = (status: Status, changed: string[]): void => {
      if (!this.roster.all.has(member)) return;
      member.emit("change", status, changed);
      this.emit("change", member, status, changed);
    };
    member.condition = new Projector(settings, { pool: this.pool, phase, onChange });
    this.waiting.delete(member);
  }

  private announce(event: "joined" | "left", member: Member): void {
    this.version++;
    for (const follower of this.followers.get(member.id)) follower();
    this.emit(event, member);
    this.emit("roster");
  }
}
