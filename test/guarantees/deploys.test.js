const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { fleet } = require("../../dist/nodes/lib/fleet");
const { useFlows } = require("../support/flow");
const { startNodeRed } = require("../support/node-red");
const { until } = require("../support/system");
const { times } = require("../support/changes");

describe("deploys are clean", () => {
  const flows = useFlows();

  it("ends waiting messages with CANCELLED, and leaves no socket, timer or listener behind", async () => {
    const simulator = await flows.serve({ model: "pjlink" });
    simulator.misbehaviours = [misbehave.ignore];
    const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
    const listeners = () => ["change", "joined", "left"].map((event) => fleet.listenerCount(event));
    await flows.load([{ id: "p", ...simulator.config, connection: "simulator" }]);
    await flows.helper.unload();
    const [before, listenersBefore] = [timers(), listeners()];
    await flows.load([
      { id: "p", ...simulator.config, pollSeconds: 10, groups: "all" },
      { id: "input", type: "projector-input", group: "all" },
      { id: "query", type: "projector-query", projector: "p" },
      { id: "status", type: "projector-status" },
    ]);
    const asked = [...times(3, () => flows.node("query").ask({})), flows.node("input").ask({ payload: "rgb2" })];
    await until(() => simulator.requests.length > 0);
    await flows.helper.unload();

    const endings = await Promise.all(asked);
    assert.deepEqual(
      endings.map(({ error }) => error.code),
      ["CANCELLED", "CANCELLED", "CANCELLED", "PARTIAL"],
    );
    await until(() => simulator.openConnections === 0 && timers() <= before);
    assert.deepEqual([fleet.members, listeners(), simulator.requests.length], [[], listenersBefore, 1]);
  });

  describe("in real Node-RED", () => {
    let runtime;
    before(async () => {
      runtime = await startNodeRed();
    });
    after(() => runtime.stop());

    const flowOf = (simulator, { shutter = {}, config = {} } = {}) => [
      { id: "tab", type: "tab" },
      { id: "other", type: "tab" },
      { id: "p", ...simulator.config, gapMs: 60_000, ...config },
      { id: "go", z: "tab", type: "inject", props: [], wires: [["shutter"]] },
      { id: "shutter", z: "tab", type: "projector-shutter", projector: "p", value: "open", wires: [], ...shutter },
    ];

    const deploys = [
      ["full", { shutter: { name: "changed" } }, 2],
      ["flows", { shutter: { name: "changed" } }, 1],
      ["nodes", { shutter: { name: "changed" } }, 1],
      ["nodes", { config: { timeoutMs: 9000 } }, 2],
    ];
    for (const [type, change, connections] of deploys) {
      it(`a "${type}" deploy of a changed ${Object.keys(change)} node cancels what waits and switches nothing`, async () => {
        const simulator = await flows.serve({ model: "pjlink" });
        await runtime.deploy(flowOf(simulator));
        runtime.log = runtime.log.replaceAll("redeployed", "");
        for (let press = 0; press < 4; press++) await fetch(`${runtime.url}/inject/go`, { method: "POST" });
        await until(() => simulator.requests.length === 1);

        await runtime.deploy(flowOf(simulator, change), type);
        await until(() => runtime.log.match(/redeployed/g)?.length === 3, "three messages are cancelled");
        await until(() => simulator.connections === connections && simulator.openConnections === 1);
        await runtime.deploy([]);
        await until(() => simulator.openConnections === 0);
        assert.deepEqual(simulator.requests, ["%1AVMT 30"]);
      });
    }
  });
});
