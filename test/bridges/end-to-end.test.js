const assert = require("node:assert/strict");
const { once } = require("node:events");
const net = require("node:net");
const { Aedes } = require("aedes");
const mqtt = require("mqtt");
const { findModel } = require("../../dist/src/protocols/models");
const { listen } = require("../../dist/src/simulator/server");
const { Simulator } = require("../../dist/src/simulator/simulator");
const { startNodeRed } = require("../support/node-red");
const { freePort, until } = require("../support/system");
const { artNet, sacn, PREVIEW } = require("./packets");
const { HOST, openSocket, freeUdpPort } = require("./udp");

/** A broker, and a client of it that keeps the last payload of every topic in `heard`. */
async function startBroker(port) {
  const aedes = await Aedes.createBroker();
  const server = net.createServer(aedes.handle).listen(port, HOST);
  await once(server, "listening");
  const clients = [];
  async function connect() {
    const client = await mqtt.connectAsync({ host: HOST, port, reconnectPeriod: 0 });
    clients.push(Object.assign(client, { heard: {}, retained: {} }));
    client.on("message", (topic, payload, { retain }) => {
      client.heard[topic] = String(payload);
      if (retain) client.retained[topic] = String(payload);
    });
    await client.subscribeAsync("#");
    return client;
  }
  return {
    client: await connect(),
    connect,
    async stop() {
      await Promise.all(clients.map((client) => client.endAsync(true)));
      await Promise.all([server, aedes].map((part) => new Promise((resolve) => part.close(resolve))));
    },
  };
}

