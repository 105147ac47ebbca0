const assert = require("node:assert/strict");
const { changeWork } = require("../../dist/src/fleet/dispatch");
const { Caller } = require("../../dist/src/line/caller");
const { runCue } = require("../../dist/src/show/cue");
const { useDesk } = require("./desk");
const { artNet } = require("./packets");

describe("a DMX level that was refused in standby", () => {
  const { rig, patch } = useDesk();
  const hold = (desk, level, ms) => desk.stream(artNet([level, 0]), ms, 100);
  const change = ({ projector }, command, value) => changeWork({ command, value }, new Caller())(projector, false);
  const read = async ({ projector }, name) => (await rig.finish(projector.query(name))).value;

  async function inStandby(command, level, model) {
    const desk = patch([command], { model, connection: "lan", power: "off", warmupMs: 3000 });
    await hold(desk, level, 1000);
    assert.deepEqual(desk.errors, ["UNAVAILABLE"]);
    return desk;
  }

  it("does not undo a later cue, until the desk moves again", async () => {
    const desk = await inStandby("shutter", 255, "pjlink");
    await Promise.all([runCue(desk.projector, { power: "on", shutter: "closed" }), hold(desk, 255, 60_000)]);
    assert.equal(await read(desk, "shutter"), "closed");
    await hold(desk, 0, 1000);
    await hold(desk, 255, 1000);
    assert.equal(await read(desk, "shutter"), "open");
  });

  it("does not undo a later change that waited for the warm-up", async () => {
    const desk = await inStandby("lightOutput", 0, "PT-RZ670");
    await Promise.all([change(desk, "power", "on"), change(desk, "Light Output", 80), hold(desk, 0, 60_000)]);
    assert.equal(await read(desk, "lightOutput"), 80);
  });

  it("still lands where the later change failed too, or the cue leaves the setting alone", async () => {
    const desk = await inStandby("lightOutput", 0, "PT-RZ670");
    await assert.rejects(rig.finish(change(desk, "lightOutput", 80)), { code: "UNAVAILABLE" });
    await Promise.all([runCue(desk.projector, { power: "on", shutter: "closed" }), hold(desk, 0, 20_000)]);
    assert.equal(await read(desk, "lightOutput"), 10);
  });
});
