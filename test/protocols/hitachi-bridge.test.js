// The recipe in docs/manual-notes/cp-d27wn.md: a projector on the CONTROL port of a Hitachi that acts as a network bridge.
const assert = require("node:assert/strict");
const { useRig } = require("../support/rig");
const { set } = require("../support/changes");

const END_OF_REPLY_MS = 200;
const MOST_BYTES = 254;

/** A half-duplex bridge passes a reply on once it has paused, and discards what the computer sends until then. */
function behindBridge(simulator) {
  const discarded = [];
  const transport = (defer) => (events) => {
    let [waiting, reply, pause] = [false, ""];
    const passOn = () => {
      const whole = reply;
      [waiting, reply] = [false, ""];
      events.received(whole);
    };
    const received = (bytes) => {
      reply += bytes;
      clearTimeout(pause);
      pause = setTimeout(passOn, END_OF_REPLY_MS);
    };
    const serial = simulator.transport(defer)({ ...events, received });
    return {
      write(bytes, written) {
        if (waiting || bytes.length > MOST_BYTES) return void discarded.push(bytes);
        waiting = true;
        serial.write(bytes, written);
      },
      close() {
        clearTimeout(pause);
        return serial.close();
      },
    };
  };
  return { properties: { ...simulator.properties, port: 9717 }, transport, discarded };
}

describe("a Hitachi's network bridge, over tcp", () => {
  const rig = useRig();

  for (const model of ["CP-D27WN", "PT-RZ670"]) {
    it(`carries a burst of commands and polls to a ${model}, and discards none`, async () => {
      const simulator = rig.simulator({ model, connection: "tcp", power: "off" });
      const bridge = behindBridge(simulator);
      const projector = rig.projector(bridge, { pollSeconds: "" });
      const changes = { power: "on", input: "hdmi1", contrast: 2 };
      const burst = Object.entries(changes).map(([name, value]) => set(projector, name, value));
      assert.deepEqual(await rig.outcomes(...burst), Object.values(changes));
      await rig.advance(10_000);
      assert.deepEqual(await rig.outcomes(projector.query("input"), set(projector, "shutter", "close")), [
        "hdmi1",
        "closed",
      ]);
      assert.deepEqual([simulator.device.valueOf("shutter"), bridge.discarded], ["closed", []]);
    });
  }
});
