const assert = require("node:assert/strict");
const { chartOf, mappingOf } = require("../../dist/src/bridges/dmx/chart");
const { readDmxSettings } = require("../../dist/src/bridges/dmx/settings");
const { checkChange } = require("../../dist/src/projector/change");
const { findModel, MAKES } = require("../../dist/src/protocols/models");

const chart = (model, channel) =>
  chartOf(findModel(model), channel).map(({ from, to, meaning }) => `${from}-${to} ${meaning}`);

describe("the DMX chart", () => {
  it("splits the shutter in halves, and lets 0 leave power and on/off settings alone", () => {
    assert.deepEqual(chart("CP-D27WN", { command: "shutter" }), ["0-127 closed", "128-255 open"]);
    assert.deepEqual(chart("PT-RZ670", { command: "freeze" }), ["0-0 leave it", "1-127 off", "128-255 on"]);
    assert.deepEqual(chart("pjlink", { command: "POWR" }), [
      "0-0 leave it",
      "1-127 off (held for 3 s)",
      "128-255 on (held for 3 s)",
    ]);
  });

  it("recalls no lens memory at level 0, and the first at level 1, on every make", () => {
    for (const model of ["PT-RZ970", "CP-WU8700", "EB-L1100U", "NP-PA653U", "VPL-FHZ65"]) {
      const { valueAt } = mappingOf(findModel(model), { command: "lensMemoryLoad" });
      assert.deepEqual([valueAt(0), valueAt(1)], [undefined, 1], model);
    }
  });

  it("keeps its slots and its span where a model takes more than it charts", () => {
    assert.deepEqual(chart("panasonic", { command: "testPattern" }), chart("PT-RZ670", { command: "testPattern" }));
    assert.deepEqual(chart("panasonic", { command: "lightOutput" }), ["0-255 10 to 100 %"]);
    assert.deepEqual(chart("panasonic", { command: "lightOutput", min: 5 }), ["0-255 5 to 100 %"]);
  });

  it("gives choices equal slots", () => {
    assert.deepEqual(chart("PT-D5700", { command: "input" }), [
      "0-0 leave it",
      "1-51 rgb1",
      "52-102 rgb2",
      "103-153 video",
      "154-204 s-video",
      "205-255 dvi",
    ]);
  });

  it("gives slots to the listed choices alone, and leaves a chart without a list as it was saved", () => {
    for (const values of [["digital1", "32", "RGB1"], "digital1, digital2,rgb1,", '["digital1","digital2","rgb1"]'])
      assert.deepEqual(chart("pjlink", { command: "input", values }), [
        "0-0 leave it",
        "1-85 digital1",
        "86-170 digital2",
        "171-255 rgb1",
      ]);
    for (const values of [undefined, "", []]) assert.equal(chart("pjlink", { command: "input", values }).length, 211);
    assert.throws(() => chart("PT-D5700", { command: "input", values: "rgb1,scart" }), { code: "INVALID_VALUE" });
  });

  it("spreads a range over the whole fader, or the part between min and max", () => {
    const ends = (model, channel) => [0, 51, 255].map(mappingOf(findModel(model), channel).valueAt);
    assert.deepEqual(ends("PT-RZ670", { command: "lightOutput", min: "", max: null }), [10, 28, 100]);
    assert.deepEqual(ends("PT-RZ670", { command: "lightOutput", min: "40", max: 60 }), [40, 44, 60]);
    assert.deepEqual(ends("CP-D27WN", { command: "brightness", min: "-32", max: "32" }), [-32, -19, 32]);
    assert.deepEqual(chart("PT-RZ670", { command: "lightOutput", max: 80 }), ["0-255 10 to 80 %"]);
  });

  for (const [what, model, channel, code] of [
    ["a stepped item without limits", "CP-D27WN", { command: "brightness" }, "BAD_CONFIG"],
    ["a lens position without limits", "PT-RZ970", { command: "lensPositionZoom" }, "BAD_CONFIG"],
    ["a limit outside the range", "PT-RZ670", { command: "lightOutput", max: 101 }, "BAD_CONFIG"],
    ["limits the wrong way round", "PT-RZ670", { command: "lightOutput", min: 60, max: 40 }, "BAD_CONFIG"],
    ["a command that needs confirm", "PT-RZ670", { command: "responseIdAll" }, "NEEDS_CONFIRM"],
    ["a lens move", "PT-RZ670", { command: "lensZoom" }, "UNSUPPORTED"],
    ["a reading", "PT-RZ670", { command: "lampHours" }, "UNSUPPORTED"],
    ["text", "PT-RZ670", { command: "colorTemperatureUser1Name" }, "UNSUPPORTED"],
    ["a command that the model lacks", "pjlink", { command: "lightOutput" }, "UNSUPPORTED"],
  ]) {
    it(`refuses ${what}`, () => assert.throws(() => chart(model, channel), { code }));
  }

  for (const model of MAKES.flatMap(({ families }) => families.map(({ models }) => findModel(models[0])))) {
    it(`reaches both ends or every choice of each channel of ${model.name}, with values that it takes`, () => {
      for (const { name, set, reach } of model.catalog.commands) {
        let mapping;
        try {
          mapping = mappingOf(model, { command: name });
        } catch (error) {
          assert.match(error.code, /UNSUPPORTED|NEEDS_CONFIRM|BAD_CONFIG/, name);
          continue;
        }
        const { min, max, values } = set?.type.charted ?? set?.type ?? reach.type;
        const reached = new Set(Array.from({ length: 255 }, (_, index) => mapping.valueAt(index + 1)));
        if (min !== undefined) assert.deepEqual([mapping.valueAt(0), mapping.valueAt(255)], [min, max], name);
        else assert.deepEqual(reached, new Set(values), name);
        for (const value of reached) assert.equal(checkChange(model, { command: name, value }).value, value, name);
      }
    });
  }
});

describe("the DMX node's settings", () => {
  it("takes the channels as JSON text, and numbers as text", () => {
    const { universe, channels } = readDmxSettings({ universe: "0", channels: '[{"channel":"7","command":"power"}]' });
    assert.deepEqual([universe, channels[0].channel, channels[0].command], [0, 7, "power"]);
  });

  it("refuses what is no channel list or no universe", () => {
    const row = { channel: 1, command: "shutter" };
    const lists = [undefined, [], "[{", [1], [{ ...row, channel: 0 }], [{ ...row, channel: 513 }], [{ channel: 1 }]];
    for (const channels of lists) assert.throws(() => readDmxSettings({ channels }), { code: "BAD_CONFIG" });
    for (const universe of [-1, 1.5, "${UNIVERSE}"])
      assert.throws(() => readDmxSettings({ universe, channels: [row] }), { code: "BAD_CONFIG" });
  });
});
