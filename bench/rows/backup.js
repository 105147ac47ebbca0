const assert = require("node:assert/strict");
const { once } = require("node:events");
const net = require("node:net");
const { setTimeout: sleep } = require("node:timers/promises");
const { startDevices } = require("../devices");
const { now } = require("../lib/clock");
const { startNodeRed, deploy, wired, projector } = require("../lib/node-red");
const { figure, atMost } = require("../lib/report");
const { sum, median } = require("../lib/statistics");

function restorableSettings() {
  const { isRestorable } = require("../../dist/src/projector/reading");
  const { findModel } = require("../../dist/src/protocols/models");
  return findModel("PT-RZ670")
    .catalog.commands.filter(isRestorable)
    .map(({ name }) => name);
}

const leastMsOf = (log, gapMs) => sum(log.map(({ at, repliedAt }) => repliedAt - at + gapMs));

/** The same requests on a LAN port from a socket that does nothing else: the ratio that no client can beat. */
async function bareRatio(devices, requests) {
  const socket = net.connect({ host: "127.0.0.1", port: devices.ports[0], noDelay: true });
  await once(socket, "data");
  const start = now();
  for (const { request } of requests) {
    socket.write(request, "latin1");
    await once(socket, "data");
  }
  const ms = now() - start;
  socket.destroy();
  return ms / leastMsOf(await devices.takeLog(), 0);
}

async function measure({ connection, gapMs, replyMs, warmUp, rounds }, measured) {
  const [devices] = await Promise.all([startDevices({ kind: "rz670", connection, replyMs }), startNodeRed()]);
  const config = projector("projector", devices.ports[0], { model: "PT-RZ670", connection, gapMs });
  const flow = wired("backup", [{ type: "projector-query", projector: config.id }]);
  await deploy([config, ...flow.nodes]);
  const names = restorableSettings();

  async function query(payload) {
    await sleep(gapMs + 5);
    const outputs = flow.outputs(1);
    const sentAt = now();
    flow.send({ payload });
    const [result] = await outputs;
    return { result, ms: now() - sentAt, log: await devices.takeLog() };
  }
  async function backUp() {
    const { result, ms, log } = await query("settings");
    assert.deepEqual(Object.keys(result), ["_from", ...names]);
    const pauses = log.slice(1).map(({ at }, index) => at - log[index].repliedAt);
    assert.ok(Math.min(...pauses) >= gapMs, "A command came before the gap was over.");
    const bare = connection === "lan" ? await bareRatio(devices, log) : undefined;
    return { ms, leastMs: leastMsOf(log, gapMs), bare, exchanges: log.length, settings: names.length };
  }

  await query(warmUp);
  return measured(async () => {
    const backups = [];
    while (backups.length < rounds) backups.push(await backUp());
    return backups;
  });
}

async function run({ replyMs, lines }, measure) {
  const result = {
    notes: [
      `The simulator answers after ${replyMs} ms, and each reply time is measured there.`,
      "On tcp the gap is shortened from 500 ms, which makes the ratio harder to meet. On lan 0 is the default.",
    ],
    timings: {},
    checks: [],
  };
  for (const line of lines) {
    const backups = await measure(line);
    const label = `${line.connection}, ${line.gapMs} ms gap`;
    const [{ settings, exchanges, bare }] = backups;
    const addedMs = median(backups.map(({ ms, leastMs }) => (ms - leastMs) / exchanges));
    const ratio = median(backups.map(({ ms, leastMs }) => ms / leastMs));
    result.notes.push(`${label}: ${settings} settings in ${exchanges} exchanges, ${figure(addedMs)} ms added to each.`);
    if (bare) result.notes.push(`${label}: a bare socket takes ${figure(median(backups.map((one) => one.bare)))}x.`);
    result.timings[`${label}: backup`] = backups.map(({ ms }) => ms);
    result.timings[`${label}: exchanges x (reply + gap)`] = backups.map(({ leastMs }) => leastMs);
    result.checks.push(atMost(`${label}: beside its exchanges`, ratio, 1.05, "x"));
  }
  return result;
}

module.exports = {
  title: "a full PT-RZ670 backup",
  full: {
    replyMs: 10,
    lines: [
      { connection: "tcp", gapMs: 50, warmUp: "status", rounds: 2 },
      { connection: "lan", gapMs: 0, warmUp: "settings", rounds: 3 },
    ],
  },
  quick: { replyMs: 1, lines: [{ connection: "tcp", gapMs: 1, warmUp: "status", rounds: 1 }] },
  measure,
  run,
};
