const assert = require("node:assert/strict");
const { useFlows } = require("../support/flow");
const { until } = require("../support/system");
const { message, pack, unpack } = require("./osc");

describe("OSC and MQTT, on every make", () => {
  const flows = useFlows();

  for (const model of ["PT-RZ970", "CP-WU8700", "EB-L1100U", "NP-PA653U", "VPL-FHZ65"]) {
    it(`arm, fire and report on ${model}`, async () => {
      const { config, device } = await flows.serve({ model, connection: "lan" });
      const value = '{"input":"hdmi1","shutter":"closed","fade":2}';
      await flows.load([
        { ...config, id: "hall", name: "Hall" },
        { id: "cue", type: "projector-cue", projector: "hall", cueId: "12.5", value },
        { id: "osc", type: "projector-osc" },
        { id: "mqtt", type: "projector-mqtt", homeAssistant: true },
      ]);
      const [osc, mqtt] = [flows.node("osc"), flows.node("mqtt")];
      const send = async (rest, ...args) =>
        assert.ifError((await osc.ask({ payload: pack(message(`/projector/${rest}`, ...args)) })).error);
      const publish = async (rest, payload) =>
        assert.ifError((await mqtt.ask({ topic: `projector/${rest}`, payload })).error);
      const sent = (rest) => unpack(osc.outputs.findLast(({ topic }) => topic === `/projector/${rest}`).payload)[1];
      const published = (rest) => mqtt.outputs.findLast(({ topic }) => topic === `projector/${rest}`).payload;
      const shutter = () => [device.valueOf("shutter"), sent("Hall/state/shutter"), published("Hall/state").shutter];

      await send("arm", 12.5);
      assert.equal(device.valueOf("shutter"), "open");
      await publish("go", "12.5");
      assert.deepEqual([device.valueOf("input"), ...shutter()], ["hdmi1", "closed", "closed", "closed"]);
      await send("Hall/shutter/open", 1);
      assert.deepEqual(shutter(), ["open", "open", "open"]);

      await send("Hall/lensMemoryLoad", 2);
      await publish("Hall/set/lensMemoryLoad", "1");
      assert.deepEqual([sent("Hall/value/lensMemoryLoad"), published("Hall/value/lensMemoryLoad")], [2, 1]);
      await until(() => mqtt.outputs.some(({ payload }) => payload.options?.includes("hdmi1")));
    });
  }
});
