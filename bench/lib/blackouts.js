const assert = require("node:assert/strict");
const { startDevices } = require("../devices");
const { now } = require("./clock");
const { polledProjector, wired } = require("./node-red");

const REPLY_MS = 30;

/** `count` projectors with the default settings, each of which is blacked out once. */
async function rigOf(id, line, count) {
  const devices = await startDevices({ kind: "simulated", ...line, count, replyMs: REPLY_MS });
  const configs = devices.ports.map((port, device) => polledProjector(`${id}-${device}`, port, line));
  const shutter = wired(`${id}-shutter`, [{ type: "projector-shutter" }]);
  const names = configs.map(({ name }) => name);

  /** `direct` is given a function that closes a device's shutter. Gives the time until each had it. */
  async function timeBlackouts(direct) {
    const outputs = shutter.outputs(count);
    const sentAt = [];
    direct((device) => {
      sentAt[device] = now();
      shutter.send({ projector: names[device], payload: "closed" });
    });
    assert.deepEqual(await outputs, Array(count).fill("closed"));
    const log = await devices.takeLog();
    const arrival = (device) => log.find((entry) => entry.device === device && entry.shutter === "closed");
    return sentAt.map((at, device) => arrival(device).at - at);
  }
  return { devices, names, nodes: [...configs, ...shutter.nodes], timeBlackouts };
}

module.exports = { REPLY_MS, rigOf };
