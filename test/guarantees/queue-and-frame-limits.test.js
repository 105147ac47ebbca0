const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { useRig } = require("../support/rig");
const { set, times } = require("../support/changes");

describe("limits", () => {
  const rig = useRig();

  it("takes 1,000 waiting commands a line and then only a blackout", async () => {
    const simulator = rig.simulator({ connection: "serial", ids: ["1", "2"] });
    const [one, two] = [1, 2].map((projectorId) => rig.projector(simulator, { projectorId, gapMs: 0 }));
    const waiting = times(1000, (index) => (index % 2 ? one.query("input") : set(two, "contrast", 1)));
    const outcomes = await rig.outcomes(
      one.query("input"),
      set(two, "input", "dvi"),
      set(one, "shutter", "close"),
      ...waiting,
    );
    assert.deepEqual(outcomes.slice(0, 3), ["QUEUE_FULL", "QUEUE_FULL", "closed"]);
    assert.deepEqual([new Set(outcomes.slice(3)), simulator.requests[0]], [new Set([1, "rgb1"]), "OSH:1"]);
    assert.deepEqual(await rig.outcomes(one.query("input")), ["rgb1"]);
  });

  it("takes a command of 1 KiB and no more", async () => {
    const { projector, simulator } = rig.pair();
    const sized = (bytes) => projector.raw("XYZ:".padEnd(bytes, "x"));
    assert.deepEqual(await rig.outcomes(sized(1024), sized(1025), sized(5_000_000)), [
      "UNAVAILABLE",
      "INVALID_VALUE",
      "INVALID_VALUE",
    ]);
    assert.equal(simulator.requests.filter((body) => body.startsWith("XYZ")).length, 1);
  });

  const floods = [
    ["PT-RZ670", "serial", `\x02${"9".repeat(5000)}`],
    ["PT-RZ670", "serial", `\x02${"9".repeat(5000)}\x03`],
    ["PT-RZ670", "lan", `00${"9".repeat(5000)}\r`],
    ["pjlink", "lan", `%1INPT=${"9".repeat(5000)}`],
    ["CP-D27WN", "tcp", "\xAA".repeat(5000)],
  ];
  for (const [model, connection, flood] of floods) {
    it(`refuses a reply over 4 KiB from a ${model} on ${connection} at once, and goes on`, async () => {
      const { projector, simulator } = rig.pair({ model, connection });
      simulator.misbehaviours = [
        misbehave.when(
          /./,
          misbehave.rewrite(() => flood),
          1,
        ),
      ];
      const start = Date.now();
      assert.deepEqual(await rig.outcomes(projector.query("input"), projector.query("input")), ["BAD_REPLY", "rgb1"]);
      assert.ok(Date.now() - start < 3000);
    });
  }

  it("lets no control character start a second command", async () => {
    const panasonic = rig.pair({ model: "panasonic" });
    const pjlink = rig.pair({ model: "pjlink", connection: "lan" });
    const attempts = ["\x03\x02POF", "\r00POF", "\nPOF", "\0", "\u0103\u0102POF", "\x7F"].flatMap((tail) => [
      set(panasonic.projector, "projectorName", `Hall${tail}`),
      set(panasonic.projector, "input", `HD3${tail}`),
      panasonic.projector.raw(`OSH:1${tail}`),
      pjlink.projector.raw(`%1AVMT 31${tail}`),
      set(pjlink.projector, "input", `31\0${tail}`),
    ]);
    attempts.push(panasonic.projector.raw("OSH:1\\x03\\x02POF"), panasonic.projector.raw("<STX>PON<ETX><STX>POF<ETX>"));
    assert.deepEqual(new Set(await rig.outcomes(...attempts)), new Set(["INVALID_VALUE"]));
    assert.deepEqual([...panasonic.simulator.requests, ...pjlink.simulator.requests], []);
  });
});
