const assert = require("node:assert/strict");
const { Caller } = require("../../dist/src/line/caller");
const { armChange, armCue } = require("../../dist/src/show/arming");
const { runCue } = require("../../dist/src/show/cue");
const { EVERY_LINE, pass, otherInput } = require("../support/lines");
const { useRig } = require("../support/rig");
const { set } = require("../support/changes");

describe("arming", () => {
  const rig = useRig();
  const close = { command: "shutter", value: "close", fade: 2 };
  const polled = { pollSeconds: "" };

  it("sets the fade, clears the line, and leaves one write for the go", async () => {
    const { projector, simulator } = rig.pair({ replyMs: 30 }, { pollSeconds: 1 });
    await pass(rig, 1300);
    await rig.finish(armChange(projector, close));
    assert.deepEqual(simulator.changes, ["VXX:SEFS2=2.0"]);
    simulator.requests.length = 0;
    const go = projector.change(close);
    await rig.advance(0);
    assert.deepEqual(simulator.requests, ["OSH:1"]);
    assert.deepEqual(await rig.outcomes(go), ["closed"]);
  });

  it("sends the fade again at the next go, and at a go with another fade", async () => {
    const { projector, simulator } = rig.pair();
    await rig.finish(armCue(projector, { shutter: "close", fade: 2 }));
    await rig.finish(runCue(projector, { shutter: "close", fade: 2 }));
    await rig.finish(projector.change(close));
    await rig.finish(armChange(projector, close));
    await rig.finish(projector.change({ ...close, fade: 3 }));
    const [two, three] = ["VXX:SEFS2=2.0", "VXX:SEFS2=3.0"];
    assert.deepEqual(simulator.changes, [two, "OSH:1", two, "OSH:1", two, three, "OSH:1"]);
  });

  for (const [act, meanwhile, sent] of [
    ["armed another", (all) => armChange(all, { ...close, fade: 10 }), ["VXX:SEFS2=2.0", "OSH:1"]],
    ["closed with another", (all) => all.change({ ...close, fade: 10 }), ["VXX:SEFS2=2.0", "OSH:1"]],
    ["armed the same", (all) => armChange(all, close), ["OSH:1"]],
  ]) {
    it(`goes with its own fade where a group address has ${act}`, async () => {
      const simulator = rig.simulator({ ids: ["1", "2"] });
      const [one, all] = [1, "all"].map((projectorId) => rig.projector(simulator, { projectorId }));
      await rig.finish(armChange(one, close));
      await rig.finish(meanwhile(all));
      simulator.changes.length = 0;
      await rig.finish(one.change(close));
      assert.deepEqual(simulator.changes, sent);
    });
  }

  for (const [ending, end] of Object.entries({
    "the next change": (projector) => rig.finish(set(projector, "input", "dvi")),
    resume: (projector) => projector.poller.resume(),
    "ten minutes": () => rig.advance(540_000),
  })) {
    it(`keeps polls off the whole chain until ${ending}`, async () => {
      const simulator = rig.simulator({ ids: ["1", "2"] });
      const [one] = [1, 2].map((projectorId) => rig.projector(simulator, { projectorId, pollSeconds: 5 }));
      const told = [];
      await rig.finish(armChange(one, close, new Caller(({ armed }) => told.push(armed))));
      simulator.requests.length = 0;
      await pass(rig, 60_000);
      assert.deepEqual([simulator.requests, told], [[], [true]]);
      await end(one);
      await pass(rig, 7000);
      assert.deepEqual([simulator.requests.includes("QPW"), told], [true, [true, false]]);
    });
  }

  it("ends with a go to the chain's group address, but not with a neighbour's change", async () => {
    const simulator = rig.simulator({ ids: ["1", "2"] });
    const [one, two, all] = [1, 2, "all"].map((projectorId) => rig.projector(simulator, { projectorId }));
    await rig.finish(armChange(one, close));
    await rig.finish(two.change(close));
    assert.equal(one.isArmed, true);
    await rig.finish(all.change(close));
    assert.equal(one.isArmed, false);
  });

  for (const line of EVERY_LINE) {
    it(`changes nothing, and finds a dead projector: ${line.model} on ${line.connection}`, async () => {
      const { projector, simulator, device } = rig.pair(line);
      const look = { power: "on", input: otherInput(line, device), shutter: "close" };
      assert.deepEqual([await rig.outcomes(armCue(projector, look)), simulator.changes], [[true], []]);
      simulator.cutMains();
      assert.match((await rig.outcomes(armCue(projector, look)))[0], /^(TIMEOUT|OFFLINE)$/);
    });
  }

  for (const [model, connection, write] of [
    ["PT-D5700", "tcp", "OSH:0"],
    ["pjlink", "lan", "%1AVMT 30"],
  ]) {
    it(`follows a warm-up to its end, so that the go is one write: ${model}`, async () => {
      const { projector, simulator } = rig.pair({ model, connection, power: "off", warmupMs: 15_000 }, polled);
      simulator.remote("power", "on");
      await rig.finish(armCue(projector, { shutter: "open" }));
      await rig.advance(30_000);
      simulator.requests.length = 0;
      await rig.advance(30_000);
      const go = runCue(projector, { shutter: "open" });
      await rig.advance(0);
      assert.deepEqual([simulator.requests, projector.state.status.power], [[write], "on"]);
      await rig.finish(go);
    });
  }

  it("shows an armed projector online again after an outage", async () => {
    const { projector, simulator } = rig.pair({ connection: "lan" }, polled);
    await rig.finish(armChange(projector, close));
    simulator.plugged = false;
    simulator.hangUp();
    await pass(rig, 2000);
    assert.deepEqual(projector.state.status, { online: false });
    simulator.plugged = true;
    await rig.advance(30_000);
    assert.deepEqual([projector.state.status, projector.isArmed], [{ online: true, power: "on" }, true]);
  });

  it("fails now with what would fail at the go", async () => {
    const { projector, device } = rig.pair({ model: "pjlink", connection: "lan", coolingMs: 0 });
    const arm = async (look) => (await rig.outcomes(armCue(projector, look)))[0];
    assert.deepEqual(
      [
        await arm({ shutter: "ajar" }),
        await arm({ tint: 1 }),
        await arm({ input: "SDI" }),
        await arm({ input: "rgb7" }),
      ],
      ["INVALID_VALUE", "UNSUPPORTED", "INVALID_VALUE", "REJECTED"],
    );
    device.setValue("power", "off");
    assert.deepEqual([await arm({ input: "rgb2" }), projector.isArmed], ["UNAVAILABLE", false]);
    assert.deepEqual([await arm({ power: "on" }), await arm({ input: "rgb2" })], [true, true]);
  });
});

