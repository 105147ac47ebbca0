const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { useRig, outcome } = require("../support/rig");
const { scripted } = require("../support/scripted");
const { set, times } = require("../support/changes");

describe("every message ends exactly once", () => {
  const rig = useRig();

  it("answers each of many messages sent together", async () => {
    const { projector, simulator } = rig.pair();
    const outcomes = await rig.outcomes(
      ...times(20, (level) => set(projector, "contrast", level)),
      projector.query("contrast"),
    );
    assert.deepEqual(outcomes, [...times(20, (level) => level), 19]);
    assert.equal(simulator.requests.length, 21);
  });

  it("ends everything that waits for a silent projector, without a time-out for each", async () => {
    const { projector, simulator } = rig.pair();
    simulator.misbehaviours = [misbehave.ignore];
    const start = Date.now();
    const outcomes = await rig.outcomes(
      ...times(10, (level) => set(projector, "contrast", level)),
      projector.query("input"),
    );
    assert.deepEqual(new Set(outcomes), new Set(["TIMEOUT"]));
    assert.ok(Date.now() - start < 15_000);
  });

  it("ends a power-on that is acknowledged and never reported", async () => {
    const answer = (bytes) => (bytes.includes("PON") ? "\x02PON\x03" : "\x02000\x03");
    const projector = rig.projector(scripted({ model: "PT-RZ670", connection: "tcp" }, { answer }), { holdSeconds: 5 });
    assert.deepEqual(await rig.outcomes(set(projector, "power", "on"), set(projector, "input", "dvi")), [
      "TIMEOUT",
      "UNAVAILABLE",
    ]);
  });

  it("ends a power-on whose projector vanishes in warm-up", async () => {
    const { projector, simulator } = rig.pair({ model: "PT-D5700", power: "off", warmupMs: 60_000 });
    const power = set(projector, "power", "on");
    const input = outcome(set(projector, "input", "dvi"));
    await rig.advance(3000);
    simulator.plugged = false;
    simulator.hangUp();
    assert.deepEqual([...(await rig.outcomes(power)), await input], ["OFFLINE", "OFFLINE"]);
  });
});
