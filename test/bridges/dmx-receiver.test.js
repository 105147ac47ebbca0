const assert = require("node:assert/strict");
const fc = require("fast-check");
const { DmxReceiver } = require("../../dist/src/bridges/dmx/receiver");
const { readDmxSettings } = require("../../dist/src/bridges/dmx/settings");
const { useRig } = require("../support/rig");
const { artNet, sacn, PREVIEW, TERMINATED } = require("./packets");

const DESK = "127.0.0.1";
const firstLevel = (receiver, payload, sender) => receiver.frameOf(payload, sender)?.levels[0];

describe("the DMX receiver", () => {
  const rig = useRig();
  const receiverOf = (universe, frame = () => undefined) =>
    new DmxReceiver(readDmxSettings({ universe, channels: [{ channel: 1, command: "shutter" }] }), {
      frame,
      reception: () => undefined,
    });

  /** Channel 1's level, at once or after the sampling period. */
  function heard(payload, universe, sender) {
    let late;
    const level = firstLevel(
      receiverOf(universe, ({ levels }) => ([late] = levels)),
      payload,
      sender,
    );
    rig.clock.tick(20_000);
    return level ?? late;
  }

  it("takes plain frames in every form, whatever the universe", () => {
    const forms = [
      Buffer.from([9]),
      Uint8Array.of(9),
      [9],
      ["9"],
      { 1: 9 },
      "[9]",
      '{"1":"9"}',
      Buffer.from('{"1":9}'),
    ];
    for (const payload of forms) assert.equal(heard(payload, 7), 9);
    assert.equal(heard(Buffer.from([0, 16, 0, 0])), 0);
    assert.equal(heard([null, 9]), undefined);
  });

  it("refuses what is no frame", () => {
    for (const payload of [undefined, 5, "on", "[1,", [256], [-1], [1.5], [true], { 0: 1 }, { 513: 1 }, { dim: 1 }])
      assert.throws(() => heard(payload), { code: "INVALID_VALUE" });
  });

  it("takes only its universe, counting all 15 bits of Art-Net's", () => {
    assert.equal(heard(artNet([9, 0], { universe: 0x7f12 }), 0x7f12), 9);
    assert.equal(heard(artNet([9, 0], { universe: 0x0112 }), 0x12), undefined);
    assert.equal(heard(sacn([9], { universe: 63_999 }), 63_999), 9);
    assert.equal(heard(sacn([9], { universe: 2 }), 1), undefined);
  });

  it("takes each protocol's first universe where none is set", () => {
    const packets = [artNet([9, 0]), artNet([9, 0], { universe: 1 }), sacn([9]), sacn([9], { universe: 2 })];
    assert.deepEqual(
      packets.map((packet) => heard(packet)),
      [9, undefined, 9, undefined],
    );
  });

  it("ignores packets that hold no live levels", () => {
    for (const packet of [
      artNet([9, 0], { opcode: 0x2000 }),
      artNet([9, 0], { opcode: 0x5100 }),
      artNet([9, 0], { length: 512 }),
      artNet(Array(514).fill(9)),
      sacn([9], { startCode: 0xdd }),
      sacn([9], { options: PREVIEW }),
      sacn([9], { options: TERMINATED }),
      sacn([9], { root_vector: 8 }),
      sacn([9], { propertyValueCount: 0 }),
    ])
      assert.equal(heard(packet), undefined);
  });

  it("ignores a packet wherever it is cut off", () => {
    for (const packet of [artNet(Array(512).fill(9)), sacn([9])]) {
      for (let length = 0; length < packet.length; length++) {
        assert.equal(heard(packet.subarray(0, length), undefined, DESK), undefined);
        if (length > 4) assert.equal(heard(packet.subarray(0, length)), undefined);
      }
    }
  });

  it("never throws for a datagram, and never takes a stray one for levels", () => {
    const starts = fc.constantFrom(artNet([]).subarray(0, 10), sacn([]).subarray(0, 118));
    fc.assert(
      fc.property(starts, fc.uint8Array({ maxLength: 600, size: "max" }), (start, rest) => {
        heard(Buffer.concat([start, rest]), undefined, DESK);
        assert.equal(heard(Buffer.from([1, ...rest]), undefined, DESK), undefined);
      }),
    );
  });

  for (const make of [sacn, artNet]) {
    it(`drops an overtaken ${make.name} packet, across the counter's wrap, but follows a restart`, async () => {
      const receiver = receiverOf();
      receiver.frameOf(make([9, 0], { sequence: 253 }), DESK);
      await rig.advance(1500);
      const takes = (sequence) => firstLevel(receiver, make([9, 0], { sequence }), DESK) === 9;
      assert.deepEqual([254, 2, 255, 1, 3, 100, 5, 4].map(takes), [true, true, false, false, true, true, true, false]);
      await rig.advance(5000);
      assert.ok(takes(4));
      receiver.close();
    });
  }
});
