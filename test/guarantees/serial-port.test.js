const assert = require("node:assert/strict");
const fs = require("node:fs");
const { SerialPort } = require("serialport");
const { useFlows } = require("../support/flow");
const { adapter } = require("../support/pty");
const { needs, until } = require("../support/system");
const { times } = require("../support/changes");

describe("guarantee 6 on a real pseudo-terminal", () => {
  const flows = useFlows();
  let simulator, usb, flow;

  beforeEach(async function () {
    const socat = needs(this, "socat");
    simulator = await flows.serve({ connection: "serial" });
    usb = adapter(socat, simulator.server.port);
    flow = [
      { id: "p", ...simulator.config, path: usb.path },
      { id: "query", type: "projector-query", projector: "p" },
    ];
  });
  afterEach(() => usb?.remove());

  const ask = async () => {
    const { error, msg } = await flows.node("query").ask({ payload: "input" });
    return error?.code ?? msg.payload;
  };
  const openTerminals = () =>
    fs
      .readdirSync("/proc/self/fd")
      .filter((fd) => fs.existsSync(`/proc/self/fd/${fd}`) && /pts/.test(fs.readlinkSync(`/proc/self/fd/${fd}`)))
      .length;

  it("starts without its adapter, and survives it being killed mid-traffic again and again", async () => {
    const before = process.platform === "linux" && openTerminals();
    await flows.load(flow);
    assert.equal(await ask(), "OFFLINE");

    for (let round = 0; round < 3; round++) {
      await usb.plug();
      assert.equal(await ask(), "rgb1");
      simulator.requests.length = 0;
      simulator.onRequest = (body) => simulator.requests.push(body) === 20 && usb.unplug();
      const outcomes = await Promise.all(times(500, ask));
      assert.deepEqual(new Set(outcomes), new Set(["rgb1", "OFFLINE"]));
      assert.equal(flows.node("p").member.status.online, false);
      simulator.onRequest = undefined;
      await usb.unplug();
      if (before !== false) await until(() => openTerminals() === before, "the dead port is closed");
    }
  });

  it("notices an idle adapter going, and reconnects without being asked", async () => {
    await usb.plug();
    await flows.load([{ ...flow[0], pollSeconds: 0.05 }]);
    const { member } = flows.node("p");
    await until(() => member.status.online);
    await usb.unplug();
    await until(() => member.problem?.code === "OFFLINE");
    await usb.plug();
    await until(() => member.status.online);
    assert.equal(member.status.power, "on");
  });

  it("frees the port for the next program when it is stopped", async () => {
    await usb.plug();
    for (let deploy = 0; deploy < 3; deploy++) {
      await flows.load(flow);
      assert.equal(await ask(), "rgb1");
      await flows.helper.unload();
    }
    const other = new SerialPort({ path: usb.path, baudRate: 9600, autoOpen: false });
    assert.equal(await new Promise((resolve) => other.open(resolve)), null);
    await new Promise((resolve) => other.close(resolve));
  });
});
