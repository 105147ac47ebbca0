// The rules are those of the Open Fixture Library's schema 12 and of its fixture check, for the parts that we use.
const assert = require("node:assert/strict");
const { profileOf } = require("../../dist/src/bridges/dmx/profile");
const { findModel, MAKES } = require("../../dist/src/protocols/models");

const DAY = new Date("2026-03-04T12:00:00Z");
const ONE_LINE = /^[^\n]+$/;
/** What each type of capability may hold, besides its type, range and comment. */
const PROPERTIES = {
  NoFunction: {},
  Generic: {},
  Intensity: {},
  Maintenance: { hold: /^\d+(\.\d+)?m?s$/ },
  ShutterStrobe: { shutterEffect: /^(Open|Closed)$/ },
};

function checkCapability({ type, comment = "none", ...rest }) {
  assert.match(comment, ONE_LINE);
  assert.deepEqual(Object.keys(rest), Object.keys(PROPERTIES[type]));
  for (const [key, value] of Object.entries(rest)) assert.match(value, PROPERTIES[type][key]);
}

function checkChannel(key, { capability, capabilities, ...rest }) {
  assert.doesNotMatch(key, /[$\n]|\bfine\b|\d+[\s_-]*bit/i);
  assert.deepEqual(rest, { defaultValue: 0 });
  assert.notEqual(capability === undefined, capabilities === undefined);
  if (capability) return checkCapability(capability);
  assert.ok(capabilities.length >= 2);
  let next = 0;
  for (const { dmxRange, ...one } of capabilities) {
    assert.ok(dmxRange[0] === next && dmxRange[1] >= next, key);
    next = dmxRange[1] + 1;
    checkCapability(one);
  }
  assert.equal(next, 256);
}

function checkFixture({ availableChannels, modes: [mode] }) {
  const keys = Object.keys(availableChannels);
  assert.equal(new Set(keys.map((key) => key.toLowerCase())).size, keys.length);
  assert.deepEqual(mode.channels.filter(Boolean), keys);
  assert.deepEqual([mode.name, mode.shortName], [`${mode.channels.length}-channel`, `${mode.channels.length}ch`]);
  for (const key of keys) checkChannel(key, availableChannels[key]);
}

describe("the fixture profile", () => {
  it("holds the chart, with a gap for each channel that is not used", () => {
    const patches = [
      { channel: 1, command: "shutter" },
      { channel: 2, command: "lightOutput" },
      { channel: 4, command: "input", values: "digital1,rgb1" },
    ];
    assert.deepEqual(profileOf(findModel("pjlink"), patches, DAY), {
      $schema: "https://raw.githubusercontent.com/OpenLightingProject/open-fixture-library/master/schemas/fixture.json",
      name: "pjlink (Node-RED)",
      categories: ["Other"],
      meta: { authors: ["node-red-contrib-projector"], createDate: "2026-03-04", lastModifyDate: "2026-03-04" },
      availableChannels: {
        shutter: {
          defaultValue: 0,
          capabilities: [
            { dmxRange: [0, 127], type: "ShutterStrobe", shutterEffect: "Closed" },
            { dmxRange: [128, 255], type: "ShutterStrobe", shutterEffect: "Open" },
          ],
        },
        input: {
          defaultValue: 0,
          capabilities: [
            { dmxRange: [0, 0], type: "NoFunction" },
            { dmxRange: [1, 127], type: "Generic", comment: "digital1" },
            { dmxRange: [128, 255], type: "Generic", comment: "rgb1" },
          ],
        },
      },
      modes: [{ name: "4-channel", shortName: "4ch", channels: ["shutter", null, null, "input"] }],
    });
  });

  it("keeps the format's rules with every command of every family", () => {
    for (const model of MAKES.flatMap(({ families }) => families.map(({ models }) => findModel(models[0])))) {
      const patches = model.catalog.commands.map(({ name }, index) => ({ channel: index + 1, command: name }));
      checkFixture(profileOf(model, patches, DAY));
    }
  });

  it("is refused for a model that can follow no channel", () => {
    const patches = [{ channel: 1, command: "lightOutput" }];
    assert.throws(() => profileOf(findModel("pjlink"), patches, DAY), { code: "UNSUPPORTED" });
  });
});
