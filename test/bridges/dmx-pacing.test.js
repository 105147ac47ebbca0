const assert = require("node:assert/strict");
const { useDesk, FRAME_MS } = require("./desk");
const { artNet } = require("./packets");

const REPLY_MS = 30;
const TURN_MS = REPLY_MS + 501;
const SERIAL = { connection: "serial", replyMs: REPLY_MS };
const FADERS = ["brightness", "contrast", "color", "tint"];

const sweep = (frame) => (frame * 7) % 200;
const codesOf = (requests) => requests.map((body) => body.slice(0, 3));

describe("DMX on a serial line with a gap of 500 ms", () => {
  const { rig, patch } = useDesk();

  it("sends the first frame's levels in the order of a cue, and then only changes", async () => {
    const desk = patch(["shutter", "lightOutput", "input", "freeze"], SERIAL);
    await desk.stream([255, 255, 1, 0], 3000);
    await desk.stream([130, 255, 2, 0], 1000);
    assert.deepEqual(codesOf(desk.simulator.requests), ["IIS", "VXX", "OSH"]);
    assert.deepEqual(desk.outputs, [{ input: "rgb1", lightOutput: 100, shutter: "open" }]);
  });

  it("leaves alone the channels that a frame does not carry", async () => {
    const desk = patch(["lightOutput", "shutter"], SERIAL);
    await desk.stream([255], 1000);
    await desk.stream({ 2: 0 }, 1000);
    assert.deepEqual(desk.outputs, [{ lightOutput: 100 }, { shutter: "closed" }]);
  });

  it("sends a choice again after a spell at 0", async () => {
    const desk = patch(["freeze"], SERIAL);
    for (const level of [255, 0, 255]) await desk.stream([level], 600);
    assert.deepEqual(desk.outputs, [{ freeze: true }, { freeze: true }]);
  });

  for (const count of [1, 2, 4]) {
    for (const movingMs of [2000, 2130, 2400]) {
      it(`ends ${count} faders' moves of ${movingMs} ms on the wire within one exchange and gap each`, async () => {
        const names = FADERS.slice(0, count);
        const desk = patch(names, SERIAL);
        await desk.stream((frame) => Array(count).fill(sweep(frame)), movingMs);
        desk.send(Array(count).fill(255));
        await rig.advance(count * TURN_MS);
        for (const name of names) assert.equal(desk.device.valueOf(name), 31, name);
        await rig.advance(TURN_MS);
        assert.deepEqual([desk.unfinished, desk.errors], [0, []]);
      });
    }
  }

  it("gives moving channels their turns in rotation, and lets no backlog grow", async () => {
    const desk = patch(FADERS, SERIAL);
    await desk.stream((frame) => Array(4).fill(sweep(frame)), 10_000);
    const codes = codesOf(desk.simulator.requests);
    assert.ok(codes.length >= 10_000 / TURN_MS);
    for (let start = 0; start + 4 <= codes.length; start++)
      assert.equal(new Set(codes.slice(start, start + 4)).size, 4);
    assert.ok(desk.unfinished <= 5);
  });

  for (const connection of ["serial", "lan"]) {
    it(`ends a fade from its own socket on the last level over ${connection}, though no packet follows`, async () => {
      const desk = patch(["brightness"], { connection, replyMs: REPLY_MS }, {}, { listen: "artnet" });
      await desk.stream((frame) => artNet([sweep(frame), 0]), 2130);
      desk.send(artNet([255, 0]));
      await rig.advance(connection === "lan" ? 3 * REPLY_MS : TURN_MS + 200);
      assert.deepEqual([desk.device.valueOf("brightness"), desk.errors], [31, []]);
    });
  }

  it("lets a blackout overtake the faders", async () => {
    const desk = patch(["shutter", ...FADERS], SERIAL);
    await desk.stream((frame) => [255, ...Array(4).fill(sweep(frame))], 4000);
    const before = desk.simulator.requests.length;
    desk.send([0]);
    await rig.advance(TURN_MS);
    assert.equal(desk.simulator.requests[before], "OSH:1");
  });

  for (const [last, state] of [
    [0, "closed"],
    [255, "open"],
  ]) {
    it(`lets a strobing shutter starve no fader, and end ${state}`, async () => {
      const desk = patch(["shutter", "lightOutput"], SERIAL);
      await desk.stream((frame) => [(frame % 2) * 255, sweep(frame)], 10 * TURN_MS);
      assert.ok(codesOf(desk.simulator.requests).filter((code) => code === "VXX").length >= 3);
      desk.send([last, 0]);
      await rig.advance(3 * TURN_MS);
      const ended = [desk.device.valueOf("shutter"), desk.device.valueOf("lightOutput"), desk.unfinished, desk.errors];
      assert.deepEqual(ended, [state, 10, 0, []]);
    });
  }

  it("closes a shutter that something else has opened, though its own opening never went out", async () => {
    const desk = patch(["shutter"], SERIAL);
    await desk.stream([0], 1000);
    await rig.finish(desk.projector.change({ command: "shutter", value: "open" }));
    await desk.stream([255], FRAME_MS);
    await desk.stream([0], 1000);
    assert.equal(desk.device.valueOf("shutter"), "closed");
  });

  it("does not undo another node's blackout", async () => {
    const desk = patch(["lightOutput", "shutter"], SERIAL);
    await desk.stream([255, 255], 100);
    await rig.finish(desk.projector.change({ command: "shutter", value: "closed" }));
    await desk.stream([255, 255], 20_000, 1000);
    assert.equal(desk.device.valueOf("shutter"), "closed");
  });

  it("steps two Hitachi items after their faders, neither starving the other", async () => {
    const rows = ["brightness", "contrast"].map((command) => ({ command, min: -32, max: 32 }));
    const desk = patch(rows, { model: "CP-D27WN", connection: "serial" });
    await desk.stream((frame) => [130 + frame, 125 - frame], 2000);
    assert.ok(desk.device.valueOf("brightness") > 2 && desk.device.valueOf("contrast") < -2);
    await desk.stream([255, 0], 8000, 1000);
    assert.deepEqual([desk.device.valueOf("brightness"), desk.device.valueOf("contrast"), desk.errors], [32, -32, []]);
  });
});
