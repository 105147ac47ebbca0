const assert = require("node:assert/strict");
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { useFlows } = require("../support/flow");
const { until } = require("../support/system");

describe("groups", () => {
  const flows = useFlows();
  let left, right, foyer;

  beforeEach(async () => {
    [left, right, foyer] = await Promise.all(["PT-RZ670", "CP-D27WN", "pjlink"].map((model) => flows.serve({ model })));
    await flows.load([
      { id: "p1", ...left.config, name: "Left", groups: "Main Stage, wide" },
      { id: "p2", ...right.config, name: "Right", groups: "main-stage" },
      { id: "p3", ...foyer.config, name: "Foyer", timeoutMs: 60_000 },
      { id: "any", type: "projector-shutter" },
      { id: "stage", type: "projector-shutter", group: "main stage" },
    ]);
  });

  const close = (projector, id = "any", more) => flows.node(id).ask({ payload: "close", projector, ...more });

  const targets = [
    ["Foyer", "closed"],
    [Buffer.from("foyer"), "closed"],
    ["wide", { Left: "closed" }],
    [["Foyer"], { Foyer: "closed" }],
    ['["Foyer"]', { Foyer: "closed" }],
    [["Left", "Main Stage"], { Left: "closed", Right: "closed" }],
    ["*", { Left: "closed", Right: "closed", Foyer: "closed" }],
  ];
  for (const [target, payload] of targets) {
    it(`finds ${JSON.stringify(target)}`, async () => {
      const { msg, error } = await close(target);
      assert.deepEqual([msg.payload, msg.failed, error], [payload, undefined, undefined]);
      assert.ok(left.requests.length <= 1);
    });
  }

  it("drops the failures of an earlier try from a message that succeeds", async () => {
    const { msg } = await close("wide", "any", { failed: { Left: "OFFLINE" } });
    assert.equal("failed" in msg, false);
  });

  it("tells of each cause once", async () => {
    await Promise.all([left, right, foyer].map(({ server }) => server.close()));
    const { error } = await close(["*", "Attic"]);
    assert.match(
      error.message,
      /^4 of 4 projectors failed. Left: Cannot reach [^:]+:\d+: .* Likewise Right, Foyer. Attic: /,
    );
  });

  it("prefers the node's group to the message's", async () => {
    assert.deepEqual((await close("Foyer", "stage")).msg.payload, { Left: "closed", Right: "closed" });
  });

  it("lists who there is where the name is unknown", async () => {
    const { error } = await close("Attic");
    assert.equal(error.code, "UNKNOWN_PROJECTOR");
    assert.match(error.message, /Attic.*Left, Right, Foyer, Main Stage/);
  });

  it("does not let a silent member delay the others, and names it", async () => {
    foyer.misbehaviours = [misbehave.ignore];
    const ending = close(["Foyer", "Main Stage", "Attic"]);
    await until(() => [left, right].every(({ device }) => device.valueOf("shutter") === "closed"));
    await foyer.server.close();
    const { outputs, error } = await ending;
    assert.deepEqual(outputs[0].payload, { Left: "closed", Right: "closed" });
    assert.deepEqual([outputs[0].failed, error.code], [{ Foyer: "OFFLINE", Attic: "UNKNOWN_PROJECTOR" }, "PARTIAL"]);
  });

  it("has no output where all failed", async () => {
    const { outputs, error, msg } = await flows.node("stage").ask({ payload: "ajar" });
    assert.deepEqual(
      [outputs, error.code, msg.failed],
      [[], "PARTIAL", { Left: "INVALID_VALUE", Right: "INVALID_VALUE" }],
    );
  });

  it("cuts the members that cannot fade, but refuses a fade for such a projector alone", async () => {
    assert.deepEqual((await close("Main Stage", "any", { fade: 1 })).msg.payload, { Left: "closed", Right: "closed" });
    assert.equal((await close("Right", "any", { fade: 1 })).error.code, "UNSUPPORTED");
  });
});

describe("names", () => {
  const flows = useFlows();

  it("numbers unnamed projectors of one model, and refuses a name given twice", async () => {
    const config = { type: "projector-config", model: "pjlink", connection: "simulator", pollSeconds: 0 };
    const configs = ["", "", "Hall", "Hall"].map((name, index) => ({ ...config, id: `p${index}`, name }));
    await flows.load([...configs, { id: "n", type: "projector-query", group: "*", command: "power" }]);
    const { msg } = await flows.node("n").ask({});
    assert.deepEqual(
      [msg.payload, msg.failed],
      [{ pjlink: "off", "pjlink 2": "off", Hall: "off" }, { Hall: "BAD_CONFIG" }],
    );
  });
});
