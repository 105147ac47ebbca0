const assert = require("node:assert/strict");
const { setTimeout: sleep } = require("node:timers/promises");
const { REPLY_MS, rigOf } = require("../lib/blackouts");
const { startNodeRed, deploy, wired, projector } = require("../lib/node-red");
const { atMost } = require("../lib/report");

const PANASONIC = { line: { model: "PT-RZ670", connection: "tcp" }, gapMs: 500 };
const HITACHI = { line: { model: "CP-D27WN", connection: "tcp" }, gapMs: 40 };
const WORKS = {
  "a backup": { ...PANASONIC, type: "projector-query", msg: () => ({ payload: "settings" }) },
  "a restore": { ...PANASONIC, type: "projector-cue", msg: (backup) => ({ payload: backup }) },
  "a stepping item": { ...HITACHI, type: "projector-command", msg: () => ({ command: "brightness", payload: 32 }) },
};

async function measure({ work, count, settleMs }, measured) {
  const { line, gapMs, type, msg } = WORKS[work];
  const [rig] = await Promise.all([rigOf("busy", line, count), startNodeRed()]);
  const source = projector("source", "", { model: line.model, connection: "simulator", gapMs: 0, warmupSeconds: 0 });
  const switching = wired("on", [{ type: "projector-power", projector: source.id }]);
  const backingUp = wired("backup", [{ type: "projector-query", projector: source.id }]);
  const working = wired("work", [{ type }]);
  await deploy([source, ...[rig, switching, backingUp, working].flatMap(({ nodes }) => nodes)]);

  async function ask(flow, payload) {
    const outputs = flow.outputs(1);
    flow.send({ payload });
    return (await outputs)[0];
  }
  await ask(switching, "on");
  const backup = await ask(backingUp, "settings");
  await sleep(settleMs);

  const ended = working.outputs(1).then(() => assert.fail("The work was over before the last blackout."));
  const direct = (close) =>
    rig.names.forEach(async (name, device) => {
      working.send({ ...msg(backup), projector: name });
      await sleep((REPLY_MS + gapMs) * (4 + 4 * Math.random()));
      close(device);
    });
  return measured(() => Promise.race([rig.timeBlackouts(direct), ended]));
}

async function run(_counts, measure) {
  const timings = {};
  for (const work of Object.keys(WORKS)) timings[work] = await measure({ work });
  return {
    notes: [`Replies take ${REPLY_MS} ms. Each projector is told to close at a random moment of the work.`],
    timings,
    checks: Object.entries(WORKS).map(([work, { line, gapMs }]) =>
      atMost(
        `a blackout during ${work} (${line.model}): the slowest`,
        Math.max(...timings[work]),
        REPLY_MS + gapMs,
        " ms",
      ),
    ),
  };
}

module.exports = {
  title: "a blackout during long work on a serial line, against one reply time and gap",
  full: { count: 16, settleMs: 5000 },
  quick: { count: 1, settleMs: 0 },
  measure,
  run,
};
