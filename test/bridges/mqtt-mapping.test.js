const assert = require("node:assert/strict");
const { discoveryOf } = require("../../dist/src/bridges/mqtt/home-assistant");
const { readMqttSettings, topicName, Topics } = require("../../dist/src/bridges/mqtt/topics");
const { findModel } = require("../../dist/src/protocols/models");

describe("MQTT topics", () => {
  const topics = new Topics("campus/library");

  it("keeps a safe name, and replaces only what a topic level cannot hold", () => {
    for (const name of ["room-101", "Main Hall", "Hörsaal 1.2", "講堂"]) assert.equal(topicName(name), name);
    assert.equal(topicName("A/V #1+2\0\uffff"), "A_V _1_2__");
  });

  it("reads requests, unless they are retained", () => {
    for (const [rest, kind, command] of [
      ["set/VXX:LOPI2", "set", "VXX:LOPI2"],
      ["get/power", "get", "power"],
      ["cue", "cue", "cue"],
    ]) {
      assert.deepEqual(topics.read(`campus/library/a/${rest}`, "1", false), { kind, name: "a", command });
      assert.equal(topics.read(`campus/library/a/${rest}`, "1", true), undefined);
    }
  });

  it("ignores its own publications and other people's topics", () => {
    const own = ["state", "availability", "error", "value/power", "value/cue", "set", "set/power/x", "cue/x"];
    const others = ["campus/library2/a/set/power", "campus/a/set/power", "homeassistant/switch/a/power/config"];
    for (const topic of [...own.map((rest) => `campus/library/a/${rest}`), ...others])
      assert.equal(topics.read(topic, "on", false), undefined, topic);
  });

  it("knows the calls to publish everything again", () => {
    const kindOf = (topic, payload) => topics.read(topic, payload, true)?.kind;
    assert.equal(kindOf("campus/library/refresh", ""), "refresh");
    assert.equal(kindOf("", 1_700_000_000), "refresh");
    assert.equal(kindOf("homeassistant/status", Buffer.from("online")), "refresh");
    assert.equal(kindOf("campus/library/status", "offline"), "refresh");
    assert.equal(kindOf("homeassistant/status", "offline"), undefined);
    assert.equal(kindOf("campus/library/status", "online"), undefined);
  });

  it("defaults and checks the prefix", () => {
    const prefixOf = (prefix) => readMqttSettings({ prefix }).topics.prefix;
    assert.deepEqual([undefined, " ", "site/a/"].map(prefixOf), ["projector", "projector", "site/a"]);
    for (const prefix of ["a/#", "a/+/b", "$SYS", "a/${SITE}"])
      assert.throws(() => prefixOf(prefix), { code: "BAD_CONFIG" });
  });
});

describe("Home Assistant discovery", () => {
  const discover = (model, { name = "Main Hall", prefix = "projector", answers = true, inputs = ["rgb1"] } = {}) =>
    discoveryOf(new Topics(prefix), name, { model: findModel(model), answers }, inputs);
  const entityIds = (...given) => discover(...given).map(({ payload }) => payload.default_entity_id);

  it("offers only what the model has", () => {
    const controls = ["switch.main_hall_power", "switch.main_hall_shutter", "select.main_hall_input"];
    const [hours, temperature] = ["sensor.main_hall_lamp_hours", "sensor.main_hall_temperature"];
    const problem = "binary_sensor.main_hall_problem";
    assert.deepEqual(entityIds("PT-RZ670"), [...controls, hours, temperature, problem]);
    assert.deepEqual(entityIds("PT-LB360"), [...controls, hours, temperature]);
    assert.deepEqual(entityIds("CP-D27WN"), [...controls, hours, problem]);
    assert.deepEqual(entityIds("PT-RZ670", { answers: false }), controls);
  });

  it("points an entity at the projector's topics, and at the bridge's status", () => {
    const [{ payload: power, retain }, , { payload: input }] = discover("PT-RZ670");
    assert.deepEqual(
      [retain, power.command_topic, power.state_topic, power.payload_on, power.payload_off],
      [true, "projector/Main Hall/set/power", "projector/Main Hall/state", "on", "off"],
    );
    assert.deepEqual(power.availability, [
      { topic: "projector/Main Hall/availability" },
      { topic: "projector/status" },
    ]);
    assert.equal(power.availability_mode, "all");
    assert.equal(input.value_template, `{{ (value_json.input) if value_json.get('input') in ["rgb1"] else 'None' }}`);
  });

  it("gives look-alike names, names without Latin letters and other buildings IDs of their own", () => {
    const sites = [{}, { name: "main-hall" }, { name: "講堂" }, { name: "教室" }, { prefix: "annex" }];
    const all = sites.flatMap((site) => discover("PT-RZ670", site));
    assert.equal(new Set(all.map(({ topic }) => topic)).size, all.length);
    assert.equal(new Set(all.map(({ payload }) => payload.unique_id)).size, all.length);
    for (const { topic, payload } of all) {
      assert.match(topic, /^homeassistant\/\w+\/\w+\/\w+\/config$/);
      assert.match(payload.default_entity_id, /^[a-z_]+\.[a-z\d]+(_[a-z\d]+)*$/);
    }
  });
});
