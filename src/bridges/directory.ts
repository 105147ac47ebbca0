import { nameKey } from "../catalog/name-key";
import { ProjectorError, quote } from "../errors";
import type { Member, Targets } from "../fleet/fleet";

/** The projectors that a name in an address stands for, with that name as replies spell it. */
export type Addressee = Targets & { readonly name: string };

/** A name as one level of a topic or an address. */
export type Spell = (name: string) => string;

function clash(names: readonly string[]): ProjectorError {
  return new ProjectorError(
    "BAD_CONFIG",
    `${names.slice(0, 5).map(quote).join(" and ")} have the same name in topics and addresses, so none of them is served under it. Rename all but one.`,
  );
}

const namesOf = (members: readonly Member[]): string[] => members.map(({ name }) => name);

function file(index: Map<string, Member[]>, key: string, member: Member): void {
  const members = index.get(key) ?? [];
  if (members.at(-1) !== member) members.push(member);
  index.set(key, members);
}

/** Projectors and their groups, by the names that they have in addresses. No look-up costs more than what it finds. */
export class Directory {
  private readonly byName = new Map<string, Member[]>();
  private readonly bySpelling = new Map<string, Member[]>();
  private readonly byGroup = new Map<string, Member[]>();
  /** The groups behind each spelling. */
  private readonly groups = new Map<string, Map<string, string>>();

  constructor(
    readonly members: readonly Member[],
    private readonly spell: Spell,
  ) {
    for (const member of members) {
      file(this.byName, spell(member.name), member);
      file(this.bySpelling, nameKey(spell(member.name)), member);
      for (const group of member.groups) {
        const key = nameKey(spell(group));
        file(this.byGroup, key, member);
        this.groups.set(key, (this.groups.get(key) ?? new Map<string, string>()).set(nameKey(group), group));
      }
    }
  }

  get clashes(): ProjectorError[] {
    return [...this.byName.values()].filter(({ length }) => length > 1).map((members) => clash(namesOf(members)));
  }

  /** Whether the projector has its name to itself. */
  serves(member: Member): boolean {
    const owners = this.byName.get(this.spell(member.name));
    return owners?.length === 1 && owners[0] === member;
  }

  knows(name: string): boolean {
    return this.bySpelling.has(nameKey(name)) || this.byGroup.has(nameKey(name));
  }

  /** As in `msg.projector`: an exact name, then a group, then a name in another spelling. Throws `BAD_CONFIG`. */
  find(name: string): Addressee | undefined {
    const group = this.byName.has(name) ? undefined : this.group(name);
    if (group) return group;
    const members = this.byName.get(name) ?? this.bySpelling.get(nameKey(name)) ?? [];
    if (members.length > 1) throw clash(namesOf(members));
    return members[0] && { name: members[0].name, members, several: false, unknown: [] };
  }

  private group(name: string): Addressee | undefined {
    const groups = [...(this.groups.get(nameKey(name))?.values() ?? [])];
    if (groups.length > 1) throw clash(groups);
    const members = name === "*" ? this.members : (this.byGroup.get(nameKey(name)) ?? []);
    return members.length > 0 ? { name, members, several: true, unknown: [] } : undefined;
  }
}
