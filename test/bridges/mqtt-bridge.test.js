const assert = require("node:assert/strict");
const { MqttBridge } = require("../../dist/src/bridges/mqtt/bridge");
const { readMqttSettings } = require("../../dist/src/bridges/mqtt/topics");
const { Fleet } = require("../../dist/src/fleet/fleet");
const { Caller } = require("../../dist/src/line/caller");
const { useRig } = require("../support/rig");

describe("the MQTT bridge over time", () => {
  let fleet, bridge, published, complaints;
  afterEach(async () => {
    bridge.close();
    await Promise.all(fleet.members.map((member) => fleet.remove(member)));
  });
  const rig = useRig();

  beforeEach(() => {
    [fleet, published, complaints] = [new Fleet(), [], []];
    const complain = ({ code }) => complaints.push(code);
    const aim = {
      get watched() {
        return fleet.members;
      },
      watch(onChange, onOthers) {
        fleet.on("change", onChange).on("roster", onOthers);
        return () => fleet.removeAllListeners();
      },
    };
    const host = { fleet, aim, caller: new Caller(), complain, count: () => undefined };
    bridge = new MqttBridge(readMqttSettings({}), host, (publication) => published.push(publication));
  });

  const add = (name, properties) =>
    fleet.add(name, { name, model: "PT-RZ670", connection: "simulator", ...properties });
  const on = (rest) => published.filter(({ topic }) => topic === `projector/${rest}`).map(({ payload }) => payload);
  async function settle() {
    for (let turn = 0; turn < 50; turn++) await rig.advance(10);
  }

  it("repeats its first publication four times, for a broker that connects late", async () => {
    await rig.advance(600_000);
    assert.equal(on("status").length, 5);
  });

  it("publishes one last time when it hears its status, but not for one retained from an earlier run", async () => {
    const echo = (retain) => bridge.receive({ topic: "projector/status", payload: "online", retain });
    await echo(true);
    await rig.advance(1500);
    await echo(false);
    await echo(false);
    await rig.advance(600_000);
    assert.equal(on("status").length, 3);
  });

  it("follows projectors that are deployed and deleted beside it, with no false alarm at first", async () => {
    await rig.advance(60_000);
    const member = add("Hall");
    await settle();
    assert.deepEqual(on("Hall/availability"), ["online"]);
    await fleet.remove(member);
    await settle();
    assert.deepEqual(on("Hall/availability"), ["online", "offline"]);
  });

  it("calls a projector with wrong settings offline, and an address that never answers online", async () => {
    add("Bad", { model: "none" });
    add("Chain", { answers: false });
    await settle();
    assert.deepEqual([on("Bad/availability"), on("Chain/availability")], [["offline"], ["online"]]);
  });

  it("looks at no projector for a name that it does not know, or for a request to another", async () => {
    let looks = 0;
    add("Hall");
    const other = add("Other", { groups: "wing", pollSeconds: 0 });
    await settle();
    await rig.advance(60_000);
    await settle();
    const ask = (name) => bridge.receive({ topic: `projector/${name}/get/status` }, () => undefined);
    await assert.rejects(ask("first"), { code: "UNKNOWN_PROJECTOR" });
    for (const key of ["name", "groups", "status"]) {
      const value = other[key];
      Object.defineProperty(other, key, { get: () => ++looks && value });
    }
    await assert.rejects(ask("second"), { code: "UNKNOWN_PROJECTOR" });
    await rig.finish(ask("hall"));
    assert.equal(looks, 0);
  });

  it("reports a clash once, and serves the name when the clash has ended", async () => {
    add("A/V");
    const rival = add("A+V");
    await settle();
    add("Other");
    await settle();
    assert.deepEqual([complaints, on("A_V/state")], [["BAD_CONFIG"], []]);
    await fleet.remove(rival);
    await settle();
    assert.equal(on("A_V/availability").at(-1), "online");
  });
});
