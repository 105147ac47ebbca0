const assert = require("node:assert/strict");
const { useFlows } = require("../support/flow");
const { until } = require("../support/system");
const { artNet, artPoll } = require("./packets");
const { HOST, openSocket, freeUdpPort } = require("./udp");

describe("projector-dmx on a socket of its own", () => {
  const flows = useFlows();
  let desk, port;
  beforeEach(async () => ([desk, port] = [await openSocket(), await freeUdpPort()]));
  afterEach(() => desk.close());

  /** A projector for each node. */
  async function load(...nodes) {
    const simulators = await Promise.all(nodes.map(() => flows.serve()));
    const shared = { type: "projector-dmx", listen: "artnet", bind: HOST, port };
    const channels = [{ channel: 1, command: "shutter" }];
    await flows.load([
      ...simulators.map(({ config }, index) => ({ ...config, id: `p${index}`, name: `Projector ${index}` })),
      ...nodes.map((node, index) => ({ ...shared, channels, id: `dmx${index}`, projector: `p${index}`, ...node })),
    ]);
    return simulators.map((simulator, index) => Object.assign(simulator, { node: flows.node(`dmx${index}`) }));
  }
  const says = ({ node }, text) => until(() => node.statuses.at(-1)?.text === text, `the status is ${text}`);

  it("shares the port, counts channels from the start address, and outlives its neighbour", async () => {
    const [first, second, other] = await load({}, { address: "101" }, { universe: 7 });
    const frame = (level) => artNet(Array(102).fill(255).with(100, level));
    await desk.post(port, frame(0));
    await until(() => first.node.outputs.length > 0 && second.node.outputs.length > 0);
    assert.deepEqual([first.requests, second.requests, other.requests], [["OSH:0"], ["OSH:1"], []]);
    assert.deepEqual(second.node.outputs[0].payload, { shutter: "closed" });
    await says(second, HOST);
    await says(other, "ignoring other universes");

    await first.node.close();
    await desk.post(port, frame(255));
    await until(() => second.requests.at(-1) === "OSH:0");
  });

  it("does not show a healthy source while its group has no projector", async () => {
    const [first] = await load({ projector: "", group: "typo" });
    await desk.post(port, artNet([0, 0]));
    await says(first, "unknown projector");
    const secondSource = artNet([0, 0]).fill(1, 13, 14);
    await desk.post(port, secondSource);
    await desk.post(port, artPoll());
    await until(() => desk.received.length > 0);
    assert.equal(first.node.statuses.at(-1).text, "unknown projector");
  });

  it("answers ArtPoll to the asker, once for each universe", async () => {
    await load({ universe: 0x1234, name: "A name of more than 17 letters" }, { universe: 2 }, { universe: 2 });
    await desk.post(port, artPoll(), artPoll([3, 0x1233]), artPoll([3, 0x7fff]));
    await until(() => desk.received.length === 3);
    const fieldsOf = (reply) => ({
      length: reply.length,
      head: reply.toString("hex", 0, 16),
      portAddress: [reply[18], reply[19], reply[190]],
      name: reply.toString("utf8", 26, reply.indexOf(0, 26)),
      ports: reply.toString("hex", 172, 178),
      bindIndex: reply[211],
    });
    const common = { length: 239, head: "4172742d4e65740000217f0000013619", ports: "000180000000" };
    const high = { ...common, portAddress: [0x12, 3, 4], name: "A name of more th", bindIndex: 2 };
    const low = { ...common, portAddress: [0, 0, 2], name: "Projector 1", bindIndex: 1 };
    assert.deepEqual(desk.received.map(fieldsOf), [low, high, high]);
  });

  it("reports a port that another program holds", async () => {
    const [{ node }] = await load({ port: desk.port });
    await says({ node }, "bad settings");
    assert.match(node.error.firstCall.args[0].message, /cannot listen on port .*EADDRINUSE/);
  });

  for (const wrong of [
    { listen: "dmx" },
    { listen: "sacn", universe: 0 },
    { universe: 32_768 },
    { bind: "hall" },
    { port: 0 },
    { address: 513 },
    { address: 512, channels: [{ channel: 2, command: "shutter" }] },
  ]) {
    it(`refuses ${JSON.stringify(wrong)}`, async () => {
      const [{ node }] = await load(wrong);
      assert.equal((await node.ask({ payload: [0] })).error.code, "BAD_CONFIG");
    });
  }
});
