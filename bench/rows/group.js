const { besideTcpRequest } = require("../lib/beside-tcp-request");
const { beside } = require("../lib/contest");

module.exports = {
  title: "one shutter cue to a group, until the last device has it",
  full: { count: 64, warmUp: 50, rounds: 300, pauseMs: 10 },
  quick: { count: 64, warmUp: 2, rounds: 4, pauseMs: 10 },
  measure: besideTcpRequest,
  run: async ({ count }, measure) =>
    beside(`a group of ${count}`, await measure(), 1.5, [
      `One message, wired to one shutter node for a group of ${count} or to ${count} tcp request nodes.`,
    ]),
};
