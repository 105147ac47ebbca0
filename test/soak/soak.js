// npm run soak: the five rules, in venues that run for days on a fake clock. SEED and MESSAGES change the run.
const fc = require("fast-check");
const { judge } = require("../model/check");
const { LINES } = require("../model/lines");
const { inVenue } = require("../model/play");
const { RULES } = require("../model/rules");
const { script, setupOf } = require("../model/scenarios");

const total = Number(process.env.MESSAGES ?? 100_000);
const seed = Number(process.env.SEED ?? 1);
const VENUES_A_LINE = 2;
const MOST_GROWTH_BYTES = 2e6;

const sums = { messages: 0, failed: 0, troubles: 0, hours: 0, mostGrowth: 0 };
const breached = Object.fromEntries(Object.keys(RULES).map((rule) => [rule, 0]));
let draws = 0;

const draw = (arbitrary) => fc.sample(arbitrary, { seed: seed * 1000 + draws++, numRuns: 1, unbiased: true })[0];

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** One script after another, on the same deploy. */
async function soak(venue, play, messages) {
  const start = { at: Date.now(), messages: sums.messages };
  let warmHeap;
  while (sums.messages - start.messages < messages) {
    const breaches = await play(draw(script));
    for (const { rule } of breaches) breached[rule]++;
    try {
      judge(venue, breaches);
    } catch (error) {
      console.error(`${JSON.stringify(venue.setup)}\n${error.message}\n`);
    }
    sums.messages += venue.messages.length;
    sums.failed += venue.messages.filter(({ ends }) => ends[0]?.error).length;
    sums.troubles += venue.room.troubles.length + venue.room.meddlings.length + venue.deploys.length;
    venue.forget();
    if (sums.messages - start.messages >= messages / 4) warmHeap ??= heap();
  }
  sums.hours += (Date.now() - start.at) / 3_600_000;
  sums.mostGrowth = Math.max(sums.mostGrowth, heap() - warmHeap);
}

async function main() {
  const lines = LINES.flatMap((line) => Array(VENUES_A_LINE).fill(line));
  console.log(`Seed ${seed}, ${lines.length} venues`);
  for (const line of lines)
    await inVenue(line, draw(setupOf(line)), (venue, play) => soak(venue, play, total / lines.length));

  console.log(`${sums.messages} messages and ${sums.troubles} troubles in ${Math.round(sums.hours)} simulated hours`);
  console.log(`Ended in a coded error: ${sums.failed}`);
  for (const [rule, count] of Object.entries(breached)) console.log(`${rule}: ${count} breaches`);
  console.log(`Most heap growth of a venue after its first quarter: ${(sums.mostGrowth / 1e6).toFixed(2)} MB`);
  process.exitCode = Object.values(breached).some(Boolean) || sums.mostGrowth > MOST_GROWTH_BYTES ? 1 : 0;
}

main();
