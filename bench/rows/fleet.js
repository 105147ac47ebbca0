const assert = require("node:assert/strict");
const { setTimeout: sleep } = require("node:timers/promises");
const { startDevices } = require("../devices");
const { shutterValue } = require("../lib/contest");
const { cpuDuring } = require("../lib/cpu");
const { startNodeRed, deploy, wired, projector } = require("../lib/node-red");
const { figure, atMost } = require("../lib/report");

/** The first polls after a deploy are closer together than the rest. */
const SETTLING_POLLS = 2;
/** Faults are read on every third poll. */
const MEASURED_POLLS = 3;
const WARM_UP_CUES = 20;
/** Each device takes two of its process's file descriptors. */
const DEVICES_A_PROCESS = 2500;
const password = "secret";

function heapAfterGc() {
  global.gc();
  global.gc();
  return process.memoryUsage().heapUsed;
}

/** Cues go to one projector after another. The other process calls them, so a stall of Node-RED counts as delay. */
async function runCues(devices, flow, count, meanPauseMs) {
  const cues = [];
  const outputs = flow.outputs(count);
  devices.callCues(count, meanPauseMs, (calledAt) => {
    const cue = { calledAt, device: cues.length % devices.ports.length, closed: Math.random() < 0.5 };
    flow.send({ projector: `projector${cue.device}`, payload: shutterValue(cue.closed) });
    cues.push(cue);
  });
  assert.deepEqual((await outputs).sort(), cues.map(({ closed }) => shutterValue(closed)).sort());
  return cues;
}

function delaysOf(cues, log) {
  const changes = log.filter(({ request, at }) => at > cues[0].calledAt && /AVMT 3/.test(request));
  assert.equal(changes.length, cues.length);
  return cues.map(({ calledAt, device, closed }) => {
    const arrival = changes.find((change) => change.device === device && change.at > calledAt);
    assert.ok(arrival?.request.endsWith(`%1AVMT 3${Number(closed)}\r`));
    return arrival.at - calledAt;
  });
}

/** A poll at either edge of the time may fall outside it. */
function checkPolls(requests, count, leastPolls) {
  const polls = Array(count).fill(0);
  for (const { device, request } of requests) if (request.endsWith("%1POWR ?\r")) polls[device]++;
  assert.ok(Math.min(...polls) >= leastPolls, "A projector was not polled at its interval.");
}

async function measure({ count, pollSeconds, leastPolls, cues: cueCount, cuePauseMs }, measured) {
  const processes = Math.ceil(count / DEVICES_A_PROCESS);
  const start = () => startDevices({ kind: "pjlink", password, count: count / processes });
  const [halls] = await Promise.all([Promise.all(Array.from({ length: processes }, start)), startNodeRed()]);
  const [devices] = halls;
  const flow = wired("cues", [{ type: "projector-shutter" }]);
  await deploy(flow.nodes);
  const emptyHeap = heapAfterGc();
  const properties = { model: "pjlink", connection: "lan", pollSeconds, credentials: { password } };
  await deploy([
    ...halls.flatMap(({ ports }) => ports).map((port, index) => projector(`projector${index}`, port, properties)),
    ...flow.nodes,
  ]);
  await sleep(SETTLING_POLLS * pollSeconds * 1000);

  const cpu = await measured(() => cpuDuring(MEASURED_POLLS * pollSeconds * 1000));
  await runCues(devices, flow, WARM_UP_CUES, cuePauseMs);
  const cues = await runCues(devices, flow, cueCount, cuePauseMs);
  const heapKb = (heapAfterGc() - emptyHeap) / 1000;

  const logs = await Promise.all(halls.map((hall) => hall.takeLog()));
  const polled = logs.map((log) => log.filter(({ at }) => at >= cpu.from && at < cpu.to));
  for (const requests of polled) checkPolls(requests, count / processes, leastPolls);
  const rate = polled.flat().length / ((cpu.to - cpu.from) / 1000);
  return { count, cpu: cpu.percent, heapKb, rate, delays: delaysOf(cues, logs[0]) };
}

const describe = ({ count, cpu, heapKb, rate }) =>
  `${count} projectors: ${figure(rate)} exchanges a second, ${figure(cpu)}% of a core, ${figure(heapKb / count)} KB each.`;

async function run({ sizes, pollSeconds }, measure) {
  const small = await measure({ count: sizes[0] });
  const large = await measure({ count: sizes[1] });
  const growth = large.count / small.count;
  return {
    notes: [
      `Polled every ${pollSeconds} s, each size in a fresh process. CPU is all of Node-RED's, over ${MEASURED_POLLS} polls without cues.`,
      "Heap is what the projectors add, after GC. A cue is timed from its call in another process, while polls go on.",
      describe(small),
      describe(large),
    ],
    timings: Object.fromEntries([small, large].map(({ count, delays }) => [`a cue among ${count}`, delays])),
    checks: [
      atMost(
        `${small.count} PJLink projectors with logins, polled every ${pollSeconds} s: share of one core`,
        small.cpu,
        7,
        "%",
      ),
      atMost(`${large.count} of them: ${figure(large.cpu)}%, beside that`, large.cpu / small.cpu, growth, "x"),
    ],
  };
}

module.exports = {
  title: "the cost of polling many PJLink projectors",
  full: { sizes: [1000, 10_000], pollSeconds: 5, leastPolls: MEASURED_POLLS - 1, cues: 200, cuePauseMs: 20 },
  quick: { sizes: [20, 40], pollSeconds: 0.25, leastPolls: 0, cues: 10, cuePauseMs: 10 },
  measure,
  run,
};
