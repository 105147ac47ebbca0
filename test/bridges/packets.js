// What lighting desks send.
const { Packet } = require("sacn");

/** An ArtDmx packet. `opcode` and `length` are there to spoil it. */
function artNet(levels, { universe = 0, sequence = 0, opcode = 0x5000, length = levels.length } = {}) {
  const header = [opcode & 0xff, opcode >> 8, 0, 14, sequence, 0, universe & 0xff, universe >> 8, length >> 8, length];
  return Buffer.concat([Buffer.from("Art-Net\0"), Buffer.from(header), Buffer.from(levels)]);
}

/** An sACN data packet, made by the `sacn` package. `fields` sets those that its constructor does not take. */
function sacn(levels, { universe = 1, sequence = 0, priority, source, ...fields } = {}) {
  const payload = Object.fromEntries(levels.map((level, index) => [index + 1, level]));
  const sourceName = source && `Desk ${source}`;
  const cid = source && Buffer.alloc(16, source);
  return Object.assign(
    new Packet({ universe, sequence, priority, cid, sourceName, payload, useRawDmxValues: true }),
    fields,
  ).buffer;
}

/** An ArtPoll packet, for every universe or for a range. */
function artPoll([bottom, top] = []) {
  const target = top === undefined ? [0, 0] : [0x20, 0, top >> 8, top & 0xff, bottom >> 8, bottom & 0xff];
  return Buffer.concat([Buffer.from("Art-Net\0"), Buffer.from([0x00, 0x20, 0, 14, ...target])]);
}

module.exports = { artNet, artPoll, sacn, PRIORITIES: 0xdd, PREVIEW: 0x80, TERMINATED: 0x40 };
