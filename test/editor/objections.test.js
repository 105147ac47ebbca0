const assert = require("node:assert/strict");
const { commandsOf } = require("../../dist/nodes/admin/command-facts");
const { modelsNamed } = require("../../dist/nodes/admin/facts");
const { objectionTo } = require("../../dist/nodes/admin/objections");

const ask = (type, properties, models = ["PT-RZ670"]) => objectionTo({ type: `projector-${type}`, models, properties });

/** A node's type and properties, and the property that is wrong, if any. */
const CASES = [
  ["power", {}],
  ["power", { value: "Standby" }],
  ["power", { value: "up" }, "value"],
  ["input", { value: "Computer 1" }],
  ["input", { value: "scart" }, "value"],
  ["shutter", { fade: "2.5" }],
  ["shutter", { value: "close", fade: "2.6" }, "fade"],
  ["query", { command: "Settings" }],
  ["query", { command: "menuKey" }, "command"],
  ["raw", { value: "OSH:1" }],
  ["raw", { value: "OSH:\u00031" }, "value"],
  ["command", { command: "VXX:LOPI2" }],
  ["command", { value: "anything" }],
  ["command", { command: "lightOutput", action: "add", value: "-5" }],
  ["command", { command: "lightOutput", action: "get", value: "x" }],
  ["command", { command: "lightOutput", value: "101" }, "value"],
  ["command", { command: "lightOutput", action: "execute" }, "action"],
  ["command", { command: "warp" }, "command"],
  ["cue", { value: '{"power":"on"}' }],
  ["cue", { value: '{"power":' }, "value"],
  ["dmx", { channels: [{ channel: 1, command: "shutter" }] }],
  ["dmx", { channels: [{ channel: 1, command: "menuKey" }] }, "channels"],
  ["dmx", { channels: [{ command: "shutter" }, { command: "OSH" }] }, "channels"],
];

describe("the editor's questions to the runtime", () => {
  it("name the property that the model would refuse", () => {
    for (const [type, properties, wrong] of CASES)
      assert.equal(ask(type, properties)?.property, wrong, JSON.stringify([type, properties]));
  });

  it("tell where only some of a group would refuse", () => {
    const { unanimous, message } = ask("input", { value: "sdi" }, ["PT-RZ670", "CP-D27WN"]);
    assert.equal(unanimous, false);
    assert.match(message, /^CP-D27WN: /);
  });

  it("get no objection where they make no sense", () => {
    for (const question of [null, 1, {}, { type: "constructor", models: ["pjlink", 1], properties: {} }])
      assert.equal(objectionTo(question), null);
  });

  it("offer a group each command once, with the values and codes of all its models", () => {
    const inputs = commandsOf(modelsNamed(["PT-RZ670", "CP-D27WN"])).filter(({ name }) => name === "input");
    assert.equal(inputs.length, 1);
    for (const value of ["sdi", "usb-a"]) assert.ok(inputs[0].values.includes(value));
    for (const code of ["IIS", "0x2000"]) assert.ok(inputs[0].codes.includes(code));
  });
});
