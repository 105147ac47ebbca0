const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { useRig, outcome } = require("../support/rig");
const { set, act, times } = require("../support/changes");

describe("order", () => {
  const rig = useRig();

  /** Puts a query on the wire, so that what follows has to wait. */
  async function busy(properties) {
    const pair = rig.pair({ replyMs: 10 }, properties);
    pair.projector.query("freeze");
    await rig.advance(1);
    return pair;
  }

  for (const gapMs of [0, 500]) {
    it(`sends changes in the order given, ahead of waiting queries, with a gap of ${gapMs} ms`, async () => {
      const { projector, simulator } = await busy({ gapMs });
      await rig.outcomes(
        projector.query("tint"),
        set(projector, "input", "dvi"),
        projector.query("color"),
        projector.raw("OFZ:1"),
        act(projector, "menuKey"),
      );
      assert.deepEqual(simulator.requests, ["QFZ", "IIS:DVI", "OFZ:1", "OMN", "QVT", "QVC"]);
    });
  }

  it("keeps the manuals' gap after every reply", async () => {
    for (const [model, connection, gap] of [
      ["PT-RZ670", "tcp", 500],
      ["CP-D27WN", "lan", 40],
    ]) {
      const { projector, simulator } = rig.pair({ model, connection, replyMs: 10 });
      await rig.outcomes(...times(4, () => projector.query("input")));
      assert.deepEqual(
        simulator.times.slice(1).map((time, index) => time - simulator.times[index] - 10),
        [gap + 1, gap + 1, gap + 1],
      );
    }
  });

  it("lets a blackout overtake everything and cancel every waiting open", async () => {
    const { projector, simulator } = await busy();
    const outcomes = await rig.outcomes(
      set(projector, "input", "dvi"),
      set(projector, "shutter", "open"),
      set(projector, "shutter", "toggle"),
      projector.raw("OSH:0"),
      projector.query("tint"),
      set(projector, "shutter", "close"),
    );
    assert.deepEqual(outcomes, ["dvi", "CANCELLED", "CANCELLED", "CANCELLED", 0, "closed"]);
    assert.deepEqual(simulator.requests, ["QFZ", "OSH:1", "IIS:DVI", "QVT"]);
  });

  it("opens again for an open given after the blackout", async () => {
    const { projector, simulator } = await busy();
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close"), set(projector, "shutter", "open")), [
      "closed",
      "open",
    ]);
    assert.deepEqual(simulator.changes, ["OSH:1", "OSH:0"]);
  });

  it("does not retry a refused open once a blackout has come", async () => {
    const { projector, simulator } = rig.pair({ connection: "lan", replyMs: 10 });
    simulator.misbehaviours = [misbehave.when(/OSH:0/, misbehave.refuse("busy"), 1)];
    const open = outcome(set(projector, "shutter", "open"));
    await rig.advance(1);
    assert.deepEqual(
      [...(await rig.outcomes(set(projector, "shutter", "close"))), await open],
      ["closed", "CANCELLED"],
    );
    await rig.advance(5000);
    assert.deepEqual(simulator.changes, ["OSH:1"]);
  });

  it("sends a blackout after a time-out without resynchronising first", async () => {
    const { projector, simulator } = rig.pair({ connection: "serial" }, { timeoutMs: 1000 });
    simulator.misbehaviours = [misbehave.when(/QFZ/, misbehave.ignore)];
    await rig.outcomes(projector.query("freeze"));
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["closed"]);
    assert.deepEqual(simulator.requests, ["QFZ", "OSH:1"]);
  });

  it("toggles a PT-LB360 once for two closes sent together", async () => {
    const { projector, simulator, device } = rig.pair({ model: "PT-LB360" });
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close"), set(projector, "shutter", "close")), [
      "closed",
      "closed",
    ]);
    assert.deepEqual([simulator.changes, device.valueOf("shutter")], [["OSH"], "closed"]);
  });

  it("toggles a PT-F300 that refuses OSH:1", async () => {
    const { projector, simulator } = rig.pair({ model: "PT-F300" });
    simulator.misbehaviours = [misbehave.when(/OSH:/, misbehave.refuse("parameter"))];
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close"), set(projector, "shutter", "close")), [
      "closed",
      "closed",
    ]);
    assert.deepEqual(simulator.changes, ["OSH"]);
  });

  it("lets a newer value take the place of a waiting one only with latestOnly", async () => {
    const { projector, simulator } = await busy();
    const latest = (command, value) => set(projector, command, value, { latestOnly: true });
    const outcomes = await rig.outcomes(
      latest("contrast", 1),
      latest("brightness", 2),
      latest("contrast", 3),
      set(projector, "contrast", 4),
    );
    assert.deepEqual(outcomes, ["CANCELLED", 2, 3, 4]);
    assert.deepEqual(simulator.changes, ["VCN:035", "VBR:034", "VCN:036"]);
  });

  it("keeps one blackout and the last value of a strobing shutter with latestOnly", async () => {
    const { projector, simulator } = await busy();
    await rig.outcomes(
      ...times(100, (index) => set(projector, "shutter", index % 2 ? "open" : "close", { latestOnly: true })),
    );
    assert.deepEqual(simulator.changes, ["OSH:1", "OSH:0"]);
  });

  it("puts polls last, and neither piles them up nor starves them", async () => {
    const { projector, simulator } = rig.pair({}, { pollSeconds: 2 });
    await rig.outcomes(...times(60, (index) => set(projector, "contrast", index % 2)));
    const polls = simulator.requests.filter((body) => body.startsWith("Q"));
    assert.ok(polls.length >= 5 && polls.length <= 15, `${polls.length} polls among 60 changes`);
    simulator.requests.length = 0;
    await rig.advance(4000);
    assert.ok(simulator.requests.filter((body) => body === "QPW").length <= 2);
  });
});
