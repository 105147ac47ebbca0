const assert = require("node:assert/strict");
const { ProjectorError } = require("../../dist/src/errors");
const { Caller } = require("../../dist/src/line/caller");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { runCue } = require("../../dist/src/show/cue");
const { EVERY_LINE, pass, timeChanges, otherInput } = require("../support/lines");
const { useRig, outcome } = require("../support/rig");
const { set, times } = require("../support/changes");

describe("rule 1: a blackout always lands", () => {
  const rig = useRig();
  const chain = (options) => rig.simulator({ ids: ["1", "2"], replyMs: 30, ...options });

  for (const line of EVERY_LINE) {
    it(`does not wait for a poll whose reply is lost: ${line.model} on ${line.connection}`, async () => {
      const { projector, simulator, device } = rig.pair({ ...line, replyMs: 30 }, { pollSeconds: "" });
      await pass(rig, 8000);
      simulator.misbehaviours = [misbehave.when(/./, misbehave.loseReply, 1)];
      for (const asked = simulator.requests.length; simulator.requests.length === asked;) await rig.advance(10);
      const changes = timeChanges(simulator);
      assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["closed"]);
      const mustReadFirst = projector.settings.model.catalog.find("shutter").set === undefined;
      const limit = mustReadFirst ? 2000 : line.connection === "lan" ? 300 : 1000;
      assert.equal(device.valueOf("shutter"), "closed");
      assert.ok(changes[0].after <= limit, `${changes[0].after} ms`);
    });

    it(`outlasts an earlier input and open: ${line.model} on ${line.connection}`, async () => {
      const { projector, device } = rig.pair({ ...line, replyMs: 30, misbehave: ["input-lifts-mute"] });
      const input = otherInput(line, device);
      const earlier = [set(projector, "input", input), set(projector, "shutter", "open")];
      assert.deepEqual(await rig.outcomes(...earlier, set(projector, "shutter", "close")), [
        input,
        "CANCELLED",
        "closed",
      ]);
      assert.deepEqual([device.valueOf("input"), device.valueOf("shutter")], [input, "closed"]);
    });

    it(`ends closed where a cue's input lifts the mute: ${line.model} on ${line.connection}`, async () => {
      const { projector, device } = rig.pair({ ...line, misbehave: ["input-lifts-mute"] });
      const look = { input: otherInput(line, device), shutter: "closed" };
      assert.deepEqual(await rig.outcomes(runCue(projector, look)), [look]);
      assert.deepEqual([device.valueOf("shutter"), projector.state.status.shutter], ["closed", "closed"]);
    });
  }

  // The close is acknowledged at 100 ms and the input at 200 ms. The shutter is then read twice.
  for (const [ms, ending] of [
    [150, "CANCELLED"],
    [250, "CANCELLED"],
    [350, "PARTIAL"],
  ]) {
    it(`outlasts an earlier input whose node is redeployed after ${ms} ms`, async () => {
      const line = { model: "pjlink", connection: "lan", replyMs: 100, misbehave: ["input-lifts-mute"] };
      const { projector, device } = rig.pair(line);
      const node = new Caller();
      const input = outcome(projector.change({ command: "input", value: "rgb2" }, node));
      const close = outcome(set(projector, "shutter", "close"));
      await pass(rig, ms);
      node.cancel(new ProjectorError("CANCELLED", "Redeployed."), true);
      await pass(rig, 1000);
      assert.deepEqual([await input, await close, device.valueOf("shutter")], [ending, "closed", "closed"]);
    });
  }

  it("goes to the live ID of a chain before the one that is known to be dead", async () => {
    const simulator = chain({ ids: ["2"] });
    const [dead, live] = [1, 2].map((projectorId) => rig.projector(simulator, { projectorId }));
    await rig.outcomes(dead.query("power"));
    await pass(rig, 3000);
    const changes = timeChanges(simulator);
    const outcomes = await rig.outcomes(set(dead, "shutter", "close"), set(live, "shutter", "close"));
    assert.deepEqual([outcomes, changes[0].body], [["TIMEOUT", "closed"], "OSH:1"]);
    assert.ok(changes[0].after < 100);
  });

  for (const [title, properties, mostMs] of [
    ["a live ID", { projectorId: 2 }, 3000],
    ["an address that gives no reply", { projectorId: "all", answers: false }, 1000],
  ]) {
    it(`does not wait out a dead ID for ${title}, after an outage of the whole chain`, async () => {
      const simulator = chain({ ids: ["2"] });
      const both = [{ projectorId: 1 }, properties].map((own) => rig.projector(simulator, own));
      for (const projector of both) projector.down(new ProjectorError("OFFLINE", "Unplugged."));
      const changes = timeChanges(simulator);
      const outcomes = await rig.outcomes(...both.map((projector) => set(projector, "shutter", "close")));
      assert.deepEqual(outcomes, ["TIMEOUT", "closed"]);
      assert.ok(changes[0].after < mostMs, `${changes[0].after} ms`);
    });
  }

  it("does not wait while the check of an earlier blackout is held", async () => {
    const { projector, simulator } = rig.pair({ model: "pjlink", connection: "lan", replyMs: 30 });
    await rig.outcomes(projector.query("power"));
    await rig.outcomes(set(projector, "power", "on", { wait: false }), set(projector, "shutter", "close"));
    await pass(rig, 50);
    const changes = timeChanges(simulator);
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["closed"]);
    assert.ok(changes[0].after < 100, `${changes[0].after} ms`);
  });

  it("lets a fader's close go first, where an input on the wire may have lifted the mute", async () => {
    const line = { model: "pjlink", connection: "lan", replyMs: 30, misbehave: ["input-lifts-mute"] };
    const { projector, simulator } = rig.pair(line);
    const fader = (value) => set(projector, "shutter", value, { latestOnly: true });
    await rig.outcomes(fader("close"));
    await rig.advance(10);
    await rig.outcomes(set(projector, "input", "rgb2"), set(projector, "input", "rgb1"), fader("open"), fader("close"));
    const beforeSecondInput = simulator.changes.slice(1, simulator.changes.indexOf("%1INPT 11"));
    assert.deepEqual([beforeSecondInput.includes("%1AVMT 31"), simulator.changes.at(-1)], [true, "%1AVMT 31"]);
  });

  it("outlasts a lost probe, where the shutter only toggles", async () => {
    const { projector, simulator } = rig.pair({ model: "PT-LB360", replyMs: 30 });
    simulator.misbehaviours = [misbehave.when(/./, misbehave.ignore, 2)];
    assert.deepEqual(await rig.outcomes(projector.query("input")), ["TIMEOUT"]);
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["closed"]);
  });

  it("reads a shutter that only toggles again, where that reply is lost", async () => {
    const { projector, simulator, device } = rig.pair({ model: "PT-LB360", replyMs: 30 });
    simulator.misbehaviours = [misbehave.when(/./, misbehave.loseReply, 1)];
    const changes = timeChanges(simulator);
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["closed"]);
    assert.deepEqual([device.valueOf("shutter"), changes.length], ["closed", 1]);
    assert.ok(changes[0].after < 5000, `${changes[0].after} ms`);
  });

  it("waits 2 s at most for an ID that has just died", async () => {
    const simulator = chain({ ids: ["2"] });
    const [dead, live] = [1, 2].map((projectorId) => rig.projector(simulator, { projectorId }));
    const changes = timeChanges(simulator);
    const outcomes = await rig.outcomes(set(dead, "shutter", "close"), set(live, "shutter", "close"));
    assert.deepEqual(outcomes, ["TIMEOUT", "closed"]);
    assert.ok(changes[0].after < 2700);
  });

  for (const address of ["A", "all"]) {
    it(`cancels the opens of every projector that the address ${address} may cover`, async () => {
      const simulator = chain();
      const [one, group] = [1, address].map((projectorId) => rig.projector(simulator, { projectorId }));
      const cue = runCue(one, { input: "dvi", shutter: "open" });
      await rig.advance(10);
      await rig.outcomes(cue, set(group, "shutter", "close"));
      assert.deepEqual([(await cue).failed, simulator.changes.includes("OSH:0")], [{ shutter: "CANCELLED" }, false]);
      assert.equal(simulator.device.valueOf("shutter"), "closed");
    });
  }

  for (const [kind, close] of Object.entries({
    closes: (projector) => set(projector, "shutter", "close"),
    "closes with a fade": (projector) => set(projector, "shutter", "close", { fade: 2 }),
    "raw closes": (projector) => projector.raw("OSH:1"),
    "cues that close": (projector) => runCue(projector, { shutter: "close" }),
    "cues that switch on and close": (projector) => runCue(projector, { power: "on", shutter: "close" }),
  })) {
    it(`is not held up by 2,000 ${kind} for a neighbour`, async () => {
      const simulator = chain();
      const [one, two] = [1, 2].map((projectorId) => rig.projector(simulator, { projectorId }));
      await rig.outcomes(one.query("power"));
      const changes = timeChanges(simulator);
      const flood = times(2000, () => outcome(close(one)));
      assert.deepEqual(await rig.outcomes(set(two, "shutter", "close")), ["closed"]);
      assert.ok(changes.length <= 4, JSON.stringify(changes.slice(0, 9)));
      assert.ok(!(await rig.finish(Promise.all(flood))).includes("QUEUE_FULL"));
    });
  }

  for (const model of ["PT-RZ670", "pjlink", "CP-D27WN"]) {
    it(`goes again on a new connection where a ${model} ignores a second command`, async () => {
      const { projector, simulator } = rig.pair({ model, connection: "lan", misbehave: ["deaf-after-first"] });
      await rig.outcomes(projector.query("input"));
      const changes = timeChanges(simulator);
      assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["closed"]);
      assert.ok(changes[0].after < 1000, `${changes[0].after} ms`);
    });
  }

  it("sends a cue's fade time before its shutter", async () => {
    const { projector, simulator } = rig.pair();
    const look = { shutterFadeOut: 3, shutter: "closed" };
    const looks = [look, { fade: 2, shutter: "open" }, { shutter: "closed", fade: 0.5 }];
    const results = [];
    for (const next of looks) results.push(...(await rig.outcomes(runCue(projector, next))));
    assert.deepEqual(results, [look, { shutter: "open" }, { shutter: "closed" }]);
    assert.deepEqual(simulator.changes, ["VXX:SEFS2=3.0", "OSH:1", "VXX:SEFS1=2.0", "OSH:0", "VXX:SEFS2=0.5", "OSH:1"]);
  });

  it("cuts where a cue asks a model without fades for one", async () => {
    const { projector, simulator } = rig.pair({ model: "pjlink", connection: "lan" });
    assert.deepEqual(await rig.outcomes(runCue(projector, { shutter: "close", fade: 3 })), [{ shutter: "closed" }]);
    assert.deepEqual(simulator.changes, ["%1AVMT 31"]);
  });

  for (const [failure, misbehaviour] of Object.entries({
    refused: misbehave.refuse("state"),
    unanswered: misbehave.ignore,
    "cut off": misbehave.hangUpInstead,
  })) {
    for (const connection of ["tcp", "lan"]) {
      it(`is tried on ${connection} though its fade, and its cue's power-on, are ${failure}`, async () => {
        const { projector, simulator, device } = rig.pair({ connection });
        simulator.misbehaviours = [misbehave.when(/SEFS|PON/, misbehaviour)];
        assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close", { fade: 1 })), ["PARTIAL"]);
        assert.equal(device.valueOf("shutter"), "closed");
        device.setValue("shutter", "open");
        await rig.outcomes(runCue(projector, { power: "on", shutter: "close", shutterFadeOut: 1 }));
        assert.equal(device.valueOf("shutter"), "closed");
      });
    }
  }
});
