// Just enough of Node-RED to run the package's own nodes on a fake clock.
const { EventEmitter } = require("node:events");
const { "node-red": manifest } = require("../../package.json");

const TYPES = ["config", "power", "input", "shutter", "command", "cue", "query", "status"];
const nothing = () => undefined;

class Runtime {
  constructors = new Map();
  nodes = new Map();

  constructor() {
    const RED = {
      nodes: {
        registerType: (type, constructor) => this.constructors.set(type, constructor),
        createNode: nothing,
        getNode: (id) => this.nodes.get(id) ?? null,
      },
      httpAdmin: new Proxy({}, { get: () => nothing }),
      auth: { needsPermission: () => nothing },
      util: { cloneMessage: structuredClone },
      events: new EventEmitter(),
      settings: {},
    };
    for (const type of TYPES) require(`../../${manifest.nodes[`projector-${type}`]}`)(RED);
  }

  /** `send` gets the outputs that belong to no message. */
  start({ credentials, ...definition }, send = nothing) {
    const logs = { status: nothing, warn: nothing, error: nothing };
    const node = Object.assign(new EventEmitter(), { id: definition.id, credentials, send }, logs);
    this.constructors.get(definition.type).call(node, definition);
    this.nodes.set(node.id, node);
  }

  /** In the order given. Node-RED stops flow nodes before config nodes. */
  async stop(ids = [...this.nodes.keys()].reverse()) {
    const closing = ids.flatMap((id) => this.nodes.get(id).listeners("close"));
    for (const id of ids) this.nodes.delete(id);
    await Promise.all(closing.map((close) => new Promise((done) => (close.length > 0 ? close(done) : done(close())))));
  }

  /** `onDone` is given the message's output, if any, and its error. */
  receive(id, msg, onDone) {
    let output;
    const keep = (sent) => (output = { ...sent });
    this.nodes.get(id).emit("input", msg, keep, (error) => onDone(output, error));
  }
}

module.exports = { Runtime };
