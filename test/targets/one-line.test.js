const assert = require("node:assert/strict");
const dns = require("node:dns");
const fs = require("node:fs");
const { isIP } = require("node:net");
const { mock } = require("node:test");
const { ConnectionTest } = require("../../dist/nodes/admin/connection-test");
const { Fleet } = require("../../dist/src/fleet/fleet");
const { readSettings } = require("../../dist/src/projector/settings");
const { listen } = require("../../dist/src/simulator/server");
const { serveProjector } = require("../editor/support");
const { adapter } = require("../support/pty");
const { needs, until } = require("../support/system");

const hostRead = (host) => readSettings({ model: "pjlink", connection: "lan", host }).port.host;

describe("a host", () => {
  it("is read in decimal, as projector menus print it", () => {
    const typed = ["127.000.000.010", "127.0.0.089", "１２７.０.０.１", "Hall.Example", "[0:0::1]", "::ffff:127.0.0.1"];
    assert.deepEqual(typed.map(hostRead), [
      "127.0.0.10",
      "127.0.0.89",
      "127.0.0.1",
      "hall.example",
      "::1",
      "127.0.0.1",
    ]);
  });

  it("is refused where the system would make another address of it", () => {
    for (const host of ["127.1", "127.0.10", "2130706433", "0x7f.0.0.1", "127.0.0.256", "127.0.0.1.1", "127..0.1"])
      assert.throws(() => hostRead(host), { code: "BAD_CONFIG" }, host);
  });
});

describe("one physical port", () => {
  let fleet, names, closers;

  const add = (name, properties) => fleet.add(name, { name, pollSeconds: 0, gapMs: 0, ...properties }).projector;
  const inputs = (projectors) => Promise.all(projectors.map(async (one) => (await one.query("input")).value));

  async function serve(options) {
    const served = await serveProjector({ connection: "tcp", ...options });
    closers.push(served.close);
    return served;
  }

  async function serveChain(options) {
    const chain = await serve({ ids: ["01", "02"], ...options });
    chain.simulator.devices.forEach((device, index) => device.setValue("input", ["dvi", "rgb2"][index]));
    return chain;
  }

  beforeEach(() => {
    fleet = new Fleet();
    closers = [];
    names = { "hall.test": "127.0.0.1", "stage.test": "127.0.0.1", localhost: "127.0.0.1" };
    const find = async (host) => {
      if (isIP(names[host] ?? host)) return [{ address: names[host] ?? host, family: 4 }];
      throw Object.assign(new Error(host), { code: "ENOTFOUND" });
    };
    mock.method(dns.promises, "lookup", find);
    mock.method(dns, "lookup", (host, options, done = options) =>
      find(host).then((found) => (options.all ? done(null, found) : done(null, found[0].address, 4)), done),
    );
  });

  afterEach(async () => {
    await Promise.all(fleet.members.map((member) => fleet.remove(member)));
    for (const close of closers.reverse()) await close();
    mock.restoreAll();
  });

  for (const hosts of [
    ["localhost", "127.0.0.1"],
    ["127.000.000.001", "127.0.0.1"],
    ["HALL.test", "hall.test"],
    ["hall.test", "127.0.0.1"],
    ["127.0.0.1", "hall.test"],
    ["hall.test", "stage.test"],
  ]) {
    it(`is one line as ${hosts.join(" and ")}, from the first message on and after a redeploy`, async () => {
      const { properties, simulator } = await serveChain();
      for (const connections of [1, 2]) {
        const pair = hosts.map((host, index) => add(`p${index}`, { ...properties, host, projectorId: index + 1 }));
        assert.deepEqual(await inputs(pair), ["dvi", "rgb2"]);
        assert.equal(pair[0].line, pair[1].line);
        assert.equal(simulator.connections, connections);
        await Promise.all(fleet.members.map((member) => fleet.remove(member)));
        await until(() => simulator.openConnections === 0);
      }
    });
  }

  it("keeps the order of changes, and a blackout last, that were given before the names were looked up", async () => {
    const { properties, simulator } = await serveChain();
    const one = add("one", { ...properties, host: "stage.test", projectorId: 1 });
    const all = add("all", { ...properties, host: "hall.test" });
    const endings = await Promise.allSettled([
      one.change({ command: "input", value: "rgb1" }),
      all.change({ command: "input", value: "hdmi1" }),
      one.change({ command: "shutter", value: "open" }),
      all.change({ command: "shutter", value: "closed" }),
    ]);
    assert.equal(endings[2].reason.code, "CANCELLED");
    const [device] = simulator.devices;
    assert.deepEqual([device.valueOf("input"), device.valueOf("shutter")], ["hdmi1", "closed"]);
  });

  it("parts from a name that has come to lead elsewhere", async () => {
    const [old, moved] = [await serveChain(), await serve({ id: "01" })];
    const { port } = old.properties;
    closers.push((await listen(moved.simulator, port, "127.0.0.2")).close);
    moved.device.setValue("input", "hdmi1");
    const pair = ["hall.test", "127.0.0.1"].map((host, index) =>
      add(host, { ...old.properties, host, projectorId: index + 1, keepOpen: false }),
    );
    assert.deepEqual(await inputs(pair), ["dvi", "rgb2"]);
    await until(() => old.simulator.openConnections === 0);
    names["hall.test"] = "127.0.0.2";
    assert.deepEqual(await inputs(pair), ["hdmi1", "rgb2"]);
  });

  it("refuses a second name with other settings, until the first has gone", async () => {
    const { properties, simulator } = await serve({ connection: "lan" });
    await add("first", { ...properties, password: "a" }).query("power");
    const other = { ...properties, host: "hall.test", password: "b" };
    const tested = await new ConnectionTest(fleet).run({ id: "second", properties: other });
    assert.deepEqual(tested, { outcome: "portInUse", detail: "first" });
    const second = add("second", other);
    await assert.rejects(second.query("power"), /another projector uses 127.0.0.1:\d+ with a different login/);
    assert.equal(simulator.connections, 1);
    await fleet.remove(fleet.get("first"));
    assert.equal((await second.query("power")).value, "on");
  });

  it("is one line by a serial device's name and by a link to it, even where it is plugged in later", async function () {
    const socat = needs(this, "socat");
    const { properties } = await serveChain({ connection: "serial" });
    const usb = adapter(socat, properties.port);
    closers.push(() => usb.remove());
    fs.symlinkSync(usb.path, `${usb.path}-by-id`);
    const pair = [usb.path, `${usb.path}-by-id`].map((path, index) =>
      add(path, { ...properties, path, projectorId: index + 1 }),
    );
    await assert.rejects(pair[1].query("input"), { code: "OFFLINE" });
    await usb.plug();
    assert.deepEqual(await inputs(pair), ["dvi", "rgb2"]);
    assert.equal(pair[0].line, pair[1].line);
  });
});
