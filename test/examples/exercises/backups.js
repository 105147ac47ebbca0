const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { compareBackups } = require("../../../dist/src/show/compare");

module.exports = {
  async "backup-and-clone"(example, venue) {
    const backUp = async () => path.join(venue.folder, (await example.answer("Back up", "saved")).filename);
    assert.match(await backUp(), /Original-[\dT.-]+Z-partial\.json$/);
    assert.equal(example.seen("problem")[0].error.code, "PARTIAL");

    await example.press("Switch on");
    await venue.reaches("Spare", "power", "on");
    await example.press("Adjust");
    await venue.reaches("Original", "lightOutput", 70);
    const file = await backUp();
    const text = fs.readFileSync(file, "utf8");
    const backup = JSON.parse(text);
    assert.equal(backup.contrast, 12);

    assert.notDeepEqual(compareBackups(await venue.read("Spare", "settings"), backup), []);
    assert.ok((await example.answer("Clone", "left alone")).skipped.includes("standbyMode"));
    assert.deepEqual(compareBackups(await venue.read("Spare", "settings"), backup), []);

    fs.writeFileSync(await backUp(), `\ufeff${JSON.stringify({ ...backup, contrast: -3 })}\r\n`, "utf16le");
    assert.equal(fs.readFileSync(file, "utf8"), text);
    assert.equal((await example.answer("Restore", "applied")).skipped, undefined);
    assert.deepEqual(await venue.read("pair", "contrast"), { Original: -3, Spare: 12 });
  },
};
