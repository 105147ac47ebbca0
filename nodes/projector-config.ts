import type { NodeInitializer } from "node-red";
import { addAdminRoutes } from "./admin/routes";
import { fleet, type ConfigNode, type Definition } from "./lib/fleet";

const DEPLOY_EVENTS = { "flows:stopping": () => fleet.beginDeploy(), "flows:started": () => fleet.endDeploy() };

const register: NodeInitializer = (RED) => {
  function ProjectorConfig(this: ConfigNode, definition: Definition): void {
    RED.nodes.createNode(this, definition);
    const { username, password } = { ...this.credentials };
    const properties = { ...definition, username, password };
    const member = (this.member = fleet.add(this.id, properties, (error) => this.error(error)));

    member.on("change", ({ online }, changed) => {
      if (changed.includes("online") && !online) this.warn(`${member.name}: ${member.problem?.message ?? ""}`);
    });
    this.on("close", (done: () => void) => void fleet.remove(member).then(done));
  }

  for (const [event, listener] of Object.entries(DEPLOY_EVENTS)) RED.events.off(event, listener).on(event, listener);
  addAdminRoutes(RED);
  RED.nodes.registerType("projector-config", ProjectorConfig, {
    credentials: { username: { type: "text" }, password: { type: "password" } },
  });
};

export = register;
