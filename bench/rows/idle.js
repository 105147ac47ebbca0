const { besideTcpRequest } = require("../lib/beside-tcp-request");
const { beside } = require("../lib/contest");

module.exports = {
  title: "message in until the device has the command, on an idle line",
  full: { count: 1, warmUp: 200, rounds: 1000, pauseMs: 5 },
  quick: { count: 1, warmUp: 2, rounds: 4, pauseMs: 5 },
  measure: besideTcpRequest,
  run: async ({ pauseMs }, measure) =>
    beside("one cue", await measure(), 2, [
      `The same shutter frame on an open socket to the same device, ${pauseMs} ms after the last reply (gapMs 0).`,
    ]),
};
