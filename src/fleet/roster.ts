import { plain } from "../catalog/input";
import { nameKey } from "../catalog/name-key";
import { isList, textOf } from "../catalog/value";
import { ProjectorError, quote } from "../errors";
import type { Member } from "./member";
import { Sets } from "./sets";

const MOST_LISTED = 20;

export interface Targets {
  readonly members: readonly Member[];
  /** A group, a list or "*", whose result is an object by name even where it has one member. */
  readonly several: boolean;
  /** The names in a list that match nothing. */
  readonly unknown: readonly string[];
}

/** Who is called what. No look-up costs more than what it finds. */
export class Roster {
  readonly all = new Set<Member>();
  private readonly byName = new Map<string, Member>();
  private readonly bySpelling = new Sets<Member>();
  private readonly byGroup = new Sets<Member>();
  /** The ids that names are kept for while a deploy is under way. */
  private readonly reserved = new Map<string, string>();
  private readonly lastNumbers = new Map<string, number>();

  add(member: Member): void {
    this.all.add(member);
    for (const group of member.groups) this.byGroup.add(nameKey(group), member);
  }

  /** False where another projector has the name, or may come back for it. */
  claimName(member: Member): boolean {
    const { name, id } = member;
    if ((this.byName.get(name)?.id ?? this.reserved.get(name) ?? id) !== id) return false;
    this.byName.set(name, member);
    this.bySpelling.add(nameKey(name), member);
    return true;
  }

  delete(member: Member, mayReturn: boolean): void {
    const { name, id } = member;
    this.all.delete(member);
    for (const group of member.groups) this.byGroup.delete(nameKey(group), member);
    if (this.byName.get(name) !== member) return;
    this.byName.delete(name);
    this.bySpelling.delete(nameKey(name), member);
    this.lastNumbers.clear();
    if (mayReturn) this.reserved.set(name, id);
  }

  releaseNames(): void {
    this.reserved.clear();
  }

  /** For a projector without a name: its model, numbered from the second on. It takes no account of reservations. */
  claimNumber(model: string): string {
    const numbered = (count: number): string => (count === 1 ? model : `${model} ${count}`);
    let count = this.lastNumbers.get(model) ?? 1;
    while (this.byName.has(numbered(count))) count++;
    this.lastNumbers.set(model, count);
    this.reserved.delete(numbered(count));
    return numbered(count);
  }

  /** A projector's name, else a group's, else the only projector's that is spelled alike. */
  lookUp(name: string): Member | ReadonlySet<Member> | undefined {
    if (name === "*") return this.all;
    if (name === "") return undefined;
    if (this.byName.has(name) || this.reserved.has(name)) return this.byName.get(name);
    const group = this.byGroup.get(nameKey(name));
    if (group.size > 0) return group;
    const [alike, rival] = this.bySpelling.get(nameKey(name));
    return rival ? undefined : alike;
  }

  /** A name, a list of names, or "*". It may find nobody. */
  find(given: unknown): Targets {
    const target = isList(given) ? given : this.listIn(given);
    const names = [...new Set((isList(target) ? target : [target]).map((name) => textOf(name)?.trim() ?? ""))];
    const found = names.map((name) => this.lookUp(name));
    const members = new Set<Member>();
    for (const match of new Set(found)) for (const member of listOf(match)) members.add(member);
    return {
      members: [...members],
      several: isList(target) || found[0] instanceof Set,
      unknown: names.filter((_name, index) => found[index] === undefined),
    };
  }

  nobodyCalled(given: unknown): ProjectorError {
    const known = new Set<string>();
    for (const name of this.names()) if (known.add(name).size > MOST_LISTED) break;
    const list = [...known].map((name, index) => (index < MOST_LISTED ? name : "...")).join(", ");
    const target = isList(given) ? given : this.listIn(given);
    const problem =
      target === undefined ? "No projector is chosen" : `No projector or group is called ${quote(target)}`;
    return new ProjectorError(
      "UNKNOWN_PROJECTOR",
      `${problem}. Set one on the node or in msg.projector: ${list || "there is none yet"}.`,
    );
  }

  private *names(): Generator<string> {
    yield* this.byName.keys();
    for (const { groups } of this.all) yield* groups;
  }

  /** JSON text of a list stays a list, even of one name. */
  private listIn(given: unknown): unknown {
    if (typeof given === "string" && this.byName.has(given)) return given;
    const value = plain(given);
    const wasList = (typeof given === "string" || given instanceof Uint8Array) && /^\s*\[/.test(String(given));
    return wasList && !isList(value) ? [value] : value;
  }
}

export function listOf(match: ReturnType<Roster["lookUp"]>): Iterable<Member> {
  if (match === undefined) return [];
  return Symbol.iterator in match ? match : [match];
}
