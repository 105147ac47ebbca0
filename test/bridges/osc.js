// OSC as osc-js writes and reads it, which shares no code with the library that the node uses.
const OSC = require("osc-js");

const message = (address, ...args) => new OSC.Message(address, ...args);

function bundle(...parts) {
  const whole = new OSC.Bundle();
  for (const part of parts) whole.add(part);
  return whole;
}

const pack = (packet) => Buffer.from(packet.pack());

/** A packet as `[address, ...arguments]`. */
function unpack(bytes) {
  const read = new OSC.Message();
  read.unpack(new DataView(Uint8Array.from(bytes).buffer));
  return [read.address, ...read.args];
}

module.exports = { message, bundle, pack, unpack };
