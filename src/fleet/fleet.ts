import { EventEmitter } from "node:events";
import { fold, isList, textOf } from "../catalog/value";
import { ProjectorError, quote } from "../errors";
import { LinePool } from "../line/pool";
import { plain } from "../catalog/input";
import { Projector } from "../projector/projector";
import { PropertyReader, readSettings, type Properties } from "../projector/settings";
import type { Status } from "../projector/state";

/** Steps of this size leave any number of projectors evenly spread over their polling interval. */
const GOLDEN_RATIO = 0.618034;
const MOST_RESOLVED = 4096;

/** A projector's place in the fleet, which it keeps even while its settings are wrong. */
export class Member extends EventEmitter<{ change: [status: Status, changed: string[]] }> {
  private started: Projector | undefined;

  constructor(
    readonly id: string,
    readonly name: string,
    readonly groups: readonly string[],
    private readonly start: () => Projector,
  ) {
    super();
    this.setMaxListeners(0);
  }

  /** Throws `BAD_CONFIG`. It is tried anew each time, since a clash ends when the other projector goes. */
  get projector(): Projector {
    return (this.started ??= this.start());
  }

  /** The projector, or why there is none. */
  get condition(): Projector | ProjectorError {
    try {
      return this.projector;
    } catch (error) {
      if (error instanceof ProjectorError) return error;
      throw error;
    }
  }

  get status(): Status {
    return this.started?.state.status ?? { online: false };
  }

  /** Why it is offline. Offline without a problem means that it has not been asked yet. */
  get problem(): ProjectorError | undefined {
    const { condition } = this;
    return condition instanceof ProjectorError ? condition : condition.state.problem;
  }

  isIn(target: string): boolean {
    return target === "*" || [this.name, ...this.groups].some((name) => fold(name) === fold(target));
  }

  close(): Promise<void> {
    return this.started?.close() ?? Promise.resolve();
  }
}

export interface Targets {
  readonly members: readonly Member[];
  /** A group, a list or "*", whose result is an object by name even where it has one member. */
  readonly several: boolean;
  /** The names in a list that match nothing. */
  readonly unknown: readonly string[];
}

interface FleetEvents {
  /** A projector's status has changed. */
  change: [member: Member, status: Status, changed: string[]];
  joined: [member: Member];
  left: [member: Member];
}

/** Every projector of a Node-RED, found by name or group. */
export class Fleet extends EventEmitter<FleetEvents> {
  readonly pool = new LinePool();
  private readonly all = new Set<Member>();
  private readonly byName = new Map<string, Member>();
  private readonly byGroup = new Map<string, Set<Member>>();
  /** Until a projector joins or leaves. */
  private readonly resolved = new Map<string, Targets>();
  private joins = 0;

  constructor() {
    super();
    this.setMaxListeners(0);
  }

  get members(): Member[] {
    return [...this.all];
  }

  add(id: string, properties: Properties): Member {
    const read = new PropertyReader(properties);
    const name = read.text("name") || this.unusedName(read.text("model") || read.text("protocol") || "projector");
    const listed = isList(properties.groups) ? properties.groups.join() : read.text("groups");
    const groups = listed
      .split(",")
      .map((group) => group.trim())
      .filter(Boolean);
    const phase = (this.joins++ * GOLDEN_RATIO) % 1;
    const member: Member = new Member(id, name, groups, () => {
      if ((this.byName.get(name) ?? member) !== member) {
        throw new ProjectorError("BAD_CONFIG", "Another projector has the same name. Give each a name of its own.");
      }
      this.byName.set(name, member);
      const onChange = (status: Status, changed: string[]): void => {
        member.emit("change", status, changed);
        this.emit("change", member, status, changed);
      };
      return new Projector(readSettings(properties), { pool: this.pool, phase, onChange });
    });
    this.resolved.clear();
    this.all.add(member);
    if (!this.byName.has(name)) this.byName.set(name, member);
    for (const group of groups) this.byGroup.set(fold(group), (this.byGroup.get(fold(group)) ?? new Set()).add(member));
    this.emit("joined", member);
    return member;
  }

  remove(member: Member): Promise<void> {
    this.resolved.clear();
    this.all.delete(member);
    if (this.byName.get(member.name) === member) this.byName.delete(member.name);
    for (const group of member.groups.map(fold)) {
      this.byGroup.get(group)?.delete(member);
      if (this.byGroup.get(group)?.size === 0) this.byGroup.delete(group);
    }
    if (this.all.size === 0) this.joins = 0;
    this.emit("left", member);
    return member.close();
  }

  /** A projector's name, a group's name, a list of them, or "*". Throws `UNKNOWN_PROJECTOR` where that is nobody. */
  resolve(given: unknown): Targets {
    const known = typeof given === "string" ? this.resolved.get(given) : undefined;
    if (known) return known;
    const targets = this.find(given);
    if (typeof given === "string" && targets.unknown.length === 0 && this.resolved.size < MOST_RESOLVED)
      this.resolved.set(given, targets);
    return targets;
  }

  private find(given: unknown): Targets {
    const target = isList(given) ? given : this.listIn(given);
    const names = (isList(target) ? target : [target]).map((name) => textOf(name)?.trim() ?? "");
    const found = names.map((name) => this.lookUp(name));
    const members = [...new Set(found.flatMap((match) => (match instanceof Member ? [match] : [...(match ?? [])])))];
    if (members.length === 0) throw this.unknown(target);
    const several = isList(target) || !(found[0] instanceof Member);
    return { members, several, unknown: names.filter((_name, index) => found[index] === undefined) };
  }

  private unknown(target: unknown): ProjectorError {
    const groups = new Set(this.members.flatMap((member) => member.groups));
    const known = [...this.byName.keys(), ...groups];
    const list = known.length > 20 ? `${known.slice(0, 20).join(", ")}, ...` : known.join(", ");
    const problem =
      target === undefined ? "No projector is chosen" : `No projector or group is called ${quote(target)}`;
    return new ProjectorError(
      "UNKNOWN_PROJECTOR",
      `${problem}. Set one on the node or in msg.projector: ${list || "there is none yet"}.`,
    );
  }

  /** JSON text of a list stays a list, even of one name. */
  private listIn(given: unknown): unknown {
    if (typeof given === "string" && this.byName.has(given)) return given;
    const value = plain(given);
    const wasList = (typeof given === "string" || given instanceof Uint8Array) && /^\s*\[/.test(String(given));
    return wasList && !isList(value) ? [value] : value;
  }

  private lookUp(name: string): Member | Iterable<Member> | undefined {
    if (name === "*") return this.all;
    const exact = this.byName.get(name) ?? this.byGroup.get(fold(name));
    if (exact) return exact;
    const alike = [...this.byName.values()].filter((member) => fold(member.name) === fold(name));
    return alike.length === 1 ? alike[0] : undefined;
  }

  private unusedName(model: string): string {
    let name = model;
    for (let count = 2; this.byName.has(name); count++) name = `${model} ${count}`;
    return name;
  }
}
