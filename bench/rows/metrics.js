const assert = require("node:assert/strict");
const { now } = require("../lib/clock");
const { startNodeRed, deploy, wired, projector } = require("../lib/node-red");
const { under } = require("../lib/report");
const { median } = require("../lib/statistics");

async function ask(flow) {
  const outputs = flow.outputs(1);
  flow.send({});
  return (await outputs)[0];
}

async function measure({ count, rounds }, measured) {
  await startNodeRed();
  const simulated = (_, at) => projector(`Room ${at}`, "", { model: "pjlink", connection: "simulator" });
  const [report, metrics] = ["report", "metrics"].map((value) => wired(value, [{ type: "projector-status", value }]));
  await deploy([...Array.from({ length: count }, simulated), ...report.nodes, ...metrics.nodes]);
  await ask(report);
  return measured(async () => {
    const times = [];
    while (times.length < rounds) {
      const start = now();
      const text = await ask(metrics);
      times.push(now() - start);
      assert.equal(text.match(/^projector_up\{.*\} 1$/gm).length, count);
    }
    return times;
  });
}

async function run({ count }, measure) {
  const times = await measure();
  return {
    notes: [`${count} simulated projectors whose status has been read, from the message in until the text is out.`],
    timings: { metrics: times },
    checks: [under(`metrics of ${count} projectors`, median(times), 1000, " ms")],
  };
}

module.exports = {
  title: "a Prometheus scrape",
  full: { count: 5000, rounds: 10 },
  quick: { count: 20, rounds: 1 },
  measure,
  run,
};
