const assert = require("node:assert/strict");
const { settingType } = require("../../dist/src/catalog/command");
const { isRestorable } = require("../../dist/src/show/backup");
const { MAKES } = require("../../dist/src/protocols/models");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { runQuery } = require("../../dist/src/show/query");
const { compareBackups } = require("../../dist/src/show/compare");
const { runCueOrRestore } = require("../../dist/src/show/restore");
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
      const { inputs } = await rig.finish(used.projector.capabilities());
      for (const command of restorable)
        used.device.setValue(command.name, command.name === "input" ? inputs[1] : another(settingType(command)));
      spare.device.setValue("serialNumber", "SPARE1");

      const backup = await backUp(used.projector);
      assert.deepEqual(Object.keys(backup), ["_from", ...restorable.map(({ name }) => name)]);
      assert.notDeepEqual(compareBackups(backup, factory), []);
      const { failed, skipped = [] } = await rig.finish(runCueOrRestore(spare.projector, JSON.stringify(backup)));
      assert.equal(failed, undefined);
      const own = restorable.filter(({ perUnit }) => perUnit).map(({ name }) => name);
      assert.deepEqual(skipped.toSorted(), own.toSorted());
      const kept = Object.fromEntries(own.map((name) => [name, factory[name]]));
      assert.deepEqual(compareBackups(await backUp(spare.projector), { ...backup, ...kept }), []);

      await rig.finish(runCueOrRestore(spare.projector, backup, undefined, { sameUnit: true }));
      assert.deepEqual(compareBackups(await backUp(spare.projector), backup), []);
    });
  }

  it("says where and when it was taken", async () => {
    const { projector } = rig.pair({ model: "PT-RZ670B" }, { name: "Hall", gapMs: 0 });
    const { value, partial } = await rig.finish(runQuery(projector, "settings"));
    const { time, ...from } = value._from;
    assert.deepEqual(from, { format: 2, model: "PT-RZ670B", name: "Hall", serialNumber: "SW0101234", skipped: [] });
    assert.match(time, /^2023-11-14T22:13:\d\d\.\d+Z$/);
    assert.equal(partial, undefined);
  });

  for (const model of MAKES.map(({ name }) => name.toLowerCase())) {
    it(`of a ${model} in standby gives what it could read, lists the rest and is PARTIAL`, async () => {
      const { projector } = rig.pair({ model, connection: "lan", power: "off" }, { gapMs: 0 });
      const { value, partial } = await rig.finish(runQuery(projector, "settings"));
      const { _from, ...settings } = value;
      const all = projector.settings.model.catalog.commands.filter(isRestorable).map(({ name }) => name);
      const listed = [...Object.keys(settings), ..._from.skipped].filter((name) => name !== "serialNumber");
      assert.deepEqual(listed.sort(), all.sort());
      assert.deepEqual([partial.code, _from.partial], ["PARTIAL", true]);
      assert.match(partial.message, /in standby, so the backup lacks \d+ of \d+ settings/);
    });
  }

  it("is PARTIAL where the projector is switched off meanwhile, or is still warming up", async () => {
    const { projector, simulator } = rig.pair({}, { gapMs: 0 });
    simulator.onRequest = (body) => body === "QVC" && simulator.remote("power", "off");
    const warming = rig.pair({ model: "CP-D27WN", power: "off", warmupMs: 60_000 });
    warming.simulator.remote("power", "on");
    for (const one of [warming.projector, projector])
      assert.equal((await rig.finish(runQuery(one, "settings"))).partial?.code, "PARTIAL");
  });

  it("is PARTIAL on a model that calls its warm-up on", async () => {
    const { projector, simulator } = rig.pair({ model: "PT-VZ585N", power: "off", warmupMs: 30_000 }, { gapMs: 0 });
    simulator.remote("power", "on");
    assert.equal((await rig.finish(runQuery(projector, "settings"))).partial?.code, "PARTIAL");
  });

  for (const model of ["PT-VZ585N", "PT-D5700"]) {
    it(`is whole where the warm-up of a ${model} ends midway`, async () => {
      const { projector, simulator } = rig.pair({ model, power: "off", warmupMs: 10_000 });
      simulator.remote("power", "on");
      const { value, partial } = await rig.finish(runQuery(projector, "settings"));
      assert.deepEqual([value._from.skipped, partial], [[], undefined]);
      assert.deepEqual(Object.keys(value), Object.keys(await backUp(projector)));
    });
  }

  it("is PARTIAL where a projector that says on tells only what it tells in standby", async () => {
    const { projector, simulator } = rig.pair({ model: "PT-VZ585N" }, { gapMs: 0 });
    const { catalog } = projector.settings.model;
    const handle = simulator.device.handle.bind(simulator.device);
    simulator.device.handle = (body) => (catalog.identify(body).query.standby ? handle(body) : { refused: "state" });
    const { value, partial } = await rig.finish(runQuery(projector, "settings"));
    assert.deepEqual([value.installation, partial?.code], ["front-floor", "PARTIAL"]);
  });

  it("is compared with another by its settings alone", () => {
    const first = { _from: { name: "A" }, contrast: 1, tint: 0, black: { red: 1, blue: 2 }, constructor: 1 };
    const second = { _from: { name: "B" }, black: { blue: 2, red: 1 }, contrast: 2, freeze: false, tint: 0 };
    assert.deepEqual(compareBackups(first, second), [
      { name: "contrast", first: 1, second: 2 },
      { name: "constructor", first: 1, second: undefined },
      { name: "freeze", first: undefined, second: false },
    ]);
  });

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
    assert.deepEqual(backup._from.skipped, ["color"]);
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
      assert.deepEqual(await rig.outcomes(runCueOrRestore(rig.pair().projector, file)), [
        { input: "dvi", contrast: -3 },
      ]);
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
      assert.rejects(runCueOrRestore(rig.pair().projector, file), { code: "INVALID_VALUE", message }));
  }
});
