const assert = require("node:assert/strict");
const { createRequire } = require("node:module");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const manifest = require("../../package.json");
const { linkPackages } = require("../../scripts/runtime");
const { startDevices } = require("../devices");
const { now } = require("../lib/clock");
const { cue } = require("../lib/contest");
const { startNodeRed, deploy, wired, projector } = require("../lib/node-red");
const { under } = require("../lib/report");
const { median } = require("../lib/statistics");

const ROOT = path.join(__dirname, "..", "..");
const NODES = manifest["node-red"].nodes;
/** Lets Node-RED finish starting, so that none of that is counted. */
const SETTLE_MS = 200;

const loadedFiles = (part) => Object.keys(require.cache).filter((file) => file.includes(part));
/** Node-RED itself requires every package.json that it finds. */
const hasSerialBinding = () => loadedFiles(`${path.sep}@serialport${path.sep}`).some((file) => !file.endsWith(".json"));

/** Whether the binding is there after a cue over the network, and after a serial port has been tried. */
async function useProjectors(userDir, warned) {
  const devices = await startDevices({ kind: "panasonicTcp" });
  const config = projector("projector", devices.ports[0], { model: "PT-RZ670", connection: "tcp" });
  const flow = wired("cue", [{ type: "projector-shutter", projector: config.id }]);
  await deploy([config, ...flow.nodes]);
  await cue(flow, "closed", ["closed"]);
  const withNetwork = hasSerialBinding();
  await deploy([{ ...config, connection: "serial", path: path.join(userDir, "no-such-port") }]);
  await warned;
  return { withNetwork, withSerial: hasSerialBinding() };
}

async function measure({ use }, measured) {
  let onWarning;
  const warned = new Promise((resolve) => (onWarning = resolve));
  const userDir = await startNodeRed({ installed: false, onWarning });
  const registry = createRequire(require.resolve("node-red"))("@node-red/registry");
  linkPackages(userDir);
  await sleep(SETTLE_MS);
  assert.deepEqual(loadedFiles(path.join(ROOT, "dist")), []);

  const times = await measured(async () => {
    const start = now();
    for (const file of Object.values(NODES)) require(path.join(ROOT, file));
    const requireMs = now() - start;
    await registry.addModule(manifest.name);
    return { requireMs, ms: now() - start };
  });
  for (const type of Object.keys(NODES)) assert.ok(registry.get(type), `${type} was not registered.`);
  const files = loadedFiles(path.join(ROOT, "dist")).length;
  return { ...times, files, atLoad: hasSerialBinding(), ...(use && (await useProjectors(userDir, warned))) };
}

async function run({ rounds }, measure) {
  const loads = [await measure({ use: true })];
  const [{ files, atLoad, withNetwork, withSerial }] = loads;
  assert.ok(withSerial, "The serial binding was not seen even when a serial port was used.");
  while (loads.length < rounds) loads.push(await measure());
  const totals = loads.map(({ ms }) => ms);
  const early = (atLoad && "at load") || (withNetwork && "with tcp");
  return {
    notes: [
      `${Object.keys(NODES).length} nodes in ${files} files, added to a fresh Node-RED each time, with a warm disk cache.`,
    ],
    timings: {
      "require alone": loads.map(({ requireMs }) => requireMs),
      "require, register, HTML and locales": totals,
    },
    checks: [
      under("loading the package, with every make", median(totals), 100, " ms"),
      { label: "serial binding loads", shown: early || "with serial", target: "only with serial", met: !early },
    ],
  };
}

module.exports = { title: "loading the package", full: { rounds: 7 }, quick: { rounds: 1 }, measure, run };
