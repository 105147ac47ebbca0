const assert = require("node:assert/strict");
const { once } = require("node:events");
const net = require("node:net");
const { setTimeout: sleep } = require("node:timers/promises");
const { startNodeRed, deploy, wired, projector } = require("../lib/node-red");
const { figure, atMost } = require("../lib/report");

const HOSTS = 250;
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** Ports that this process holds on 127.0.0.1, so that nothing listens on them at another loopback address. */
async function deadEnds(count) {
  const servers = many(Math.ceil(count / HOSTS), () => net.createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  return many(count, (at) => ({
    host: `127.0.0.${2 + (at % HOSTS)}`,
    port: servers[Math.floor(at / HOSTS)].address().port,
  }));
}

async function measure({ count }, measured) {
  const warnings = [];
  await startNodeRed({ onWarning: ({ msg }) => warnings.push(String(msg)) });
  const { fleet } = require("../../dist/nodes/lib/fleet");
  const costs = {};

  async function cost(label, work) {
    warnings.length = 0;
    global.gc();
    const before = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(before);
    costs[label] = (user + system) / 1000;
  }

  async function warned(pattern) {
    while (warnings.length < count) await sleep(20);
    for (const warning of warnings) assert.match(warning, pattern);
  }

  const power = wired("power", [{ type: "projector-power" }]);
  const mqtt = wired("mqtt", [{ type: "projector-mqtt" }]);
  const watchers = [...mqtt.nodes, ...wired("status", [{ type: "projector-status" }]).nodes];
  const nodes = [...power.nodes, ...watchers].map((node) =>
    /-(mqtt|status)$/.test(node.type) ? { ...node, wires: [[]] } : node,
  );
  const simulated = { model: "PT-RZ670", connection: "simulator", name: "" };
  const nameless = many(count, (at) => projector(at, "", simulated));
  const dead = (await deadEnds(count)).map(({ host, port }, at) =>
    projector(`Room ${at}`, port, { model: "pjlink", connection: "lan", host }),
  );
  await deploy(nodes);

  await measured(async () => {
    await cost("deploying nameless ones", async () => {
      await deploy([...nameless, ...nodes]);
      while (!fleet.members.every(({ status }) => status.online)) await sleep(20);
    });
    await cost("a list of all, in another case", async () => {
      const outputs = power.outputs(1);
      power.send({ payload: "off", projector: fleet.members.map(({ name }) => name.toLowerCase()) });
      assert.equal(Object.keys((await outputs)[0]).length, count);
    });
    await cost("as many unknown MQTT names", async () => {
      many(count, (at) => mqtt.send({ topic: `projector/nobody-${at}/set/shutter`, payload: "close" }));
      await warned(/No projector or group is called/);
    });
    await cost("deleting them", () => deploy(nodes));
    await cost("deploying offline ones", async () => {
      await deploy([...dead, ...nodes]);
      await warned(/reach/);
    });
  });
  return costs;
}

async function run({ sizes }, measure) {
  const small = await measure({ count: sizes[0] });
  const large = await measure({ count: sizes[1] });
  const labels = Object.keys(small);
  return {
    notes: [
      `All of Node-RED's CPU time, at ${sizes.join(" and ")} projectors that a status node and an MQTT node watch.`,
      ...labels.map((label) => `${label}: ${figure(small[label])} ms and ${figure(large[label])} ms.`),
    ],
    timings: {},
    checks: labels.map((label) => atMost(label, large[label] / small[label], sizes[1] / sizes[0], "x")),
  };
}

module.exports = {
  title: "ten times the projectors, on the paths where cost could outgrow them",
  full: { sizes: [1000, 10_000] },
  quick: { sizes: [5, 50] },
  measure,
  run,
};
