// One real Node-RED that runs every example side by side, with a broker and a projector that can be made to fail.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { HOST, openSocket } = require("../bridges/udp");
const { startNodeRed } = require("../support/node-red");
const { until } = require("../support/system");
const { startBroker } = require("./broker");
const { startFrailProjector } = require("./frail");
const { allNodes, examples, udpListeners } = require("./library");

/** A free port for each one that the examples listen on. */
async function freeUdpPorts() {
  const taken = await Promise.all(udpListeners.map(async ({ port }) => [port, await openSocket()]));
  await Promise.all(taken.map(([, socket]) => socket.close()));
  return new Map(taken.map(([port, socket]) => [port, socket.port]));
}

/** The examples on free ports, with no waits and no clock. Their debug nodes print the whole message to the log. */
function adapted(udpPorts, ownPort, brokerPort) {
  const udp = ({ port }) => ({ port: port && (udpPorts.get(port) ?? ownPort) });
  const changes = {
    "udp in": udp,
    "udp out": udp,
    "projector-dmx": udp,
    "mqtt-broker": () => ({ port: brokerPort }),
    "projector-config": () => ({ warmupSeconds: 0, coolingSeconds: 0 }),
    inject: () => ({ crontab: "" }),
    debug: () => ({ type: "function", outputs: 0, func: "node.log(`${node.id} got ${JSON.stringify(msg)}`);" }),
  };
  return allNodes.map((node) => ({ ...node, ...changes[node.type]?.(node) }));
}

/** Reads any projector over HTTP, apart from the examples' own nodes. */
const probeFlow = (frail) => [
  { id: "probe", type: "tab", label: "Probe" },
  ...[
    { id: "probe-in", type: "http in", method: "post", url: "/probe", wires: [["probe-aim"]] },
    { id: "probe-aim", type: "function", func: "return { ...msg, ...msg.payload };", wires: [["probe-query"]] },
    { id: "probe-query", type: "projector-query", wires: [["probe-wrap"]] },
    { id: "probe-catch", type: "catch", wires: [["probe-wrap"]] },
    {
      id: "probe-wrap",
      type: "function",
      func: "return { ...msg, payload: { value: msg.error?.code ?? msg.payload } };",
      wires: [["probe-out"]],
    },
    { id: "probe-out", type: "http response", wires: [] },
  ].map((node, index) => ({ ...node, z: "probe", x: 100, y: 40 + 40 * index })),
  {
    id: "probe-frail",
    type: "projector-config",
    name: frail.name,
    groups: "monitored",
    model: "pjlink",
    connection: "lan",
    host: HOST,
    port: frail.port,
    pollSeconds: 0.05,
  },
];

/** One example, worked by the names on its canvas. */
function controls(nodes, runtime, udpPorts, udpSocket) {
  const find = (type, name) => {
    const node = nodes.find((candidate) => candidate.type === type && (name ?? candidate.name) === candidate.name);
    assert.ok(node, `The example has no ${type} node called "${name}".`);
    return node;
  };
  const example = {
    /** Every message that has reached a debug node. */
    seen(debug) {
      const lines = runtime.log.matchAll(new RegExp(`${find("debug", debug).id} got (.*)\\r?\\n`, "g"));
      return [...lines].map(([, json]) => JSON.parse(json));
    },
    async press(button) {
      const response = await fetch(`${runtime.url}/inject/${find("inject", button).id}`, { method: "POST" });
      assert.equal(response.status, 200);
    },
    /** Presses a button or runs an action, and gives the next message that reaches a debug node. */
    async answer(action, debug) {
      const before = example.seen(debug).length;
      await (typeof action === "string" ? example.press(action) : action());
      return until(() => example.seen(debug)[before], `"${debug}" gets a message after ${action}`);
    },
    /** Each step is a button, and the payload that it must bring to the debug node. */
    async expect(debug, steps) {
      for (const [button, payload] of steps) assert.deepEqual((await example.answer(button, debug)).payload, payload);
    },
    sendUdp: (packet) => udpSocket.post(udpPorts.get(nodes.find((node) => udpListeners.includes(node)).port), packet),
    /** What the examples have sent to a port on which none of them listens. */
    receivedUdp: udpSocket.received,
  };
  return example;
}

/** Whatever it starts goes into `closers`, so that a start that fails half-way leaves nothing running. */
async function openVenue(closers) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "projector-examples-"));
  closers.push(() => fs.rmSync(folder, { recursive: true, force: true }));
  const broker = await startBroker(folder);
  closers.push(broker.close);
  const frail = await startFrailProjector();
  closers.push(frail.unplug);
  const udpSocket = await openSocket();
  closers.push(() => udpSocket.close());
  const udpPorts = await freeUdpPorts();
  const runtime = await startNodeRed({
    flows: [...adapted(udpPorts, udpSocket.port, broker.port), ...probeFlow(frail)],
    packages: ["@flowfuse/node-red-dashboard"],
    settings: { fileWorkingDirectory: folder },
  });
  closers.push(runtime.stop);

  /** A projector's value, or the code of the error. */
  async function read(projector, command) {
    const request = { headers: { "content-type": "application/json" }, body: JSON.stringify({ projector, command }) };
    return (await (await fetch(`${runtime.url}/probe`, { method: "POST", ...request })).json()).value;
  }

  return {
    runtime,
    folder,
    brokerUrl: `mqtt://${HOST}:${broker.port}`,
    frail,
    read,
    reaches: (projector, command, value) =>
      until(async () => (await read(projector, command)) === value, `${projector}: ${command} is ${value}`),
    example: (name) => controls(examples[name], runtime, udpPorts, udpSocket),
  };
}

module.exports = { openVenue };
