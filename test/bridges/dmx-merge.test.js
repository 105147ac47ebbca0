const assert = require("node:assert/strict");
const fc = require("fast-check");
const { useDesk, FRAME_MS } = require("./desk");
const { artNet, sacn, PREVIEW, PRIORITIES, TERMINATED } = require("./packets");

const [OPEN, CLOSE] = ["OSH:0", "OSH:1"];

describe("DMX from several sources", () => {
  const { rig, patch } = useDesk();
  let desk, moves;
  beforeEach(() => {
    desk = patch(["shutter"], { connection: "lan" });
    moves = desk.simulator.changes;
  });

  /** Each source is a payload, or a payload and its sender. */
  async function play(sources, ms) {
    for (let time = 0; time < ms; time += 100) {
      for (const source of sources) desk.send(...[source].flat());
      await rig.advance(100);
    }
  }
  const main = sacn([255], { source: 1, priority: 150 });
  const backup = sacn([0], { source: 2 });
  const priorities = (source, slots) => sacn(slots, { source, startCode: PRIORITIES });
  const says = () => desk.bridge.reception.text;

  it("takes the highest level of equal sACN sources, and says that it merges", async () => {
    await play([backup, sacn([255], { source: 1 })], 3000);
    assert.deepEqual([moves, says()], [[OPEN], "merging sources"]);
  });

  it("only listens for its first 1.5 s, so that a backup that is heard first causes no flash", async () => {
    await play([backup], 900);
    await play([main, backup], 500);
    assert.deepEqual([moves, says()], [[], "listening for sources"]);
    await rig.advance(110);
    assert.deepEqual([moves, says()], [[OPEN], "Desk 1"]);
  });

  it("follows the backup once the main desk has said that it stops, or has been silent for 2.5 s", async () => {
    await play([main, backup], 2000);
    await play([backup], 2400);
    assert.deepEqual(moves, [OPEN]);
    await play([backup], 200);
    assert.deepEqual([moves, says()], [[OPEN, CLOSE], "Desk 2"]);
    await play([main, backup], 2000);
    await play([sacn([255], { source: 1, options: TERMINATED }), backup], 100);
    assert.deepEqual(moves, [OPEN, CLOSE, OPEN, CLOSE]);
  });

  it("holds its look while it is cut off from both, and samples again when they come back", async () => {
    await play([main, backup], 2000);
    await play([backup], 900);
    await rig.advance(60_000);
    assert.equal(says(), "no signal");
    await play([backup], 900);
    await play([main, backup], 2000);
    assert.deepEqual([moves, says()], [[OPEN], "Desk 1"]);
  });

  it("follows at once a lone source that sends only changes", async () => {
    await play([main], 2000);
    await rig.advance(60_000);
    desk.send(sacn([0], { source: 1 }));
    await rig.advance(1);
    assert.deepEqual(moves, [OPEN, CLOSE]);
  });

  it("lets no source drive an address to which it gives priority 0, though its levels come first", async () => {
    const ours = sacn([255], { source: 1 });
    const theirs = sacn([0], { source: 2, priority: 200 });
    await play([ours], 2000);
    await play([ours, theirs], 1000);
    await play([ours, theirs, priorities(2, [0, 200])], 3000);
    await rig.advance(60_000);
    await play([theirs], 900);
    await play([theirs, priorities(2, [0, 200])], 3000);
    assert.deepEqual([moves, says()], [[OPEN], "ignoring levels with address priority 0"]);
  });

  it("puts an address's priority before the packet's, until the source stops sending it", async () => {
    await play([main, backup, priorities(2, [151])], 2000);
    assert.deepEqual(moves, [CLOSE]);
    await play([main, backup], 2700);
    assert.deepEqual(moves, [CLOSE, OPEN]);
  });

  it("merges two Art-Net sources, ignores a third, and keeps a silent one for 10 s", async () => {
    const [low, high] = [artNet([0, 0]), artNet([255, 0])];
    await play(
      [
        [high, "127.0.0.2"],
        [low, "127.0.0.3"],
      ],
      1000,
    );
    assert.equal(says(), "merging sources");
    await play([[low, "127.0.0.3"]], 9800);
    assert.deepEqual(moves, [OPEN]);
    await play(
      [
        [low, "127.0.0.3"],
        [low, "127.0.0.4"],
      ],
      1000,
    );
    await play(
      [
        [low, "127.0.0.3"],
        [low, "127.0.0.4"],
        [high, "127.0.0.2"],
      ],
      2000,
    );
    assert.deepEqual(moves, [OPEN, CLOSE]);
  });

  it("says why it ignores what comes, unless it has a signal", async () => {
    for (const [payload, why] of [
      [Buffer.alloc(512, 255), "data that is not Art-Net or sACN"],
      [sacn([0], { universe: 2 }), "other universes"],
      [sacn([0], { options: PREVIEW }), "preview data"],
      [sacn([0], { startCode: 0x17 }), "other start codes"],
      [sacn([0]).subarray(0, 200), "broken packets"],
      [artNet([]), "frames that end before its address"],
    ]) {
      await play([[payload, "127.0.0.1"]], 1100);
      assert.equal(says(), `ignoring ${why}`);
    }
    assert.deepEqual(moves, []);
    desk.heard.length = 0;
    await play([[artNet([0, 0]), "127.0.0.1"], sacn([0], { universe: 2 })], 3000);
    assert.deepEqual([...new Set(desk.heard)], ["127.0.0.1"]);
  });
});

