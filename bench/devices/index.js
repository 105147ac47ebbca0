const { execFileSync, fork } = require("node:child_process");
const { once } = require("node:events");

/** Unpinned, a device may be woken on Node-RED's core and wait there until Node-RED is idle, as no projector would. */
const pinToCore = (pid, core) => execFileSync("taskset", ["-apc", String(core), String(pid)]);

/**
 * Starts `count` devices of a kind in another process, which ends with this one. `takeLog` gives and forgets what they
 * have received, in order: `{ device, request, at, repliedAt, shutter }`.
 */
async function startDevices(options) {
  const child = fork(require.resolve("./process"), [JSON.stringify(options)], { execArgv: [] });
  child.on("exit", () => {
    console.error("  The devices' process has ended.");
    process.exit(1);
  });
  const [{ ports }] = await once(child, "message");
  if (process.env.BENCH_PIN) [process.pid, child.pid].forEach(pinToCore);
  child.on("message", (message) => child.emit(...Object.entries(message)[0]));
  return {
    ports,
    takeLog: () => new Promise((resolve) => child.once("log", resolve).send({ call: "takeLog" })),
    /** Each device loses its next reply, and `onLost` is told which has. */
    loseReplies: (onLost) => child.on("lostBy", onLost).send({ call: "loseReplies" }),
    /** Has the other process call for cues at random times, whether or not this one is free to take them. */
    callCues: (count, meanPauseMs, onCall) =>
      child.removeAllListeners("calledAt").on("calledAt", onCall).send({ call: "callCues", count, meanPauseMs }),
  };
}

module.exports = { startDevices };
