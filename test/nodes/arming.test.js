const assert = require("node:assert/strict");
const { useFlows } = require("../support/flow");

describe("msg.armOnly", () => {
  const flows = useFlows();
  let stage, foyer;

  beforeEach(async () => {
    [stage, foyer] = await Promise.all(["PT-RZ670", "pjlink"].map((model) => flows.serve({ model })));
    stage.changes = [];
    stage.device.onChange = (body) => stage.changes.push(body);
    await flows.load([
      { id: "p1", ...stage.config, name: "Stage" },
      { id: "p2", ...foyer.config, name: "Foyer" },
      ...["power", "input", "shutter", "command", "raw", "cue", "status"].map((id) => ({
        id,
        type: `projector-${id}`,
        projector: "p1",
      })),
      { id: "all", type: "projector-shutter", group: "*" },
    ]);
  });

  const shown = (node) => node.statuses.at(-1).text;

  for (const [id, message, change] of [
    ["power", { payload: "off" }, "POF"],
    ["input", { payload: "DVI" }, "IIS:DVI"],
    ["shutter", { payload: "close" }, "OSH:1"],
    ["command", { command: "freeze", payload: 1 }, "OFZ:1"],
    ["raw", { payload: "OFZ:1" }, "OFZ:1"],
    ["cue", { payload: { shutter: "close" } }, "OSH:1"],
  ]) {
    it(`stands the ${id} node by, and the same message without it is the go`, async () => {
      const node = flows.node(id);
      const { outputs, msg } = await node.ask({ ...message, armOnly: true });
      assert.deepEqual([outputs.length, msg.payload, msg.response.armed], [1, message.payload, true]);
      assert.deepEqual([stage.changes, shown(node)], [[], "armed"]);
      const go = await node.ask({ ...msg, armOnly: false });
      assert.deepEqual([stage.changes, go.msg.response.armed], [[change], undefined]);
      assert.notEqual(shown(node), "armed");
    });
  }

  it("arms the living of a group, and names the dead", async () => {
    await foyer.server.close();
    const { msg, error } = await flows.node("all").ask({ payload: "close", fade: 2, armOnly: "true" });
    assert.deepEqual([error.code, msg.failed, msg.payload], ["PARTIAL", { Foyer: "OFFLINE" }, "close"]);
    assert.deepEqual(stage.changes, ["VXX:SEFS2=2.0"]);
  });

  it("shows a group as armed only once its last member has answered", async () => {
    const node = flows.node("all");
    await node.ask({ payload: "close", armOnly: true });
    assert.equal(shown(node), "armed");
    await node.ask({ payload: "close" });
    await foyer.server.close();
    const before = node.statuses.length;
    await node.ask({ payload: "open", armOnly: true });
    assert.deepEqual(
      node.statuses.slice(before).map(({ text }) => text),
      ["partly failed"],
    );
  });

  it("ends with resume on a status node", async () => {
    const node = flows.node("shutter");
    await node.ask({ payload: "close", armOnly: true });
    await flows.node("status").ask({ payload: "resume" });
    assert.equal(shown(node), "online");
  });

  it("takes no misspelled stand-by for the go", async () => {
    const { error } = await flows.node("shutter").ask({ payload: "close", armOnly: "stand by" });
    assert.deepEqual([error.code, stage.requests], ["INVALID_VALUE", []]);
  });
});
