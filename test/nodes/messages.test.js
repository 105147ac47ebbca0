const assert = require("node:assert/strict");
const catchNode = require("@node-red/nodes/core/common/25-catch");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { useFlows } = require("../support/flow");
const { until } = require("../support/system");

describe("the rules for every flow node", () => {
  const flows = useFlows();

  async function one(type, properties = {}, simulatorOptions = {}) {
    const simulator = await flows.serve(simulatorOptions);
    await flows.load([
      { id: "p", ...simulator.config, name: "Hall" },
      { id: "n", type: `projector-${type}`, projector: "p", ...properties },
    ]);
    const node = flows.node("n");
    const result = async (msg) => {
      const { outputs, error } = await node.ask(msg);
      assert.equal(outputs.length, error ? 0 : 1);
      return error?.code ?? outputs[0].payload;
    };
    return { simulator, node, result };
  }

  it("sends the same message on, with the result and the response and nothing else changed", async () => {
    const { node } = await one("shutter");
    const msg = { payload: "close", topic: "cue 5", command: "mine", projector: "ignored" };
    const { outputs } = await node.ask(msg);
    const { _msgid, response, ...rest } = outputs[0];
    assert.equal(outputs[0], msg);
    assert.ok(_msgid && response.ms >= 0);
    assert.deepEqual(rest, { payload: "closed", topic: "cue 5", command: "mine", projector: "ignored" });
    assert.deepEqual(
      { ...response, ms: 0 },
      { projector: "Hall", command: "shutter", sent: "OSH:1", received: "OSH:1", ms: 0 },
    );
  });

  const forgiven = {
    power: [
      ["on", ["on", " ON\n", true, 1, "1", "true", Buffer.from("on"), '"on"', [1], { type: "integer", value: 1 }]],
      ["off", ["off", false, 0, "Standby"]],
    ],
    shutter: [
      ["closed", ["close", "Closed", true, 1, "on"]],
      ["open", ["open", false, 0, "off"]],
    ],
    input: [
      ["hdmi1", ["hdmi1", "HDMI", "hdmi_1", "HD1"]],
      ["rgb1", ["Computer 1", "RGB-1"]],
      ["digital-link-hdmi2", ["DL1:HD2"]],
    ],
  };
  for (const [type, cases] of Object.entries(forgiven)) {
    it(`${type} takes its values as MQTT, OSC and dashboards deliver them`, async () => {
      const { result } = await one(type);
      for (const [value, inputs] of cases)
        for (const payload of inputs) assert.equal(await result({ payload }), value, JSON.stringify(payload));
    });

    it(`${type} refuses anything else, lists the good values and sends nothing`, async () => {
      const { node, simulator } = await one(type);
      for (const payload of ["banana", 2, "", null, undefined, {}, [], [1, 0], 0.5, NaN]) {
        const { error, outputs } = await node.ask({ payload });
        assert.deepEqual([error.code, outputs], ["INVALID_VALUE", []]);
        assert.match(error.message, new RegExp(`^Hall: .*${cases[0][0]}`));
      }
      assert.deepEqual(simulator.requests, []);
    });
  }

  it("lets what is set in the editor win", async () => {
    const { result } = await one("command", { command: "contrast", value: "0", action: "set" });
    assert.equal(await result({ command: "tint", payload: 9, action: "increment" }), 0);
  });

  it("ends a power change at the acknowledgement with wait off", async () => {
    const { result } = await one("power", { wait: false }, { model: "pjlink", power: "off", warmupMs: 60_000 });
    assert.equal(await result({ payload: "on" }), "warming");
  });

  it("queries the node's command, else msg.command, else a text payload, else the status", async () => {
    const { result } = await one("query");
    assert.equal(await result({ command: "QSH", payload: "input" }), "open");
    assert.equal(await result({ payload: Buffer.from("Input") }), "rgb1");
    assert.deepEqual(Object.keys(await result({ payload: Date.now() })), [
      "online",
      "power",
      "input",
      "shutter",
      "lampHours",
      "temperature",
      "faults",
    ]);
    assert.equal(await result({ payload: "menuKey" }), "UNSUPPORTED");
  });

  it("tells a model's capabilities without asking the projector", async () => {
    const { result, simulator } = await one("query", { command: "capabilities" });
    const { model, inputs, commands } = await result({});
    const { power, input, lightOutput } = Object.fromEntries(commands.map((command) => [command.name, command]));
    assert.deepEqual([model, inputs, simulator.requests], ["PT-RZ670", input.values, []]);
    assert.ok(["rgb1", "hdmi1", "sdi"].every((name) => inputs.includes(name)));
    assert.ok(["PON", "POF", "QPW"].every((code) => power.codes.includes(code)));
    assert.deepEqual(power.values.toSorted(), ["off", "on"]);
    const { codes, actions, min, max, step, unit } = lightOutput;
    assert.deepEqual(
      { codes, actions, min, max, step, unit },
      { codes: ["VXX:LOPI2", "QVX:LOPI2"], actions: ["set", "add", "get"], min: 10, max: 100, step: 0.1, unit: "%" },
    );
  });

  it("runs any command by name or code, with any action, and never clamps", async () => {
    const { result } = await one("command");
    const messages = [
      [{ command: "Light Output", payload: "50" }, 50],
      [{ command: "VXX:LOPI2", action: "add", payload: -5 }, true],
      [{ command: "QVX:LOPI2", action: "get" }, 45],
      [{ command: "lightOutput", action: Buffer.from("Get") }, 45],
      [{ command: "menu_key" }, true],
      [{ command: "lightOutput", payload: 101 }, "INVALID_VALUE"],
      [{ command: "contrast", payload: 1.5 }, "INVALID_VALUE"],
      [{ command: "contrast", action: "wiggle" }, "INVALID_VALUE"],
      [{ command: "contrast", action: "increment" }, "UNSUPPORTED"],
      [{ command: "volume", payload: 1 }, "UNSUPPORTED"],
      [{ command: "constructor" }, "UNSUPPORTED"],
      [{ payload: 1 }, "INVALID_VALUE"],
      [{ command: "projectorId", payload: 2 }, "NEEDS_CONFIRM"],
      [{ command: "projectorId", payload: 2, confirm: true }, 2],
    ];
    for (const [msg, expected] of messages) assert.equal(await result({ ...msg }), expected, JSON.stringify(msg));
  });

  it("shows no security password in a result", async () => {
    const { node, simulator } = await one("raw");
    const { outputs } = await node.ask({ payload: "VXX:RSTS1=0hunter2" });
    assert.equal(simulator.requests[0], "VXX:RSTS1=0hunter2");
    assert.doesNotMatch(JSON.stringify(outputs[0]?.response ?? ""), /hunter2/);
  });

  it("steps a Hitachi item to its value, and stops where it no longer moves", async () => {
    const { result, simulator } = await one(
      "command",
      { command: "brightness" },
      { model: "CP-D27WN", connection: "tcp" },
    );
    assert.deepEqual([await result({ payload: -3 }), simulator.device.valueOf("brightness")], [-3, -3]);
    assert.deepEqual([await result({ payload: 500 }), simulator.device.valueOf("brightness")], ["REJECTED", 32]);
  });

  it("sets the fade before it moves the shutter, where the model has one", async () => {
    const { result, simulator } = await one("shutter");
    const results = [
      await result({ payload: "close", fade: 2 }),
      await result({ payload: "open", fade: "0.5" }),
      await result({ payload: "open", fade: 6 }),
    ];
    assert.deepEqual(results, ["closed", "open", "INVALID_VALUE"]);
    assert.deepEqual(simulator.requests, ["VXX:SEFS2=2.0", "OSH:1", "VXX:SEFS1=0.5", "OSH:0"]);
  });

  it("takes the names that a class 2 PJLink projector gives its inputs", async () => {
    const { node, result } = await one("input", {}, { model: "pjlink" });
    assert.deepEqual(
      [await result({ payload: "hdmi" }), await result({ payload: "HDMI 2" })],
      ["digital1", "digital2"],
    );
    assert.match((await node.ask({ payload: "SDI" })).error.message, /digital1 \(HDMI 1\)/);
  });

  it("ends a superseded value without output or error", async () => {
    const { node } = await one("command", { command: "contrast", latestOnly: true });
    const endings = await Promise.all([1, 2, 3, 4].map((payload) => node.ask({ payload })));
    assert.deepEqual(
      endings.slice(1).map(({ outputs, error }) => [outputs.length, error]),
      [
        [0, undefined],
        [0, undefined],
        [1, undefined],
      ],
    );
  });

  it("applies a cue from JSON text, shows its progress, and reports a refused setting beside the rest", async () => {
    const { node, simulator } = await one("cue", { value: '{"input":"dvi","tint":2,"shutter":"open"}' });
    simulator.misbehaviours = [misbehave.when(/VTN/, misbehave.refuse("parameter"))];
    const { outputs, error } = await node.ask({ payload: "ignored" });
    assert.deepEqual(
      [outputs[0].payload, outputs[0].failed, error.code],
      [{ input: "dvi", shutter: "open" }, { tint: "REJECTED" }, "PARTIAL"],
    );
    assert.deepEqual(
      [node.statuses.some(({ text }) => text === "1/3"), node.statuses.at(-1).text],
      [true, "partly failed"],
    );
  });

  it("shows the truth under the node", async () => {
    const { node, simulator } = await one("shutter");
    await node.ask({ payload: "close" });
    assert.deepEqual(node.statuses.at(-1), { fill: "green", shape: "dot", text: "closed" });
    await simulator.server.close();
    await until(() => node.statuses.at(-1).text === "offline");
    assert.equal(node.statuses.at(-1).fill, "red");
  });

  it("gives a Catch node the code", async () => {
    const flow = [
      { id: "tab", type: "tab" },
      { id: "n", z: "tab", type: "projector-power" },
      { id: "c", z: "tab", type: "catch", wires: [["out"]] },
      { id: "out", z: "tab", type: "helper" },
    ];
    await flows.load(flow, {}, [catchNode]);
    const caught = new Promise((resolve) => flows.helper.getNode("out").on("input", resolve));
    flows.node("n").receive({ payload: "on" });
    assert.equal((await caught).error.code, "UNKNOWN_PROJECTOR");
  });

  const badSettings = [
    { model: "XYZ-1" },
    { model: "" },
    { connection: "" },
    { model: "PT-F300" },
    { model: "pjlink", connection: "serial" },
    { host: "" },
    { host: "${HOST}" },
    { host: "127.0.0.1:1024" },
    { port: "70000" },
    { connection: "tcp", port: "" },
    { projectorId: "65" },
    { timeoutMs: "soon" },
    { pollSeconds: -1 },
    { answers: "maybe" },
    { connection: "serial", path: "" },
  ];
  for (const settings of badSettings) {
    it(`answers BAD_CONFIG for ${JSON.stringify(settings)}`, async () => {
      const simulator = await flows.serve();
      await flows.load([
        { id: "p", ...simulator.config, ...settings },
        { id: "n", type: "projector-power", projector: "p" },
      ]);
      const { error } = await flows.node("n").ask({ payload: "on" });
      assert.deepEqual([error.code, simulator.connections], ["BAD_CONFIG", 0]);
    });
  }
});
