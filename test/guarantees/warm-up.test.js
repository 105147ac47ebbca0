const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { useRig, outcome } = require("../support/rig");
const { set } = require("../support/changes");

const FAMILIES = [
  ["PT-RZ670", "serial"],
  ["PT-D5700", "lan"],
  ["PT-LB360", "serial"],
  ["CP-D27WN", "lan"],
  ["pjlink", "lan"],
];

describe("warm-up and cooling are handled", () => {
  const rig = useRig();
  const slow = (model, connection, more, properties) =>
    rig.pair({ model, connection, power: "off", warmupMs: 40_000, coolingMs: 90_000, ...more }, properties);
  const burst = (projector) => [
    set(projector, "power", "on"),
    set(projector, "input", "rgb2"),
    set(projector, "shutter", "close"),
    set(projector, "freeze", true),
  ];

  for (const [model, connection] of FAMILIES) {
    describe(model, () => {
      const show = (projector) => [
        set(projector, "power", "on"),
        set(projector, "input", "rgb2"),
        set(projector, "shutter", "open"),
      ];

      it("takes power on, input and open in one burst", async () => {
        const { projector, device } = slow(model, connection);
        device.setValue("shutter", "closed");
        assert.deepEqual(await rig.outcomes(...show(projector)), ["on", "rgb2", "open"]);
        assert.deepEqual(
          ["power", "input", "shutter"].map((name) => device.valueOf(name)),
          ["on", "rgb2", "open"],
        );
      });

      it("does so where the projector is silent throughout its warm-up", async () => {
        const { projector, simulator, device } = slow(model, connection);
        simulator.misbehaviours = [
          (turn, behave) => (device.power === "warming" ? misbehave.ignore(turn, behave) : behave()),
        ];
        assert.deepEqual(await rig.outcomes(...show(projector)), ["on", "rgb2", "open"]);
        assert.ok(projector.announced.every(({ status }) => status.online));
      });

      it("does so where the projector was last seen on, and has since been switched off by hand", async () => {
        const { projector, device } = slow(model, connection, { power: "on" });
        await rig.outcomes(projector.query("power"));
        device.setValue("power", "off");
        await rig.advance(3_600_000);
        assert.deepEqual(await rig.outcomes(...show(projector)), ["on", "rgb2", "open"]);
      });

      it("makes a power-on wait for the end of cooling", async () => {
        const { projector, device } = slow(model, connection, { power: "on", coolingMs: 60_000 });
        await rig.outcomes(set(projector, "power", "off", { wait: false }));
        assert.deepEqual(await rig.outcomes(set(projector, "power", "on"), set(projector, "input", "rgb2")), [
          "on",
          "rgb2",
        ]);
        assert.notEqual(device.power, "cooling");
      });

      it("fails a refused command at once in plain standby", async () => {
        const { projector, simulator } = slow(model, connection);
        simulator.misbehaviours = [misbehave.when(/IIS/, misbehave.refuse("state"))];
        const start = Date.now();
        await assert.rejects(rig.finish(set(projector, "input", "rgb2")), { code: "UNAVAILABLE", message: /standby/ });
        assert.ok(Date.now() - start < 1000);
      });
    });
  }

  it("holds a blackout that overtook the power-on", async () => {
    const { projector, device } = slow("pjlink", "lan");
    assert.deepEqual(await rig.outcomes(...burst(projector)), ["on", "rgb2", "closed", true]);
    assert.equal(device.valueOf("shutter"), "closed");
  });

  it("holds a change through a warm-up that the remote control began", async () => {
    const { projector, device } = slow("pjlink", "lan");
    device.setValue("power", "on");
    assert.deepEqual(await rig.outcomes(set(projector, "input", "rgb2")), ["rgb2"]);
  });

  it("gives up after holdSeconds, and never sends the change afterwards", async () => {
    const { projector, simulator } = slow("pjlink", "lan", {}, { holdSeconds: 5 });
    const outcomes = await rig.outcomes(
      set(projector, "power", "on", { wait: false }),
      set(projector, "input", "rgb2"),
      set(projector, "freeze", true),
    );
    await rig.advance(60_000);
    assert.deepEqual([outcomes, simulator.changes], [["warming", "UNAVAILABLE", "UNAVAILABLE"], ["%1POWR 1"]]);
  });

  it("lets queries, power and other projectors past a held command", async () => {
    const simulator = rig.simulator({
      model: "PT-D5700",
      connection: "serial",
      ids: ["1", "2"],
      power: "off",
      warmupMs: 40_000,
    });
    const [first, second] = [1, 2].map((projectorId) => rig.projector(simulator, { projectorId }));
    await rig.outcomes(set(first, "power", "on", { wait: false }));
    const held = outcome(set(first, "input", "rgb2"));
    const start = Date.now();
    const outcomes = await rig.outcomes(
      first.query("power"),
      set(first, "power", "on", { wait: false }),
      set(second, "power", "on", { wait: false }),
    );
    assert.deepEqual(outcomes, ["warming", "warming", "warming"]);
    assert.ok(Date.now() - start < 5000);
    assert.equal(await rig.finish(held), "rgb2");
  });

  it("drops a held power-on when power-off follows", async () => {
    const { projector, simulator } = slow("pjlink", "lan", { power: "on" });
    await rig.outcomes(set(projector, "power", "off", { wait: false }));
    const on = outcome(set(projector, "power", "on"));
    await rig.advance(5000);
    assert.deepEqual([...(await rig.outcomes(set(projector, "power", "off"))), await on], ["off", "CANCELLED"]);
    await rig.advance(200_000);
    assert.ok(!simulator.changes.includes("%1POWR 1"));
  });

  it("carries out on and then off, sent together", async () => {
    const { projector, simulator } = slow("pjlink", "lan");
    assert.deepEqual(await rig.outcomes(set(projector, "power", "on"), set(projector, "power", "off")), ["on", "off"]);
    assert.deepEqual(simulator.changes, ["%1POWR 1", "%1POWR 0"]);
  });

  it("tells a projector again that acknowledged power-on while cooling and did nothing", async () => {
    const { projector, simulator, device } = slow("pjlink", "lan", { power: "on", coolingMs: 20_000 });
    device.setValue("power", "off");
    simulator.misbehaviours = [misbehave.rewrite((reply) => reply.replace("POWR=ERR3", "POWR=OK"))];
    assert.deepEqual(await rig.outcomes(set(projector, "power", "on")), ["on"]);
  });

  it("stops holding refusals once the projector has shown that it is ready", async () => {
    const { projector, simulator } = slow("PT-RZ670", "lan", { warmupMs: 5000 });
    simulator.misbehaviours = [misbehave.when(/VCO/, misbehave.refuse("state"))];
    const outcomes = await rig.outcomes(
      set(projector, "power", "on"),
      set(projector, "contrast", 1),
      set(projector, "color", 1),
    );
    assert.deepEqual(outcomes, ["on", 1, "UNAVAILABLE"]);
    assert.equal(simulator.requests.filter((body) => body.startsWith("VCO")).length, 1);
  });

  it("holds a power-on after a deploy, where cooling is reported as off", async () => {
    const { projector, simulator, device } = rig.pair({ coolingMs: 20_000 });
    await rig.outcomes(set(projector, "power", "off"));
    await projector.close();
    assert.equal(device.power, "cooling");
    assert.deepEqual(await rig.outcomes(set(rig.projector(simulator), "power", "on")), ["on"]);
  });
});
