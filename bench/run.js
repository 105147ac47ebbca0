// npm run bench -- [--quick] [--only <row>] [--pin] [--profile]
// A missed target is reported. Only a row that fails to run, or a command that goes wrong, makes the exit code 1.
//
// A row exports `{ title, full, quick, measure, run }`. `run` is given the counts of `full` or `quick`, and a function
// that calls `measure` in a fresh process. It gives `{ notes, timings, checks }`, and perhaps `images` by file name.
const { execSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { parseArgs } = require("node:util");
const { inFreshProcess } = require("./lib/fresh-process");
const { printMachine, printRow, printSummary } = require("./lib/report");
const { dependencies: peers } = require("./package.json");

/** What a user feels most comes first. Any other file in rows/ follows. */
const FIRST = ["wall", "lost-reply", "busy", "idle", "group", "lan", "blackout", "fleet", "load"];
const FILES = fs.readdirSync(path.join(__dirname, "rows")).map((file) => path.parse(file).name);
const ROWS = [...new Set([...FIRST, ...FILES])];
const IMAGES = path.join(__dirname, "..", "docs", "images");
const USAGE = `Usage: npm run bench -- [--quick] [--only ${ROWS.join("|")}] [--pin] [--profile]`;

function readOptions() {
  try {
    const flag = { type: "boolean", default: false };
    const { values } = parseArgs({ options: { quick: flag, pin: flag, profile: flag, only: { type: "string" } } });
    if (values.only !== undefined && !ROWS.includes(values.only)) throw new Error(`No row is called "${values.only}".`);
    return values;
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    return process.exit(2);
  }
}

function isInstalled([name, version]) {
  const manifest = path.join(__dirname, "node_modules", name, "package.json");
  return fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, "utf8")).version === version;
}

async function main() {
  const { quick, pin, profile, only } = readOptions();
  if (!Object.entries(peers).every(isInstalled)) {
    execSync("npm ci --prefix . --ignore-scripts --no-audit --no-fund", { cwd: __dirname, stdio: "inherit" });
  }
  const profiles = profile ? fs.mkdtempSync(path.join(os.tmpdir(), "projector-profiles-")) : undefined;
  printMachine(peers);
  if (quick) console.log("--quick only shows that every row runs: its figures mean nothing.");
  if (pin) console.log("--pin gives Node-RED one core and the devices another, with Linux's taskset.");
  if (pin) process.env.BENCH_PIN = "1";
  if (profile) console.log("--profile slows what it watches: take figures from a run without it.");

  const outcomes = [];
  for (const name of only ? [only] : ROWS) {
    const row = require(`./rows/${name}`);
    console.log(`\n${name}: ${row.title}`);
    try {
      const counts = quick ? row.quick : row.full;
      const result = await row.run(counts, (options) => inFreshProcess(name, { ...counts, ...options }, profiles));
      printRow(result);
      outcomes.push({ name, checks: result.checks });
      if (!quick && !profile)
        for (const [file, svg] of Object.entries(result.images ?? {})) fs.writeFileSync(path.join(IMAGES, file), svg);
    } catch (error) {
      console.error(`  FAILED: ${error.message}`);
      outcomes.push({ name });
      process.exitCode = 1;
    }
  }
  printSummary(outcomes);
}

main();
