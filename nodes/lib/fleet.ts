import type { Node, NodeAPI, NodeDef, NodeMessage } from "node-red";
import { ProjectorError } from "../../src/errors";
import { Fleet, type Member, type Targets } from "../../src/fleet/fleet";
import { isBlank, plain } from "../../src/catalog/input";

/** The projectors of this Node-RED. */
export const fleet = new Fleet();

export type Definition = NodeDef & Readonly<Record<string, unknown>>;
export type Message = NodeMessage & Record<string, unknown>;
export type ConfigNode = Node<{ username: unknown; password: unknown }> & { member: Member };

/** What is set in the editor wins over the message. */
export const firstGiven = (...values: unknown[]): unknown => values.find((value) => !isBlank(value));

/** The projectors that a flow node is meant for: its `projector`, else its `group`, else `msg.projector`. */
export class Aim {
  /** The one projector that is chosen in the editor. */
  readonly member: Member | undefined;
  private readonly chosen: Targets | undefined;

  constructor(
    RED: NodeAPI,
    private readonly definition: Definition,
  ) {
    const { projector } = definition;
    const config = typeof projector === "string" ? (RED.nodes.getNode(projector) as Partial<ConfigNode> | null) : null;
    this.member = config?.member;
    this.chosen = this.member && { members: [this.member], several: false, unknown: [] };
  }

  /** Throws `UNKNOWN_PROJECTOR`. */
  targets(fromMessage: unknown): Targets {
    if (this.chosen) return this.chosen;
    if (isBlank(this.definition.projector)) return fleet.resolve(firstGiven(this.definition.group, fromMessage));
    throw new ProjectorError("UNKNOWN_PROJECTOR", "The node's projector is deleted or disabled. Choose another.");
  }

  /** For nodes that watch projectors: with no target set, they watch all. */
  covers(member: Member): boolean {
    const { projector, group } = this.definition;
    if (!isBlank(projector)) return member === this.member;
    return isBlank(group) || [plain(group)].flat().some((name) => member.isIn(String(name).trim()));
  }
}