describe("the bridges in Node-RED, on loopback", function () {
  this.timeout(60_000);
  let red, simulator, server, device, changes;

  before(async () => {
    red = await startNodeRed({ settings: { mqttReconnectTime: 100 } });
  });
  after(() => red.stop());

  beforeEach(async () => {
    simulator = new Simulator({ model: findModel("PT-RZ670"), connection: "lan", power: "on", coolingMs: 0 });
    server = await listen(simulator);
    [device, changes] = [simulator.devices[0], []];
    device.onChange = (body) => changes.push(body);
  });
  afterEach(async () => {
    await red.deploy([]);
    await server.close();
  });

  function deploy(nodes, type) {
    const config = { id: "config", name: "hall", model: "PT-RZ670", connection: "lan", host: HOST, port: server.port };
    const all = [{ type: "projector-config", ...config }, ...nodes];
    return red.deploy([{ id: "tab", type: "tab" }, ...all.map((node) => ({ z: "tab", ...node }))], type);
  }

  describe("from a lighting desk", () => {
    let socket;
    beforeEach(async () => {
      socket = await openSocket();
    });
    afterEach(() => socket.close());

    /** Gives a function that sends packets to the node. */
    async function patch(commands, listen) {
      const port = await freeUdpPort();
      const channels = commands.map((command, index) => ({ channel: index + 1, command }));
      const dmx = { id: "dmx", type: "projector-dmx", projector: "config", universe: "300", channels, x: 0, y: 0 };
      const udp = { id: "udp", type: "udp in", port, datatype: "buffer", x: 0, y: 0, wires: [["dmx"]] };
      await deploy(listen ? [{ ...dmx, listen, port, bind: HOST }] : [udp, dmx]);
      if (!listen) await until(() => red.log.includes(`:${port}`), "udp in listens");
      return (...packets) => socket.post(port, ...packets);
    }

    it("follows sACN, and nothing else that reaches the port", async () => {
      const send = await patch(["shutter", "lightOutput"], "sacn");
      const universe = 300;
      const packets = [
        sacn([255, 255], { universe: 301 }),
        sacn([255, 255], { universe, options: PREVIEW }),
        sacn([255, 255], { universe }).subarray(0, 200),
        Buffer.from([255, 255]),
        sacn([0, 51], { universe, sequence: 1 }),
      ];
      await until(() => send(...packets).then(() => device.valueOf("lightOutput") === 28));
      assert.deepEqual([changes.length, device.valueOf("shutter")], [2, "closed"]);
    });

    it("follows Art-Net, and switches off for a level that is held", async () => {
      const send = await patch(["shutter", "power"]);
      await send(artNet([255, 255], { universe: 300, opcode: 0x2000 }), artNet([255, 255], { universe: 44 }));
      await until(async () => {
        await send(artNet([0, 60], { universe: 300 }));
        return device.power === "off";
      });
      assert.deepEqual(changes, ["OSH:1", "POF"]);
    });
  });

  describe("through the core MQTT nodes", () => {
    let port, broker;
    beforeEach(async () => {
      broker = await startBroker((port = await freePort()));
    });
    afterEach(() => broker.stop());

    const offline = (kind) => ({
      [`${kind}Topic`]: "projector/status",
      [`${kind}Payload`]: "offline",
      [`${kind}Retain`]: "true",
    });
    const LIFE_MESSAGES = { birthTopic: "projector/refresh", ...offline("close"), ...offline("will") };
    const wire = (node, to) => ({ broker: "broker", x: 0, y: 0, wires: to ? [[to]] : [], ...node });
    const bridge = (brokerSettings, nodeSettings, type) =>
      deploy(
        [
          { id: "broker", type: "mqtt-broker", broker: HOST, port, protocolVersion: 4, ...brokerSettings },
          wire({ id: "in", type: "mqtt in", topic: "projector/#", qos: "1", datatype: "auto-detect" }, "bridge"),
          { id: "bridge", type: "projector-mqtt", homeAssistant: true, x: 0, y: 0, wires: [["out"]], ...nodeSettings },
          wire({ id: "out", type: "mqtt out" }),
        ],
        type,
      );
    const isComplete = (topics) =>
      topics["projector/status"] === "online" &&
      topics["projector/hall/availability"] === "online" &&
      JSON.parse(topics["projector/hall/state"] ?? "{}").power === "on" &&
      Object.keys(topics).filter((topic) => topic.startsWith("homeassistant/")).length === 6;

    it("serves a projector with no broker settings, and ignores a retained command", async () => {
      const { client } = broker;
      await client.publishAsync("projector/hall/set/power", "off", { retain: true, qos: 1 });
      await bridge({});
      await until(() => isComplete(client.heard));

      const shutter = JSON.parse(Object.entries(client.heard).find(([topic]) => topic.endsWith("shutter/config"))[1]);
      await client.publishAsync(shutter.command_topic, shutter.payload_on);
      await client.publishAsync("projector/hall/set/input", "vhs");
      await until(
        () => client.heard["projector/hall/value/shutter"] === "closed" && client.heard["projector/hall/error"],
      );
      assert.equal(JSON.parse(client.heard["projector/hall/error"]).code, "INVALID_VALUE");
      assert.deepEqual(changes, ["OSH:1"]);

      const { retained } = await broker.connect();
      await until(() => isComplete(retained));
      assert.equal(JSON.parse(retained[shutter.state_topic]).shutter, "closed");
      assert.deepEqual(
        [retained["projector/hall/value/shutter"], retained["projector/hall/error"]],
        [undefined, undefined],
      );
    });

    for (const type of ["nodes", "flows"]) {
      it(`goes offline when it alone is disabled, and stays online when it is edited, in a deploy of modified ${type}`, async () => {
        const { heard } = broker.client;
        await bridge({});
        await until(() => isComplete(heard));
        await bridge({}, { d: true }, type);
        await until(() => heard["projector/status"] === "offline");
        await bridge({}, {}, type);
        await until(() => heard["projector/status"] === "online");
        await bridge({}, { name: "edited" }, type);
        // An `mqtt in` that was restarted may not have subscribed yet.
        await until(async () => {
          await broker.client.publishAsync("projector/hall/get/power", "");
          return heard["projector/hall/value/power"] && heard["projector/status"] === "online";
        });
      });
    }

    it("publishes everything again after a broker restart, and goes offline with the flow", async () => {
      await bridge(LIFE_MESSAGES);
      await until(() => isComplete(broker.client.heard));
      await broker.stop();
      broker = await startBroker(port);
      await until(() => isComplete(broker.client.heard));
      assert.deepEqual(changes, []);

      await red.deploy([]);
      await until(() => broker.client.heard["projector/status"] === "offline");
    });
  });
});
