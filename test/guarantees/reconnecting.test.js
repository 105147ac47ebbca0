const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { useRig } = require("../support/rig");
const { scripted } = require("../support/scripted");
const { set, act, times } = require("../support/changes");

describe("it recovers by itself", () => {
  const rig = useRig();

  it("comes online when a projector that was absent at the start appears, and after a reboot", async () => {
    const simulator = rig.simulator({ model: "pjlink", connection: "lan" });
    simulator.plugged = false;
    const projector = rig.projector(simulator, { pollSeconds: 10 });
    for (const plugged of [false, true, false, true]) {
      simulator.plugged = plugged;
      simulator.hangUp();
      await rig.advance(plugged ? 30_000 : 500);
      assert.equal(projector.state.status.online, plugged);
    }
  });

  it("backs off with jitter, yet tries at once for a new command", async () => {
    const simulator = rig.simulator();
    const attempts = [];
    const connect = simulator.transport(queueMicrotask);
    simulator.plugged = false;
    const projector = rig.projector(simulator, {}, { open: (events) => (attempts.push(Date.now()), connect(events)) });
    for (let second = 0; second < 120; second++) await rig.advance(1000);
    const pauses = attempts.slice(1).map((time, index) => time - attempts[index]);
    assert.ok(pauses[0] <= 1000 && pauses.slice(-5).every((pause) => pause >= 5000 && pause <= 11_000), String(pauses));
    assert.ok(new Set(pauses.slice(-8)).size > 1);

    simulator.plugged = true;
    const start = Date.now();
    assert.deepEqual([await rig.outcomes(set(projector, "shutter", "close")), Date.now() - start], [["closed"], 0]);
  });

  for (const [model, connection] of [
    ["PT-RZ670", "tcp"],
    ["pjlink", "lan"],
    ["CP-D27WN", "lan"],
  ]) {
    it(`replaces a half-open socket to a ${model}`, async () => {
      const { projector, simulator } = rig.pair({ model, connection });
      await rig.outcomes(projector.query("input"), projector.query("input"));
      simulator.misbehaviours = [
        (turn, behave) => (simulator.connections === 1 ? misbehave.ignore(turn, behave) : behave()),
      ];
      assert.deepEqual(await rig.outcomes(projector.query("input"), projector.query("input")), ["TIMEOUT", "rgb1"]);
    });
  }

  it("replaces an idle connection before the projector's 30 s are up", async () => {
    const { simulator, projector } = rig.pair({ model: "pjlink", connection: "lan" });
    await rig.advance(0);
    await rig.advance(29_000);
    assert.deepEqual([simulator.connections, simulator.openConnections], [2, 1]);
    assert.deepEqual(await rig.outcomes(act(projector, "volume", "increment")), [true]);
  });

  it("has the next connection greeted and ready where the device closes after each reply", async () => {
    const { projector, simulator } = rig.pair({ connection: "lan", auth: "md5", password: "x" }, { password: "x" });
    simulator.misbehaviours = [misbehave.hangUpAfterReply];
    assert.deepEqual(
      await rig.outcomes(...times(5, () => act(projector, "menuKey"))),
      times(5, () => true),
    );
    await rig.advance(1);
    assert.deepEqual([simulator.changes.length, simulator.connections, simulator.openConnections], [5, 6, 1]);
  });

  it("writes no key press into a connection that the device is about to close", async () => {
    const answer = (_bytes, connection) => {
      if (connection.writes > 1) return "";
      setTimeout(connection.hangUp, 100);
      return "00OMN\r";
    };
    const device = scripted({ model: "PT-RZ670", connection: "lan" }, { greeting: "NTCONTROL 0\r", answer });
    const projector = rig.projector(device);
    assert.deepEqual(
      await rig.outcomes(...times(4, () => act(projector, "menuKey"))),
      times(4, () => true),
    );
    await rig.advance(100);
    assert.equal(device.written.length, 4);
  });

  it("learns that a device answers one command a connection and leaves the closing to us", async () => {
    const answer = (_bytes, { writes }) => (writes === 1 ? "%1POWR=1\r" : "");
    const projector = rig.projector(
      scripted({ model: "pjlink", connection: "lan" }, { greeting: "PJLINK 0\r", answer }),
    );
    assert.deepEqual(await rig.outcomes(...times(5, () => projector.query("power"))), ["on", "on", "on", "on", "on"]);
  });

  it("leaves the port free for other controllers with keepOpen off", async () => {
    const { projector, simulator } = rig.pair({ connection: "lan" }, { keepOpen: false });
    await rig.advance(1000);
    assert.equal(simulator.connections, 0);
    await rig.outcomes(projector.query("input"), projector.query("shutter"));
    await rig.advance(1);
    assert.deepEqual([simulator.connections, simulator.openConnections], [1, 0]);
  });
});
