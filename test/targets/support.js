// Flows whose nodes aim at projectors in each way that the editor offers.
const { once } = require("node:events");
const helper = require("node-red-node-test-helper");

const TAB = { id: "tab", type: "tab" };

const flowNode = (id, type, properties) => ({
  id,
  type: `projector-${type}`,
  z: "tab",
  x: 0,
  y: 0,
  wires: [[]],
  ...properties,
});

/** A subflow around one node, whose projector is a config-typed variable. The node runs as `<instance>-<id>-inner`. */
const subflow = (id, type, properties) => [
  {
    id,
    type: "subflow",
    name: id,
    in: [],
    out: [],
    env: [{ name: "PROJECTOR", type: "projector-config", value: "", ui: { type: "conf-types" } }],
  },
  flowNode(`${id}-inner`, type, { z: id, projector: "${PROJECTOR}", ...properties }),
];

const instance = (id, of, projector) => ({
  id,
  type: `subflow:${of}`,
  z: "tab",
  x: 0,
  y: 0,
  wires: [],
  env: [{ name: "PROJECTOR", type: "conf-type", value: projector }],
});

/** The helper's own `setFlows` gives up after 0.3 s. */
const redeploy = (flow, type = "nodes") =>
  Promise.all([once(helper._events, "flows:started"), helper._redNodes.setFlows(structuredClone(flow), {}, type)]);

module.exports = { redeploy, TAB, flowNode, subflow, instance };
