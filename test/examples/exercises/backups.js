const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { compareBackups } = require("../../../dist/src/show/compare");

module.exports = {
  async "backup-and-clone"(example, venue) {
    await example.press("Switch on");
    await venue.reaches("Spare", "power", "on");
    await example.press("Adjust");
    await venue.reaches("Original", "lightOutput", 70);
    const file = path.join(venue.folder, await example.answer("Back up", "saved"));
    const text = fs.readFileSync(file, "utf8");
    const backup = JSON.parse(text);
    assert.equal(backup.contrast, 12);

    assert.notDeepEqual(compareBackups(await venue.read("Spare", "settings"), backup), []);
    assert.ok((await example.answer("Clone", "left alone")).includes("standbyMode"));
    assert.deepEqual(compareBackups(await venue.read("Spare", "settings"), backup), []);

    assert.notEqual(path.join(venue.folder, await example.answer("Back up", "saved")), file);
    assert.equal(fs.readFileSync(file, "utf8"), text);
    const newest = path.join(path.dirname(file), fs.readdirSync(path.dirname(file)).sort().at(-1));
    fs.writeFileSync(newest, `\ufeff${JSON.stringify({ ...backup, contrast: -3 })}\r\n`, "utf16le");
    await example.answer("Restore", "applied");
    assert.deepEqual(await venue.read("pair", "contrast"), { Original: -3, Spare: 12 });
  },
};
