const assert = require("node:assert/strict");
const { now } = require("../../dist/src/clock");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { runCue } = require("../../dist/src/show/cue");
const { set } = require("../support/changes");
const { pass, timeChanges } = require("../support/lines");
const { useRig, outcome } = require("../support/rig");
const { scripted } = require("../support/scripted");

const PJLINK = { model: "pjlink", connection: "lan" };

describe("a projector that comes and goes", () => {
  const rig = useRig();

  /** It takes connections at once, and greets only those that are made once it `isUp`. */
  function booting() {
    const greeting = ({ write }) => device.isUp && write("PJLINK 0\r");
    const answer = (line) => `${line.slice(0, 6)}=${line.includes("?") ? "1" : "OK"}\r`;
    const device = scripted(PJLINK, { greeting, answer });
    return device;
  }

  it("gives a change its own connection, where a poll's was never greeted", async () => {
    const device = booting();
    const projector = rig.projector(device, { pollSeconds: 10, keepOpen: false });
    await pass(rig, 4000);
    device.isUp = true;
    assert.deepEqual(await rig.outcomes(set(projector, "input", "rgb1")), ["rgb1"]);
  });

  it("keeps a blackout 3 s at most behind a connection that is not greeted", async () => {
    const device = booting();
    const projector = rig.projector(device, { pollSeconds: 10 });
    await pass(rig, 1500);
    device.isUp = true;
    const close = outcome(set(projector, "shutter", "close"));
    await pass(rig, 1600);
    assert.deepEqual([device.written[0], await rig.finish(close)], ["%1AVMT 31\r", "closed"]);
  });

  it("keeps an open 2 s at most behind a poll whose reply is lost", async () => {
    const { projector, simulator } = rig.pair(PJLINK, { pollSeconds: 10 });
    simulator.misbehaviours = [misbehave.when(/./, misbehave.loseReply, 1)];
    while (simulator.requests.length === 0) await rig.advance(10);
    const changes = timeChanges(simulator);
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "open")), ["open"]);
    assert.ok(changes[0].after < 2100, `${changes[0].after} ms`);
  });

  it("shows a mute that a later cue's input has lifted", async () => {
    const { projector } = rig.pair({ ...PJLINK, misbehave: ["input-lifts-mute"] });
    await rig.outcomes(set(projector, "shutter", "close"));
    await rig.outcomes(runCue(projector, { input: "rgb2" }));
    assert.equal(projector.state.get("shutter"), "open");
  });

  it("cancels the wait for on, where an off comes before the projector reports it", async () => {
    const answer = (frame) =>
      frame.includes("Q") ? `\x02${frame.includes("QPW") ? "000" : "0"}\x03` : frame.replace("ADZZ;", "");
    const projector = rig.projector(scripted({ model: "PT-RZ670", connection: "tcp" }, { answer }), { gapMs: 0 });
    await rig.outcomes(projector.query("power"));
    const on = outcome(set(projector, "power", "on"));
    await pass(rig, 2000);
    assert.deepEqual(await rig.outcomes(set(projector, "power", "off")), ["off"]);
    await pass(rig, 1000);
    assert.equal(await rig.finish(on), "CANCELLED");
  });

  it("fails at once where the lamp does not strike, and shows standby", async () => {
    const reports = ["3", "3"];
    const answer = (line) => `${line.slice(0, 6)}=${line.includes("?") ? (reports.shift() ?? "0") : "OK"}\r`;
    const projector = rig.projector(scripted(PJLINK, { greeting: "PJLINK 0\r", answer }));
    const start = Date.now();
    assert.deepEqual(await rig.outcomes(set(projector, "power", "on")), ["UNAVAILABLE"]);
    assert.deepEqual([projector.state.get("power"), Date.now() - start < 2000], ["off", true]);
  });

  it("shows within a minute of a show that a chain of four has lost its mains", async () => {
    const ids = ["1", "2", "3", "4"];
    const simulator = rig.simulator({ ids, replyMs: 30 });
    const chain = ids.map((projectorId) => rig.projector(simulator, { projectorId, pollSeconds: "" }));
    await pass(rig, 60_000);
    await rig.outcomes(set(chain[0], "shutter", "close"));
    while (Math.floor(now() / 1000) % 40 !== 6) await rig.advance(1000);
    simulator.cutMains();
    await pass(rig, 60_000);
    assert.deepEqual(
      chain.map(({ isOffline }) => isOffline),
      [true, true, true, true],
    );
  });
});
