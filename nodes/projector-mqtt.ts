import type { Node, NodeAPI, NodeInitializer } from "node-red";
import { MqttBridge } from "../src/bridges/mqtt/bridge";
import { readMqttSettings } from "../src/bridges/mqtt/topics";
import { BridgeNode } from "./lib/bridge-node";
import type { Definition } from "./lib/fleet";

interface Stopping {
  readonly type: string;
  readonly diff: Readonly<Record<"changed" | "removed", readonly string[]>>;
}

/** What the running nodes do before they are stopped. */
const farewells = new Map<Node, () => void>();

function onStopping({ type, diff }: Stopping): void {
  const ids = new Set([...diff.changed, ...diff.removed]);
  for (const [{ id }, farewell] of farewells) if (type === "full" || ids.has(id)) farewell();
}

class MqttNode extends BridgeNode {
  constructor(RED: NodeAPI, node: Node, definition: Definition) {
    super(RED, node, definition);
    const settings = this.read(readMqttSettings);
    if (!settings) return;

    const bridge = new MqttBridge(settings, this.remoteHost, (publication) => node.send(publication));
    // A message that is sent arrives a turn later, and by then an `mqtt out` that stops with this node has closed.
    farewells.set(node, () => {
      for (const id of (node as Node & { wires: string[][] }).wires.flat()) {
        const next = RED.nodes.getNode(id) as Node | null;
        if (next?.type === "mqtt out") next.receive(bridge.farewell);
      }
    });
    this.onClose(() => {
      farewells.delete(node);
      bridge.close();
    });
    // Replies are new messages, so that nothing of the request (retain, qos, MQTT 5 properties) is published with them.
    this.onRequest((msg, send) => bridge.receive(msg, send));
  }
}

const register: NodeInitializer = (RED) => {
  RED.events.off("flows:stopping", onStopping).on("flows:stopping", onStopping);
  RED.nodes.registerType("projector-mqtt", function (this: Node, definition: Definition) {
    new MqttNode(RED, this, definition);
  });
};

export = register;
