const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { useRig } = require("../support/rig");
const { set, act, times } = require("../support/changes");

const { when, refuse, hangUpInstead, hangUpBeforeReply, loseReply } = misbehave;

describe("nothing fires late or twice", () => {
  const rig = useRig();

  it("fails every command with OFFLINE while there is no link, and sends none of them afterwards", async () => {
    const simulator = rig.simulator();
    simulator.plugged = false;
    const projector = rig.projector(simulator);
    const outcomes = await rig.outcomes(
      set(projector, "power", "off"),
      set(projector, "input", "dvi"),
      set(projector, "shutter", "close"),
      projector.query("input"),
    );
    simulator.plugged = true;
    await rig.advance(300_000);
    assert.deepEqual([outcomes, simulator.requests], [times(4, () => "OFFLINE"), []]);
  });

  const retried = [
    ["busy", "PT-RZ670", "lan", refuse("busy")],
    ["busy", "CP-D27WN", "lan", refuse("busy")],
    ["a NAK", "CP-D27WN", "serial", refuse("unknown")],
    ["a connection closed under it", "pjlink", "lan", hangUpInstead],
  ];
  for (const [cause, model, connection, fault] of retried) {
    it(`retries an input change on a ${model} after ${cause}`, async () => {
      const { projector, simulator } = rig.pair({ model, connection });
      simulator.misbehaviours = [when(/./, fault, 2)];
      assert.deepEqual(await rig.outcomes(set(projector, "input", "rgb2"), set(projector, "shutter", "open")), [
        "rgb2",
        "open",
      ]);
      assert.equal(simulator.changes.length, 2);
    });
  }

  it("gives up on a lasting busy", async () => {
    const { projector, simulator } = rig.pair({ model: "CP-D27WN", connection: "lan" });
    simulator.misbehaviours = [refuse("busy")];
    assert.deepEqual(await rig.outcomes(set(projector, "input", "rgb2")), ["UNAVAILABLE"]);
  });

  const unsafe = [
    ["a toggle", "PT-LB360", /^OSH/, (projector) => set(projector, "shutter", "close")],
    ["a key press", "PT-RZ670", /^OMN/, (projector) => act(projector, "menuKey")],
    ["a lens move", "PT-RZ670", /LNSI/, (projector) => set(projector, "lensZoom", "in-slow")],
    ["an addition", "PT-RZ670", /LOPI2_/, (projector) => act(projector, "lightOutput", "add", -5)],
    ["a step", "CP-D27WN", /^increment/, (projector) => act(projector, "brightness", "increment")],
    ["raw text that the catalog lacks", "PT-RZ670", /^XYZ/, (projector) => projector.raw("XYZ:1")],
  ];
  for (const [what, model, pattern, send] of unsafe) {
    for (const [fault, code] of [
      [hangUpBeforeReply, "OFFLINE"],
      [loseReply, "TIMEOUT"],
    ]) {
      it(`never repeats ${what} whose reply was lost (${code})`, async () => {
        const { projector, simulator } = rig.pair({ model });
        simulator.misbehaviours = [when(pattern, fault, 1)];
        assert.deepEqual(await rig.outcomes(send(projector)), [code]);
        await rig.advance(60_000);
        assert.equal(simulator.requests.filter((body) => pattern.test(body)).length, 1);
      });
    }
  }

  it("switches nothing at a start or a stop", async () => {
    const { projector, simulator } = rig.pair({}, { pollSeconds: 1 });
    await rig.advance(10_000);
    await projector.close();
    await rig.advance(10_000);
    assert.ok(simulator.requests.length > 0);
    assert.deepEqual(simulator.changes, []);
  });
});
