const assert = require("node:assert/strict");
const { startDevices } = require("../devices");
const { OURS, contest, cue, shutterValue, beside } = require("../lib/contest");
const { startNodeRed, deploy, wired, projector } = require("../lib/node-red");

const PEER = "node-red-contrib-panasonicprojector";
const LOGIN = { username: "admin1", password: "panasonic" };

async function measure(options, measured) {
  const [devices] = await Promise.all([
    startDevices({ kind: "panasonicLan", ...LOGIN }),
    startNodeRed({ peers: [PEER] }),
  ]);
  const [port] = devices.ports;
  const config = projector("projector", port, { model: "PT-RZ670", connection: "lan", credentials: LOGIN });
  const ours = wired("ours", [{ type: "projector-shutter", projector: config.id }]);
  const peer = wired("peer", [
    { type: "panasonicprojector-panasonicprojector", ipAddress: "127.0.0.1", port, projectorId: "ZZ", ...LOGIN },
  ]);
  await deploy([config, ...ours.nodes, ...peer.nodes]);

  const contenders = {
    [OURS]: (closed) => cue(ours, shutterValue(closed), [shutterValue(closed)]),
    [PEER](closed) {
      const parameter = String(Number(closed));
      return cue(peer, { command: "OSH", parameter }, [`OSH:${parameter}`], ({ response }) => response);
    },
  };
  function arrivalOf(arrivals, { closed }) {
    assert.equal(arrivals.length, 1);
    assert.match(arrivals[0].request, new RegExp(`^[\\da-f]{32}00(ADZZ;)?OSH:${Number(closed)}\r$`));
    return arrivals[0].at;
  }
  return contest({ contenders, devices, arrivalOf }, options, measured);
}

module.exports = {
  title: "a cue over Panasonic LAN with MD5, to a device that closes after each reply",
  full: { warmUp: 100, rounds: 500, pauseMs: 10 },
  quick: { warmUp: 2, rounds: 4, pauseMs: 10 },
  measure,
  run: async ({ pauseMs }, measure) =>
    beside("Panasonic LAN", await measure(), 0.6, [
      `Each cue comes ${pauseMs} ms after the last reply. The peer always sends ADZZ; too, which is five bytes more.`,
    ]),
};
