import { fold } from "../../catalog/value";
import { ProjectorError, quote } from "../../errors";
import type { Member, Targets } from "../../fleet/fleet";
import { topicName } from "./topics";

/** The projectors that a topic's name stands for, with that name as replies spell it. */
export type Addressee = Targets & { readonly name: string };

function clash(names: readonly string[]): ProjectorError {
  return new ProjectorError(
    "BAD_CONFIG",
    `${names.map(quote).join(" and ")} have the same name in MQTT topics, so none of them is served under it. Rename all but one.`,
  );
}

/** Projectors and their groups, by the names that they have in topics. */
export class Directory {
  private readonly byName = new Map<string, Member[]>();

  constructor(readonly members: readonly Member[]) {
    for (const member of members) {
      const name = topicName(member.name);
      this.byName.set(name, [...(this.byName.get(name) ?? []), member]);
    }
  }

  get clashes(): ProjectorError[] {
    const rivals = [...this.byName.values()].filter(({ length }) => length > 1);
    return rivals.map((members) => clash(members.map(({ name }) => name)));
  }

  /** Whether the projector has a topic name to itself. */
  serves(member: Member): boolean {
    const owners = this.byName.get(topicName(member.name));
    return owners?.length === 1 && owners[0] === member;
  }

  knows(name: string): boolean {
    return this.members.some((member) => [member.name, ...member.groups].some(isSpelled(name)));
  }

  /** As in `msg.projector`: an exact name, then a group, then a name in another spelling. Throws `BAD_CONFIG`. */
  find(name: string): Addressee | undefined {
    const alike = (): Member[] => this.members.filter((member) => isSpelled(name)(member.name));
    const group = this.byName.has(name) ? undefined : this.group(name);
    if (group) return group;
    const members = this.byName.get(name) ?? alike();
    if (members.length > 1) throw clash(members.map((member) => member.name));
    return members[0] && { name: members[0].name, members, several: false, unknown: [] };
  }

  private group(name: string): Addressee | undefined {
    const groups = this.members.flatMap((member) => member.groups.filter(isSpelled(name)));
    const distinct = [...new Map(groups.map((group) => [fold(group), group])).values()];
    if (distinct.length > 1) throw clash(distinct);
    const members = this.members.filter((member) => name === "*" || member.groups.some(isSpelled(name)));
    return members.length > 0 ? { name, members, several: true, unknown: [] } : undefined;
  }
}

function isSpelled(level: string): (name: string) => boolean {
  return (name) => fold(topicName(name)) === fold(level);
}
