import type { RemoteHost } from "../../src/bridges/remote";
import { isBlank } from "../../src/catalog/input";
import { ProjectorError } from "../../src/errors";
import { cues } from "./cues";
import { fleet, type Definition, type Message } from "./fleet";
import { FlowNode } from "./flow-node";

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
      // Throws where the chosen projector is deleted or disabled.
      if (!isBlank(this.definition.projector)) this.aim.targets(undefined);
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
    return {
      fleet,
      cues,
      caller: this.caller,
      covers: (member) => this.aim.covers(member),
      complain: (error) => this.complain(error),
      count: (available, all) => this.light.count(available, all),
    };
  }

  protected complain(error: unknown, msg: Message = {}): void {
    if (this.closed) return;
    this.light.error(error);
    this.node.error(error, msg);
  }
}
