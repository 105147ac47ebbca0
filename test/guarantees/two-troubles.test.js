// Where two troubles meet, or one ends at an awkward moment. Each is a scenario of the model test, cut to the bone.
const assert = require("node:assert/strict");
const { hangUpBeforeReply, loseReply, when } = require("../../dist/src/simulator/misbehaviour");
const { pass, timeChanges } = require("../support/lines");
const { useRig, outcome } = require("../support/rig");
const { set } = require("../support/changes");

describe("two troubles at once", () => {
  const rig = useRig();

  it("sends a group's blackout while a dead ID's is still being tried", async () => {
    const simulator = rig.simulator({ ids: ["1"], replyMs: 30 });
    const [dead, group] = [3, "A"].map((projectorId) => rig.projector(simulator, { projectorId }));
    const changes = timeChanges(simulator);
    const outcomes = await rig.outcomes(set(dead, "shutter", "close"), set(group, "shutter", "close"));
    assert.deepEqual(outcomes, ["TIMEOUT", "closed"]);
    assert.ok(changes[0].after < 2700, `${changes[0].after} ms`);
  });

  it("tries a command that came while the last request to a silent projector was on the wire", async () => {
    const { projector, simulator } = rig.pair({ misbehave: ["silent"] });
    await rig.outcomes(projector.query("power"));
    const lost = outcome(set(projector, "input", "dvi"));
    await pass(rig, 1000);
    simulator.quirks.clear();
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "open")), ["open"]);
    assert.equal(await lost, "TIMEOUT");
  });

  it("closes for real where a looped cable is put right just after it gave the close back", async () => {
    const { projector, simulator, device } = rig.pair({ misbehave: ["echo-only"] });
    const closing = set(projector, "shutter", "close");
    await rig.advance(10);
    simulator.quirks.clear();
    assert.deepEqual([await rig.outcomes(closing), device.valueOf("shutter")], [["closed"], "closed"]);
  });

  it("takes a copy for the acknowledgement again once a looped cable is put right", async () => {
    const { projector, simulator } = rig.pair({ model: "PT-F300", misbehave: ["echo-only"] });
    assert.deepEqual(await rig.outcomes(projector.query("power")), ["TIMEOUT"]);
    simulator.quirks.clear();
    assert.deepEqual(await rig.outcomes(set(projector, "power", "on")), ["on"]);
  });

  it("holds a change through a warm-up that only the nonsensical query would have reported", async () => {
    const options = { power: "off", warmupMs: 20_000, misbehave: ["nonsense-lamp-status"] };
    const { projector } = rig.pair({ ...options, model: "PT-RZ570" });
    assert.deepEqual(await rig.outcomes(set(projector, "power", "on")), ["on"]);
    assert.deepEqual(await rig.outcomes(set(projector, "input", "dvi")), ["dvi"]);
  });

  it("waits out the warm-up that a power-on began, though its acknowledgement was cut off", async () => {
    const { projector, simulator } = rig.pair({ model: "CP-D27WN", connection: "lan", power: "off", warmupMs: 20_000 });
    simulator.misbehaviours = [when(/./, hangUpBeforeReply, 1)];
    assert.deepEqual(await rig.outcomes(set(projector, "power", "on")), ["on"]);
  });

  it("gets back in step with a port that hangs up after each reply", async () => {
    const { projector, simulator } = rig.pair({ model: "CP-D27WN", replyMs: 30, misbehave: ["close-after-reply"] });
    simulator.misbehaviours = [when(/./, loseReply, 1)];
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["closed"]);
  });

  it("does not give up PJLink's SHA-256 because the network dropped during the login", async () => {
    const login = { auth: "sha256", password: "secret" };
    const { projector, simulator } = rig.pair({ model: "pjlink", connection: "lan", replyMs: 30, ...login }, login);
    const asking = projector.query("power");
    await rig.advance(10);
    simulator.hangUp();
    assert.deepEqual(await rig.outcomes(asking), ["on"]);
  });
});
