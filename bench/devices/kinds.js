// Each kind makes one device: a function that gives the rules for a new connection to it. All are switched on.
const { createHash, randomBytes } = require("node:crypto");

const PJLINK_READINGS = { POWR: "1", INPT: "31", AVMT: "30", ERST: "000000", LAMP: "1250 1" };

/** Echoes a change without its address. */
function panasonicTcp() {
  return () => ({ terminator: "\x03", answer: (request) => request.replace("ADZZ;", "") });
}

/** Wants an MD5 login, echoes one change and hangs up. */
function panasonicLan({ username, password }) {
  return () => {
    const nonce = randomBytes(4).toString("hex");
    function answer(request) {
      const digest = createHash("md5").update(`${username}:${password}:${nonce}`).digest("hex");
      return request.startsWith(digest) ? request.slice(digest.length).replace("ADZZ;", "") : "ERRA\r";
    }
    return { greeting: `NTCONTROL 1 ${nonce}\r`, terminator: "\r", answer, hangsUp: true };
  };
}

/** Class 1. With a password, a connection's first command must carry the MD5 digest. */
function pjlink({ password }) {
  const readings = { ...PJLINK_READINGS };
  function obey(request) {
    const [command, parameter] = [request.slice(2, 6), request.slice(7, -1)];
    if (!(command in readings)) return `%1${command}=ERR1\r`;
    if (parameter === "?") return `%1${command}=${readings[command]}\r`;
    readings[command] = parameter;
    return `%1${command}=OK\r`;
  }
  return () => {
    const nonce = randomBytes(4).toString("hex");
    let digest = password ? createHash("md5").update(`${nonce}${password}`).digest("hex") : "";
    function answer(request) {
      if (!request.startsWith(digest)) return "PJLINK ERRA\r";
      const command = request.slice(digest.length);
      digest = "";
      return obey(command);
    }
    return { greeting: password ? `PJLINK 1 ${nonce}\r` : "PJLINK 0\r", terminator: "\r", answer };
  };
}

/** Any model, from the package's simulator, which cuts its own frames. */
function simulated({ model: name, connection }) {
  const { findModel } = require("../../dist/src/protocols/models");
  const { Device } = require("../../dist/src/simulator/device");
  const model = findModel(name);
  const device = new Device(model, { power: "on" });
  return () => {
    const responder = model.make.responder([device], {
      framing: model.framing(connection),
      auth: "none",
      quirks: new Set(),
    });
    const answer = (bytes) =>
      responder
        .receive(bytes)
        .map((turn) => turn.respond())
        .join("");
    return { greeting: responder.greeting, answer, shutter: () => device.valueOf("shutter") };
  };
}

const rz670 = (options) => simulated({ ...options, model: "PT-RZ670" });

module.exports = { panasonicTcp, panasonicLan, pjlink, simulated, rz670 };
