const { setTimeout: sleep } = require("node:timers/promises");
const { now } = require("./clock");

/** The share of one core that this process takes. */
async function cpuDuring(ms) {
  const from = now();
  const before = process.cpuUsage();
  await sleep(ms);
  const { user, system } = process.cpuUsage(before);
  const to = now();
  return { from, to, percent: ((user + system) / 1000 / (to - from)) * 100 };
}

module.exports = { cpuDuring };
