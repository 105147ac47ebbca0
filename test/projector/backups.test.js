const assert = require("node:assert/strict");
const { settingType } = require("../../dist/src/catalog/command");
const { isRestorable } = require("../../dist/src/show/backup");
const { MAKES } = require("../../dist/src/protocols/models");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { runQuery } = require("../../dist/src/show/query");
const { runCue } = require("../../dist/src/show/cue");
const { useRig } = require("../support/rig");

describe("backup and restore", () => {
  const rig = useRig();
  const backUp = async (projector) => (await rig.finish(runQuery(projector, "settings"))).value;

  /** A value other than the factory's, where one is easy to name. */
  function another({ values = [], max, initial }) {
    return (
      values.findLast((value) => value !== initial) ?? max ?? (typeof initial === "number" ? initial - 3 : initial)
    );
  }

  for (const { id, models, connections } of MAKES.flatMap(({ families }) => families)) {
    it(`clones a ${id} onto a factory-fresh one`, async () => {
      const [used, spare] = [0, 1].map(() =>
        rig.pair({ model: models[0], connection: connections.at(-1) }, { gapMs: 0 }),
      );
      const factory = await backUp(spare.projector);
      const restorable = used.projector.settings.model.catalog.commands.filter(isRestorable);
      for (const command of restorable)
        used.device.setValue(command.name, command.name === "input" ? "rgb2" : another(settingType(command)));

      const backup = await backUp(used.projector);
      assert.deepEqual(
        Object.keys(backup),
        restorable.map(({ name }) => name),
      );
      assert.notDeepEqual(backup, factory);
      assert.equal((await rig.finish(runCue(spare.projector, JSON.stringify(backup)))).failed, undefined);
      assert.deepEqual(await backUp(spare.projector), backup);
    });
  }

  it("leaves out power, shutter, the clock, what needs confirm and what cannot be read now", async () => {
    const { projector, simulator } = rig.pair({}, { gapMs: 0 });
    simulator.misbehaviours = [misbehave.when(/QVC/, misbehave.refuse("state"))];
    const backup = await backUp(projector);
    assert.deepEqual(
      ["power", "shutter", "date", "time", "projectorId", "color", "lampHours", "tint"].filter(
        (name) => name in backup,
      ),
      ["tint"],
    );
    assert.deepEqual(simulator.changes, []);
  });

  it("fails rather than come back short where the link is lost", async () => {
    const { projector, simulator } = rig.pair({}, { gapMs: 0 });
    simulator.misbehaviours = [misbehave.when(/QVC/, misbehave.ignore)];
    assert.deepEqual(await rig.outcomes(runQuery(projector, "settings")), ["TIMEOUT"]);
  });

  const text = '{\r\n  "contrast": -3,\r\n  "input": "dvi"\r\n}\r\n';
  const utf16 = (content) => Buffer.from(content, "utf16le");
  const saved = {
    "UTF-8 with a byte-order mark": Buffer.from(`\uFEFF${text}`),
    "text that kept its byte-order mark": `\uFEFF${text}`,
    "UTF-16": utf16(`\uFEFF${text}`),
    "UTF-16, big-endian": utf16(`\uFEFF${text}`).swap16(),
    "UTF-16 without a mark": utf16(text),
    "UTF-16 that a file node read as UTF-8": utf16(`\uFEFF${text}`).toString(),
    "big-endian UTF-16 that a file node read as UTF-8": utf16(`\uFEFF${text}`).swap16().toString(),
  };
  for (const [form, file] of Object.entries(saved)) {
    it(`loads ${form}`, async () => {
      assert.deepEqual(await rig.outcomes(runCue(rig.pair().projector, file)), [{ input: "dvi", contrast: -3 }]);
    });
  }

  const broken = [
    ['{\r\n  "contrast": -3\r\n  "input": "dvi"\r\n}', /line 3, column 3/],
    ['{\n  "contrast": -3,\n}', /line 3, column 1/],
    ['{\n  "input": dvi\n}', /line 2, column 12/],
    ['{\n  "input": "dvi"', /line 2, column 17.*ends too early/],
  ];
  for (const [file, message] of broken) {
    it(`says where ${JSON.stringify(file)} is broken`, () =>
      assert.rejects(runCue(rig.pair().projector, file), { code: "INVALID_VALUE", message }));
  }
});
