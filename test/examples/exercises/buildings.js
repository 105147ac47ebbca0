// The examples that run a building.
const assert = require("node:assert/strict");
const { until } = require("../../support/system");

module.exports = {
  async "building-schedule"(example) {
    const all = (look) => ({ Entrance: look, "East wing": look, "West wing": look });
    await example.expect("done", [
      ["Open at 09:30", all({ power: "on", shutter: "open" })],
      ["Close at 18:00", all({ power: "off" })],
    ]);
    assert.deepEqual(example.seen("needs a visit"), []);
  },

  async "fault-and-lamp-alerts"(example, { frail }) {
    const alerts = (name) =>
      example
        .seen("alert")
        .filter(({ topic }) => topic === name)
        .map(({ payload }) => payload);
    await until(() => alerts("Planetarium").length > 0 && alerts(frail.name).length > 0);
    await example.expect("alert", [
      ["Pretend a fault", "Pretend: error: Fan stopped"],
      ["Pretend a repair", "Pretend: cleared, error: Fan stopped"],
      [frail.overheat, `${frail.name}: error: ${frail.faultText}`],
      [frail.unplug, `${frail.name}: offline`],
      [frail.plugIn, `${frail.name}: cleared, offline`],
      [frail.coolDown, `${frail.name}: cleared, error: ${frail.faultText}`],
    ]);
    assert.deepEqual(alerts("Planetarium"), ["Planetarium: lamp past 1000 hours"]);
    assert.deepEqual(alerts("Workshop"), []);
    assert.equal(alerts(frail.name).filter((text) => text.includes("lamp")).length, 1);
  },
};
