const assert = require("node:assert/strict");
const { fork } = require("node:child_process");
const { setTimeout: sleep } = require("node:timers/promises");
const { freeUdpPort, HOST } = require("../../test/bridges/udp");
const { startDevices } = require("../devices");
const { cpuDuring } = require("../lib/cpu");
const { startNodeRed, deploy, projector } = require("../lib/node-red");
const { atMost } = require("../lib/report");

const HZ = 44;
const CHANNELS = ["shutter", "lightOutput"].map((command, index) => ({ channel: index + 1, command }));

async function measure({ universes, fixtures, settleMs, ms }, measured) {
  const count = universes * fixtures;
  const [devices, port] = await Promise.all([
    startDevices({ kind: "rz670", connection: "tcp", count }),
    freeUdpPort(),
    startNodeRed(),
  ]);
  const nodes = devices.ports.flatMap((devicePort, index) => {
    const config = projector(`projector${index}`, devicePort, {
      model: "PT-RZ670",
      connection: "tcp",
      pollSeconds: "",
    });
    const place = { universe: 1 + Math.floor(index / fixtures), address: 1 + (index % fixtures) * CHANNELS.length };
    const dmx = { type: "projector-dmx", listen: "sacn", bind: HOST, port, channels: CHANNELS, ...place };
    return [config, { ...dmx, id: `dmx${index}`, z: "tab", x: 0, y: 0, projector: config.id, wires: [[]] }];
  });
  await deploy(nodes);
  const options = { port, universes, hz: HZ, fixtures, footprint: CHANNELS.length };
  const desk = fork(require.resolve("../devices/desk"), [JSON.stringify(options)], { execArgv: [] });
  await sleep(settleMs);
  const cues = await cpuDuring(ms);
  desk.send("fade");
  const fades = await measured(() => cpuDuring(ms));
  desk.kill();

  const log = await devices.takeLog();
  const got = (text) => new Set(log.filter(({ request }) => request.includes(text)).map(({ device }) => device)).size;
  assert.deepEqual([got("OSH:"), got("LOPI2=")], [count, count], "A projector did not follow the desk.");
  return { count, cues: cues.percent, fades: fades.percent };
}

async function run({ universes }, measure) {
  const { count, cues, fades } = await measure();
  const rig = `${universes} sACN universes at ${HZ} Hz, ${count} projectors`;
  return {
    notes: ["A DMX node for each PT-RZ670 on `tcp`, on one port. CPU is all of Node-RED's, with its polling."],
    timings: {},
    checks: [
      atMost(`${rig}, a shutter cue every 2 s: share of one core`, cues, 10, "%"),
      atMost("the same, with every projector's fader moving", fades, 10, "%"),
    ],
  };
}

module.exports = {
  title: "the cost of following a lighting desk",
  full: { universes: 16, fixtures: 4, settleMs: 6000, ms: 6000 },
  quick: { universes: 2, fixtures: 2, settleMs: 2400, ms: 200 },
  measure,
  run,
};
