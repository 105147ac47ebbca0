const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { EVERY_LINE, pass, otherInput } = require("../support/lines");
const { useRig, outcome } = require("../support/rig");
const { scripted } = require("../support/scripted");
const { set } = require("../support/changes");

describe("rule 3: results and status are true", () => {
  const rig = useRig();

  for (const line of EVERY_LINE.filter(({ connection }) => connection === "tcp")) {
    it(`takes no echo for a reply: ${line.model}`, async () => {
      const { projector, device } = rig.pair({ ...line, misbehave: ["echo-only"] });
      for (const ask of [
        () => set(projector, "shutter", "close"),
        () => set(projector, "power", "on"),
        () => set(projector, "input", otherInput(line, device)),
        () => projector.query("input"),
      ])
        assert.deepEqual(await rig.outcomes(ask()), ["TIMEOUT"]);
      assert.ok(projector.announced.every(({ status }) => !status.online));
    });

    it(`reads the projector behind an echo, and its refusals: ${line.model}`, async () => {
      const { projector, simulator, device } = rig.pair({ ...line, replyMs: 30, misbehave: ["echo"] });
      const input = otherInput(line, device);
      simulator.misbehaviours = [misbehave.refuse("state")];
      assert.match((await rig.outcomes(set(projector, "input", input)))[0], /^(UNAVAILABLE|REJECTED)$/);
      simulator.misbehaviours = [];
      assert.deepEqual(await rig.outcomes(set(projector, "input", input), projector.query("input")), [input, input]);
    });
  }

  for (const line of EVERY_LINE) {
    it(`gives only what it has read now while it cools: ${line.model} on ${line.connection}`, async () => {
      const { projector, device } = rig.pair({ ...line, coolingMs: 60_000 });
      assert.equal(typeof (await rig.finish(projector.status())).input, "string");
      await rig.finish(set(projector, "power", "off", { wait: false }));
      const newInput = otherInput(line, device);
      device.setValue("input", newInput);
      device.setValue("shutter", "closed");
      for (const { input = newInput, shutter = "closed" } of [
        await rig.finish(projector.status()),
        projector.state.status,
      ])
        assert.deepEqual([input, shutter], [newInput, "closed"]);
    });
  }

  it("shows the fault of a projector that will not tell its power", async () => {
    const options = { model: "pjlink", connection: "lan", misbehave: ["lamp-failure"] };
    const { projector } = rig.pair(options, { pollSeconds: "" });
    await pass(rig, 3000);
    const { online, power, faults } = projector.state.status;
    assert.deepEqual([online, power, faults.map(({ code }) => code)], [true, undefined, ["lamp"]]);
  });

  it("counts ERR4 as an answer", async () => {
    const { projector } = rig.pair({
      model: "PT-D5700",
      connection: "lan",
      power: "off",
      misbehave: ["err4-in-standby"],
    });
    assert.match((await rig.outcomes(set(projector, "input", "dvi")))[0], /^(UNAVAILABLE|TIMEOUT)$/);
    assert.ok(projector.announced.length > 0 && projector.announced.every(({ status }) => status.online));
  });

  it("reads a name as Latin-1 where it is not UTF-8", async () => {
    for (const [port, name] of ["H\xF6rsaal", "H\xC3\xB6rsaal"].entries()) {
      const answer = () => `%1NAME=${name}\r`;
      const device = scripted(
        { model: "pjlink", connection: "lan", port: port + 1 },
        { greeting: "PJLINK 0\r", answer },
      );
      assert.deepEqual(await rig.outcomes(rig.projector(device).query("projectorName")), ["Hörsaal"]);
    }
  });

  it("forgets a value whose change went unanswered, or that a group address changed", async () => {
    const simulator = rig.simulator({ ids: ["1", "2"] });
    const [one, all] = [1, "all"].map((projectorId) => rig.projector(simulator, { projectorId }));
    await rig.finish(one.status());
    await rig.finish(set(all, "shutter", "close"));
    assert.deepEqual([one.state.status.input, one.state.status.shutter], ["rgb1", undefined]);
    simulator.misbehaviours = [misbehave.when(/IIS/, misbehave.loseReply)];
    assert.deepEqual([await rig.outcomes(set(one, "input", "dvi")), one.state.status.input], [["TIMEOUT"], undefined]);
  });

  it("hides a password in a raw result", async () => {
    const { projector } = rig.pair();
    assert.deepEqual(await rig.outcomes(projector.raw("VXX:RSTS1=0AAAA")), ["<hidden>"]);
  });

  it("takes no echo for a blackout while an earlier one is still in doubt", async () => {
    const { projector, simulator } = rig.pair({ model: "panasonic", replyMs: 30 }, { gapMs: 0 });
    await rig.outcomes(projector.query("power"), set(projector, "contrast", 3));
    simulator.quirks.add("echo-only");
    const input = outcome(set(projector, "input", "rgb2"));
    await rig.advance(10);
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["TIMEOUT"]);
    assert.equal(await rig.finish(input), "TIMEOUT");
  });
});
