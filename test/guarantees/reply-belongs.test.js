const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { useRig, outcome } = require("../support/rig");
const { scripted, hex } = require("../support/scripted");
const { set } = require("../support/changes");

const { when, replyLate, loseReply, precede, replyBytewise, rewrite } = misbehave;

describe("a reply belongs to its command", () => {
  const rig = useRig();

  for (const connection of ["serial", "tcp", "lan"]) {
    for (const lateMs of [1001, 1400, 1600, 2400]) {
      it(`never reads a "1" that comes after ${lateMs} ms as the next query's, on ${connection}`, async () => {
        const { projector, simulator, device } = rig.pair({ connection }, { timeoutMs: 1000 });
        device.setValue("freeze", true);
        simulator.misbehaviours = [when(/QFZ/, replyLate(lateMs))];
        const outcomes = await rig.outcomes(
          projector.query("freeze"),
          projector.query("shutter"),
          projector.query("input"),
        );
        assert.deepEqual(outcomes, ["TIMEOUT", "open", "rgb1"]);
      });
    }
  }

  it("gets back in step where the late reply looks like the probe's own, and every reply is slow", async () => {
    const { projector, simulator, device } = rig.pair(
      { connection: "serial", replyMs: 700 },
      { timeoutMs: 1000, gapMs: 0 },
    );
    device.setValue("color", -31);
    simulator.misbehaviours = [when(/QVC/, replyLate(1100))];
    assert.deepEqual(await rig.outcomes(projector.query("color"), projector.query("shutter")), ["TIMEOUT", "open"]);
  });

  for (const fault of [replyLate(1200), loseReply]) {
    it("keeps Hitachi's data replies apart", async () => {
      const { projector, simulator, device } = rig.pair(
        { model: "CP-D27WN", connection: "serial" },
        { timeoutMs: 1000 },
      );
      device.setValue("brightness", 1);
      device.setValue("contrast", 7);
      simulator.misbehaviours = [when(/0x2003/, fault)];
      assert.deepEqual(await rig.outcomes(projector.query("brightness"), projector.query("contrast")), ["TIMEOUT", 7]);
    });
  }

  it("does not take a late refusal for the next command's", async () => {
    const { projector, simulator } = rig.pair({ connection: "serial" }, { timeoutMs: 1000 });
    simulator.misbehaviours = [when(/QFZ/, replyLate(1700)), when(/QFZ/, misbehave.refuse("parameter"))];
    const freeze = outcome(projector.query("freeze"));
    await rig.advance(1100);
    assert.deepEqual([await freeze, ...(await rig.outcomes(set(projector, "input", "dvi")))], ["TIMEOUT", "dvi"]);
  });

  it("does not hand a reply to the last deploy's query to the next deploy's", async () => {
    const writes = [];
    const device = scripted(
      { model: "PT-RZ670", connection: "serial" },
      { answer: (bytes, connection) => writes.push([bytes, connection]) },
    );
    const before = rig.projector(device);
    const cancelled = outcome(before.query("freeze"));
    await rig.advance(10);
    await before.close();
    const shutter = outcome(rig.projector(device).query("shutter"));
    for (const replies of [["1", "001"], ["0"]]) {
      await rig.advance(600);
      for (const reply of replies) writes.at(-1)[1].write(`\x02${reply}\x03`);
      await rig.advance(0);
    }
    assert.deepEqual([await cancelled, await shutter], ["CANCELLED", "open"]);
  });

  const disturbances = [
    [
      "PT-RZ670",
      "serial",
      ["\xFF\0junk\x03", "\x02half a frame", "\x02PON\x03", "\x02LOPI2=+00100\x03", "\x02IIS:HD1\x03"],
    ],
    ["PT-RZ670", "lan", ["\r\n\0", "hello\r", "00PON\r", "NTCONTROL 0\r"]],
    ["pjlink", "lan", ["\0\0", "%2LKUP=aa:bb:cc:dd:ee:ff\r", "%2POWR=3\r", "%1ERST=ERR3\r", "\n"]],
    ["CP-D27WN", "serial", ["\xFF\xFE test data\0\x01"]],
    ["CP-D27WN", "lan", ["\xFF\0\x01"]],
  ];
  for (const [model, connection, noises] of disturbances) {
    it(`survives noise, lines nobody asked for, and split replies from a ${model} on ${connection}`, async () => {
      const { projector, simulator } = rig.pair({ model, connection });
      for (const misbehaviours of noises.flatMap((noise) => [[precede(noise)], [replyBytewise, precede(noise)]])) {
        simulator.misbehaviours = misbehaviours;
        const outcomes = await rig.outcomes(
          set(projector, "input", "rgb2"),
          projector.query("input"),
          projector.query("shutter"),
        );
        assert.deepEqual(outcomes, ["rgb2", "rgb2", "open"]);
      }
    });
  }

  it("ignores Hitachi's power-up test data, even where it looks like the start of a reply", async () => {
    const { projector, simulator } = rig.pair({ model: "CP-D27WN", connection: "serial" });
    await rig.advance(100);
    simulator.broadcast(hex("00 06 15 1C 00 00 AA 1D"));
    await rig.advance(100);
    assert.deepEqual(await rig.outcomes(projector.query("power")), ["on"]);
  });

  it("calls a reply that makes no sense BAD_REPLY, soon, and goes on", async () => {
    const { projector, simulator } = rig.pair({ connection: "serial" });
    simulator.misbehaviours = [
      when(
        /QSH/,
        rewrite(() => "\x02banana\x03"),
      ),
    ];
    const start = Date.now();
    assert.deepEqual(await rig.outcomes(projector.query("shutter"), projector.query("input")), ["BAD_REPLY", "rgb1"]);
    assert.ok(Date.now() - start < 5000);
  });

  it("does not take another command's echo for an acknowledgement", async () => {
    const { projector, simulator } = rig.pair({ connection: "serial" });
    simulator.misbehaviours = [rewrite(() => "\x02OSH:0\x03")];
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["BAD_REPLY"]);
  });
});
