import type { Node, NodeAPI, NodeInitializer } from "node-red";
import { fold, textOf } from "../src/catalog/value";
import { ProjectorError, quote } from "../src/errors";
import { dispatch } from "../src/fleet/dispatch";
import type { Member, Targets } from "../src/fleet/fleet";
import { metricsOf } from "../src/fleet/metrics";
import { readReport } from "../src/fleet/report";
import { plain } from "../src/catalog/input";
import type { Projector } from "../src/projector/projector";
import type { Status } from "../src/projector/state";
import { firstGiven, type Definition, type Message } from "./lib/fleet";
import { FlowNode, type Send } from "./lib/flow-node";
import { STATE_TEXTS } from "./lib/status-light";

const SUMMARIES = ["report", "metrics"] as const;
const ACTIONS = ["refresh", "pause", "resume", ...SUMMARIES] as const;

/** Anything but text, such as an Inject node's timestamp, asks for a refresh. */
function actionOf(given: unknown): (typeof ACTIONS)[number] {
  const value = plain(given);
  const action = typeof value === "string" ? ACTIONS.find((name) => name === fold(value)) : "refresh";
  if (action) return action;
  throw new ProjectorError(
    "INVALID_VALUE",
    `${quote(value)} is nothing that this node does. Use ${ACTIONS.join(", ")}.`,
  );
}

class StatusNode extends FlowNode {
  private readonly paused = new Map<Member, Projector>();
  /** The changes that a refresh has just found. They go out on its message, not on one of their own. */
  private readonly found = new Map<Member, { status: Status; changed: string[] }>();
  private readonly refreshing = new Map<Member, number>();
  /** Kept up as projectors change, since a large fleet is slow to count. */
  private online: Set<Member> | undefined;
  /** A node that is set to a summary feeds a file or a web response, where a change would do harm. */
  private readonly onlySumsUp = SUMMARIES.some((name) => name === fold(textOf(this.definition.value) ?? ""));
  private upkeep: NodeJS.Immediate | undefined;

  constructor(
    private readonly RED: NodeAPI,
    node: Node,
    definition: Definition,
  ) {
    super(RED, node, definition);
    const onOthers = (): void => {
      this.online = undefined;
      this.soon();
    };
    this.onClose(this.aim.watch((...change) => this.changed(...change), onOthers));
    this.onClose(() => {
      clearImmediate(this.upkeep);
      for (const projector of this.stillPaused()) projector.poller.resume();
    });
    this.onInput((msg, send) => this.handle(msg, send));

    // A node that is deployed beside running projectors starts with what is known of them.
    for (const member of this.aim.watched) {
      const { status } = member;
      if (status.online || member.problem) this.found.set(member, { status, changed: Object.keys(status) });
    }
    this.soon();
  }

  private changed(member: Member, status: Status, changed: string[]): void {
    this.online?.[status.online ? "add" : "delete"](member);
    this.announce(member);
    this.found.set(member, { status, changed });
    if (!this.refreshing.has(member)) this.announce(member);
    if (this.found.size > 0 || changed.includes("online") || this.aim.member) this.soon();
  }

  private announce(member: Member): void {
    const news = this.found.get(member);
    this.found.delete(member);
    if (news && !this.onlySumsUp)
      this.node.send({
        payload: structuredClone(news.status),
        projector: member.name,
        changed: [...news.changed],
      });
  }

  private soon(): void {
    this.upkeep ??= setImmediate(() => {
      this.upkeep = undefined;
      for (const member of this.found.keys()) this.announce(member);
      this.showState();
    });
  }

  private stillPaused(): Projector[] {
    for (const [member, projector] of this.paused) if (member.condition !== projector) this.paused.delete(member);
    return [...this.paused.values()];
  }

  private showState(): void {
    const { problem, watched } = this.aim;
    this.online ??= new Set(watched.filter(({ status }) => status.online));
    if (problem) this.light.error(problem);
    else if (this.stillPaused().length > 0) this.light.show("grey", "ring", STATE_TEXTS.paused);
    else if (this.aim.member) this.light.state(this.aim.member, "power");
    else this.light.count(this.online.size, watched.length);
  }

  private async handle(msg: Message, send: Send): Promise<void> {
    const action = actionOf(firstGiven(this.definition.value, msg.payload));
    const targets = this.aim.targets(msg.projector, true);
    if (action === "report" || action === "metrics") return this.sumUp(action, targets, msg, send);
    const { error, failed } = await dispatch(targets, async (projector, _several, member) => {
      if (action === "refresh")
        await this.refresh(member, targets.several ? this.RED.util.cloneMessage(msg) : msg, send);
      else {
        projector.poller[action]();
        if (action === "pause") this.paused.set(member, projector);
        else this.paused.delete(member);
      }
      return { command: action, value: true };
    });
    this.soon();
    this.conclude({ error, failed }, msg, send);
  }

  /** One message for all targets. Only a name that matches nothing is a failure: an offline projector is news. */
  private async sumUp(action: "report" | "metrics", targets: Targets, msg: Message, send: Send): Promise<void> {
    const { members, unknown } = targets;
    const payload = action === "report" ? await readReport(members, this.caller) : metricsOf(members);
    const failed = Object.fromEntries(unknown.map((name) => [name, "UNKNOWN_PROJECTOR" as const]));
    this.conclude({ failed: unknown.length > 0 ? failed : undefined }, msg, send);
    send(Object.assign(msg, { payload }));
    if (unknown.length > 0)
      throw new ProjectorError("PARTIAL", `No projector or group is called ${quote(unknown.join(", "))}.`);
  }

  private async refresh(member: Member, msg: Message, send: Send): Promise<void> {
    this.refreshing.set(member, (this.refreshing.get(member) ?? 0) + 1);
    try {
      const payload = structuredClone(await member.projector.status(this.caller));
      const changed = this.found.get(member)?.changed ?? [];
      this.found.delete(member);
      send(Object.assign(msg, { payload, projector: member.name, changed }));
    } finally {
      const left = (this.refreshing.get(member) ?? 1) - 1;
      if (left > 0) this.refreshing.set(member, left);
      else this.refreshing.delete(member);
    }
  }
}

const register: NodeInitializer = (RED) => {
  RED.nodes.registerType("projector-status", function (this: Node, definition: Definition) {
    new StatusNode(RED, this, definition);
  });
};

export = register;
