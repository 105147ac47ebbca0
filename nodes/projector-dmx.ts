import type { Node, NodeAPI, NodeInitializer } from "node-red";
import { DmxBridge } from "../src/bridges/dmx/bridge";
import { readDmxSettings } from "../src/bridges/dmx/settings";
import { isRecord, textOf } from "../src/catalog/value";
import type { Ending } from "../src/fleet/dispatch";
import type { Member } from "../src/fleet/fleet";
import { BridgeNode } from "./lib/bridge-node";
import { fleet, type Definition, type Message } from "./lib/fleet";
import type { Send } from "./lib/flow-node";

class DmxNode extends BridgeNode {
  constructor(RED: NodeAPI, node: Node, definition: Definition) {
    super(RED, node, definition);
    const settings = this.read(readDmxSettings);
    if (!settings) return;

    const bridge = new DmxBridge(settings, this.caller, (ending) => void this.endAlone(bridge, ending));
    const onLeft = (member: Member): void => bridge.forget(member);
    fleet.on("left", onLeft);
    this.onClose(() => {
      fleet.off("left", onLeft);
      bridge.close();
    });
    this.onClose(this.aim.showOn(this.light));
    this.onInput(async (msg, send) => {
      const sender = msg.fromip === undefined ? undefined : (textOf(msg.ip) ?? "");
      this.end(bridge, await bridge.receive(msg.payload, sender, () => this.aim.targets(msg.projector)), msg, send);
    });
  }

  private end({ targets: { members, several } }: DmxBridge, ending: Ending, msg: Message, send: Send): void {
    const changed = ending.output?.payload;
    this.conclude(ending, msg, send);
    if (!isRecord(changed)) return;
    if (several) this.light.count(members.filter(({ problem }) => !problem).length, members.length);
    else this.light.value(Object.values(changed).at(-1));
  }

  /** A change that no frame set off goes out on a message of its own. */
  private async endAlone(bridge: DmxBridge, ending: Promise<Ending>): Promise<void> {
    const msg: Message = {};
    try {
      this.end(bridge, await ending, msg, (output) => this.node.send(output));
    } catch (error) {
      this.complain(error, msg);
    }
  }
}

const register: NodeInitializer = (RED) => {
  RED.nodes.registerType("projector-dmx", function (this: Node, definition: Definition) {
    new DmxNode(RED, this, definition);
  });
};

export = register;
