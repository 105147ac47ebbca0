// Plays scripts in a venue on a fake clock, and has the rules judge the record.
const fs = require("node:fs/promises");
const sinon = require("sinon");
const { now } = require("../../dist/src/clock");
const serial = require("../../dist/src/transport/serial");
const tcp = require("../../dist/src/transport/tcp");
const { RULES } = require("./rules");
const { Runtime } = require("./runtime");
const { STEPS } = require("./steps");
const { Venue } = require("./venue");

const DAY_MS = 86_400_000;
/** Nothing is held or retried for as long as this. */
const PATIENCE_MS = 3_600_000;
/** During a show, each value of the status is polled at least this often. */
const REST_MS = 300_000;

const FRESH_MS = 15_000;

const drained = () => new Promise((resolve) => setImmediate(resolve));
let runtime;

/** Runs timer after timer, each with all that follows from it, for so long or until the condition holds. */
async function pass(clock, ms, isOver = () => false) {
  let due = false;
  const limit = setTimeout(() => (due = true), ms);
  for (await drained(); !due && !isOver(); await drained()) clock.next();
  clearTimeout(limit);
}

/** The faults stop. Then every projector that exists is taken through a show, and the messages of that are marked. */
async function recover(venue, clock, rests) {
  const { room, line, setup } = venue;
  const finish = () => pass(clock, PATIENCE_MS, () => !venue.isWaiting);
  room.mend();
  await finish();
  await pass(clock, Math.max(0, room.busyUntil - Date.now()));
  // Many models do not tell of a warm-up, which the package can then know of only if it began it since its deploy.
  if (room.meddlings.length + venue.deploys.length > 0)
    await pass(clock, Math.max(...room.devices.map(({ transitionMs }) => transitionMs)));
  // Nor can it know that a report of "on" from a moment ago is older than a mains cut.
  if (room.troubles.some(({ kind }) => kind === "mains cut")) await pass(clock, FRESH_MS);
  if (rests) {
    for (const { name } of venue.projectors) venue.send("status", name, { payload: "resume" }, []);
    await pass(clock, Math.min(REST_MS, 30_000 * (setup.settings.pollSeconds || Infinity)));
  }
  room.look();
  const settled = { ...room.stamp(), rested: rests };
  const show = Object.entries({ power: "on", input: line.inputs[0], shutter: "open" });
  for (const { name, devices } of venue.projectors) {
    for (const [command, value] of devices.length === 1 ? show : []) {
      venue.send(command, name, { payload: value }, [[command, "set", value]]).mustWork = true;
      await finish();
    }
  }
  return settled;
}

async function play(venue, clock, { steps, rests }) {
  for (const [kind, a, b] of steps) {
    const ms = await STEPS[kind][1](venue, a, b);
    if (ms) await pass(clock, ms);
    // Every third step follows the last in the same turn of the event loop, as the nodes on one wire do.
    else if (b % 3 !== 2) await drained();
  }
  const settled = await recover(venue, clock, rests);
  return Object.entries(RULES).flatMap(([rule, checks]) =>
    checks.flatMap((check) => [...check(venue, settled)].map((what) => ({ rule, check: check.name, what }))),
  );
}

/** `use` is given the venue, and a function that plays a script in it and gives the breaches of the rules. */
async function inVenue(line, setup, use) {
  const sandbox = sinon.createSandbox();
  const toFake = ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date"];
  const clock = sandbox.useFakeTimers({ now: 0, toFake });
  // Polls keep step with the package's clock, and back-off is jittered: a scenario must play the same every time.
  clock.setSystemTime(DAY_MS - (now() % DAY_MS));
  sandbox.replace(Math, "random", () => 0.5);
  const venue = new Venue((runtime ??= new Runtime()), line, setup);
  const transport = () => (events) => venue.room.open(events);
  sandbox.replace(tcp, "tcpTransport", transport);
  sandbox.replace(serial, "serialTransport", transport);
  sandbox.replace(fs, "realpath", async (path) => path);
  let result;
  let left;
  try {
    venue.start();
    result = await use(venue, (script) => play(venue, clock, script));
  } finally {
    await runtime.stop();
    await drained();
    left = clock.countTimers() + venue.room.simulator.openConnections;
    sandbox.restore();
  }
  if (left > 0) throw new Error(`${left} timers or connections outlived the flows.`);
  return result;
}

module.exports = { inVenue };
