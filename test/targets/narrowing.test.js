const assert = require("node:assert/strict");
const { setImmediate: tick } = require("node:timers/promises");
const { fleet } = require("../../dist/nodes/lib/fleet");
const { useFlows } = require("../support/flow");
const { until } = require("../support/system");
const { TAB, flowNode, instance, redeploy, subflow } = require("./support");

/** Each type of node, with the properties and the message that close a shutter or, failing that, ask something. */
const USERS = {
  power: [{}, { payload: "off" }],
  shutter: [{}, { payload: "close", projector: "*" }],
  input: [{}, { payload: "dvi" }],
  query: [{ command: "input" }, {}],
  command: [{ command: "freeze" }, { payload: true }],
  cue: [{}, { payload: { shutter: "close" } }],
  raw: [{}, { payload: "OSH:1" }],
  status: [{}, { payload: "refresh" }],
  mqtt: [{}, { topic: "projector/*/set/shutter", payload: "close" }],
  osc: [{}, { topic: "/projector/*/shutter", payload: "close" }],
  dmx: [{ channels: [{ channel: 1, command: "shutter" }] }, { payload: [0] }],
};

describe("a node's target", () => {
  const { serve, load, node } = useFlows();
  const config = (id, unit, more) => ({ ...unit.config, id, name: id.toUpperCase(), groups: "stage", ...more });
  const send = (id, msg) => node(id).ask(structuredClone(msg));

  for (const [type, [properties, msg]] of Object.entries(USERS)) {
    it(`of ${type} is nobody once its projector is deleted, or its variable is empty or not set`, async () => {
      const [chosen, bystander] = [await serve(), await serve()];
      const hidden = { ...properties, group: "stage" };
      const flow = [
        TAB,
        config("bystander", bystander),
        flowNode("hidden", type, { ...hidden, projector: "chosen" }),
        flowNode("bare", type, { ...properties, projector: "chosen" }),
        flowNode("unset", type, { ...hidden, projector: "${NOT_SET}" }),
        flowNode("unsetGroup", type, { ...properties, group: "${NOT_SET}" }),
        ...subflow("sub", type, hidden),
        instance("gone", "sub", "chosen"),
        instance("empty", "sub", ""),
      ];
      await load([...flow, config("chosen", chosen)]);
      await redeploy(flow);
      const codes = [];
      for (const id of ["hidden", "bare", "unset", "unsetGroup", "gone-sub-inner"])
        codes.push((await send(id, msg)).error?.code);
      await send("empty-sub-inner", { ...msg, projector: undefined });
      const [nobody, unset] = ["UNKNOWN_PROJECTOR", "BAD_CONFIG"];
      assert.deepEqual(codes, [nobody, nobody, unset, unset, nobody]);
      assert.deepEqual([chosen.requests, bystander.requests], [[], []]);
    });

    it(`of ${type} in a subflow follows its projector through a deploy of modified nodes`, async () => {
      const [before, after] = [await serve(), await serve()];
      const flow = [TAB, ...subflow("sub", type, properties), instance("one", "sub", "hall")];
      await load([...flow, config("hall", before)]);
      await redeploy([...flow, config("hall", after)]);
      assert.equal((await send("one-sub-inner", msg)).error, undefined);
      assert.deepEqual([before.requests.length, after.requests.length > 0], [0, true]);
    });
  }

  it("shows in a subflow's status node that the new projector changes, and that it is gone", async () => {
    const unit = await serve();
    const flow = [TAB, ...subflow("sub", "status"), instance("one", "sub", "hall")];
    await load([...flow, config("hall", unit)]);
    const status = node("one-sub-inner");
    await redeploy([...flow, config("hall", unit, { name: "Renamed" })]);
    await fleet.get("hall").projector.query("power");
    await until(() =>
      status.outputs.some(({ projector, payload }) => projector === "Renamed" && payload.power === "on"),
    );
    await redeploy(flow);
    await until(() => status.statuses.at(-1).text === "unknown projector");
  });

  it("keeps a name from an imported namesake while its owner is redeployed", async () => {
    const [own, imported] = [await serve(), await serve()];
    const flow = [TAB, flowNode("shutter", "shutter", { group: "Hall" }), config("own", own, { name: "Hall" })];
    await load(flow);
    const withCopy = [config("copy", imported, { name: "Hall" }), ...flow];
    await redeploy(withCopy);
    await redeploy(withCopy, "full");
    await send("shutter", { payload: "close" });
    assert.deepEqual([own.device.valueOf("shutter"), imported.requests], ["closed", []]);
  });

  for (const [name, spelled, other] of [
    ["Room 1-12", "room_1_12", "Room 11-2"],
    ["Level -1", "level_-1", "Level 1"],
  ]) {
    for (const property of ["name", "groups"]) {
      it(`never takes the ${property} ${name} for ${other}, even once it is deleted`, async () => {
        const [chosen, bystander] = [await serve(), await serve()];
        const senders = {
          shutter: { projector: spelled, payload: "close" },
          mqtt: { topic: `projector/${spelled}/set/shutter`, payload: "close" },
          osc: { topic: `/projector/${spelled}/shutter`, payload: "close" },
        };
        const nodes = Object.keys(senders).map((type) => flowNode(type, type));
        const flow = [TAB, ...nodes, config("bystander", bystander, { [property]: other })];
        await load([...flow, config("chosen", chosen, { [property]: name })]);
        for (const [id, msg] of Object.entries(senders)) {
          chosen.device.setValue("shutter", "open");
          await send(id, msg);
          assert.equal(chosen.device.valueOf("shutter"), "closed", id);
        }
        await redeploy(flow);
        for (const [id, msg] of Object.entries(senders)) await send(id, msg);
        assert.equal(bystander.device.valueOf("shutter"), "open");
      });
    }
  }

  it("starts neither of two namesakes again that are deleted under a DMX frame for all", async () => {
    const units = [await serve(), await serve()];
    const flow = [TAB, flowNode("dmx", "dmx", { ...USERS.dmx[0], group: "*" })];
    await load([
      ...flow,
      ...units.map((unit, index) => config(`p${index}`, unit, { name: "Twin", pollSeconds: 0.02 })),
    ]);
    const { members } = fleet;
    await Promise.all([send("dmx", { payload: [0] }), redeploy(flow)]);
    for (const member of members) assert.throws(() => member.projector, { code: "CANCELLED" });
    await send("dmx", { payload: [255] });
    await tick();
    await until(() => units.every(({ openConnections }) => openConnections === 0));
    assert.equal(fleet.size, 0);
  });

  it("takes a JSON list in Group and in Groups", async () => {
    const units = [await serve(), await serve(), await serve()];
    const configs = units.map((unit, index) => config(`p${index}`, unit, { groups: index === 2 ? '["a", "b"]' : "" }));
    await load([TAB, ...configs, flowNode("list", "shutter", { group: '["p-0", "B"]' })]);
    assert.deepEqual((await send("list", { payload: "close" })).msg.payload, { P0: "closed", P2: "closed" });
  });

  for (const property of ["password", "username", "host", "port", "projectorId", "name", "groups", "model"]) {
    it(`is BAD_CONFIG, and never connects, where the variable in ${property} is not set`, async () => {
      const unit = await serve({ auth: "md5", password: "right" });
      const unset = { [property]: "${NOT_SET}" };
      const flow = [TAB, config("hall", unit, unset), flowNode("power", "power", { projector: "hall" })];
      await load(flow, { hall: { password: "right", ...unset } });
      const { error } = await send("power", { payload: "off" });
      assert.equal(error.code, "BAD_CONFIG");
      assert.match(error.message, new RegExp(`"${property}" needs the environment variable NOT_SET`));
      assert.equal(unit.connections, 0);
    });
  }
});
