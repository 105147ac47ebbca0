import type { Node, NodeAPI, NodeInitializer, NodeStatusFill } from "node-red";
import { DmxBridge } from "../src/bridges/dmx/bridge";
import type { Listen } from "../src/bridges/dmx/network";
import { listenOn } from "../src/bridges/dmx/port";
import { RECEPTION, type Reception } from "../src/bridges/dmx/receiver";
import { readDmxSettings } from "../src/bridges/dmx/settings";
import { isRecord, textOf } from "../src/catalog/value";
import type { ProjectorError } from "../src/errors";
import type { Ending } from "../src/fleet/dispatch";
import type { Member } from "../src/fleet/fleet";
import { BridgeNode } from "./lib/bridge-node";
import { fleet, type Definition, type Message } from "./lib/fleet";
import type { Send } from "./lib/flow-node";

function colourOf({ text, live }: Reception): NodeStatusFill {
  if (text === RECEPTION.lost) return "grey";
  return live && text !== RECEPTION.merging ? "green" : "yellow";
}

class DmxNode extends BridgeNode {
  /** Why its socket is not open. */
  private trouble: ProjectorError | undefined;

  constructor(RED: NodeAPI, node: Node, definition: Definition) {
    super(RED, node, definition);
    const settings = this.read(readDmxSettings);
    if (!settings) return;

    const bridge: DmxBridge = new DmxBridge(settings, {
      caller: this.caller,
      targets: (named) => this.aim.targets(named),
      alone: (ending) => void this.endAlone(bridge, ending),
      changed: () => this.show(bridge),
    });
    const onLeft = (member: Member): void => bridge.forget(member);
    fleet.on("left", onLeft);
    this.onClose(() => {
      fleet.off("left", onLeft);
      bridge.close();
    });
    if (settings.listen) this.listen(bridge, settings.listen);
    else this.onClose(this.aim.showOn(this.light));
    this.onInput(async (msg, send) => {
      const sender = msg.fromip === undefined ? undefined : (textOf(msg.ip) ?? "");
      this.end(bridge, await bridge.receive(msg.payload, sender, msg.projector), msg, send);
    });
  }

  private listen(bridge: DmxBridge, listen: Listen): void {
    const name = this.node.name || this.aim.member?.name || textOf(this.definition.group) || "Projectors";
    const stop = listenOn({
      listen,
      output: () => ({ name, universe: listen.universe, live: bridge.reception?.live ?? false }),
      hear: (packet) => bridge.hear(packet),
      trouble: (error) => {
        this.trouble = error;
        if (error) setImmediate(() => this.complain(error));
        else this.show(bridge);
      },
    });
    // Status nodes miss what is set while the flow is still starting.
    const first = setImmediate(() => this.show(bridge));
    this.onClose(() => {
      clearImmediate(first);
      stop();
    });
  }

  /** A fault goes before the name of the source. For plain frames, `value` stands in for that name. */
  private show({ reception, astray, targets: { members, several } }: DmxBridge, value?: unknown): void {
    const well = members.filter(({ problem }) => !problem).length;
    const problem = this.aim.problem ?? (reception?.live === false ? this.trouble : this.aim.member?.problem);
    if (problem) this.light.error(problem);
    else if (reception?.live && astray) this.light.error(astray);
    else if (reception && (!reception.live || well === members.length))
      this.light.show(colourOf(reception), reception.live ? "dot" : "ring", reception.text);
    else if (several) this.light.count(well, members.length);
    else if (value !== undefined) this.light.value(value);
  }

  private end(bridge: DmxBridge, ending: Ending, msg: Message, send: Send): void {
    const changed = ending.output?.payload;
    this.conclude(ending, msg, send);
    if (isRecord(changed)) this.show(bridge, Object.values(changed).at(-1));
  }

  /** A change that no message set off goes out on a message of its own. */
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
