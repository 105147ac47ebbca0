const assert = require("node:assert/strict");
const { Caller } = require("../../dist/src/line/caller");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { runCue } = require("../../dist/src/show/cue");
const { useRig, outcome } = require("../support/rig");
const { set } = require("../support/changes");

describe("cues", () => {
  const rig = useRig();
  const look = { shutter: "open", contrast: 1, pictureMode: "cinema", input: "dvi" };

  it("powers on and waits, then takes input, modes and values, and opens last", async () => {
    const { projector, simulator } = rig.pair({ model: "PT-D5700", power: "off", warmupMs: 30_000 });
    const progress = [];
    const { value } = await rig.finish(
      runCue(projector, { ...look, Power: true }, new Caller(({ done }) => done && progress.push(done))),
    );
    assert.deepEqual(value, { ...look, power: "on" });
    assert.deepEqual(
      simulator.requests.filter((body) => body[0] !== "Q"),
      ["PON", "IIS:DVI", "VPM:CIN", "VCN:033", "OSH:0"],
    );
    assert.deepEqual(progress, [1, 2, 3, 4, 5]);
  });

  it("closes the shutter first and powers off last", async () => {
    const { projector, simulator } = rig.pair();
    await rig.finish(runCue(projector, '{ "power": "off", "freeze": true, "contrast": 1, "shutter": "close" }'));
    assert.deepEqual(simulator.changes, ["OSH:1", "VCN:033", "OFZ:1", "POF"]);
  });

  it("powers on before it closes the shutter", async () => {
    const { projector, simulator } = rig.pair({ power: "off" });
    await rig.finish(runCue(projector, { shutter: "close", power: "on" }));
    assert.deepEqual(simulator.changes, ["PON", "OSH:1"]);
  });

  const refused = [
    [{ ...look, contrast: 99 }, "INVALID_VALUE"],
    [{ ...look, smoke: true }, "UNSUPPORTED"],
    [{ ...look, projectorId: 2 }, "NEEDS_CONFIRM"],
    [{ ...look, VCN: 2 }, "INVALID_VALUE"],
    [{ ...look, autoSetup: false }, "INVALID_VALUE"],
    [[look], "INVALID_VALUE"],
    ["on", "INVALID_VALUE"],
  ];
  for (const [cue, code] of refused) {
    it(`sends nothing of ${JSON.stringify(cue)}`, async () => {
      const { projector, simulator } = rig.pair();
      assert.deepEqual([await rig.outcomes(runCue(projector, cue)), simulator.requests], [[code], []]);
    });
  }

  it("checks a PJLink input's given name before it changes anything", async () => {
    const { projector, simulator } = rig.pair({ model: "pjlink", connection: "lan" });
    assert.deepEqual(await rig.outcomes(runCue(projector, { shutter: "close", input: "SDI", freeze: true })), [
      "INVALID_VALUE",
    ]);
    assert.deepEqual(simulator.changes, []);
    assert.deepEqual(await rig.outcomes(runCue(projector, { input: "HDMI 2" })), [{ input: "digital2" }]);
  });

  it("goes on past a setting that the projector refuses, and reports it", async () => {
    const { projector, simulator } = rig.pair();
    simulator.misbehaviours = [misbehave.when(/VPM/, misbehave.refuse("state"))];
    const { value, failed, partial } = await rig.finish(runCue(projector, look));
    assert.deepEqual(
      [value, failed, partial.code],
      [{ input: "dvi", contrast: 1, shutter: "open" }, { pictureMode: "UNAVAILABLE" }, "PARTIAL"],
    );
  });

  it("is cancelled by a newer cue, but not by a newer cue that is wrong", async () => {
    const { projector, simulator } = rig.pair();
    const older = outcome(runCue(projector, look));
    await rig.advance(100);
    await outcome(runCue(projector, { contrast: 99 }));
    await rig.advance(500);
    assert.deepEqual([await rig.outcomes(runCue(projector, { tint: 1 })), await older], [[{ tint: 1 }], "CANCELLED"]);
    assert.deepEqual(simulator.changes, ["IIS:DVI", "VPM:CIN", "VTN:033"]);
  });

  it("lets a blackout through, and does not undo it", async () => {
    const { projector, simulator } = rig.pair();
    const cue = runCue(projector, look);
    await rig.advance(100);
    await rig.outcomes(set(projector, "shutter", "close"));
    assert.deepEqual((await rig.finish(cue)).failed, { shutter: "CANCELLED" });
    assert.deepEqual(simulator.changes, ["IIS:DVI", "OSH:1", "VPM:CIN", "VCN:033"]);
  });

  it("keeps a change given after it after it", async () => {
    const { projector, device } = rig.pair();
    await rig.outcomes(runCue(projector, look), set(projector, "contrast", 5));
    assert.equal(device.valueOf("contrast"), 5);
  });
});