describe("a flickering DMX channel", () => {
  const { rig, patch } = useDesk();

  for (const [what, frameAt] of Object.entries({
    "a strobe": (frame) => [(frame % 2) * 255],
    "a slow strobe": (frame) => [frame % 30 < 15 ? 0 : 255],
    "noise on a fader": (frame) => artNet([127 + (frame % 2), 0]),
    "one source in two minds": (frame) => sacn([(frame % 2) * 255]),
  })) {
    it(`leaves the shutter closed for ${what}, and opens it a second after that has ended`, async () => {
      const desk = patch(["shutter"], { connection: "lan" });
      await desk.stream(frameAt, 300 * FRAME_MS);
      assert.ok(desk.simulator.changes.length <= 5, desk.simulator.changes.join());
      assert.equal(desk.device.valueOf("shutter"), "closed");
      await rig.advance(1000);
      assert.deepEqual([desk.device.valueOf("shutter"), desk.errors], ["open", []]);
    });
  }

  it("does not delay a short blackout, or its end", async () => {
    const desk = patch(["shutter"], { connection: "lan" });
    await desk.stream([255], 3000);
    await desk.stream([0], FRAME_MS);
    await desk.stream([255], FRAME_MS);
    assert.deepEqual(desk.simulator.changes, [OPEN, CLOSE, OPEN]);
  });

  it("damps a picture mute too", async () => {
    const desk = patch(["pictureMute"], { model: "pjlink", connection: "lan" });
    await desk.stream((frame) => [frame % 2 ? 1 : 255], 3000);
    assert.equal(desk.simulator.changes.length, 3);
  });

  it("opens at most three times in any two seconds, whatever comes, and every close is at once", async () => {
    const desk = patch(["shutter"], { connection: "lan" });
    const openings = [];
    desk.device.onChange = (body) => body === OPEN && openings.push(Date.now());
    for (const [index, ms] of fc.sample(fc.nat(1200), 300).entries()) {
      await desk.stream([(index % 2) * 255], 1, 10);
      if (index % 2 === 0) assert.equal(desk.device.valueOf("shutter"), "closed");
      await rig.advance(ms);
    }
    assert.ok(openings.length > 3);
    assert.ok(openings.every((time, index) => index < 3 || time - openings[index - 3] > 2000));
  });
});
