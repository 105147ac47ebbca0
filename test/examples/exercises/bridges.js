// The examples that a broker, show software or a lighting desk drives.
const assert = require("node:assert/strict");
const mqtt = require("mqtt");
const { until } = require("../../support/system");

/** An ArtDmx packet: ID, opcode, version 14, sequence, physical port, universe, length, levels. */
const artDmx = (universe, levels) =>
  Buffer.from([...Buffer.from("Art-Net\0"), 0x00, 0x50, 0, 14, 0, 0, universe, 0, 0, levels.length, ...levels]);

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
      await until(() => example.seen("state").some(({ payload }) => payload.online));
    } finally {
      await Promise.all(clients.map((each) => each.endAsync()));
    }
  },

  async "osc-cues"(example, venue) {
    const { toBuffer } = await import("osc-min");
    const send = (packet) => () => example.sendUdp(Buffer.isBuffer(packet) ? packet : toBuffer(packet));
    const message = (address, ...args) => ({ address, args });
    const bundle = (...elements) => ({ timetag: [0, 1], elements });
    const both = (value) => ({ "Stage left": value, "Stage right": value });

    await example.expect("done", [
      [send(message("/look/preshow")), both({ power: "on", shutter: "closed", input: "hdmi1" })],
      [send(message("/projector/stage/shutter", "open")), both("open")],
      [send(message("/projector/stage-left/lightOutput", { type: "float", value: 55.1 })), 55.1],
      [send(message("/projector/stage-left/lightOutput", { type: "double", value: 60.5 })), 60.5],
      [send(message("/projector/stage-left/contrast", { type: "integer", value: -7 })), -7],
      [send(message("/projector/stage-left/input", Buffer.from("dvi"))), "dvi"],
      [send(message("/projector/stage-left/freeze", true)), true],
      [send(message("/projector/stage-left/freeze", false)), false],
    ]);

    const done = example.seen("done").length;
    send(
      bundle(message("/projector/stage-left/input", "sdi"), bundle(message("/projector/stage-right/input", "rgb2"))),
    )();
    await until(() => example.seen("done").length === done + 2);
    assert.deepEqual(await venue.read("stage", "input"), { "Stage left": "sdi", "Stage right": "rgb2" });

    const whole = toBuffer(bundle(message("/look/end"), message("/projector/stage/shutter", "close")));
    for (const [packet, complaint] of [
      [Buffer.from(whole.buffer, whole.byteOffset, whole.byteLength - 4), /cut short/],
      [Buffer.from("hello"), /cannot be read/],
      [message("/look/interval"), /Nothing here answers to \/look\/interval/],
    ]) {
      assert.match((await example.answer(send(packet), "failure")).error.message, complaint);
    }
    assert.deepEqual(await venue.read("stage", "power"), both("on"));

    await example.expect("done", [
      ["/look/preshow", both({ power: "on", shutter: "closed", input: "hdmi1" })],
      ["/look/show", both({ lightOutput: 100, shutter: "open" })],
      ["/projector/stage/shutter close", both("closed")],
      ["/look/end", both({ power: "off" })],
    ]);
  },

  async "art-net-desk"(example, venue) {
    await example.press("Power on");
    await venue.reaches("Backdrop", "power", "on");
    await venue.reaches("Backdrop", "shutter", "closed");
    await venue.reaches("Backdrop", "lightOutput", 100);

    await until(async () => {
      example.sendUdp(artDmx(0, [0, 255, 0, 0]));
      return (await venue.read("Backdrop", "lightOutput")) === 10;
    });
    await venue.reaches("Backdrop", "shutter", "open");
    await until(() => example.seen("changed").some(({ payload }) => payload.lightOutput === 10));

    await example.press("Open, full");
    await venue.reaches("Backdrop", "lightOutput", 100);
  },
};
