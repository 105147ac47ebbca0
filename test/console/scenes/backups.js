const assert = require("node:assert/strict");
const { setTimeout: sleep } = require("node:timers/promises");
const { refuse, when } = require("../../../dist/src/simulator/misbehaviour");

const small = { model: "PT-F300", connection: "tcp", gapMs: 0 };
const projectors = {
  "Twin A": { ...small, values: { contrast: 9 } },
  "Twin B": { ...small, values: { contrast: 4 } },
  "Twin slow": { replyMs: 40 },
};

const fileOf = (content) => ({ name: "file.json", buffer: Buffer.from(content) });

function tests(stage) {
  const rows = async ({ page }) =>
    (await page.locator("tbody tr").allInnerTexts()).map((row) => row.split(/\s+/).join(" "));

  it("compares a projector with its neighbour and with a file, and restores a backup onto the other", async () => {
    const user = await stage.enterAt("backups", "Twin A", "Twin B");
    await user.push("Compare");
    await user.sees("Settings that differ: 1");
    assert.deepEqual(await rows(user), ["Contrast 9 4"]);
    await user.inspect();
    const file = await user.download("Download");
    assert.match(file.name, /^Twin-A-[\d-]+\.json$/);

    await user.workOn("Twin B");
    await user.upload("Compare with a file", file);
    await user.sees("Settings that differ: 1");
    assert.deepEqual(await rows(user), ["Contrast 4 9"]);
    const { simulator, device } = stage.projector("Twin B");
    simulator.misbehaviours = [when(/^VBR/, refuse("parameter"))];
    await user.upload("Restore from a file", file);
    await user.push("Restore", user.dialog);
    await user.sees("these settings did not take");
    assert.match(await user.page.locator("details[open]").innerText(), /^Rejected \(1\)\s+Brightness$/);
    assert.equal(device.valueOf("contrast"), 9);
  });

  it("refuses a file that is no backup", async () => {
    const user = await stage.enterAt("backups", "Twin A");
    for (const content of ["name,model", "[1]", "{}"]) {
      await user.upload("Restore from a file", fileOf(content));
      await user.sees("file.json is not a backup.");
      await user.push("Dismiss");
    }
  });

  it("shows progress, and asks nothing more once it is stopped", async () => {
    const user = await stage.enterAt("backups", "Twin slow");
    await user.push("Download");
    await user.sees(/^[1-9]\d* \/ \d{3}$/);
    await user.push("Stop");
    await user.sees("Stopped before it had finished.");
    const { requests } = stage.projector("Twin slow");
    const before = requests.length;
    await sleep(600);
    assert.ok(requests.length - before <= 8, "at most a poll");
  });
}

module.exports = { title: "backups", projectors, tests };
