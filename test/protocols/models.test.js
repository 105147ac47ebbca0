const assert = require("node:assert/strict");
const { readSettings } = require("../../dist/src/projector/settings");
const { ModelNames } = require("../../dist/src/protocols/model-names");
const { findModel, MODELS, PROTOCOLS } = require("../../dist/src/protocols/models");

describe("model names", () => {
  for (const [printed, protocol, listed, shown = printed] of [
    ["rz 670", "", "PT-RZ670", "PT-RZ670"],
    ["ＰＴ－ＲＺ６７０", "", "PT-RZ670", "PT-RZ670"],
    ["PT-RZ670B", "", "PT-RZ670"],
    ["RZ670LBE", "", "PT-RZ670"],
    ["Panasonic PT–RZ670W", "", "PT-RZ670"],
    ["PT-F300NTE", "", "PT-F300NT"],
    ["PT-RZ970", "", "panasonic"],
    ["PT-FRZ60", "", "panasonic"],
    ["PT-VMZ51", "", "panasonic-lcd"],
    ["PT-FW430", "", "panasonic-lcd"],
    ["MZ16K", "panasonic", "panasonic-lcd"],
    ["PT-VZ580EJ", "", "PT-VZ580"],
    ["PT-RQ35KE", "", "PT-RQ35K"],
    ["RQ35K2", "", "PT-RQ35K2", "PT-RQ35K2"],
    ["DZ21KE", "", "PT-DZ21K"],
    ["PT-DZ21K2U", "", "PT-DZ21K2"],
    ["PT-VZ585NEJ", "", "PT-VZ585N"],
    ["PT-F300E", "", "PT-F300"],
    ["Panasonic DW830E", "", "panasonic"],
    ["PT-F3000", "panasonic", "panasonic-lcd"],
    ["PT-RZ670B", "Panasonic", "PT-RZ670"],
    ["PT-RZ670", "pjlink", "pjlink"],
    ["Barco G62-W11", "pjlink", "pjlink"],
    ["", "hitachi", "hitachi", "hitachi"],
  ]) {
    it(`serves "${printed}" with protocol "${protocol}" as ${listed}`, () => {
      const { model } = readSettings({ model: printed, protocol, connection: "simulator" });
      assert.deepEqual([model.listed.name, model.name], [listed, shown]);
      assert.equal(model.catalog, findModel(listed).catalog);
    });
  }

  it("finds every listed model by its own name, and a generic one for every protocol", () => {
    for (const model of MODELS) assert.equal(findModel(model.name), model, model.name);
    for (const protocol of PROTOCOLS) assert.equal(findModel("", protocol).name, protocol);
  });

  it("tries a family's pattern after the listed names, and only within the protocol", () => {
    const names = new ModelNames([
      { name: "acme", protocol: "acme", alsoServes: "^AC-" },
      { name: "AC-10", protocol: "acme" },
      { name: "other", protocol: "other" },
    ]);
    const served = [["AC-10W"], ["ac-100"], ["AC-100", "other"], ["acmex"]].map((given) => names.serving(...given));
    assert.deepEqual(
      served.map((model) => model?.name),
      ["AC-10", "acme", "other", undefined],
    );
  });

  it("asks for the protocol where the name tells nothing, and refuses an unknown one", () => {
    const read = (properties) => () => readSettings({ ...properties, connection: "simulator" });
    assert.throws(read({ model: "Barco G62-W11" }), { code: "BAD_CONFIG", message: /"protocol".*pjlink/ });
    assert.throws(read({ model: "PT-RZ670", protocol: "barco" }), { code: "BAD_CONFIG", message: /"protocol" is/ });
  });
});
