const assert = require("node:assert/strict");
const { runCue } = require("../../dist/src/show/cue");
const { EVERY_LINE, otherInput, pass } = require("../support/lines");
const { outcome, useRig } = require("../support/rig");
const { set, times } = require("../support/changes");

describe("rule 4: changes land in the order given, and the newest value wins", () => {
  const rig = useRig();
  const latest = { latestOnly: true };

  for (const power of ["on", "off"]) {
    it(`ends on the newest of latestOnly and plain values, from power ${power}`, async () => {
      const { projector, device } = rig.pair({ model: "PT-D5700", power, replyMs: 30 });
      await rig.outcomes(
        set(projector, "power", "on"),
        set(projector, "input", "rgb1", latest),
        set(projector, "input", "rgb2"),
        set(projector, "input", "dvi", latest),
      );
      assert.equal(device.valueOf("input"), "dvi");
    });
  }

  for (const line of EVERY_LINE) {
    it(`lets a power-on follow a cue that ends in off, in standby, on ${line.model} by ${line.connection}`, async () => {
      const { projector, device } = rig.pair({ ...line, power: "off", replyMs: 30 });
      const cue = outcome(runCue(projector, { input: otherInput(line, device), power: "off" }));
      const on = outcome(set(projector, "power", "on"));
      const close = outcome(set(projector, "shutter", "close"));
      await pass(rig, 20_000);
      assert.deepEqual([device.power, device.valueOf("shutter")], ["on", "closed"]);
      assert.deepEqual([await on, await close], ["on", "closed"]);
      await cue;
    });
  }

  it("stays off where that follows a cue whose power-on found it on", async () => {
    const { projector, device } = rig.pair({ model: "pjlink", connection: "lan", replyMs: 30 });
    await rig.outcomes(projector.query("power"));
    await rig.outcomes(
      runCue(projector, { power: "on", shutter: "closed" }),
      set(projector, "power", "off", { wait: false }),
    );
    await pass(rig, 10_000);
    assert.equal(device.power, "off");
  });

  it("lets no latestOnly value pass a mode that was given before it", async () => {
    const { projector, simulator } = rig.pair();
    await rig.outcomes(
      set(projector, "input", "dvi"),
      set(projector, "contrast", 1, latest),
      set(projector, "pictureMode", "cinema"),
      set(projector, "contrast", 2, latest),
    );
    assert.deepEqual(
      simulator.changes.map((body) => body.slice(0, 3)),
      ["IIS", "VPM", "VCN"],
    );
  });

  it("drops no step or toggle for latestOnly", async () => {
    const { projector, simulator } = rig.pair({ model: "pjlink", connection: "lan" });
    const louder = () => projector.change({ command: "volume", action: "increment", latestOnly: true });
    await rig.outcomes(...times(3, louder));
    await rig.outcomes(...times(3, () => set(projector, "shutter", "toggle", latest)));
    assert.deepEqual(simulator.changes, [...times(3, () => "%2SVOL 1"), "%1AVMT 31", "%1AVMT 30", "%1AVMT 31"]);
  });

  for (const state of ["on", "off", "warming", "cooling"]) {
    for (const pollSeconds of ["", 0]) {
      it(`keeps a cue's order from ${state}, ${pollSeconds === 0 ? "not " : ""}polled`, async () => {
        const power = state === "on" || state === "cooling" ? "on" : "off";
        const options = { model: "pjlink", connection: "lan", power, warmupMs: 20_000, coolingMs: 20_000 };
        const { projector, simulator } = rig.pair(options, { pollSeconds });
        if (state !== power) simulator.remote("power", power === "on" ? "off" : "on");
        await pass(rig, 3000);
        const look = { freeze: true, input: "rgb2", shutter: "closed", power: "on" };
        assert.deepEqual(await rig.outcomes(runCue(projector, look)), [look]);
        assert.deepEqual([...new Set(simulator.changes)], ["%1POWR 1", "%1AVMT 31", "%1INPT 12", "%2FREZ 1"]);
      });
    }
  }
});
