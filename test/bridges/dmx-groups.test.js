// No socket is opened here: the machine, its two networks and their addresses are made up.
const assert = require("node:assert/strict");
const dgram = require("node:dgram");
const { EventEmitter } = require("node:events");
const os = require("node:os");
const sinon = require("sinon");
const { listenOn } = require("../../dist/src/bridges/dmx/port");
const { readDmxSettings } = require("../../dist/src/bridges/dmx/settings");
const { useRig } = require("../support/rig");
const { artPoll } = require("./packets");

const [HOUSE, SHOW] = ["192.0.2.5", "198.51.100.5"];
const network = (address) => [{ family: "IPv4", address, netmask: "255.255.255.0", mac: "02:00:00:00:00:01" }];

class StubSocket extends EventEmitter {
  groups = [];
  sent = [];
  bind(port, address) {
    this.at = `${address}:${port}`;
    queueMicrotask(() => this.emit("listening"));
  }
  addMembership(group, address) {
    if (this.groups.length === 20) throw new Error("addMembership ENOBUFS");
    this.groups.push(`${group} on ${address}`);
  }
  dropMembership(group, address) {
    this.groups = this.groups.filter((other) => other !== `${group} on ${address}`);
  }
  send(bytes, port, address) {
    this.sent.push(`${[...bytes.subarray(10, 14)].join(".")} to ${address}:${port}`);
  }
  close() {
    this.closed = true;
  }
}

describe("a DMX port, on stubbed sockets", () => {
  const sandbox = sinon.createSandbox();
  let sockets, stops, troubles, networks;
  afterEach(() => {
    for (const stop of stops) stop();
    sandbox.restore();
    assert.ok(sockets.every(({ closed }) => closed));
  });
  const rig = useRig();
  beforeEach(() => {
    [sockets, stops, troubles, networks] = [[], [], [], { house: network(HOUSE), show: network(SHOW) }];
    sandbox.stub(dgram, "createSocket").callsFake(() => sockets[sockets.push(new StubSocket()) - 1]);
    sandbox.stub(os, "networkInterfaces").callsFake(() => networks);
    sandbox.stub(process, "platform").value("linux");
  });

  async function listen(properties) {
    const settings = readDmxSettings({ listen: "sacn", channels: [{ channel: 1, command: "shutter" }], ...properties });
    const output = () => ({ universe: 0, name: "Hall" });
    stops.push(listenOn({ listen: settings.listen, output, trouble: (error) => troubles.push(error?.code) }));
    await rig.advance(0);
  }
  const opened = () => sockets.map(({ at, groups }) => [at, ...groups]);

  it("joins the universe's group on every interface, and leaves it with its last node", async () => {
    for (const universe of ["", 300, 300]) await listen({ universe });
    const first = [`239.255.0.1 on ${HOUSE}`, `239.255.0.1 on ${SHOW}`];
    stops.pop()();
    assert.deepEqual(opened(), [["0.0.0.0:5568", ...first, `239.255.1.44 on ${HOUSE}`, `239.255.1.44 on ${SHOW}`]]);
    stops.pop()();
    assert.deepEqual(opened(), [["0.0.0.0:5568", ...first]]);
  });

  it("still hears multicast and broadcast when it is bound to one interface", async () => {
    await listen({ bind: SHOW });
    await listen({ bind: "198.051.100.005", listen: "artnet" });
    assert.deepEqual(opened(), [
      [`${SHOW}:5568`],
      ["239.255.0.1:5568", `239.255.0.1 on ${SHOW}`],
      [`${SHOW}:6454`],
      ["198.51.100.255:6454"],
    ]);
  });

  it("joins more groups than one socket may", async () => {
    for (let universe = 1; universe <= 16; universe++) await listen({ universe });
    assert.deepEqual([new Set(sockets.flatMap(({ groups }) => groups)).size, troubles], [32, []]);
  });

  it("says once that there is no network, and joins when one comes up", async () => {
    networks = {};
    await listen({});
    await rig.advance(20_000);
    networks = { show: network(SHOW) };
    await rig.advance(5000);
    assert.deepEqual([opened(), troubles], [[["0.0.0.0:5568", `239.255.0.1 on ${SHOW}`]], ["BAD_CONFIG", undefined]]);
  });

  it("gives a desk the address on its own network, at the port that it asked from and at Art-Net's", async () => {
    await listen({ listen: "artnet" });
    sockets[0].emit("message", artPoll(), { address: "198.51.100.9", port: 50_000 });
    assert.deepEqual(sockets[0].sent, [`${SHOW} to 198.51.100.9:50000`, `${SHOW} to 198.51.100.9:6454`]);
  });
});
