import type { Node, NodeAPI, NodeInitializer } from "node-red";
import { isBlank, plain } from "../../src/catalog/input";
import { switchType } from "../../src/catalog/types/choice";
import { ProjectorError, quote } from "../../src/errors";
import { dispatch, type Ending, type Work } from "../../src/fleet/dispatch";
import { Caller } from "../../src/line/caller";
import type { StatusKey } from "../../src/projector/state";
import { Aim, type Definition, type Message } from "./fleet";
import { StatusLight } from "./status-light";

export type Send = (msg: Message) => void;

/** What every flow node has: a target, a status light, and messages that end exactly once. */
export class FlowNode {
  readonly aim: Aim;
  readonly light: StatusLight;
  readonly caller: Caller;
  private readonly unfinished = new Set<Promise<void>>();
  private readonly closers: (() => void)[] = [];

  constructor(
    RED: NodeAPI,
    readonly node: Node,
    readonly definition: Definition,
  ) {
    RED.nodes.createNode(node, definition);
    this.aim = new Aim(RED, definition);
    this.light = new StatusLight(node);
    this.caller = new Caller((progress) => this.light.progress(progress));
    node.on("close", (done: () => void) => {
      for (const close of this.closers) close();
      this.caller.cancel(
        new ProjectorError("CANCELLED", "The node was redeployed or stopped before this had finished."),
        true,
      );
      void Promise.all(this.unfinished).then(() => {
        this.light.close();
        done();
      });
    });
  }

  /** The message is done when the handler has finished, and fails with whatever it throws. */
  onInput(handle: (msg: Message, send: Send) => Promise<void>): void {
    this.node.on("input", (msg, send, done) => {
      const finish = (error?: unknown): void => {
        this.unfinished.delete(handling);
        if (error !== undefined) this.light.error(error);
        if (error === undefined) done();
        else done(error as Error);
      };
      const handling = handle(msg, send).then(() => finish(), finish);
      this.unfinished.add(handling);
    });
  }

  /** Runs before the node's waiting messages are cancelled. */
  onClose(close: () => void): void {
    this.closers.push(close);
  }

  /** Puts an ending on its message, sends that on if there is output, and throws its error. */
  conclude({ output, failed, skipped, error }: Ending, msg: Message, send: Send): void {
    // A message that is tried again must not keep the lists of its last try.
    delete msg.failed;
    if (failed) msg.failed = failed;
    if (skipped) msg.skipped = skipped;
    else if (output?.response.command === "cue") delete msg.skipped;
    if (output) {
      msg.payload = output.payload;
      msg.response = output.response;
      send(msg);
    }
    if (error) throw error;
  }

  /** Gives a message's work to its projectors, and sends the result on. When it only arms, its payload stays. */
  async carryOut(msg: Message, send: Send, work: Work, armOnly = false): Promise<void> {
    delete msg.failed;
    const targets = this.aim.targets(msg.projector);
    const ending = await (armOnly ? this.light.standBy(() => dispatch(targets, work)) : dispatch(targets, work));
    const { output } = ending;
    const armed = output && { payload: msg.payload, response: { ...output.response, armed: true } };
    this.conclude(armOnly && armed ? { ...ending, output: armed } : ending, msg, send);
    if (!output || armOnly) return;
    if (targets.several) this.light.count(targets.members.length, targets.members.length);
    else this.light.value(output.payload);
  }
}

/** A stand-by that is spelled wrongly must not be taken for the go. Throws `INVALID_VALUE`. */
export function isArmOnly({ armOnly }: Message): boolean {
  const flag = !isBlank(armOnly) && switchType().parse(plain(armOnly));
  if (flag !== undefined) return flag === true;
  throw new ProjectorError("INVALID_VALUE", `msg.armOnly is ${quote(armOnly)}. Use true or false.`);
}

export interface Behaviour {
  /** The value that the status light follows. */
  readonly shows?: StatusKey;
  /** It changes nothing, so it has nothing to arm. */
  readonly onlyReads?: boolean;
  /** The work that a message asks of each of its projectors. */
  work(msg: Message, definition: Definition, caller: Caller, armOnly: boolean): Work;
}

/** A node that gives each message's work to its projectors, and sends the result on. */
export function commandNode(type: string, behaviour: Behaviour): NodeInitializer {
  return (RED) => {
    RED.nodes.registerType(type, function (this: Node, definition: Definition) {
      const flowNode = new FlowNode(RED, this, definition);
      const { aim, light, caller } = flowNode;
      flowNode.onClose(aim.showOn(light, behaviour.shows));
      flowNode.onInput(async (msg, send) => {
        const armOnly = !behaviour.onlyReads && isArmOnly(msg);
        await flowNode.carryOut(msg, send, behaviour.work(msg, definition, caller, armOnly), armOnly);
      });
    });
  };
}
