const { setTimeout: sleep } = require("node:timers/promises");
const { REPLY_MS, rigOf } = require("../lib/blackouts");
const { startNodeRed, deploy } = require("../lib/node-red");
const { atMost } = require("../lib/report");

const SERIAL = { model: "PT-RZ670", connection: "tcp" };
const onLan = (model) => ({ model, connection: "lan" });

async function measure({ models, count, settleMs }, measured) {
  const lines = [SERIAL, ...models.map(onLan)];
  await startNodeRed();
  const rigs = await Promise.all(lines.map((line, index) => rigOf(`line${index}`, line, count)));
  await deploy(rigs.flatMap(({ nodes }) => nodes));
  await sleep(settleMs);
  const results = await measured(() => Promise.all(rigs.map((rig) => rig.timeBlackouts(rig.devices.loseReplies))));
  return Object.fromEntries(lines.map(({ model, connection }, at) => [`${model} on ${connection}`, results[at]]));
}

async function run(_counts, measure) {
  const timings = await measure();
  const [serial, ...lan] = Object.values(timings);
  return {
    notes: [`Replies take ${REPLY_MS} ms. Each projector drops one to a poll, and is at once told to close.`],
    timings,
    checks: [
      atMost("a blackout after a lost reply on `lan`, every make: the slowest", Math.max(...lan.flat()), 300, " ms"),
      atMost("the same on a Panasonic serial line", Math.max(...serial), 1000, " ms"),
    ],
  };
}

module.exports = {
  title: "a blackout just after a poll's reply was lost",
  full: { models: ["PT-RZ670", "CP-D27WN", "pjlink", "epson", "nec", "sony"], count: 10, settleMs: 8000 },
  quick: { models: ["pjlink"], count: 1, settleMs: 0 },
  measure,
  run,
};