describe("polling during a show", () => {
  const rig = useRig();

  async function pollsInFiveMinutes(options, properties) {
    const { projector, simulator } = rig.pair({ replyMs: 30, ...options }, properties);
    await pass(rig, 8000);
    await rig.finish(set(projector, "shutter", "open"));
    simulator.requests.length = 0;
    await pass(rig, 300_000);
    return simulator.requests.length;
  }

  it("is sparing on a line with a long gap, unless the interval was set", async () => {
    assert.ok((await pollsInFiveMinutes({}, { pollSeconds: "" })) <= 12);
    assert.ok((await pollsInFiveMinutes({}, { pollSeconds: 10 })) >= 90);
    assert.ok((await pollsInFiveMinutes({ connection: "lan" }, { pollSeconds: "" })) >= 90);
  });

  for (const seconds of [1, 14, 27, 39]) {
    it(`sees a mains cut within a minute, ${seconds} s after a cue`, async () => {
      const { projector, simulator } = rig.pair({}, { pollSeconds: "" });
      await pass(rig, 8000);
      await rig.finish(set(projector, "shutter", "open"));
      await pass(rig, seconds * 1000);
      simulator.cutMains();
      await pass(rig, 60_000);
      assert.deepEqual(projector.state.status, { online: false });
    });
  }

  it("polls a wall in step, and as usual ten minutes after the last cue", async () => {
    const wall = [];
    for (const phase of [0.1, 0.5, 0.9]) {
      const simulator = rig.simulator({ replyMs: 30 });
      wall.push({ simulator, projector: rig.projector(simulator, { pollSeconds: "" }, { phase }) });
      await pass(rig, 700);
    }
    await pass(rig, 20_000);
    await rig.outcomes(...wall.map(({ projector }) => set(projector, "shutter", "open")));
    const start = Date.now();
    await pass(rig, 660_000);
    const [first, ...others] = wall.map(({ simulator }) => simulator.times.filter((time) => time > start));
    assert.deepEqual(others, [first, first]);
    assert.ok(first.filter((time) => time > start + 600_000).length >= 15);
  });
});
