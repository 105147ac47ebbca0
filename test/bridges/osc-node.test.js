const assert = require("node:assert/strict");
const fc = require("fast-check");
const { useFlows } = require("../support/flow");
const { until } = require("../support/system");
const { message, bundle, pack, unpack } = require("./osc");

describe("projector-osc", () => {
  const flows = useFlows();

  /** `tell` sends one message under the prefix, and gives the changes that it put on Main hall's wire. */
  async function load(properties = {}, others = []) {
    const [hall, side] = [await flows.serve(), await flows.serve({ model: "pjlink" })];
    await flows.load([
      { ...hall.config, id: "hall", name: "Main hall", groups: "rig" },
      { ...side.config, id: "side", name: "Side", groups: "rig" },
      { id: "osc", type: "projector-osc", ...properties },
      ...others,
    ]);
    const osc = flows.node("osc");
    const changes = [];
    hall.device.onChange = (body) => changes.push(body);
    const last = (rest) =>
      osc.outputs
        .map(({ payload }) => unpack(payload))
        .findLast(([address]) => address === `/projector/${rest}`)
        ?.slice(1);
    const ask = (rest, ...args) => osc.ask({ payload: pack(message(`/projector/${rest}`, ...args)) });
    async function tell(rest, ...args) {
      assert.ifError((await ask(rest, ...args)).error);
      return changes.splice(0);
    }
    return { osc, hall, side, changes, last, ask, tell };
  }

  it("sets a value of any type, and answers with it", async () => {
    const { tell, last } = await load();
    assert.deepEqual(await tell("Main_hall/input", "dvi"), ["IIS:DVI"]);
    assert.deepEqual(await tell("main-hall/freeze", 1), ["OFZ:1"]);
    assert.deepEqual(await tell("main-hall/freeze", 0), ["OFZ:0"]);
    assert.deepEqual(await tell("main-hall/freeze", true), ["OFZ:1"]);
    assert.deepEqual(await tell("main-hall/input", Uint8Array.from(Buffer.from("rgb1"))), ["IIS:RG1"]);
    assert.deepEqual(await tell("main-hall/cue", '{"input":"rgb2"}'), ["IIS:RG2"]);
    assert.deepEqual(await tell("main-hall/shutter", "close", 1.5), ["VXX:SEFS2=1.5", "OSH:1"]);
    await tell("main-hall/contrast", -7.3);
    assert.deepEqual(
      ["input", "freeze", "contrast", "cue"].map((name) => last(`Main_hall/value/${name}`)),
      [["rgb1"], [1], [-7], ['{"input":"rgb2"}']],
    );
  });

  it("runs an action without an argument, and reads anything else", async () => {
    const { tell, last } = await load();
    assert.deepEqual(await tell("Main_hall/menuKey"), ["OMN"]);
    for (const command of ["power", "lampHours", "status"]) assert.deepEqual(await tell(`Main_hall/${command}`), []);
    assert.deepEqual([last("Main_hall/value/power"), last("Main_hall/value/lampHours")], [["on"], [1200]]);
    assert.equal(JSON.parse(last("Main_hall/value/status")).shutter, "open");
  });

  it("acts when a button is pressed, and not when it is released", async () => {
    const { tell } = await load();
    for (const [address, wire] of [
      ["shutter/close", "OSH:1"],
      ["freeze/0", "OFZ:0"],
      ["menuKey", "OMN"],
    ]) {
      assert.deepEqual(await tell(`Main_hall/${address}`, 1), [wire]);
      for (const release of [0, false]) assert.deepEqual(await tell(`Main_hall/${address}`, release), []);
    }
    assert.deepEqual(await tell("Main_hall/shutter/open"), ["OSH:0"]);
  });

  it("lets a fader skip to its newest value", async () => {
    const { ask, hall, changes } = await load();
    await Promise.all(Array.from({ length: 60 }, (_, index) => ask("Main_hall/lightOutput", 20.03 + index)));
    assert.deepEqual([hall.device.valueOf("lightOutput"), changes.length <= 2], [79, true]);
  });

  it("sends the state at the start, on every change and on request, with a lamp for each button", async () => {
    const { osc, tell, last } = await load();
    const lamps = () => ["", "/open", "/closed"].flatMap((lamp) => last(`Main_hall/state/shutter${lamp}`));
    await until(() => last("Main_hall/state/shutter")?.[0] === "open");
    assert.deepEqual([last("Main_hall/state/online"), lamps()], [[1], ["open", 1, 0]]);
    await tell("rig/shutter", "close");
    assert.deepEqual([lamps(), last("Side/state/shutter")], [["closed", 0, 1], ["closed"]]);
    osc.outputs.length = 0;
    await tell("refresh");
    await until(() => last("Side/state/power/on")?.[0] === 1);
  });

  it("ignores its own messages, and addresses outside its prefix", async () => {
    const { osc, ask, tell, changes } = await load();
    await tell("Main_hall/shutter", "close");
    await ask("Main_hall/input", "vhs");
    await ask("go", "7");
    for (const { topic, payload } of [...osc.outputs, { payload: pack(message("/eos/out/ping")) }]) {
      const { outputs, error } = await osc.ask({ topic, payload });
      assert.deepEqual([outputs, error, changes], [[], undefined, []]);
    }
  });

  it("takes nested bundles in their order, and the messages of an OSC node", async () => {
    const { osc, changes } = await load({ prefix: "show/video/" });
    const input = (value) => message("/show/video/Main_hall/input", value);
    await osc.ask({ payload: pack(bundle(input("dvi"), bundle(input("rgb1")), input("rgb2"))) });
    for (const payload of ["dvi", ["rgb1"], [{ type: "s", value: "rgb2" }]])
      await osc.ask({ topic: "/show/video/Main_hall/input", payload });
    await osc.ask({ topic: "/show/video/Main_hall/menuKey", payload: [] });
    assert.deepEqual(changes, ["IIS:DVI", "IIS:RG1", "IIS:RG2", "IIS:DVI", "IIS:RG1", "IIS:RG2", "OMN"]);
  });

  it("sends each failure back with its code, and raises it", async () => {
    const { ask, last, changes } = await load();
    for (const [name, rest, value, code] of [
      ["Main_hall", "/input", "vhs", "INVALID_VALUE"],
      ["Main_hall", "/brigtness", 0, "UNSUPPORTED"],
      ["Main_hall", "/responseIdAll", 1, "NEEDS_CONFIRM"],
      ["Main_hall", "/cue", '{"responseIdAll":true}', "NEEDS_CONFIRM"],
      ["Attic", "/power", "on", "UNKNOWN_PROJECTOR"],
      ["go", "", "99", "INVALID_VALUE"],
    ]) {
      const { error } = await ask(name + rest, value);
      assert.deepEqual([error.code, last(`${name}/error`)], [code, [code, error.message]]);
    }
    assert.deepEqual(changes, []);
  });

  it("raises one error for any number of broken packets, and runs no part of a broken bundle", async () => {
    const { osc, changes, tell } = await load();
    const whole = pack(bundle(message("/projector/Main_hall/power", "off"), message("/projector/Side/power", "off")));
    const garbled = Buffer.from(whole).fill(1, whole.length - 4);
    const noise = fc.sample(fc.uint8Array({ minLength: 1 }), 100).map((bytes) => Buffer.from([1, ...bytes]));
    const codes = [];
    for (const payload of [whole.subarray(0, -4), garbled, whole.subarray(0, 10), Buffer.alloc(0), ...noise])
      codes.push((await osc.ask({ payload })).error?.code);
    assert.deepEqual([codes[0], codes.filter(Boolean).length, changes], ["INVALID_VALUE", 1, []]);
    assert.deepEqual(await tell("Main_hall/freeze", 1), ["OFZ:1"]);
  });

  it("keeps to its target, and serves nobody once its projector is gone", async () => {
    const { tell, side } = await load({ projector: "hall" }, [{ id: "lost", type: "projector-osc", projector: "x" }]);
    assert.deepEqual([await tell("*/shutter", "close"), await tell("Side/shutter", "close")], [["OSH:1"], []]);
    const { error } = await flows.node("lost").ask({ topic: "/projector/*/power", payload: "off" });
    assert.deepEqual([error.code, side.requests], ["UNKNOWN_PROJECTOR", []]);
  });

  it("arms and fires a cue by its id, as MQTT does, once though two nodes hear it", async () => {
    const value = '{"shutter":"close","fade":2}';
    const { tell, last, changes } = await load({}, [
      { id: "cue", type: "projector-cue", cueId: "12.1", projector: "hall", value },
      ...["a", "b"].map((id) => ({ id, type: "projector-mqtt" })),
    ]);
    const [cue, a, b] = ["cue", "a", "b"].map(flows.node);
    assert.deepEqual(await tell("arm", 12.1), ["VXX:SEFS2=2.0"]);
    assert.deepEqual([await tell("go/12.1", 1), await tell("go/12.1", 0)], [["OSH:1"], []]);
    assert.deepEqual(
      [cue.outputs.map(({ response }) => response.armed), last("go/value/cue")],
      [[true, undefined], ["12.1"]],
    );

    await Promise.all([a, b].map((mqtt) => mqtt.ask({ topic: "projector/go", payload: Buffer.from("12.1") })));
    assert.deepEqual([cue.outputs.length, changes.filter((body) => body === "OSH:1").length], [3, 1]);
    await a.ask({ topic: "projector/arm", payload: "13" });
    assert.equal(a.outputs.findLast(({ topic }) => topic === "projector/arm/error").payload.code, "INVALID_VALUE");
  });
});
