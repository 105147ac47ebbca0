const os = require("node:os");
const { median, p99 } = require("./statistics");

const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

function check(label, value, unit, met, target) {
  return { label, shown: figure(value) + unit, met, target: target + unit };
}
const atMost = (label, value, limit, unit) => check(label, value, unit, value <= limit, `at most ${limit}`);
const under = (label, value, limit, unit) => check(label, value, unit, value < limit, `under ${limit}`);
const atLeast = (label, value, limit, unit) => check(label, value, unit, value >= limit, `at least ${limit}`);
const verdict = ({ met }) => (met ? "met" : "MISSED");

function printTable(rows) {
  const width = (column) => Math.max(...rows.map((row) => (row[column] ?? "").length));
  for (const row of rows)
    console.log(`  ${row.map((cell, column) => cell.padEnd(width(column))).join("   ")}`.trimEnd());
}

function printMachine(peers) {
  const own = require("../../package.json");
  const memory = `${(os.totalmem() / 2 ** 30).toFixed(1)} GiB`;
  const system = `${os.type()} ${os.release()} ${os.arch()}, load average ${os.loadavg()[0].toFixed(2)}`;
  const versions = { [own.name]: own.version, "node-red": require("node-red/package.json").version, ...peers };
  console.log(`${os.availableParallelism()} x ${os.cpus()[0]?.model ?? "unknown CPU"}, ${memory}, ${system}`);
  console.log(
    [["Node.js", process.versions.node], ...Object.entries(versions)].map((pair) => pair.join(" ")).join(", "),
  );
}

/** `timings` holds lists of milliseconds by name. */
function printRow({ notes, timings, checks }) {
  for (const note of notes) console.log(`  ${note}`);
  printTable(
    Object.entries(timings).map(([name, ms]) => [
      name,
      `median ${figure(median(ms))} ms`,
      `p99 ${figure(p99(ms))} ms`,
      `n ${ms.length}`,
    ]),
  );
  printTable(checks.map((one) => [one.label, one.shown, one.target, verdict(one)]));
}

/** In Markdown, for docs/performance.md. */
function printSummary(outcomes) {
  const rows = outcomes.flatMap(({ name, checks }) =>
    checks
      ? checks.map((one) => [`\`${name}\``, one.label, one.shown, one.target, one.met ? "met" : "**missed**"])
      : [[`\`${name}\``, "", "", "", "**failed to run**"]],
  );
  const head = ["Row", "Work", "Measured", "Target", "Result"];
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column].length)));
  console.log(`\nSummary, after ${process.uptime().toFixed(0)} s\n`);
  for (const row of [head, widths.map((width) => "-".repeat(width)), ...rows])
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`);
}

module.exports = { figure, atMost, atLeast, under, printMachine, printRow, printSummary };
