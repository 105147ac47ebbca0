import type { Node, NodeAPI, NodeDef, NodeMessage } from "node-red";
import { isBlank } from "../../src/catalog/input";
import { textOf } from "../../src/catalog/value";
import { ProjectorError } from "../../src/errors";
import { Fleet, type Member, type Targets } from "../../src/fleet/fleet";
import { unsetVariable, variableIn } from "../../src/projector/settings";
import type { Status, StatusKey } from "../../src/projector/state";
import type { StatusLight } from "./status-light";

/** The projectors of this Node-RED. */
export const fleet = new Fleet();

export type Definition = NodeDef & Readonly<Record<string, unknown>>;
export type Message = NodeMessage & Record<string, unknown>;
export type ConfigNode = Node<{ username: unknown; password: unknown }> & { member: Member };

/** What is set in the editor wins over the message. */
export const firstGiven = (...values: unknown[]): unknown => values.find((value) => !isBlank(value));

let stored: Map<unknown, Definition> | undefined;

/** A subflow's node as the user saved it, before an instance filled in its variables. */
function templateOf(RED: NodeAPI, { _alias: id }: Definition): Definition | undefined {
  if (id === undefined) return undefined;
  if (!stored) {
    const nodes = (stored = new Map());
    RED.nodes.eachNode((node) => void nodes.set(node.id, node));
    setImmediate(() => (stored = undefined));
  }
  return stored.get(id);
}

/**
 * The projectors that a flow node is meant for: its `projector`, else its `group`, else `msg.projector`. They are
 * looked up afresh, since a projector can be redeployed without the node.
 */
export class Aim {
  private readonly id: string;
  private readonly group: unknown;
  /** Its projector comes from a subflow's variable, which this instance leaves empty. That never means all. */
  private readonly leftEmpty: boolean;
  private readonly unset: ProjectorError | undefined;
  private found: { version: number; targets: Targets; members: ReadonlySet<Member> } | undefined;

  constructor(RED: NodeAPI, definition: Definition) {
    const { projector, group } = definition;
    this.id = isBlank(projector) || projector === "_ADD_" ? "" : (textOf(projector) ?? JSON.stringify(projector));
    const template = this.id ? undefined : templateOf(RED, definition);
    this.leftEmpty = variableIn(template?.projector) !== undefined;
    // The dialog hides the group of a node that has a projector.
    const hidden = this.id !== "" || (this.leftEmpty && variableIn(template?.group) === undefined);
    this.group = hidden ? undefined : firstGiven(group);
    this.unset = unsetVariable({ ...definition, name: undefined, info: undefined, group: this.group });
  }

  /** The one projector that is chosen in the editor, as it is deployed now. */
  get member(): Member | undefined {
    return this.id && !this.unset ? fleet.get(this.id) : undefined;
  }

  /** Why the node can act on nobody, whatever a message says. */
  get problem(): ProjectorError | undefined {
    if (this.unset || !this.id || this.member) return this.unset;
    return new ProjectorError("UNKNOWN_PROJECTOR", "The node's projector is deleted or disabled. Choose another.");
  }

  /** For nodes that watch projectors: with no target set, they watch all. */
  get watched(): readonly Member[] {
    if (this.id || this.unset) return this.member ? [this.member] : [];
    return this.lookUp().targets.members;
  }

  covers(member: Member): boolean {
    return this.id || this.unset ? member === this.member : this.lookUp().members.has(member);
  }

  /** With `orAll`, no target at all means every projector. Throws `UNKNOWN_PROJECTOR` or `BAD_CONFIG`. */
  targets(fromMessage: unknown, orAll = false): Targets {
    const { problem, member, group } = this;
    if (problem) throw problem;
    if (member) return { members: [member], several: false, unknown: [] };
    if (group === undefined) return fleet.resolve(firstGiven(fromMessage, orAll && !this.leftEmpty ? "*" : undefined));
    const { targets } = this.lookUp();
    return targets.members.length > 0 ? targets : fleet.resolve(group);
  }

  /** Tells of the watched projectors' changes, and whenever they may have become others. Returns the way to stop. */
  watch(onChange: (member: Member, status: Status, changed: string[]) => void, onOthers: () => void): () => void {
    if (!this.id) {
      const filter: typeof onChange = (member, ...change) => this.covers(member) && onChange(member, ...change);
      fleet.on("change", filter).on("roster", onOthers);
      return () => fleet.off("change", filter).off("roster", onOthers);
    }
    let stop: (() => void) | undefined;
    const listen = (): void => {
      const { member } = this;
      stop?.();
      if (!member) return;
      const tell = (status: Status, changed: string[]): void => onChange(member, status, changed);
      member.on("change", tell);
      stop = () => member.off("change", tell);
    };
    const unfollow = fleet.follow(this.id, () => {
      listen();
      onOthers();
    });
    listen();
    return () => {
      stop?.();
      unfollow();
    };
  }

  /** Has a status light show the chosen projector, or that it is gone. Returns the way to stop. */
  showOn(light: StatusLight, key?: StatusKey): () => void {
    let check: NodeJS.Immediate | undefined;
    const show = (redeployed: boolean): void => {
      if (this.member) light.follow(this.member, key);
      clearImmediate(check);
      check = setImmediate(() => {
        if (this.problem) light.error(this.problem);
        else if (redeployed && this.member) light.state(this.member, key);
      });
    };
    const unfollow = fleet.follow(this.id, () => show(true));
    show(false);
    return () => {
      clearImmediate(check);
      unfollow();
    };
  }

  private lookUp(): NonNullable<Aim["found"]> {
    if (this.found?.version === fleet.version) return this.found;
    const targets = fleet.find(this.group ?? (this.leftEmpty ? [] : "*"));
    return (this.found = { version: fleet.version, targets, members: new Set(targets.members) });
  }
}
