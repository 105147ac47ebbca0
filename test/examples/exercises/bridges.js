// The examples that a broker, show software or a lighting desk drives.
const assert = require("node:assert/strict");
const mqtt = require("mqtt");
const { message, pack, unpack } = require("../../bridges/osc");
const { artNet } = require("../../bridges/packets");
const { until } = require("../../support/system");

module.exports = {
  async "mqtt-control"(example, venue) {
    // Two clients, because aedes drops a retained message where an unretained one for the same client overtakes it.
    const clients = [await mqtt.connectAsync(venue.brokerUrl), await mqtt.connectAsync(venue.brokerUrl)];
    const [client, watcher] = clients;
    const latest = new Map();
    const published = (topic, text) => until(() => latest.get(topic)?.includes(text), `${topic} says ${text}`);
    for (const each of clients) each.on("message", (topic, payload) => latest.set(topic, String(payload)));
    try {
      await client.subscribeAsync(["projector/+/value/+", "projector/+/error"]);
      await watcher.subscribeAsync(["projector/+/state", "projector/+/availability", "homeassistant/#"]);
      await published("projector/room-102/availability", "online");
      await until(() => [...latest.keys()].some((topic) => /^homeassistant\/.*room_101.*\/config$/.test(topic)));

      await client.publishAsync("projector/room-102/cue", '{"power":"on","shutter":"closed"}');
      await published("projector/room-102/state", '"shutter":"closed"');
      await client.publishAsync("projector/room-101/get/lampHours", "");
      await published("projector/room-101/value/lampHours", "1200");
      await client.publishAsync("projector/room-101/set/input", "scart");
      await published("projector/room-101/error", "INVALID_VALUE");

      for (const power of ["on", "off"]) {
        await example.press(`Room 101 ${power}`);
        await published("projector/room-101/state", `"power":"${power}"`);
      }
      await client.publishAsync("projector/go", "no such cue");
      await published("projector/go/error", "INVALID_VALUE");
      await until(() => example.seen("state").some(({ payload }) => payload.online));
    } finally {
      await Promise.all(clients.map((each) => each.endAsync()));
    }
  },

  async "projector-osc"(example) {
    for (const [button, address] of [
      ["/projector/atrium/power on", "state/power/on"],
      ["/projector/atrium/shutter/close", "value/shutter"],
      ["/projector/atrium/lampHours", "value/lampHours"],
    ]) {
      await example.press(button);
      await until(() => example.seen("to send").some(({ topic }) => topic === `/projector/atrium/${address}`), address);
      await until(() => example.seen("to send").some(({ topic }) => topic.endsWith("value/power")));
    }
  },

  async "osc-cues"(example, venue) {
    const send =
      (address, ...args) =>
      () =>
        example.sendUdp(pack(message(`/projector/${address}`, ...args)));
    const told = (rest) =>
      example.receivedUdp.map(unpack).findLast(([address]) => address === `/projector/${rest}`)?.[1];
    const both = (value) => ({ "Stage left": value, "Stage right": value });
    const preshow = both({ power: "on", shutter: "closed", input: "hdmi1" });
    const show = both({ lightOutput: 100, shutter: "open" });

    await example.expect("cue done", [[send("go", "preshow"), preshow]]);
    await until(() => told("Stage_left/state/shutter/closed") === 1, "the shutter's button lights up");
    assert.equal((await example.answer(send("arm", 1), "cue done")).response.armed, true);
    await example.expect("cue done", [[send("go", 1), show]]);
    await send("stage-left/lightOutput", 55.1)();
    await until(() => told("Stage_left/value/lightOutput") === Math.fround(55.1));

    assert.equal((await example.answer(send("go", "interval"), "failure")).error.code, "INVALID_VALUE");
    await until(() => told("go/error") === "INVALID_VALUE");

    await example.expect("cue done", [["/projector/go preshow", preshow]]);
    assert.equal((await example.answer("/projector/arm 1", "cue done")).response.armed, true);
    await example.expect("cue done", [["/projector/go 1", show]]);
    await example.press("/projector/stage/shutter close");
    await venue.reaches("Stage right", "shutter", "closed");
    await example.expect("cue done", [["/projector/go end", both({ power: "off" })]]);
  },

  async "art-net-desk"(example, venue) {
    await example.press("Power on");
    await venue.reaches("Backdrop", "power", "on");
    await venue.reaches("Backdrop", "shutter", "closed");
    await venue.reaches("Backdrop", "lightOutput", 100);

    await until(async () => {
      example.sendUdp(artNet([0, 255, 0, 0]));
      return (await venue.read("Backdrop", "lightOutput")) === 10;
    });
    await venue.reaches("Backdrop", "shutter", "open");
    await until(() => example.seen("changed").some(({ payload }) => payload.lightOutput === 10));

    await example.press("Open, full");
    await venue.reaches("Backdrop", "lightOutput", 100);
  },
};
