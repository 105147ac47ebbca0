import { Complaints } from "../../src/bridges/complaints";
import type { RemoteHost } from "../../src/bridges/remote";
import { ProjectorError } from "../../src/errors";
import { cues } from "./cues";
import { fleet, type Definition, type Message } from "./fleet";
import { FlowNode, type Send } from "./flow-node";

/** A node that is fed by a network and also works between messages, so that not every error has a message to end. */
export class BridgeNode extends FlowNode {
  private closed = false;

  /**
   * Reads the node's settings. Wrong ones are reported on deploy and fail the first message. Later messages end
   * quietly, since they come as fast as the network sends them.
   */
  protected read<T>(settingsOf: (definition: Definition) => T): T | undefined {
    this.onClose(() => (this.closed = true));
    try {
      return settingsOf(this.definition);
    } catch (error) {
      if (!(error instanceof ProjectorError)) throw error;
      // Catch and Status nodes miss what happens while the flow is still starting.
      setImmediate(() => this.complain(error));
      let failures = 0;
      this.onInput(() => (failures++ === 0 ? Promise.reject(error) : Promise.resolve()));
      return undefined;
    }
  }

  protected get remoteHost(): RemoteHost {
    const { aim, light } = this;
    return {
      fleet,
      cues,
      caller: this.caller,
      aim,
      complain: (error) => this.complain(error),
      count: (available, all) => (aim.problem ? light.error(aim.problem) : light.count(available, all)),
    };
  }

  /** While the chosen projector is gone, the node serves nobody, and says so once. */
  protected onRequest(handle: (msg: Message, send: Send) => Promise<void>): void {
    const complaints = new Complaints();
    setImmediate(() => this.aim.problem && this.complain(this.aim.problem));
    this.onInput(async (msg, send) => {
      const { problem } = this.aim;
      if (!problem) await handle(msg, send);
      else if (complaints.isNews(problem.code)) throw problem;
    });
  }

  protected complain(error: unknown, msg: Message = {}): void {
    if (this.closed) return;
    this.light.error(error);
    this.node.error(error, msg);
  }
}
