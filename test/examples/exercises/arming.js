const assert = require("node:assert/strict");

module.exports = {
  async "stand-by-and-go"(example, venue) {
    const both = (value) => ({ "Cyc left": value, "Cyc right": value });
    await example.answer("Preset", "done");
    assert.deepEqual(await venue.read("cyc", "shutterFadeOut"), both(0));

    assert.equal((await example.answer("Stand by", "done")).response.armed, true);
    assert.deepEqual(await venue.read("cyc", "shutterFadeOut"), both(2));
    assert.deepEqual(await venue.read("cyc", "shutter"), both("open"));

    assert.equal((await example.answer("Go", "done")).response.armed, undefined);
    assert.deepEqual(await venue.read("cyc", "shutter"), both("closed"));
    assert.deepEqual(example.seen("failure"), []);
  },
};
