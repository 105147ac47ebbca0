// UDP on loopback.
const dgram = require("node:dgram");
const { once } = require("node:events");

const HOST = "127.0.0.1";

/** A socket on a free port. `received` lists what has come, and `post` sends packets to a port. */
async function openSocket() {
  const socket = dgram.createSocket("udp4").bind(0, HOST);
  await once(socket, "listening");
  const received = [];
  socket.on("message", (bytes) => received.push(bytes));
  return {
    port: socket.address().port,
    received,
    async post(port, ...packets) {
      for (const packet of packets) await new Promise((resolve) => socket.send(packet, port, HOST, resolve));
    },
    close: () => once(socket.close(), "close"),
  };
}

async function freeUdpPort() {
  const socket = await openSocket();
  await socket.close();
  return socket.port;
}

module.exports = { HOST, openSocket, freeUdpPort };
