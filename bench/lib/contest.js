const assert = require("node:assert/strict");
const { setTimeout: sleep } = require("node:timers/promises");
const { now } = require("./clock");
const { atMost, figure } = require("./report");
const { median } = require("./statistics");

const OURS = "this package";

/** The order swaps every round and the shutter every other, so neither favours a contender. */
async function alternate(contenders, rounds, pauseMs) {
  const names = Object.keys(contenders);
  const trials = [];
  for (let round = 0; round < rounds; round++) {
    const closed = round % 4 < 2;
    for (const name of round % 2 ? names.toReversed() : names) {
      await sleep(pauseMs);
      const sentAt = await contenders[name](closed);
      trials.push({ name, closed, sentAt, to: now() });
    }
  }
  return trials;
}

/**
 * Times each contender's cue, from message in until the last device has it. A contender is a function that makes one
 * cue, checks its output and returns when it was sent. `arrivalOf` checks what the devices got meanwhile, and returns
 * the time of the cue's arrival. The devices are asked only afterwards, so nothing else runs during a cue.
 */
async function contest({ contenders, devices, arrivalOf }, { warmUp, rounds, pauseMs }, measured) {
  await alternate(contenders, warmUp, pauseMs);
  await devices.takeLog();
  const trials = await measured(() => alternate(contenders, rounds, pauseMs));
  const log = await devices.takeLog();

  const timings = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  let next = 0;
  for (const trial of trials) {
    const first = next;
    while (next < log.length && log[next].at <= trial.to) next++;
    const ms = arrivalOf(log.slice(first, next), trial) - trial.sentAt;
    assert.ok(ms > 0, "A command arrived before it was sent: the processes do not share a clock.");
    timings[trial.name].push(ms);
  }
  assert.deepEqual(log.slice(next), [], "Commands arrived after the last cue.");
  return timings;
}

/** Sends one message, and returns when that was once its outputs have come and are as expected. */
async function cue(flow, payload, expected, read = (output) => output) {
  const outputs = flow.outputs(expected.length);
  const sentAt = now();
  flow.send({ payload });
  assert.deepEqual((await outputs).map(read), expected);
  return sentAt;
}

const shutterValue = (closed) => (closed ? "closed" : "open");

/** The result of a row that is judged by the ratio of our median to the peer's. */
function beside(work, timings, limit, notes) {
  const [ours, peer] = Object.keys(timings);
  const ratio = median(timings[ours]) / median(timings[peer]);
  return {
    notes,
    timings,
    checks: [atMost(`${work}: ${figure(median(timings[ours]))} ms, beside \`${peer}\``, ratio, limit, "x")],
  };
}

module.exports = { OURS, contest, cue, shutterValue, beside };
