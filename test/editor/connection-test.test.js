const assert = require("node:assert/strict");
const path = require("node:path");
const { ConnectionTest } = require("../../dist/nodes/admin/connection-test");
const { Fleet } = require("../../dist/src/fleet/fleet");
const { ignore, rewrite } = require("../../dist/src/simulator/misbehaviour");
const { freePort, until } = require("../support/system");
const { serveProjector } = require("./support");

const STORED = "__PWRD__";

describe("Test connection", () => {
  let fleet, tester, servers;

  const serve = async (options) => servers[servers.push(await serveProjector(options)) - 1];
  const test = (properties, more) => tester.run({ id: "hall", properties, ...more });
  const outcome = async (properties, more) => (await test(properties, more)).outcome;
  const deploy = (id, properties) => fleet.add(id, { name: id, pollSeconds: 0, ...properties }).projector;

  beforeEach(() => {
    fleet = new Fleet();
    tester = new ConnectionTest(fleet);
    servers = [];
  });

  afterEach(async () => {
    await Promise.all(fleet.members.map((member) => fleet.remove(member)));
    await Promise.all(servers.map((server) => server.close()));
  });

  it("reports the model and the power, only asks, and leaves the port free", async () => {
    const { properties, requests, simulator } = await serve({ password: "right" });
    const result = await test({ ...properties, password: "right" });
    assert.deepEqual(result, { outcome: "connected", power: "on", model: "RZ670" });
    assert.ok(requests.every((body) => body.startsWith("Q")));
    await until(() => simulator.openConnections === 0);
  });

  for (const [model, connection] of [
    ["CP-D27WN", "lan"],
    ["PT-LB360", "tcp"],
    ["pjlink", "lan"],
  ]) {
    it(`reaches a ${model} in standby`, async () => {
      const { properties } = await serve({ model, connection, power: "off" });
      const { outcome, power } = await test({ ...properties, gapMs: 0 });
      assert.deepEqual([outcome, power], ["connected", "off"]);
    });
  }

  it("tells apart no connection, no answer, nonsense, another protocol, a wrong login and a lockout", async () => {
    const { properties, simulator, device } = await serve({ password: "right" });
    const right = { ...properties, password: "right" };
    assert.equal(await outcome({ ...right, port: await freePort() }), "unreachable");
    assert.equal(await outcome({ ...right, model: "pjlink" }), "otherProtocol");
    assert.equal(await outcome({ ...right, password: "wrong" }), "loginRefused");
    simulator.misbehaviours = [ignore];
    assert.equal(await outcome({ ...right, timeoutMs: 50 }), "noAnswer");
    simulator.misbehaviours = [rewrite(() => "00what\r")];
    assert.equal(await outcome(right), "garbled");
    device.logins.lockedUntil = Date.now() + 60_000;
    assert.equal(await outcome(right), "lockedOut");
    assert.equal(await outcome({ ...right, answers: false }), "neverAnswers");
  });

  describe("on a projector that locks after three wrong logins", () => {
    it("sends the same wrong password once, however fast it is asked for", async () => {
      const { properties, device } = await serve({ password: "right" });
      const clicks = Array.from({ length: 5 }, () => outcome({ ...properties, password: "wrong" }));
      assert.deepEqual(await Promise.all(clicks), ["loginRefused", ...Array(4).fill("refusedBefore")]);
      assert.equal(device.logins.refused, 1);
      assert.equal(await outcome({ ...properties, password: "right" }), "connected");
    });

    it("spends no try on a blank password, and needs none where the projector asks for none", async () => {
      const [guarded, open] = [await serve({ password: "right" }), await serve()];
      assert.equal(await outcome(guarded.properties), "needsPassword");
      deploy("hall", guarded.properties);
      assert.equal(await outcome({ ...guarded.properties, password: "" }), "needsPassword");
      assert.deepEqual([guarded.device.logins.refused, guarded.requests], [0, []]);
      assert.equal(await outcome(open.properties, { id: "new" }), "connected");
    });

    it("makes the third try only when the user insists, counting the deployed projector's own", async () => {
      const { properties, device } = await serve({ password: "right" });
      await assert.rejects(deploy("hall", { ...properties, password: "first" }).query("power"));
      assert.equal(await outcome({ ...properties, password: STORED }), "refusedBefore");
      assert.equal(await outcome({ ...properties, password: "second" }), "loginRefused");
      assert.equal(await outcome({ ...properties, password: "right" }), "lastTry");
      assert.equal(device.logins.refused, 2);
      assert.equal(await outcome({ ...properties, password: "right" }, { insist: true }), "connected");
    });
  });

  describe("beside a deployed projector", () => {
    it("shares its connection and leaves it open", async () => {
      const { properties, simulator } = await serve({ password: "right" });
      const projector = deploy("hall", { ...properties, password: "right" });
      await projector.query("power");
      assert.equal(await outcome({ ...properties, password: STORED, keepOpen: false }), "connected");
      await projector.query("power");
      assert.equal(simulator.connections, 1);
    });

    it("sends nothing with other settings, and says whose port it is", async () => {
      const { properties, simulator, requests } = await serve({ password: "right" });
      await deploy("hall", { ...properties, password: "right" }).query("power");
      const other = { ...properties, password: "other" };
      assert.deepEqual(await test(other), { outcome: "ownPortInUse" });
      assert.deepEqual(await test(other, { id: "new" }), { outcome: "portInUse", detail: "hall" });
      assert.deepEqual([simulator.connections, requests.length], [1, 1]);
    });

    it("does not take its serial port to try another baud rate", async () => {
      const serial = { model: "PT-RZ670", connection: "serial", path: path.join(__dirname, "no-such-port") };
      deploy("hall", serial);
      assert.equal(await outcome({ ...serial, baudRate: 19200 }), "ownPortInUse");
    });

    it("tries a corrected password where the deployed one is refused", async () => {
      const { properties } = await serve({ model: "pjlink", password: "right" });
      await assert.rejects(deploy("hall", { ...properties, password: "wrong" }).query("power"));
      assert.equal(await outcome({ ...properties, password: "right" }), "connected");
    });

    it("gives way to a deploy", async () => {
      const { properties, simulator, requests } = await serve();
      simulator.misbehaviours = [ignore];
      const testing = outcome(properties);
      await until(() => requests.length > 0);
      simulator.misbehaviours = [];
      const projector = deploy("hall", properties);
      assert.equal(await testing, "interrupted");
      assert.equal((await projector.query("power")).value, "on");
    });

    it("uses a stored password for no other host, port, make or node", async () => {
      const [home, away] = [await serve({ password: "right" }), await serve({ password: "right" })];
      await deploy("hall", { ...home.properties, password: "right" }).query("power");
      const stored = { ...home.properties, password: STORED };
      assert.equal(await outcome({ ...stored, port: away.properties.port }), "retypePassword");
      assert.equal(await outcome({ ...stored, host: "localhost" }), "retypePassword");
      assert.equal(await outcome({ ...stored, model: "pjlink" }), "retypePassword");
      assert.equal(await outcome(stored, { id: "copy" }), "retypePassword");
      assert.deepEqual([home.simulator.connections, away.simulator.connections], [1, 0]);
    });
  });
});
