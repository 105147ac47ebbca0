import type { Node, NodeAPI, NodeInitializer } from "node-red";
import { textOf } from "../src/catalog/value";
import { ProjectorError } from "../src/errors";
import type { Work } from "../src/fleet/dispatch";
import { armCue } from "../src/show/arming";
import type { CueCall, CueEnding, CuePart } from "../src/show/cue-list";
import { runCueOrRestore } from "../src/show/restore";
import { cues } from "./lib/cues";
import { firstGiven, type Definition, type Message } from "./lib/fleet";
import { FlowNode, isArmOnly, type Send } from "./lib/flow-node";

class CueNode extends FlowNode {
  /** Who waits for the messages that came by the cue's id. */
  private readonly calls = new Map<Message, { together: symbol; resolve(ending: CueEnding): void }>();

  constructor(RED: NodeAPI, node: Node, definition: Definition) {
    super(RED, node, definition);
    this.onClose(this.aim.showOn(this.light));
    this.onInput(async (msg, send) => {
      try {
        await this.play(msg, send);
        this.answer(msg, {});
      } catch (error) {
        this.answer(msg, { error: error as Error, failed: msg.failed as CueEnding["failed"] });
        throw error;
      }
    });
    const id = textOf(definition.cueId)?.trim();
    if (id) this.enlist({ id, name: node.name ?? "", run: (call, together) => this.deliver(id, call, together) });
  }

  private async play(msg: Message, send: Send): Promise<void> {
    const look = firstGiven(this.definition.value, msg.payload);
    const armOnly = isArmOnly(msg);
    const options = { sameUnit: msg.sameUnit === true, together: this.calls.get(msg)?.together };
    const work: Work = (projector) =>
      armOnly ? armCue(projector, look, this.caller) : runCueOrRestore(projector, look, this.caller, options);
    await this.carryOut(msg, send, work, armOnly);
  }

  private enlist(part: CuePart): void {
    cues.add(part);
    this.onClose(() => {
      cues.remove(part);
      const error = new ProjectorError("CANCELLED", `Cue ${part.id} was redeployed or stopped before it had finished.`);
      for (const msg of this.calls.keys()) this.answer(msg, { error });
    });
  }

  private deliver(cueId: string, call: CueCall, together: symbol): Promise<CueEnding> {
    const msg: Message = { cueId, ...(call === "arm" && { armOnly: true }) };
    return new Promise((resolve) => {
      this.calls.set(msg, { together, resolve });
      this.node.receive(msg);
    });
  }

  private answer(msg: Message, ending: CueEnding): void {
    this.calls.get(msg)?.resolve(ending);
    this.calls.delete(msg);
  }
}

const register: NodeInitializer = (RED) => {
  RED.nodes.registerType("projector-cue", function (this: Node, definition: Definition) {
    new CueNode(RED, this, definition);
  });
};

export = register;
