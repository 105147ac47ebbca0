const assert = require("node:assert/strict");
const { runCue } = require("../../dist/src/show/cue");
const { useRig } = require("../support/rig");
const { set, times } = require("../support/changes");

describe("rule 5: past a stated limit, the refusal is immediate", () => {
  const rig = useRig();

  async function assertRefused(ask, message) {
    const { projector, simulator } = rig.pair();
    await assert.rejects(ask(projector), { code: "INVALID_VALUE", message });
    assert.deepEqual(simulator.requests, []);
  }

  it("takes 1,000 keys in a cue", () => {
    const look = Object.fromEntries(times(20_000, (index) => [`key${index}`, 1]));
    return assertRefused((projector) => runCue(projector, JSON.stringify(look)), /20000 keys. Use at most 1000/);
  });

  it("tells of the first few wrong keys only", async () => {
    const look = Object.fromEntries(times(1000, (index) => [`key${index}`, 1]));
    await assert.rejects(runCue(rig.pair().projector, look), ({ code, message }) => {
      return code === "UNSUPPORTED" && message.includes("key4") && !message.includes("key5");
    });
  });

  const long = "x".repeat(1_000_001);
  for (const [place, ask] of Object.entries({
    cue: (projector) => runCue(projector, long),
    "cue as a Buffer": (projector) => runCue(projector, Buffer.from(long)),
    "cue's value": (projector) => runCue(projector, { input: long }),
    value: (projector) => set(projector, "input", long),
    command: (projector) => set(projector, long, 1),
    query: (projector) => projector.query(long),
    fade: (projector) => set(projector, "shutter", "close", { fade: long }),
  }))
    it(`takes 1 MB in a ${place}`, () => assertRefused(ask, /at most 1 MB/));

  const circular = { type: "Buffer" };
  circular.data = circular.value = circular;
  for (const [place, ask] of Object.entries({
    raw: (projector) => projector.raw(circular),
    value: (projector) => set(projector, "input", circular),
    "cue's value": (projector) => runCue(projector, { input: circular }),
  }))
    it(`gives a code for a circular ${place}`, () => assertRefused(ask, /./));
});
