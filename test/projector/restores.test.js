const assert = require("node:assert/strict");
const { MODELS } = require("../../dist/src/protocols/models");
const { armCue } = require("../../dist/src/show/arming");
const { runQuery } = require("../../dist/src/show/query");
const { runCueOrRestore } = require("../../dist/src/show/restore");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { useRig } = require("../support/rig");
const { set } = require("../support/changes");

describe("a restore", () => {
  const rig = useRig();
  const unit = (options, name = "Hall") => rig.pair(options, { name, gapMs: 0 });
  const restore = ({ projector }, backup, options) =>
    rig.finish(runCueOrRestore(projector, backup, undefined, options));
  const from = (more) => ({ format: 2, model: "PT-RZ670", name: "Hall", skipped: [], ...more });
  const settings = { contrast: 12, standbyMode: "eco" };

  const units = [
    ["the same serial number under another name", { serialNumber: "A1" }, "A1", "Foyer", true],
    ["a spare that took over the name", { serialNumber: "A1" }, "B2", "Hall", false],
    ["a unit that does not tell its serial number", { serialNumber: "A1" }, "", "Hall", false],
    ["the same name, where there is no serial number", {}, "", "hall", true],
    ["another name, where there is no serial number", {}, "", "Foyer", false],
    ["a name with the same digits in other numbers", { name: "Room 1-12" }, "", "Room 11-2", false],
    ["the same name on another model", { model: "PT-RW630" }, "", "Hall", false],
    ["a nameless unit, from a nameless one", { name: "" }, "", "", false],
    ["a unit with a serial number, from one that kept it back", { skipped: ["serialNumber"] }, "B2", "Hall", false],
    ["the same name, where neither tells a serial number", { skipped: ["serialNumber"] }, "0000", "Hall", true],
  ];
  for (const [title, origin, serialNumber, name, isSame] of units) {
    it(`${isSame ? "writes" : "leaves out"} what belongs to one unit on ${title}`, async () => {
      const target = unit({}, name);
      target.device.setValue("serialNumber", serialNumber);
      const { value, skipped } = await restore(target, { _from: from(origin), ...settings });
      assert.deepEqual([value, skipped], isSame ? [settings, undefined] : [{ contrast: 12 }, ["standbyMode"]]);
      assert.equal(target.device.valueOf("standbyMode"), isSame ? "eco" : "normal");
    });
  }

  it("writes everything with sameUnit, and of a backup without _from", async () => {
    const vouched = await restore(unit(), { _from: from({ serialNumber: "A1" }), ...settings }, { sameUnit: true });
    for (const { value, skipped } of [vouched, await restore(unit(), settings)])
      assert.deepEqual([value, skipped], [settings, undefined]);
  });

  it("leaves a spare its calibration, name, Art-Net address and standby mode", async () => {
    const [used, spare] = [unit({ serialNumber: "A1" }), unit({ serialNumber: "B2" })];
    const { skipped } = await restore(spare, (await rig.finish(runQuery(used.projector, "settings"))).value);
    for (const kind of [/wheel/i, /^projectorName$/, /^artNet/, /^standbyMode$/])
      assert.ok(
        skipped.some((name) => kind.test(name)),
        kind,
      );
  });

  it("sends ECO standby after the other settings", async () => {
    const { value } = await restore(unit(), { _from: from(), standbyMode: "eco", projectorName: "Hall", contrast: 1 });
    assert.equal(Object.keys(value).at(-1), "standbyMode");
  });

  it("applies what fits another model, and lists the rest", async () => {
    const target = unit({ model: "CP-D27WN" });
    const backup = { input: "hdmi1", contrast: 3, lightOutput: 70, pictureMode: "dicom", aspect: 1, autoSetup: true };
    const { value, skipped, partial } = await restore(target, { _from: from(), ...backup });
    assert.deepEqual(value, { input: "hdmi1" });
    assert.deepEqual(
      [skipped, partial],
      [["contrast", "lightOutput", "pictureMode", "aspect", "autoSetup"], undefined],
    );
  });

  it("takes a number from another make only where it has a unit, since contrast 0 may be the darkest", async () => {
    const backup = { _from: from(), contrast: 0, lightOutput: 70 };
    for (const model of ["epson", "nec", "sony"]) {
      const { value, skipped } = await restore(unit({ model }), backup);
      assert.deepEqual([value, skipped], [{ lightOutput: 70 }, ["contrast"]], model);
    }
    assert.equal((await restore(unit({ model: "PT-VZ580" }), backup)).value.contrast, 0);
  });

  it("takes a backup of any make onto any other, and accounts for every setting", async () => {
    const generics = MODELS.filter(({ name, protocol }) => name === protocol);
    const units = generics.map(({ name }) => unit({ model: name, connection: "lan" }, name));
    for (const [index, { projector }] of units.entries()) {
      const { value: backup } = await rig.finish(runQuery(projector, "settings"));
      const { value, skipped = [], failed = {} } = await restore(units.at(index - 1), backup);
      const listed = ["_from", ...Object.keys({ ...value, ...failed }), ...skipped];
      assert.deepEqual(listed.sort(), Object.keys(backup).sort());
    }
  });

  it("knows the protocol that a backup was taken by, where the model's name does not tell it", async () => {
    const named = (model, protocol) => rig.pair({ model: protocol, connection: "lan" }, { model, protocol, gapMs: 0 });
    const clone = async (used, spare) => restore(spare, (await rig.finish(runQuery(used.projector, "settings"))).value);
    const used = named("RZ970", "panasonic");
    used.device.setValue("contrast", 12);
    assert.equal((await clone(used, named("PT-RZ970", "panasonic"))).value.contrast, 12);
    const { value, skipped } = await clone(named("PT-RZ970", "panasonic"), named("PT-RZ970", "pjlink"));
    assert.deepEqual([value.freeze, skipped.includes("contrast")], [false, true]);
  });

  it("names a setting that was acknowledged and did not take", async () => {
    const target = unit();
    target.device.onChange = () => target.device.setValue("contrast", 5);
    const { value, failed, partial } = await restore(target, { _from: from(), contrast: 12, tint: 3 });
    assert.deepEqual([value, failed, partial.code], [{ tint: 3 }, { contrast: "REJECTED" }, "PARTIAL"]);
    assert.match(partial.message, /contrast: It did not take: 12 was sent, and it reads 5/);
  });

  it("does not take a later change for a setting that failed", async () => {
    const { projector } = unit();
    const restoring = runCueOrRestore(projector, { _from: from(), contrast: 12, tint: 3 });
    assert.deepEqual(await rig.outcomes(restoring, set(projector, "contrast", 1)), [{ contrast: 12, tint: 3 }, 1]);
  });

  it("sends nothing where the serial number goes unanswered", async () => {
    const target = unit();
    target.simulator.misbehaviours = [misbehave.when(/QSN/, misbehave.ignore)];
    await assert.rejects(restore(target, { _from: from({ serialNumber: "A1" }), ...settings }), { code: "TIMEOUT" });
    assert.deepEqual(target.simulator.changes, []);
  });

  it("switches on first where the file says so", async () => {
    const backup = { _from: from({ serialNumber: "SW0101234" }), power: "on", ...settings };
    assert.deepEqual((await restore(unit({ power: "off" }), backup)).value, { power: "on", ...settings });
  });

  it("can be armed", async () => {
    const { projector, simulator } = unit();
    await rig.finish(armCue(projector, { _from: from(), ...settings }));
    assert.deepEqual([projector.isArmed, simulator.changes], [true, []]);
  });

  const slips = [
    [{ _from: from(), contrast: 999 }, "INVALID_VALUE", /999 is not a value of contrast/],
    [{ _from: from(), contrsat: 1 }, "UNSUPPORTED", /no command "contrsat"/],
    [{ _from: from({ format: 3 }) }, "INVALID_VALUE", /_from.format is 3/],
    [{ _from: null }, "INVALID_VALUE", /_from is null/],
  ];
  for (const [backup, code, message] of slips) {
    it(`sends nothing where ${message.source}`, async () => {
      const target = unit();
      await assert.rejects(restore(target, { tint: 1, ...backup }), { code, message });
      assert.deepEqual(target.simulator.requests, []);
    });
  }
});
