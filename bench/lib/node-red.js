// The real Node-RED runtime, embedded in this process. Its editor is loaded but listens nowhere.
const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const os = require("node:os");
const path = require("node:path");
const RED = require("node-red");
const { name: ownName } = require("../../package.json");
const { linkPackages, quietSettings } = require("../../scripts/runtime");

const TAB = { id: "tab", type: "tab" };

function failOn({ msg, id }) {
  console.error(`  Node-RED logged${id ? ` for ${id}` : ""}: ${msg}`);
  process.exit(1);
}

/**
 * `peers` names Node-RED packages of the benchmark's own. Without `installed`, this package is left out. Every warning
 * and error, so every message that fails, goes to `onWarning`.
 */
async function startNodeRed({ peers = [], installed = true, onWarning = failOn } = {}) {
  const userDir = fs.mkdtempSync(path.join(os.tmpdir(), "projector-bench-"));
  process.on("exit", () => fs.rmSync(userDir, { recursive: true, force: true }));
  if (installed) linkPackages(userDir);
  let log = () => undefined;
  RED.init(http.createServer(), {
    ...quietSettings(0),
    userDir,
    nodesDir: peers.map((name) => path.join(__dirname, "..", "node_modules", name)),
    // Node-RED would also load the nodes among the checkout's development packages.
    externalModules: { palette: { allowList: [ownName, ...peers], denyList: ["*"] } },
    logging: { bench: { level: "warn", handler: () => (entry) => log(entry) } },
  });
  await Promise.all([once(RED.events, "flows:started"), RED.start()]);
  log = onWarning;
  defineNode("bench-end", (node) => node.on("input", (msg) => node.onOutput(msg)));
  return userDir;
}

function defineNode(type, setUp) {
  RED.nodes.registerType("bench", type, function (definition) {
    RED.nodes.createNode(this, definition);
    setUp(this, definition);
  });
}

async function deploy(nodes) {
  const flows = [TAB, ...nodes];
  await Promise.all([once(RED.events, "flows:started"), RED.runtime.flows.setFlows({ flows: { flows } })]);
}

/**
 * Nodes between two ends of wire. Every contender gets its messages this way, as from any node before it in a flow.
 * Once `nodes` is deployed, `send` puts a message in and `outputs` waits for so many payloads to come out.
 */
function wired(id, definitions) {
  const place = { z: TAB.id, x: 0, y: 0 };
  const inner = definitions.map((node, index) => ({ ...node, ...place, id: `${id}-${index}`, wires: [[`${id}-out`]] }));
  const nodes = [
    { ...place, id: `${id}-in`, type: "bench-end", wires: [inner.map((node) => node.id)] },
    ...inner,
    { ...place, id: `${id}-out`, type: "bench-end", wires: [] },
  ];
  const send = (msg) => RED.nodes.getNode(`${id}-in`).send(msg);
  const outputs = (count) =>
    new Promise((resolve) => {
      const payloads = [];
      RED.nodes.getNode(`${id}-out`).onOutput = ({ payload }) => {
        if (payloads.push(payload) === count) resolve(payloads);
        if (payloads.length > count) failOn({ id, msg: "more output than messages" });
      };
    });
  return { nodes, send, outputs };
}

/** A config node for a device on loopback. It does not poll unless told to. */
function projector(name, port, properties) {
  return {
    id: `config-${name}`,
    name,
    type: "projector-config",
    host: "127.0.0.1",
    port,
    pollSeconds: 0,
    ...properties,
  };
}

/** The same as its dialog leaves it: with the default polling. */
const polledProjector = (name, port, properties) => projector(name, port, { pollSeconds: "", ...properties });

module.exports = { startNodeRed, defineNode, deploy, wired, projector, polledProjector };
