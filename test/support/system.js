const { once } = require("node:events");
const fs = require("node:fs");
const net = require("node:net");
const path = require("node:path");

const pathOf = (program) =>
  process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, program))
    .find((file) => fs.existsSync(file));

/** The path of a system program. Without it the test is skipped with a line that says so, or fails where CI is set. */
function needs(test, program) {
  const found = pathOf(program);
  if (found) return found;
  if (process.env.CI) throw new Error(`${program} is not installed, and CI must run every test.`);
  console.log(`\n  Skipped, because ${program} is not installed: ${test.test.parent.fullTitle()}`);
  return test.skip();
}

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Waits for a condition, not for a time. */
async function until(condition, what = condition.toString()) {
  for (const start = performance.now(); performance.now() - start < 30_000;) {
    const result = await condition();
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  throw new Error(`Never happened: ${what}`);
}

module.exports = { pathOf, needs, freePort, until };
