const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");

module.exports = {
  async "backup-and-clone"(example, venue) {
    await example.press("Switch on");
    await venue.reaches("Spare", "power", "on");
    await example.press("Adjust");
    await venue.reaches("Original", "lightOutput", 70);
    await example.answer("Back up", "saved");
    const file = path.join(venue.folder, "projector-backup.json");
    const backup = JSON.parse(fs.readFileSync(file, "utf8"));
    assert.equal(backup.contrast, 12);

    assert.notDeepEqual(await venue.read("Spare", "settings"), backup);
    await example.answer("Clone", "applied");
    assert.deepEqual(await venue.read("Spare", "settings"), backup);

    fs.writeFileSync(file, `\ufeff${JSON.stringify({ ...backup, contrast: -3 })}\r\n`, "utf16le");
    await example.answer("Restore", "applied");
    assert.deepEqual(await venue.read("pair", "contrast"), { Original: -3, Spare: 12 });
  },
};
