// An MQTT broker on loopback: mosquitto, or outside CI aedes where that is not installed.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const net = require("node:net");
const path = require("node:path");
const { freePort, until } = require("../support/system");

const HOST = "127.0.0.1";

async function startMosquitto(program, folder) {
  const port = await freePort();
  const settings = path.join(folder, "mosquitto.conf");
  fs.writeFileSync(settings, `listener ${port} ${HOST}\nallow_anonymous true\n`);
  const child = spawn(program, ["-c", settings]);
  const exited = once(child, "exit");
  let log = "";
  child.stderr.on("data", (chunk) => (log += chunk));
  await until(() => log.includes("running") || child.exitCode !== null);
  if (child.exitCode !== null) throw new Error(`mosquitto did not start:\n${log}`);
  return { port, close: () => child.kill() && exited };
}

async function startAedes() {
  const { Aedes } = await import("aedes");
  const aedes = await Aedes.createBroker();
  const server = net.createServer(aedes.handle).listen(0, HOST);
  await once(server, "listening");
  const close = async () => {
    await new Promise((resolve) => aedes.close(resolve));
    await new Promise((resolve) => server.close(resolve));
  };
  return { port: server.address().port, close };
}

function startBroker(folder) {
  const programs = [...process.env.PATH.split(path.delimiter), "/usr/sbin"].map((dir) => path.join(dir, "mosquitto"));
  const program = programs.find((file) => fs.existsSync(file));
  if (program) return startMosquitto(program, folder);
  if (process.env.CI) throw new Error("mosquitto is not installed, and CI must run the MQTT example against it.");
  console.log("\n  mosquitto is not installed, so the MQTT example runs against aedes.");
  return startAedes();
}

module.exports = { startBroker };
