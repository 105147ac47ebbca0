const assert = require("node:assert/strict");
const { refuse, when } = require("../../dist/src/simulator/misbehaviour");
const { useFlows } = require("../support/flow");
const { until } = require("../support/system");

describe("projector-mqtt", () => {
  const flows = useFlows();

  async function load(properties = {}, projectors = { Hall: {} }) {
    const simulators = {};
    const configs = [];
    for (const [name, { groups = "wing", misbehaviours = [], ...options }] of Object.entries(projectors)) {
      simulators[name] = Object.assign(await flows.serve(options), { misbehaviours });
      configs.push({ id: `config ${name}`, name, groups, ...simulators[name].config });
    }
    await flows.load([...configs, { id: "mqtt", type: "projector-mqtt", ...properties }]);
    const mqtt = flows.node("mqtt");
    const last = (rest) => mqtt.outputs.findLast(({ topic }) => topic === `projector/${rest}`);
    const ask = (rest, payload, more) => mqtt.ask({ topic: `projector/${rest}`, payload, ...more });
    return { mqtt, last, ask, ...simulators };
  }

  it("publishes retained state and availability at the start and on every change", async () => {
    const { mqtt, last, ask, Hall } = await load();
    await until(() => last("Hall/state")?.payload.shutter === "open");
    assert.deepEqual([last("Hall/state").retain, last("Hall/availability").retain], [true, true]);
    assert.deepEqual([last("Hall/availability").payload, last("status").payload], ["online", "online"]);
    await ask("Hall/set/shutter", "close");
    assert.deepEqual([last("Hall/state").payload.shutter, mqtt.statuses.at(-1).text], ["closed", "1/1"]);
    await Hall.server.close();
    assert.equal((await ask("Hall/get/power")).error.code, "OFFLINE");
    assert.deepEqual([last("Hall/availability").payload, last("Hall/state").payload], ["offline", { online: false }]);
  });

  it("takes payloads as Buffer, text or parsed JSON, and answers on the value topic", async () => {
    const { last, ask } = await load();
    for (const [request, payload, reply, value] of [
      ["Hall/set/input", Buffer.from("HDMI"), "input", "hdmi1"],
      ["hall/set/light-output", "50", "lightOutput", 50],
      ["Hall/set/freeze", true, "freeze", true],
      ["Hall/get/QPW", "", "power", "on"],
      ["Hall/cue", { freeze: false }, "cue", { freeze: false }],
      ["Hall/cue", Buffer.from('{"input":"dvi"}'), "cue", { input: "dvi" }],
    ]) {
      assert.equal((await ask(request, payload)).error, undefined);
      assert.deepEqual(last(`Hall/value/${reply}`).payload, value);
    }
  });

  it("puts nothing of a request into its reply", async () => {
    const { last, ask } = await load();
    await ask("Hall/get/power", "", { qos: 2, retain: false, responseTopic: "elsewhere", contentType: "text/plain" });
    const { _msgid, ...reply } = last("Hall/value/power");
    assert.deepEqual(reply, { topic: "projector/Hall/value/power", payload: "on", retain: false }, _msgid);
  });

  it("ignores a retained command, and all of its own publications", async () => {
    const { mqtt, last, ask, Hall } = await load({ homeAssistant: true });
    await until(() => last("Hall/state")?.payload.power);
    await ask("status", "online");
    await ask("Hall/get/power");
    await ask("Hall/set/power", "sideways");
    const [requests, outputs] = [Hall.requests.length, [...mqtt.outputs]];
    const retained = { topic: "projector/Hall/set/power", payload: "off", retain: true };
    for (const msg of [retained, ...outputs.map(({ topic, payload }) => ({ topic, payload }))]) {
      const ending = await mqtt.ask(msg);
      assert.deepEqual([ending.outputs, ending.error], [[], undefined]);
    }
    assert.equal(Hall.requests.length, requests);
  });

  it("publishes each failure on the error topic, and raises it", async () => {
    const { last, ask } = await load();
    for (const [name, request, payload, code] of [
      ["Hall", "set/input", "vhs", "INVALID_VALUE"],
      ["Hall", "set/power", " ", "INVALID_VALUE"],
      ["Hall", "set/input", "x".repeat(65_537), "INVALID_VALUE"],
      ["Hall", "cue", "{", "INVALID_VALUE"],
      ["Hall", "get/smell", "", "UNSUPPORTED"],
      ["Hall", "set/responseIdAll", true, "NEEDS_CONFIRM"],
      ["Hall", "cue", { responseIdAll: true }, "NEEDS_CONFIRM"],
      ["Attic", "set/power", "on", "UNKNOWN_PROJECTOR"],
    ]) {
      const { error } = await ask(`${name}/${request}`, payload, { confirm: true });
      const { payload: report, retain } = last(`${name}/error`);
      assert.deepEqual([error.code, report.code, report.message, retain], [code, code, error.message, false]);
    }
  });

  it("does nothing for the empty message that deletes a retained command", async () => {
    const { ask, Hall } = await load();
    const changes = [];
    Hall.device.onChange = (body) => changes.push(body);
    for (const topic of ["Hall/set/lensHome", "Hall/set/autoSetup", "Hall/set/POF", "Hall/cue", "go", "arm"]) {
      for (const payload of ["", Buffer.alloc(0)]) {
        const { outputs, error } = await ask(topic, payload);
        assert.deepEqual([outputs, error], [[], undefined], topic);
      }
    }
    assert.deepEqual(changes, []);
  });

  it("refuses a payload over 64 KB, also once it has been parsed", async () => {
    const { ask } = await load();
    const cue = Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [`key${index}`, 1]));
    for (const payload of [cue, JSON.stringify(cue), Buffer.from(JSON.stringify(cue))])
      for (const topic of ["Hall/cue", "go"]) assert.match((await ask(topic, payload)).error.message, /at most 64 KB/);
  });

  it("says that it is offline when it stops", async () => {
    const { mqtt, last } = await load();
    await mqtt.close();
    assert.deepEqual([last("status").payload, last("status").retain], ["offline", true]);
  });

  it("takes a group or * as the name, and names the members that failed", async () => {
    const { last, ask, Side } = await load({}, { Hall: {}, Side: { model: "CP-D27WN" } });
    await ask("*/set/shutter", "close");
    assert.deepEqual(last("*/value/shutter").payload, { Hall: "closed", Side: "closed" });
    await Side.server.close();
    assert.equal((await ask("wing/set/shutter", "open")).error.code, "PARTIAL");
    assert.deepEqual(last("wing/value/shutter").payload, { Hall: "open" });
    assert.deepEqual(last("wing/error").payload.failed, { Side: "OFFLINE" });
  });

  it("keeps to its own target", async () => {
    const { mqtt, last, ask, Side } = await load({ group: "front" }, { Hall: { groups: "front,wing" }, Side: {} });
    assert.equal((await ask("Side/set/shutter", "close")).error, undefined);
    await ask("wing/set/shutter", "close");
    assert.deepEqual([last("wing/value/shutter").payload, Side.requests], [{ Hall: "closed" }, []]);
    assert.ok(mqtt.outputs.every(({ topic }) => !topic.includes("Side")));
  });

  it("takes a list of names and groups as its target", async () => {
    const projectors = { Hall: { groups: "front" }, Side: {}, Foyer: {} };
    const { last, ask } = await load({ group: '["front", "Foyer"]' }, projectors);
    await ask("*/set/shutter", "close");
    assert.deepEqual(last("*/value/shutter")?.payload, { Hall: "closed", Foyer: "closed" });
  });

  it("serves a name in its safe form, and refuses one that two projectors or groups share", async () => {
    const projectors = { "Hall #1": {}, "A/V": { groups: "x/y" }, "A+V": { groups: "x+y" } };
    const { last, ask } = await load({}, projectors);
    await ask("Hall _1/get/power");
    assert.equal(last("Hall _1/value/power").payload, "on");
    for (const name of ["A_V", "x_y"]) assert.equal((await ask(`${name}/set/power`, "off")).error.code, "BAD_CONFIG");
    assert.match(last("A_V/error").payload.message, /"A\/V" and "A\+V"/);
  });

  it("reports a wrong prefix and a deleted projector", async () => {
    await flows.load([
      { id: "a", type: "projector-mqtt", prefix: "#" },
      { id: "b", type: "projector-mqtt", projector: "gone" },
    ]);
    assert.equal((await flows.node("a").ask({})).error.code, "BAD_CONFIG");
    assert.equal((await flows.node("b").ask({})).error.code, "UNKNOWN_PROJECTOR");
    await until(() => flows.node("b").outputs.length > 0);
    for (const { topic, payload } of flows.node("b").outputs)
      assert.deepEqual([topic, payload], ["projector/status", "offline"]);
  });

  it("publishes discovery only where asked to, and again when Home Assistant starts", async () => {
    const { mqtt } = await load({ homeAssistant: "true" });
    const count = () => mqtt.outputs.filter(({ topic }) => topic.startsWith("homeassistant/")).length;
    await mqtt.ask({ topic: "projector/status", payload: "online" });
    const before = count();
    await mqtt.ask({ topic: "homeassistant/status", payload: "online" });
    assert.equal(count(), before + 6);

    await flows.helper.unload();
    const plain = await load();
    await plain.ask("refresh");
    assert.ok(plain.mqtt.outputs.every(({ topic }) => topic.startsWith("projector/")));
  });

  it("offers a PJLink projector's own inputs, once it has listed them", async () => {
    const Hall = { model: "pjlink", power: "off", misbehaviours: [when(/INST/, refuse("state"), 1)] };
    const loaded = await load({ homeAssistant: true }, { Hall });
    const lists = () => loaded.mqtt.outputs.flatMap(({ payload: { options } }) => (options ? [options] : []));
    await until(() => loaded.Hall.requests.some((body) => body.includes("INST")));
    await loaded.ask("Hall/set/power", "on");
    await until(() => lists().length > 0);
    for (const options of lists())
      assert.deepEqual(options, ["rgb1", "rgb2", "video1", "digital1", "digital2", "network1"]);
  });
});
