const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { runQuery } = require("../../dist/src/show/query");
const { EVERY_LINE, pass, otherInput } = require("../support/lines");
const { useRig, outcome } = require("../support/rig");
const { scripted, hex } = require("../support/scripted");
const { set } = require("../support/changes");

describe("rule 2: once the projector answers, the next command works", () => {
  const rig = useRig();
  const password = "secret";

  for (const line of EVERY_LINE) {
    for (const pollSeconds of ["", 0]) {
      it(`switches on after a mains cut: ${line.model} on ${line.connection}, ${pollSeconds === 0 ? "not " : ""}polled`, async () => {
        const { projector, simulator, device } = rig.pair(line, { pollSeconds });
        await pass(rig, 5000);
        simulator.cutMains();
        const lost = outcome(set(projector, "input", otherInput(line, device)));
        await pass(rig, 25_000);
        simulator.restoreMains();
        assert.match(await rig.finish(lost), /^(TIMEOUT|OFFLINE)$/);
        assert.deepEqual(await rig.outcomes(set(projector, "power", "on")), ["on"]);
        assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["closed"]);
      });
    }
  }

  it("finds a Hitachi in standby after a mains cut, though it hangs up after each reply", async () => {
    const { projector, simulator } = rig.pair({ model: "CP-D27WN", replyMs: 5, misbehave: ["close-after-reply"] });
    simulator.misbehaviours.unshift(misbehave.when(/./, misbehave.ignore, 3));
    for (let tries = 0; tries < 3; tries++) await rig.outcomes(projector.query("power"));
    simulator.cutMains();
    simulator.restoreMains();
    assert.deepEqual(await rig.outcomes(projector.query("power")), ["off"]);
  });

  it("logs in again each time that another controller has connected", async () => {
    const options = { model: "pjlink", connection: "lan", auth: "md5", password };
    const { projector, simulator } = rig.pair({ ...options, misbehave: ["erra-on-second-controller"] }, { password });
    for (const commands of [0, 1, 1, 1, 3, 0, 0, 2]) {
      for (let count = 0; count < commands; count++) await rig.finish(projector.query("power"));
      const other = rig.projector(simulator, { password, port: 999 });
      await rig.finish(other.query("power"));
      await other.close();
      assert.deepEqual(await rig.outcomes(projector.query("input")), ["rgb1"]);
    }
    assert.ok(projector.announced.every(({ status }) => status.online));
  });

  it("holds changes through a warm-up that the remote control began and PJLink will not report", async () => {
    const options = { model: "pjlink", connection: "lan", power: "off", warmupMs: 8000 };
    const { projector, simulator } = rig.pair({ ...options, misbehave: ["err3-in-warm-up"] }, { pollSeconds: 1 });
    await pass(rig, 2000);
    simulator.remote("power", "on");
    await pass(rig, 4000);
    assert.deepEqual(await rig.outcomes(set(projector, "power", "on"), set(projector, "input", "rgb2")), [
      "on",
      "rgb2",
    ]);
  });

  it("sends no class 2 command to a class 1 projector", async () => {
    const options = { model: "pjlink", connection: "lan", misbehave: ["class-1"] };
    const { projector, simulator } = rig.pair(options, { pollSeconds: "" });
    const outcomes = await rig.outcomes(projector.query("serialNumber"), set(projector, "freeze", true));
    const backup = await rig.finish(runQuery(projector, "settings"));
    await pass(rig, 31_000);
    assert.deepEqual([outcomes, backup.value.input], [["UNSUPPORTED", "UNSUPPORTED"], "rgb1"]);
    assert.deepEqual([simulator.requests.filter((body) => body.startsWith("%2")), projector.isOffline], [[], false]);
  });

  for (const [model, connection, auth] of [
    ["CP-D27WN", "lan", "md5"],
    ["CP-D27WN", "tcp", "md5"],
    ["PT-RZ670", "lan", "sha256"],
    ["pjlink", "lan", "sha256"],
  ]) {
    it(`logs in to a ${model} on ${connection} whose greeting is late and whose replies take 2 s`, async () => {
      const options = { model, connection, auth, password, replyMs: 2000, misbehave: ["late-greeting"] };
      const { projector } = rig.pair(options, { password });
      assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["closed"]);
    });
  }

  it("logs in to a Hitachi whose nonce comes after our first command", async () => {
    const greeting = (connection) => setTimeout(() => connection.write("a572f60c"), 1900);
    const answer = (bytes) => (bytes.startsWith("e3d97429adffa11bce1f7275813d4bde") ? hex("1D 01 00") : "");
    const device = scripted({ model: "CP-D27WN", connection: "tcp" }, { greeting, answer });
    assert.deepEqual(await rig.outcomes(rig.projector(device, { password: "password" }).query("power")), ["on"]);
  });

  it("logs in with plain SHA-256, and remembers that", async () => {
    const options = { model: "pjlink", connection: "lan", auth: "md5", password, misbehave: ["plain-sha256"] };
    const { projector, simulator, device } = rig.pair(options, { password, keepOpen: false });
    assert.deepEqual(await rig.outcomes(projector.query("power")), ["on"]);
    const [{ refused }, { connections }] = [device.logins, simulator];
    assert.deepEqual(await rig.outcomes(projector.query("power")), ["on"]);
    assert.deepEqual([device.logins.refused, simulator.connections], [refused, connections + 1]);
  });

  for (const line of EVERY_LINE.filter(({ connection }) => connection === "lan")) {
    it(`is off where the network goes down after cooling: ${line.model}`, async () => {
      const { projector } = rig.pair({ ...line, coolingMs: 20_000, misbehave: ["network-off-in-standby"] });
      assert.deepEqual(await rig.outcomes(set(projector, "power", "off")), ["off"]);
    });
  }

  it("falls back where one query of the power gives nonsense", async () => {
    const { projector } = rig.pair({ model: "PT-D5700", misbehave: ["nonsense-lamp-status"] });
    assert.equal((await rig.finish(projector.status())).power, "on");
    assert.deepEqual(await rig.outcomes(set(projector, "power", "toggle")), ["off"]);
  });
});
