const assert = require("node:assert/strict");
const { useFlows } = require("../support/flow");
const { until } = require("../support/system");

describe("projector-status", () => {
  const flows = useFlows();

  async function watch(pollSeconds, properties = { projector: "p" }) {
    const simulator = await flows.serve({ model: "pjlink" });
    await flows.load([
      { id: "p", ...simulator.config, name: "Hall", pollSeconds },
      { id: "status", type: "projector-status", ...properties },
      { id: "shutter", type: "projector-shutter", projector: "p" },
    ]);
    return { simulator, status: flows.node("status") };
  }

  const whole = {
    online: true,
    power: "on",
    input: "rgb1",
    shutter: "open",
    signal: true,
    lampHours: 1250,
    faults: [],
  };

  for (const properties of [{ projector: "p" }, {}]) {
    it(`sends one message for each change, watching ${properties.projector ? "one" : "all"}`, async () => {
      const { simulator, status } = await watch(0.02, properties);
      await until(() => status.outputs.length === 1);
      simulator.device.setValue("input", "digital1");
      await until(() => status.outputs.length === 2);
      await simulator.server.close();
      await until(() => status.outputs.length === 3);
      assert.deepEqual(
        status.outputs.map(({ projector, payload, changed }) => [projector, payload, changed]),
        [
          ["Hall", whole, Object.keys(whole)],
          ["Hall", { ...whole, input: "digital1" }, ["input"]],
          ["Hall", { online: false }, Object.keys(whole)],
        ],
      );
    });
  }

  it("answers a refresh with one message, whether or not anything changed", async () => {
    const { status } = await watch(0);
    for (const payload of ["refresh", 1700000000000]) await status.ask({ payload, topic: "mine" });
    assert.deepEqual(
      status.outputs.map(({ topic, payload, changed }) => [topic, payload, changed]),
      [
        ["mine", whole, Object.keys(whole)],
        ["mine", whole, []],
      ],
    );
  });

  it("shows a change that we made at once, without a poll", async () => {
    const { simulator, status } = await watch(0);
    await status.ask({ payload: "refresh" });
    simulator.requests.length = 0;
    await flows.node("shutter").ask({ payload: "close" });
    assert.deepEqual(
      [status.outputs.at(-1).payload.shutter, status.outputs.at(-1).changed, simulator.requests],
      ["closed", ["shutter"], ["%1AVMT 31"]],
    );
  });

  it("pauses and resumes polling, and refuses other words", async () => {
    const { simulator, status } = await watch(0.01);
    await status.ask({ payload: "pause" });
    await flows.node("shutter").ask({ payload: "close" });
    simulator.requests.length = 0;
    for (let count = 0; count < 50; count++) await flows.node("shutter").ask({ payload: "close" });
    assert.deepEqual(new Set(simulator.requests), new Set(["%1AVMT 31"]));
    await status.ask({ payload: "resume" });
    await until(() => simulator.requests.includes("%1POWR ?"));
    assert.equal((await status.ask({ payload: "sleep" })).error.code, "INVALID_VALUE");
  });
});
