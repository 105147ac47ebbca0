import type { Node, NodeStatusFill, NodeStatusShape } from "node-red";
import { textOf } from "../../src/catalog/value";
import { now } from "../../src/clock";
import { codeOf, type ErrorCode } from "../../src/errors";
import type { Member } from "../../src/fleet/fleet";
import type { Progress } from "../../src/line/caller";
import type { StatusKey } from "../../src/projector/state";

/** A status text is its own key in `locales/`: Status nodes get plain English, and the editor shows the user's language. */
export const ERROR_TEXTS: Readonly<Record<ErrorCode, string>> = {
  INVALID_VALUE: "invalid value",
  UNSUPPORTED: "unsupported",
  UNKNOWN_PROJECTOR: "unknown projector",
  NEEDS_CONFIRM: "needs confirm",
  BAD_CONFIG: "bad settings",
  REJECTED: "rejected",
  UNAVAILABLE: "unavailable",
  PROJECTOR_FAULT: "projector fault",
  AUTH_FAILED: "login failed",
  OFFLINE: "offline",
  TIMEOUT: "no reply",
  BAD_REPLY: "bad reply",
  QUEUE_FULL: "queue full",
  CANCELLED: "cancelled",
  PARTIAL: "partly failed",
};

export const STATE_TEXTS = {
  online: "online",
  unknown: "not asked yet",
  held: "waiting for projector",
  armed: "armed",
  done: "done",
  paused: "polling paused",
  on: "on",
  off: "off",
  warming: "warming",
  cooling: "cooling",
  open: "open",
  closed: "closed",
} as const;

const MOST_CHARACTERS = 24;
/** Every status goes to each open editor, which costs more than a fast exchange does. */
const COUNT_EVERY_MS = 250;

/** The dot under a flow node. */
export class StatusLight {
  private shown = "";
  private countedAt = 0;
  private stop: (() => void) | undefined;
  private closed = false;
  /** The stand-bys that still wait for a projector. */
  private standBys = 0;
  /** What its projectors last told of their arming. */
  private toldArmed = false;
  private rest = (): void => {
    this.shown = "";
    this.node.status({});
  };

  constructor(private readonly node: Node) {}

  private get isArmed(): boolean {
    return !this.closed && this.shown === `blue ring ${STATE_TEXTS.armed}`;
  }

  /** Shows a projector's state from now on: one of its values, or that it is online. */
  follow(member: Member, key?: StatusKey): void {
    this.stop?.();
    const onChange = (_status: unknown, changed: string[]): void => {
      if (this.isArmed && !member.problem) return;
      if (changed.includes("online") || (key && changed.includes(key))) this.state(member, key);
    };
    // Status nodes miss what is set while the flow is still starting.
    const first = setImmediate(() => {
      if (!this.shown) this.state(member, key);
    });
    this.rest = () => this.state(member, key);
    member.on("change", onChange);
    this.stop = () => {
      clearImmediate(first);
      member.off("change", onChange);
    };
  }

  state({ problem, status }: Member, key?: StatusKey): void {
    if (problem) this.error(problem);
    else if (status.online) this.value((key && status[key]) ?? STATE_TEXTS.online);
    else this.show("grey", "ring", STATE_TEXTS.unknown);
  }

  value(value: unknown): void {
    const text = textOf(value) || STATE_TEXTS.done;
    const moving = text === STATE_TEXTS.warming || text === STATE_TEXTS.cooling;
    this.show(
      moving ? "yellow" : "green",
      "dot",
      text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text,
    );
  }

  /** So many of so many projectors are well. */
  count(well: number, all: number): void {
    this.show(well === all ? "green" : well > 0 ? "yellow" : "red", well === all ? "dot" : "ring", `${well}/${all}`);
  }

  progress(progress: Progress): void {
    if ("held" in progress) this.show("yellow", "ring", STATE_TEXTS.held);
    else if ("armed" in progress) this.arm(progress.armed);
    else if (!this.shown.startsWith("blue dot") || now() - this.countedAt >= COUNT_EVERY_MS) {
      this.countedAt = now();
      this.show("blue", "dot", `${progress.done}/${progress.total}`);
    }
  }

  /** A group is not shown as armed while a member may still turn out to be dead. */
  async standBy<T extends { readonly error?: unknown }>(work: () => Promise<T>): Promise<T> {
    this.standBys++;
    const ending = await work().finally(() => this.standBys--);
    if (!ending.error && this.toldArmed) this.arm(true);
    return ending;
  }

  error(error: unknown): void {
    const code = codeOf(error);
    this.show(code === "PARTIAL" || code === "CANCELLED" ? "yellow" : "red", "ring", ERROR_TEXTS[code]);
  }

  show(fill: NodeStatusFill, shape: NodeStatusShape, text: string): void {
    const look = `${fill} ${shape} ${text}`;
    if (look === this.shown || this.closed) return;
    this.shown = look;
    this.node.status({ fill, shape, text });
  }

  /** It shows "armed" until the first of its projectors no longer is. */
  private arm(armed: boolean): void {
    this.toldArmed = armed;
    if (armed && this.standBys === 0) this.show("blue", "ring", STATE_TEXTS.armed);
    else if (!armed && this.isArmed) this.rest();
  }

  close(): void {
    this.closed = true;
    this.stop?.();
    this.node.status({});
  }
}
