const assert = require("node:assert/strict");
const { findModel } = require("../../dist/src/protocols/models");
const { useFlows } = require("../support/flow");
const { epson, nec, sony, serve } = require("./devices");

describe("a mixed rig", () => {
  const flows = useFlows();
  const servers = [];
  after(() => servers.forEach((server) => server.close()));

  it("tells each make from the name on the unit", () => {
    const names = {
      epson: ["EB-L1100U", "EB-PU2010B", "EH-TW9400", "PowerLite L610U", "Pro L1505UH", "Epson 990U"],
      nec: ["NP-PA653U", "NP4100W", "Sharp NEC XP-A201U", "NEC PX803UL", "PA1004UL"],
      sony: ["VPL-FHZ65", "vpl vw295es", "Sony FHZ120L"],
    };
    for (const [protocol, printed] of Object.entries(names))
      for (const name of printed) assert.equal(findModel(name)?.protocol, protocol, name);
  });

  it("reads a light output as a percentage that sets the same level again", () => {
    for (const [model, top] of [
      ["epson", 255],
      ["sony", 1000],
    ]) {
      const { get, set } = findModel(model).catalog.find("lightOutput");
      for (let level = 0; level <= top; level++)
        assert.equal(set.type.encode(set.type.parse(get.type.decode(String(level)))), String(level), model);
      assert.equal(get.type.decode(set.type.encode(50)), 50);
    }
  });

  it("takes either name of the HDBaseT socket on every make", () => {
    const panasonics = ["PT-RZ670", "PT-RZ120", "PT-RZ570", "PT-VZ585N", "panasonic"];
    for (const model of [...panasonics, "hitachi", "epson", "nec", "sony"]) {
      const { type } = findModel(model).catalog.find("input").set;
      const own = panasonics.includes(model) ? "digital-link" : "hdbaset";
      assert.deepEqual([type.parse("HDBaseT"), type.parse("digital-link")], [own, own], model);
    }
  });

  it("is driven by one cue node, from standby through a show to off", async () => {
    const quick = { onMs: 50, offMs: 50, changeMs: 0 };
    const devices = [epson, nec, sony].flatMap((make) => [make("tcp", quick), make("lan", quick)]);
    servers.push(...(await Promise.all(devices.map(serve))));
    const panasonic = await flows.serve({ model: "panasonic", power: "off" });
    const configs = [
      ...devices.map(({ properties }, index) => ({ ...properties, port: servers[index].address().port })),
      panasonic.config,
    ].map((config, index) => ({ ...config, type: "projector-config", id: `p${index}`, name: `P${index}` }));
    const passwords = Object.fromEntries(configs.map(({ id, password }) => [id, { password }]));
    await flows.load([...configs, { id: "cue", type: "projector-cue" }], passwords);

    const go = async (payload) => {
      const { outputs, error } = await flows.node("cue").ask({ projector: "*", payload });
      assert.equal(error, undefined);
      assert.equal(outputs.length > 0, true);
    };
    const shown = () => devices.map(({ now }) => [now.SOURCE ?? now.input, now.MUTE ?? now.mute ?? now.blank]);
    const twice = (...looks) => looks.flatMap((look) => [look, look]);

    await go({ power: "on", input: "HDMI 1", shutter: "closed", lensMemoryLoad: 2 });
    assert.deepEqual(shown(), twice(["30", "ON"], ["01 21", "01"], ["hdmi1", "on"]));
    await go({ shutter: "open", fade: 2 });
    assert.deepEqual(shown(), twice(["30", "OFF"], ["01 21", "00"], ["hdmi1", "off"]));
    assert.deepEqual([panasonic.device.valueOf("input"), panasonic.device.valueOf("shutter")], ["hdmi1", "open"]);
    await go({ power: "off" });
    assert.deepEqual(
      devices.map(({ now }) => now.PWR ?? now.power ?? now.power_status),
      twice("04", "10", "standby"),
    );
  });
});
