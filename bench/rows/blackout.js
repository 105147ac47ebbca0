const assert = require("node:assert/strict");
const { setImmediate: nextTurn } = require("node:timers/promises");
const { startDevices } = require("../devices");
const { now } = require("../lib/clock");
const { OURS, contest, beside } = require("../lib/contest");
const { startNodeRed, defineNode, deploy, wired, projector } = require("../lib/node-red");

const QUERY = "%1POWR ?\r";
const BLACKOUT = "%1AVMT 31\r";

/** The peer is a library, so it gets the thinnest node that can call it. */
function definePeer(port) {
  const PJLink = require("pjlink");
  const client = new PJLink("127.0.0.1", port);
  const define = (type, call) =>
    defineNode(type, (node) =>
      node.on("input", (msg, send, done) =>
        call((error, payload) => {
          if (!error) send({ ...msg, payload });
          done(error);
        }),
      ),
    );
  define("pjlink-query", (callback) => client.getPowerState(callback));
  define("pjlink-blackout", (callback) => client.setMute({ video: true, audio: true }, callback));
}

function contender(id, queries, { query, blackout, on, closed }) {
  const asking = wired(`${id}-query`, [query]);
  const closing = wired(`${id}-blackout`, [blackout]);
  async function trial() {
    const outputs = Promise.all([asking.outputs(queries), closing.outputs(1)]);
    for (let sent = 0; sent < queries; sent++) asking.send({ payload: "power" });
    await nextTurn();
    const sentAt = now();
    closing.send({ payload: "closed" });
    assert.deepEqual(await outputs, [Array(queries).fill(on), [closed]]);
    return sentAt;
  }
  return { nodes: [...asking.nodes, ...closing.nodes], trial };
}

async function measure(options, measured) {
  const { queries, replyMs } = options;
  const [devices] = await Promise.all([startDevices({ kind: "pjlink", replyMs }), startNodeRed()]);
  const [port] = devices.ports;
  definePeer(port);
  const config = projector("projector", port, { model: "pjlink", connection: "lan" });
  const ours = contender("ours", queries, {
    query: { type: "projector-query", projector: config.id },
    blackout: { type: "projector-shutter", projector: config.id },
    on: "on",
    closed: "closed",
  });
  const peer = contender("peer", queries, {
    query: { type: "pjlink-query" },
    blackout: { type: "pjlink-blackout" },
    on: 1,
    closed: undefined,
  });
  await deploy([config, ...ours.nodes, ...peer.nodes]);

  function arrivalOf(arrivals) {
    const requests = arrivals.map(({ request }) => request);
    assert.deepEqual(requests.toSorted(), [BLACKOUT, ...Array(queries).fill(QUERY)]);
    assert.equal(requests[0], QUERY, "The blackout found the line idle.");
    return arrivals[requests.indexOf(BLACKOUT)].at;
  }
  return contest({ contenders: { [OURS]: ours.trial, pjlink: peer.trial }, devices, arrivalOf }, options, measured);
}

module.exports = {
  title: "a blackout behind waiting queries, until the device has it",
  full: { queries: 30, replyMs: 10, warmUp: 2, rounds: 24, pauseMs: 5 },
  quick: { queries: 5, replyMs: 10, warmUp: 1, rounds: 2, pauseMs: 5 },
  measure,
  run: async ({ queries, replyMs }, measure) =>
    beside(`behind ${queries} queries`, await measure(), 0.05, [
      `${queries} PJLink queries with ${replyMs} ms replies, the first just written. Every one is still answered.`,
    ]),
};
