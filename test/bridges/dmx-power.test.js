const assert = require("node:assert/strict");
const { useDesk } = require("./desk");
const { artNet, sacn, TERMINATED } = require("./packets");

const OFF = 60;
const SOURCES = {
  "plain frames": (level) => [level],
  "Art-Net": (level) => artNet([level, 0]),
  sACN: (level) => sacn([level]),
};

describe("power by DMX", () => {
  const { rig, patch: patchAtOnce } = useDesk();
  /** Past the sampling period, and with the sACN source known. */
  function patch(...given) {
    const desk = patchAtOnce(...given);
    desk.send(sacn([0], { propertyValueCount: 2 }));
    rig.clock.tick(5000);
    return desk;
  }
  const switched = ({ simulator }) => simulator.changes;

  for (const [source, frameAt] of Object.entries(SOURCES)) {
    describe(`from a stream of ${source}`, () => {
      it("acts once, when a level has been held for 3 s", async () => {
        const desk = patch(["power"]);
        await desk.stream(frameAt(OFF), 2990);
        assert.deepEqual(switched(desk), []);
        await desk.stream(frameAt(OFF), 50);
        assert.deepEqual(switched(desk), ["POF"]);
        await desk.stream(frameAt(OFF), 10_000, 1000);
        assert.deepEqual([switched(desk), desk.outputs], [["POF"], [{ power: "off" }]]);
      });

      it("acts for a source that repeats itself once a second", async () => {
        const desk = patch(["power"], { power: "off" });
        await desk.stream(frameAt(128), 4000, 1000);
        assert.deepEqual(switched(desk), ["PON"]);
      });

      it("does nothing at 0, for a bumped fader, or for a slow fade through the off levels", async () => {
        const desk = patch(["power"]);
        await desk.stream(frameAt(OFF), 2500, 100);
        await desk.stream(frameAt(0), 5000, 100);
        await desk.stream(frameAt(OFF), 2500, 100);
        await desk.stream((frame) => frameAt(127 - frame), 12_700, 100);
        assert.deepEqual(switched(desk), []);
      });

      it("does nothing where the signal is lost during the hold, and counts anew when it returns", async () => {
        const desk = patch(["power"]);
        await desk.stream(frameAt(OFF), 2900, 100);
        await rig.advance(10_000);
        await desk.stream(frameAt(OFF), 2900, 100);
        assert.deepEqual(switched(desk), []);
        await desk.stream(frameAt(OFF), 200, 100);
        assert.deepEqual(switched(desk), ["POF"]);
      });

      it("does nothing for a level in the last frame before the signal is lost", async () => {
        const desk = patch(["power"]);
        await desk.stream(frameAt(0), 200);
        desk.send(frameAt(OFF));
        await rig.advance(200_000);
        assert.deepEqual(switched(desk), []);
      });
    });
  }

  it("acts for an Art-Net source that repeats itself only every 4 s", async () => {
    const desk = patch(["power"]);
    await desk.stream(artNet([OFF, 0]), 8000, 4000);
    assert.deepEqual(switched(desk), ["POF"]);
  });

  it("counts anew after an sACN source has said that it stops", async () => {
    const desk = patch(["power"]);
    await desk.stream(sacn([OFF]), 2000, 100);
    desk.send(sacn([OFF], { options: TERMINATED }));
    await desk.stream(sacn([OFF]), 2000, 100);
    assert.deepEqual(switched(desk), []);
  });

  it("acts 3 s after the one frame of a source that sends only changes", async () => {
    const desk = patch(["power", "lightOutput"]);
    desk.send({ 1: OFF });
    await desk.stream((frame) => ({ 7: frame }), 2000, 100);
    await rig.advance(999);
    assert.deepEqual(switched(desk), []);
    await rig.advance(10_000);
    assert.deepEqual([switched(desk), desk.outputs], [["POF"], [{ power: "off" }]]);
  });

  it("does nothing where such a source takes the level back, or the node stops", async () => {
    const desk = patch(["power"]);
    await desk.stream((frame) => [[OFF, 0][frame]], 4000, 2000);
    await rig.advance(10_000);
    desk.send([OFF]);
    desk.bridge.close();
    await rig.advance(10_000);
    assert.deepEqual(switched(desk), []);
  });
});
