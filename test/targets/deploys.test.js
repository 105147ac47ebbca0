const assert = require("node:assert/strict");
const fc = require("fast-check");
const { fleet } = require("../../dist/nodes/lib/fleet");
const { useFlows } = require("../support/flow");
const { TAB, flowNode, instance, redeploy, subflow } = require("./support");

const IDS = ["p0", "p1", "p2"];
const NAMES = ["Left", "Right", "Centre", "Spare"];
const UNITS = [0, 1, 2, 3];

const id = fc.constantFrom(...IDS);
const edit = fc.oneof(
  fc.record({ id, deleted: fc.boolean() }),
  fc.record({ id, d: fc.boolean() }),
  fc.record({ id, name: fc.constantFrom(...NAMES) }),
  fc.record({ id, groups: fc.constantFrom("", "stage") }),
  fc.record({ id, unit: fc.constantFrom(...UNITS) }),
);
const deploy = fc.record({
  edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
  type: fc.constantFrom("nodes", "flows", "full"),
  reversed: fc.boolean(),
});

const QUERY = { command: "model", group: "stage" };
const NODES = [
  TAB,
  ...subflow("sub", "query", QUERY),
  ...IDS.flatMap((projector) => [
    flowNode(`query-${projector}`, "query", { ...QUERY, projector }),
    flowNode(`status-${projector}`, "status", { group: "stage", projector }),
    instance(`in-${projector}`, "sub", projector),
  ]),
  instance("empty", "sub", ""),
  flowNode("group", "query", QUERY),
];

describe("any sequence of deploys", () => {
  const { serve, load, node } = useFlows();

  /** The units that answered, each of which gives its number as its model. */
  async function reached(nodeId, msg = {}) {
    const { outputs } = await node(nodeId).ask(msg);
    return outputs.flatMap(({ payload }) => (typeof payload === "string" ? payload : Object.values(payload))).sort();
  }

  async function check(projectors) {
    const deployed = projectors.filter(({ deleted, d }) => !deleted && !d);
    const running = deployed.filter((projector) => !fleet.get(projector.id).problem);
    const unitsOf = (some) => some.map(({ unit }) => `unit${unit}`).sort();
    assert.deepEqual(fleet.members.map((member) => member.id).sort(), deployed.map((one) => one.id).sort());
    // Of projectors with one name, exactly one runs.
    assert.deepEqual(running.map(({ name }) => name).sort(), [...new Set(deployed.map(({ name }) => name))].sort());

    for (const chosen of IDS) {
      const own = running.filter((projector) => projector.id === chosen);
      assert.deepEqual(await reached(`query-${chosen}`, { projector: "*" }), unitsOf(own), chosen);
      assert.deepEqual(await reached(`in-${chosen}-sub-inner`, { projector: "*" }), unitsOf(own), `subflow ${chosen}`);
      const { outputs } = await node(`status-${chosen}`).ask({});
      assert.deepEqual(
        outputs.map(({ projector }) => projector),
        own.map(({ name }) => name),
      );
    }
    assert.deepEqual(await reached("empty-sub-inner"), []);
    assert.deepEqual(await reached("group"), unitsOf(running.filter(({ groups }) => groups === "stage")));
  }

  it("leaves each node on the projectors that were chosen for it, and on no other", async function () {
    this.timeout(600_000);
    const units = await Promise.all(UNITS.map(() => serve({ model: "pjlink" })));
    units.forEach(({ device }, unit) => device.setValue("model", `unit${unit}`));
    const flowOf = (projectors) => [
      ...NODES,
      ...projectors.flatMap(({ deleted, unit, ...own }) => (deleted ? [] : { ...units[unit].config, ...own })),
    ];
    const atFirst = () => IDS.map((one, unit) => ({ id: one, name: NAMES[unit], groups: "stage", unit }));
    await load(flowOf(atFirst()));

    const property = fc.asyncProperty(fc.array(deploy, { minLength: 1, maxLength: 5 }), async (deploys) => {
      const projectors = atFirst();
      await redeploy(flowOf(projectors), "full");
      for (const { edits, type, reversed } of deploys) {
        for (const change of edits) Object.assign(projectors[IDS.indexOf(change.id)], change);
        await redeploy(flowOf(reversed ? projectors.toReversed() : projectors), type);
        await check(projectors);
      }
    });
    await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 15) });
  });
});
