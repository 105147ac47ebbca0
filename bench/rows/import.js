const assert = require("node:assert/strict");
const { workbook } = require("../../test/fleet/workbook");
const { startNodeRed } = require("../../test/support/node-red");
const { now } = require("../lib/clock");
const { under } = require("../lib/report");
const { median } = require("../lib/statistics");

const MODELS = ["PT-RZ670", "CP-WU8700", "EB-L1100U", "NP-PA653U", "VPL-FHZ65"];

function filesOf(count) {
  const room = (_, at) => [`Room ${at}`, MODELS[at % MODELS.length], `room${at}.example`, `building ${at % 40}`];
  const rows = [["Room", "Model", "IP address", "Groups"], ...Array.from({ length: count }, room)];
  return { CSV: Buffer.from(rows.join("\r\n")), ".xlsx": workbook({ rows }) };
}

async function timeImport(url, file, count) {
  const body = JSON.stringify({ file: file.toString("base64") });
  const start = now();
  const headers = { "content-type": "application/json" };
  const { projectors, problems } = await (
    await fetch(`${url}/projector-admin/inventory`, { method: "POST", headers, body })
  ).json();
  const ms = now() - start;
  assert.deepEqual([projectors.length, problems], [count, []]);
  return ms;
}

async function run({ count, rounds }) {
  const red = await startNodeRed({ settings: { nodesExcludes: ["@flowfuse/node-red-dashboard"] } });
  const timings = {};
  try {
    for (const [kind, file] of Object.entries(filesOf(count))) {
      timings[kind] = [];
      while (timings[kind].length < rounds) timings[kind].push(await timeImport(red.url, file, count));
    }
  } finally {
    await red.stop();
  }
  return {
    notes: [`${count} rows of five makes, from the HTTP request until its answer is read. Nothing is deployed.`],
    timings,
    checks: Object.entries(timings).map(([kind, ms]) => under(`${count} rows of ${kind}`, median(ms), 1000, " ms")),
  };
}

module.exports = {
  title: "importing a spreadsheet",
  full: { count: 5000, rounds: 5 },
  quick: { count: 20, rounds: 1 },
  run,
};
