// A lighting desk in a process of its own: sACN from the `sacn` package, to a port on loopback.
const dgram = require("node:dgram");
const { Packet } = require("sacn");

const SEQUENCE = 111;
const LEVELS = 126;
const CUE_MS = 2000;
const FADE_MS = 10_000;

const { port, universes, hz, fixtures, footprint } = JSON.parse(process.argv[2]);
const socket = dgram.createSocket("udp4");
const packets = Array.from(
  { length: universes },
  (_, index) => new Packet({ universe: index + 1, sequence: 0, payload: {} }).buffer,
);
const start = performance.now();
let frame = 0;
let fading = false;

/** The rest of the rig changes in every frame. Each projector has a shutter and then a fader. */
function send() {
  const ms = (frame * 1000) / hz;
  for (const packet of packets) {
    packet[SEQUENCE] = frame;
    packet.fill(frame, LEVELS);
    for (let fixture = 0; fixture < fixtures; fixture++) {
      const fader = fading ? ((ms % FADE_MS) / FADE_MS) * 255 : 255;
      packet.set([Math.floor(ms / CUE_MS) % 2 ? 0 : 255, fader], LEVELS + fixture * footprint);
    }
    socket.send(Buffer.from(packet), port, "127.0.0.1");
  }
  setTimeout(send, start + (++frame * 1000) / hz - performance.now());
}

process.on("message", () => (fading = true)).on("disconnect", () => process.exit());
socket.bind(0, "127.0.0.1", send);
