import type { Node, NodeAPI, NodeInitializer } from "node-red";
import { readAddresses } from "../src/bridges/osc/addresses";
import { OscBridge } from "../src/bridges/osc/bridge";
import { BridgeNode } from "./lib/bridge-node";
import type { Definition } from "./lib/fleet";

class OscNode extends BridgeNode {
  constructor(RED: NodeAPI, node: Node, definition: Definition) {
    super(RED, node, definition);
    const addresses = this.read(readAddresses);
    if (!addresses) return;

    const bridge = new OscBridge(addresses, this.remoteHost, (datagram) => node.send(datagram));
    this.onClose(() => bridge.close());
    this.onRequest(({ topic, payload }, send) => bridge.receive(topic, payload, send));
  }
}

const register: NodeInitializer = (RED) => {
  RED.nodes.registerType("projector-osc", function (this: Node, definition: Definition) {
    new OscNode(RED, this, definition);
  });
};

export = register;
