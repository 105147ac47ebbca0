const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { useRig, outcome } = require("../support/rig");
const { set } = require("../support/changes");

describe("daisy chains work", () => {
  const rig = useRig();
  const chain = () => rig.simulator({ connection: "serial", ids: ["1", "2"], replyMs: 5 });

  it("shares one line between IDs, in the order given", async () => {
    const simulator = chain();
    const [one, two] = [1, 2].map((projectorId) => rig.projector(simulator, { projectorId }));
    const outcomes = await rig.outcomes(
      set(one, "input", "dvi"),
      set(one, "freeze", true),
      set(two, "input", "rgb2"),
      one.query("input"),
      two.query("input"),
    );
    assert.deepEqual(outcomes, ["dvi", true, "rgb2", "dvi", "rgb2"]);
    assert.deepEqual([simulator.connections, simulator.changes], [1, ["IIS:DVI", "OFZ:1", "IIS:RG2"]]);
  });

  it("cancels only that projector's opens for a blackout", async () => {
    const simulator = chain();
    const [one, two] = [1, 2].map((projectorId) => rig.projector(simulator, { projectorId }));
    const outcomes = await rig.outcomes(
      set(one, "shutter", "open"),
      set(two, "shutter", "open"),
      set(two, "shutter", "close"),
    );
    assert.deepEqual(outcomes, ["open", "CANCELLED", "closed"]);
  });

  it("takes a change to an address without replies as done once written, and neither polls nor asks it", async () => {
    const simulator = chain();
    simulator.misbehaviours = [misbehave.loseReply];
    const all = rig.projector(simulator, { answers: false, pollSeconds: 1 });
    const outcomes = await rig.outcomes(
      set(all, "shutter", "close"),
      set(all, "power", "off"),
      all.query("power"),
      set(all, "power", "toggle"),
    );
    await rig.advance(10_000);
    assert.deepEqual(outcomes, ["closed", "off", "UNSUPPORTED", "UNSUPPORTED"]);
    assert.deepEqual([simulator.requests, simulator.times[1] - simulator.times[0]], [["OSH:1", "POF"], 501]);
    assert.ok(simulator.devices.every((device) => device.power === "off"));
  });

  it("serves the others while one ID is dead", async () => {
    const simulator = chain();
    const [one, dead] = [1, 9].map((projectorId) => rig.projector(simulator, { projectorId, pollSeconds: 10 }));
    await rig.advance(30_000);
    for (let round = 0; round < 10; round++) {
      const start = Date.now();
      assert.deepEqual(await rig.outcomes(set(one, "shutter", "close")), ["closed"]);
      assert.ok(Date.now() - start <= 3000);
      await rig.advance(3700);
    }
    assert.deepEqual([one.state.status.online, dead.state.status.online], [true, false]);
  });

  it("does not hand one ID's late reply to another", async () => {
    const simulator = chain();
    simulator.devices[0].setValue("freeze", true);
    simulator.misbehaviours = [misbehave.when(/QFZ/, misbehave.replyLate(1800), 1)];
    const [one, two] = [1, 2].map((projectorId) => rig.projector(simulator, { projectorId, timeoutMs: 1000 }));
    assert.deepEqual(await rig.outcomes(one.query("freeze"), two.query("freeze")), ["TIMEOUT", false]);
  });

  for (const [clash, message] of [
    [{ baudRate: 19200 }, /baud rate/],
    [{ parity: "even" }, /parity/],
    [{ model: "CP-D27WN" }, /make/],
  ]) {
    it(`refuses a second projector with ${JSON.stringify(clash)} on the same port, and leaves the first alone`, async () => {
      const simulator = chain();
      const first = rig.projector(simulator);
      assert.throws(() => rig.projector(simulator, clash), { code: "BAD_CONFIG", message });
      assert.deepEqual(await rig.outcomes(first.query("power")), ["on"]);
    });
  }

  it("keeps the line for those that stay when one leaves", async () => {
    const simulator = chain();
    const [one, two] = [1, 2].map((projectorId) => rig.projector(simulator, { projectorId }));
    simulator.devices[0].setValue("freeze", true);
    const asked = [one.query("freeze"), two.query("freeze")].map(outcome);
    await rig.advance(1);
    await one.close();
    assert.deepEqual([await rig.finish(Promise.all(asked)), simulator.connections], [["CANCELLED", false], 1]);
  });
});
