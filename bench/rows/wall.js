const assert = require("node:assert/strict");
const { setTimeout: sleep } = require("node:timers/promises");
const { startDevices } = require("../devices");
const { latenessChart } = require("../lib/chart");
const { now } = require("../lib/clock");
const { shutterValue } = require("../lib/contest");
const { startNodeRed, deploy, wired, polledProjector } = require("../lib/node-red");
const { atLeast, atMost } = require("../lib/report");
const { percentWithin } = require("../lib/statistics");

const COUNT = 8;
const REPLY_MS = 30;
const LINE = { model: "PT-RZ670", connection: "tcp" };

/** When each projector got each cue, counted from its message. No cue is left out, the show's first neither. */
function delaysOf(cues, log) {
  const moves = Array.from({ length: COUNT }, (_, device) =>
    log.filter((entry) => entry.device === device && entry.request.includes("OSH:")),
  );
  const wanted = cues.map(({ payload }) => payload);
  for (const own of moves)
    assert.deepEqual(
      own.map(({ shutter }) => shutter),
      wanted,
    );
  return cues.map(({ sentAt }, index) => moves.map((own) => own[index].at - sentAt));
}

async function measure({ settleMs, showMs, settings, armed }, measured) {
  const [devices] = await Promise.all([
    startDevices({ kind: "simulated", ...LINE, count: COUNT, replyMs: REPLY_MS }),
    startNodeRed(),
  ]);
  const configs = devices.ports.map((port, index) =>
    polledProjector(`projector${index}`, port, { ...LINE, groups: "wall", ...settings }),
  );
  const flow = wired("cue", [{ type: "projector-shutter", group: "wall" }]);
  await deploy([...configs, ...flow.nodes]);
  await sleep(settleMs);

  async function send(msg) {
    const outputs = flow.outputs(1);
    const sentAt = now();
    flow.send(msg);
    await outputs;
    return sentAt;
  }
  const cues = [];
  await measured(async () => {
    const end = now() + showMs;
    while (now() < end) {
      const msg = { payload: shutterValue(cues.length % 2 === 0), ...(armed && { fade: 1 + (cues.length % 3) / 2 }) };
      if (armed) await send({ ...msg, armOnly: true });
      const from = armed ? now() : (cues.at(-1)?.sentAt ?? now());
      await sleep(Math.max(0, from + 1000 * (1 + Math.random()) - now()));
      cues.push({ ...msg, sentAt: await send(msg) });
    }
  });
  return delaysOf(cues, await devices.takeLog());
}

const lastOf = (cues) => cues.map((delays) => Math.max(...delays));

async function run(_counts, measure) {
  // The shows are nearly all waiting, so they run side by side.
  const [plain, armed, polled] = await Promise.all([
    measure(),
    measure({ armed: true, settings: { pollSeconds: 1 } }),
    measure({ settings: { pollSeconds: 5 } }),
  ]);
  const spreads = plain.map((delays) => Math.max(...delays) - Math.min(...delays));
  const timings = {
    "default settings": lastOf(plain),
    "armed, polled every second": lastOf(armed),
    "not armed, pollSeconds set to 5": lastOf(polled),
  };
  return {
    notes: [
      `${COUNT} PT-RZ670s on device servers, with ${REPLY_MS} ms replies and the manual's gap, until the last has it.`,
    ],
    timings,
    checks: [
      atLeast(
        `${plain.length} cues to a wall of eight: on every wire within 20 ms`,
        percentWithin(lastOf(plain), 20),
        97,
        "%",
      ),
      atLeast("the same: all eight within 20 ms of each other", percentWithin(spreads, 20), 99, "%"),
      atMost(
        `${armed.length} armed cues with a fade, polled every second: the slowest`,
        Math.max(...lastOf(armed)),
        5,
        " ms",
      ),
    ],
    images: { "cue-lateness.svg": latenessChart("Share of cues that have reached all eight projectors", timings) },
  };
}

module.exports = {
  title: "a shutter cue every 1 to 2 s to a wall on Panasonic serial lines",
  full: { settleMs: 8000, showMs: 210_000 },
  quick: { settleMs: 0, showMs: 2000 },
  measure,
  run,
};
