// Runs a row's `measure` in a process of its own, so that no row inherits another's heap or compiled code.
const { fork } = require("node:child_process");
const { once } = require("node:events");
const path = require("node:path");
const { profiled } = require("./profile");

const LIMIT_MS = 300_000;

async function inFreshProcess(row, options, profiles) {
  const child = fork(__filename, [JSON.stringify({ row, options, profiles })], {
    execArgv: ["--expose-gc"],
    timeout: LIMIT_MS,
  });
  let result;
  child.on("message", (message) => (result = message));
  const [code, signal] = await once(child, "close");
  if (child.killed) throw new Error(`It had not finished after ${LIMIT_MS / 1000} s.`);
  if (code !== 0) throw new Error(`Its process ended with ${signal ?? `code ${code}`}.`);
  return result;
}

async function measureHere({ row, options, profiles }) {
  process.on("disconnect", () => process.exit(1));
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
  const measured = (work) =>
    profiles ? profiled(work, path.join(profiles, `${row}-${process.pid}.cpuprofile`)) : work();
  const result = await require(`../rows/${row}`).measure(options, measured);
  process.send(result, () => process.exit(0));
}

if (require.main === module) measureHere(JSON.parse(process.argv[2]));

module.exports = { inFreshProcess };
