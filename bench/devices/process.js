// The devices' process: a server on loopback for each, and one log of when every request arrived.
const { once } = require("node:events");
const net = require("node:net");
const { setTimeout: sleep } = require("node:timers/promises");
const { now } = require("../lib/clock");
const kinds = require("./kinds");

const options = JSON.parse(process.argv[2]);
const { kind, count = 1, replyMs = 0 } = options;
const losing = new Set();
let log = [];

function serve(socket, device, { greeting, terminator, answer, hangsUp, shutter }) {
  let rest = "";
  function reply(entry) {
    const bytes = answer(entry.request);
    entry.repliedAt = now();
    entry.shutter = shutter?.();
    if (losing.delete(device)) process.send({ lostBy: device });
    else if (hangsUp) socket.end(bytes, "latin1");
    else socket.write(bytes, "latin1");
  }
  socket.on("error", () => socket.destroy());
  socket.on("data", (chunk) => {
    const at = now();
    const text = rest + chunk.toString("latin1");
    const requests = terminator ? text.split(terminator) : [text, ""];
    rest = requests.pop();
    for (const request of requests) {
      const entry = { device, request: request + (terminator ?? ""), at, repliedAt: at };
      log.push(entry);
      if (replyMs > 0) setTimeout(reply, replyMs, entry);
      else setImmediate(reply, entry);
    }
  });
  if (greeting) socket.write(greeting, "latin1");
}

async function listen(device) {
  const accept = kinds[kind](options);
  const server = net.createServer({ noDelay: true }, (socket) => serve(socket, device, accept()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

const calls = {
  takeLog() {
    process.send({ log });
    log = [];
  },
  loseReplies() {
    for (let device = 0; device < count; device++) losing.add(device);
  },
  async callCues({ count: cues, meanPauseMs }) {
    for (let cue = 1; cue <= cues; cue++) {
      await sleep(meanPauseMs * (0.5 + Math.random()));
      process.send({ calledAt: now() });
    }
  },
};

process.on("disconnect", () => process.exit());
process.on("message", (message) => calls[message.call](message));
Promise.all(Array.from({ length: count }, (_, device) => listen(device))).then((ports) => process.send({ ports }));
