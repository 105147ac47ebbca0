const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { Fleet } = require("../../dist/src/fleet/fleet");
const { useRig } = require("../support/rig");
const { times } = require("../support/changes");

describe("polling", () => {
  const rig = useRig();
  const polled = (options) => rig.pair({ model: "pjlink", connection: "lan", ...options }, { pollSeconds: 10 });
  const run = async (seconds) => {
    for (let passed = 0; passed < seconds; passed += 5) await rig.advance(5000);
  };
  const count = ({ requests }, code) => requests.filter((body) => body.includes(code)).length;

  it("reads slow-moving values rarely", async () => {
    const { simulator } = polled();
    await run(295);
    assert.deepEqual(
      ["POWR", "INPT", "AVMT", "ERST", "LAMP"].map((code) => count(simulator, code)),
      [30, 30, 30, 10, 1],
    );
  });

  it("asks only what the power state allows, and calls standby online", async () => {
    const { simulator, device, projector } = polled({ power: "off", warmupMs: 60_000 });
    await run(25);
    assert.deepEqual(
      [count(simulator, "INPT"), projector.state.status],
      [0, { online: true, power: "off", lampHours: 1250, faults: [] }],
    );
    simulator.requests.length = 0;
    device.setValue("power", "on");
    await run(50);
    assert.deepEqual([new Set(simulator.requests), projector.state.status.power], [new Set(["%1POWR ?"]), "warming"]);
  });

  it("soon asks again for what an unreported warm-up refused", async () => {
    const { device, projector } = rig.pair({ connection: "tcp", power: "off", warmupMs: 15_000 }, { pollSeconds: 10 });
    await run(5);
    device.setValue("power", "on");
    await run(40);
    assert.deepEqual(Object.keys(projector.state.status), [
      "online",
      "power",
      "input",
      "shutter",
      "lampHours",
      "temperature",
      "faults",
    ]);
  });

  it("calls a projector offline whose port opens but that does not answer", async () => {
    const { simulator, projector } = rig.pair({ connection: "serial" }, { pollSeconds: 10 });
    simulator.misbehaviours = [misbehave.ignore];
    await run(60);
    assert.deepEqual(projector.announced, [{ status: { online: false }, changed: ["online"] }]);
    assert.deepEqual(await rig.finish(projector.status()), { online: false });
    simulator.misbehaviours = [];
    await run(30);
    assert.equal(projector.state.status.power, "on");
  });

  it("stays online where only one value is never answered", async () => {
    const { simulator, projector } = polled();
    simulator.misbehaviours = [misbehave.when(/ERST/, misbehave.ignore)];
    await run(120);
    assert.deepEqual(
      projector.announced.map(({ status }) => [status.online, "faults" in status]),
      [[true, false]],
    );
  });

  it("keeps the line silent while paused, even in the middle of a poll", async () => {
    const { simulator, projector } = rig.pair({ connection: "serial" }, { pollSeconds: 10 });
    await rig.advance(100);
    projector.poller.pause();
    await run(60);
    assert.deepEqual(simulator.requests, ["QPW"]);
  });

  it("spreads a fleet over the interval", async () => {
    const fleet = new Fleet();
    const members = times(1000, (index) =>
      fleet.add(`p${index}`, { model: "pjlink", connection: "simulator", pollSeconds: 10 }),
    );
    const sentAt = [];
    for (const { projector } of members) projector.poller.poll = () => sentAt.push(Date.now());
    await run(20);
    sentAt.length = 0;
    await run(10);
    await Promise.all(members.map((member) => fleet.remove(member)));
    const perSecond = times(10, (second) => sentAt.filter((time) => Math.floor(time / 1000) % 10 === second).length);
    assert.ok(
      perSecond.every((polls) => polls >= 60 && polls <= 140),
      String(perSecond),
    );
  });
});
