const assert = require("node:assert/strict");
const { cues } = require("../../dist/nodes/lib/cues");
const { useFlows } = require("../support/flow");

describe("cues by id", () => {
  const flows = useFlows();
  const cue = (id, cueId, projector, look, name) => ({
    id,
    type: "projector-cue",
    cueId,
    projector,
    name,
    value: JSON.stringify(look),
  });

  async function stage(...nodes) {
    const [left, right] = [await flows.serve(), await flows.serve()];
    await flows.load([
      { ...left.config, id: "left", name: "Left" },
      { ...right.config, id: "right", name: "Right" },
      ...nodes,
    ]);
    return { left, right };
  }

  it("fires every node with the id, and each sends its usual output", async () => {
    const { left, right } = await stage(
      cue("a", "Preshow", "left", { shutter: "closed" }),
      cue("b", " preshow ", "right", { freeze: true }),
      cue("c", "other", "right", { shutter: "closed" }),
    );
    const nodes = ["a", "b", "c"].map(flows.node);
    assert.deepEqual(await cues.go(Buffer.from("PRESHOW")), {});
    assert.deepEqual([left.requests, right.requests], [["OSH:1"], ["OFZ:1"]]);
    assert.deepEqual(
      nodes.map(({ outputs }) => outputs.map(({ payload }) => payload)),
      [[{ shutter: "closed" }], [{ freeze: true }], []],
    );
  });

  it("lets nodes with one id share a projector, though the next go takes the place of both", async () => {
    const { left } = await stage(
      cue("a", "5", "left", { input: "dvi", shutter: "open" }),
      cue("b", "5", "left", { contrast: 10, freeze: true }),
      cue("c", "6", "left", { freeze: false }),
    );
    assert.deepEqual(await cues.go("5"), {});
    assert.deepEqual(left.requests.splice(0), ["IIS:DVI", "OSH:0", "VCN:042", "OFZ:1"]);
    const [first, second] = await Promise.all([cues.go("5"), cues.go("6")]);
    assert.match(first.error.message, /2 of 2 parts.*newer cue/);
    assert.deepEqual([second, left.requests.includes("OSH:0")], [{}, false]);
  });

  it("lists the ids in a show's order, and forgets a node that is gone", async () => {
    const ids = ["walk-in", "10", "1.5", "2", "1.25", ""];
    await stage(...ids.map((id, index) => cue(`n${index}`, id, "left", { freeze: true }, id === "2" ? "Storm" : "")));
    assert.deepEqual(
      cues.list().map(({ id, names }) => [id, ...names].join(" ")),
      ["1.25", "1.5", "2 Storm", "10", "walk-in"],
    );
    await flows.helper.unload();
    assert.deepEqual(cues.list(), []);
  });

  it("refuses an unknown id, and a number that may be two cues, with nothing sent", async () => {
    const { left } = await stage(...["1.1", "1.10", "3.0"].map((id) => cue(`n${id}`, id, "left", { freeze: true })));
    for (const id of ["7", "", undefined, {}, 1.1]) await assert.rejects(cues.go(id), { code: "INVALID_VALUE" });
    assert.deepEqual(left.requests, []);
    assert.deepEqual([await cues.go("1.10"), await cues.go(3)], [{}, {}]);
  });

  it("tells the caller of a part that failed, and still runs the others", async () => {
    const { right } = await stage(cue("a", "5", "left", { input: "nope" }), cue("b", "5", "right", { freeze: true }));
    const { error } = await cues.go("5");
    assert.equal(error.code, "PARTIAL");
    assert.match(error.message, /1 of 2 parts.*Left/);
    assert.deepEqual(right.requests, ["OFZ:1"]);
  });
});
