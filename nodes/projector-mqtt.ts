import type { Node, NodeAPI, NodeInitializer } from "node-red";
import { MqttBridge } from "../src/bridges/mqtt/bridge";
import { readMqttSettings } from "../src/bridges/mqtt/topics";
import { BridgeNode } from "./lib/bridge-node";
import type { Definition } from "./lib/fleet";

class MqttNode extends BridgeNode {
  constructor(RED: NodeAPI, node: Node, definition: Definition) {
    super(RED, node, definition);
    const settings = this.read(readMqttSettings);
    if (!settings) return;

    const bridge = new MqttBridge(settings, this.remoteHost, (publication) => node.send(publication));
    this.onClose(() => bridge.close());
    // Replies are new messages, so that nothing of the request (retain, qos, MQTT 5 properties) is published with them.
    this.onRequest((msg, send) => bridge.receive(msg, send));
  }
}

const register: NodeInitializer = (RED) => {
  RED.nodes.registerType("projector-mqtt", function (this: Node, definition: Definition) {
    new MqttNode(RED, this, definition);
  });
};

export = register;
