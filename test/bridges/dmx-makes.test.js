const assert = require("node:assert/strict");
const { useDesk, FRAME_MS } = require("./desk");
const { artNet } = require("./packets");

describe("a desk that holds the shutter closed", () => {
  const { rig, patch } = useDesk();

  for (const [model, values] of Object.entries({
    pjlink: "digital1,rgb1",
    "EB-L1100U": "hdmi1,hdbaset",
    "NP-PA653U": "hdmi1,hdmi2",
    "VPL-FHZ65": "hdmi1,hdbaset",
  })) {
    for (const [when, shutter] of Object.entries({ "after the blackout": 0, "in the blackout's frame": 255 })) {
      it(`keeps ${model} dark where an input change ${when} lifts its mute, though no packet follows`, async () => {
        const desk = patch(["shutter", { command: "input", values }], { model, connection: "lan" });
        const { device } = desk;
        await desk.stream(artNet([shutter, 1]), 2000);
        let input = device.valueOf("input");
        const before = input;
        device.onChange = () => {
          if (device.valueOf("input") !== input) device.setValue("shutter", "open");
          input = device.valueOf("input");
        };
        desk.send(artNet([0, 255]));
        await rig.advance(2000);
        assert.notEqual(input, before);
        assert.deepEqual([device.valueOf("shutter"), desk.errors], ["closed", []]);
      });
    }
  }

  it("closes it again on a projector that starts with it open", async () => {
    const desk = patch(["shutter", "power"], { model: "pjlink", connection: "lan" }, { pollSeconds: 5 });
    await desk.stream(artNet([0, 1]), 120_000, 1000);
    assert.equal(desk.device.valueOf("power"), "off");
    desk.device.setValue("shutter", "open");
    await desk.stream(artNet([0, 255]), 120_000, 1000);
    assert.deepEqual([desk.device.valueOf("power"), desk.device.valueOf("shutter")], ["on", "closed"]);
  });

  const noisyInput = (shutter) => (frame) => artNet([127 + (frame % 2), shutter]);
  const patchInput = () =>
    patch([{ command: "input", values: "digital1,rgb1" }, "shutter"], { model: "pjlink", connection: "lan" });

  it("lets no noise on the input channel rattle a mute, and ends on the last input", async () => {
    const desk = patchInput();
    await desk.stream(noisyInput(0), 101 * FRAME_MS);
    const inputs = () => desk.simulator.changes.filter((body) => body.includes("INPT"));
    assert.deepEqual(inputs(), ["%1INPT 11"]);
    await rig.advance(1000);
    assert.deepEqual([inputs(), desk.device.valueOf("shutter")], [["%1INPT 11", "%1INPT 31"], "closed"]);
  });

  it("sends an input that was held back before it opens the shutter", async () => {
    const desk = patchInput();
    await desk.stream(noisyInput(0), 11 * FRAME_MS);
    await desk.stream(artNet([127, 255]), FRAME_MS);
    assert.deepEqual(desk.simulator.changes.slice(-2), ["%1INPT 31", "%1AVMT 30"]);
  });
});
