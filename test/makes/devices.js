// An Epson, an NEC and a Sony that say what their makers' documents say, with the timing seen on real units.
// Nothing here comes from src/. `heard` lists the commands that a device received, and `now` is what it shows.
const { once } = require("node:events");
const net = require("node:net");
const { hex, scripted } = require("../support/scripted");

const OPENING = hex("45 53 43 2F 56 50 2E 6E 65 74 10 03 00 00");
const EVENT = "IMEVENT=0001 03 00000002 00000000 T1 F1\r:";

/** `instead[request]` lists replies, or functions of the connection, that are used up before the usual one. */
function device(properties, now, reply, greeting) {
  const self = Object.assign(scripted(properties, { greeting, answer }), { now, heard: [], instead: {} });
  function answer(bytes, connection) {
    const request = properties.model.startsWith("NP") ? spaced(bytes) : bytes.trim();
    self.heard.push(request);
    const odd = self.instead[request]?.shift();
    return typeof odd === "function" ? odd(connection) : (odd ?? reply(request, connection));
  }
  return Object.assign(self, { greeting, answer });
}

function epson(connection, { power = "04", onMs = 35_000, offMs = 130_000, fades = true } = {}) {
  const now = { PWR: power, SOURCE: "10", MUTE: "OFF", FREEZE: "OFF", SIGNAL: "01", LAMP: "1200", ERR: "00" };
  if (fades) Object.assign(now, { FADEIN: "0", FADEOUT: "0" });
  return device({ model: "EB-L1100U", connection }, now, (request, link) => {
    if (request.startsWith(OPENING)) return OPENING + hex("20 00");
    const [, name, value] = /^(\w+)(?:\?| (.+))$/.exec(request) ?? [];
    const event = connection === "lan" ? EVENT : "";
    if (name === "PWR" && value) {
      const target = value === "ON" ? "01" : "04";
      const finish = () => Object.assign(now, { PWR: target }) && link.write(`${event}:`);
      setTimeout(finish, now.PWR === target ? 0 : value === "ON" ? onMs : offMs);
      return event;
    }
    const awake = now.PWR === "01" || ["PWR", "LAMP", "ERR"].includes(name);
    if (!awake || !(name in now || name === "POPLP")) return `${event}ERR\r:`;
    if (value) now[name] = value;
    return event + (value ? ":" : `${name}=${now[name]}\r:`);
  });
}

const spaced = (bytes) =>
  [...Buffer.from(bytes, "latin1")]
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join(" ")
    .toUpperCase();

/** A reply from ID 01 and model code 10, with its data padded to a length, and its sum. */
function necReply(head, data = "", length = 0) {
  const padded = hex(data).padEnd(length, "\0");
  const bytes = hex(`${head} 01 10`) + String.fromCharCode(padded.length) + padded;
  return bytes + String.fromCharCode([...bytes].reduce((sum, byte) => sum + byte.charCodeAt(0), 0) % 256);
}

function nec(connection, { power = "00", onMs = 30_000, offMs = 60_000 } = {}) {
  const now = { power, input: "01 01", mute: "00" };
  const move = (during, after, ms) => {
    now.power = during;
    setTimeout(() => (now.power = after), ms);
  };
  const changes = {
    "02 01 00 00 00 03": () => move("05", "10", offMs),
    "02 03 00 00 02 01 A1 A9": () => Object.assign(now, { input: "01 21", mute: "00" }) && "00",
    "02 10 00 00 00 12": () => void (now.mute = "01"),
    "02 11 00 00 00 13": () => void (now.mute = "00"),
    "02 27 00 00 01 01 2B": () => "01 00",
    "02 1F 00 00 01 00 22": () => "00 00",
  };
  return device({ model: "NP-PA653U", connection }, now, (request) => {
    const [success, refusal] = ["2", "A"].map((kind) => kind + request.slice(1, 5));
    if (request === "00 BF 00 00 01 02 C2")
      return necReply(success, `02 ${now.power} 00 ${now.input} FF ${now.mute}`, 16);
    if (["02", "05"].includes(now.power)) return "";
    if (request === "00 88 00 00 00 88") return necReply(success, "", 12);
    if (request === "03 96 00 00 02 00 01 9C") return hex("23 96 01 10 06 00 01 50 46 00 00 67");
    if (request === "02 00 00 00 00 02") {
      if (now.power !== "04") move("02", "04", onMs);
      return hex("22 00 01 10 00 33");
    }
    if (now.power !== "04") return necReply(refusal, "02 0D");
    return request in changes ? necReply(success, changes[request]()) : necReply(refusal, "00 01");
  });
}

/** SHA-256 of `0123abcdProjector`. */
const SONY_LOGIN = "d4ff5876b856325c8bf49a4d1626193177b1ab16d072dd8556926c34659e8c11";

function sony(connection, { power = "standby", onMs = 21_000, offMs = 128_000, changeMs = 750 } = {}) {
  const now = { power_status: power, input: "rgb1", blank: "off", signal: "1080/60p", pic_pos_sel: "custom1" };
  const always = { error: ["no_err"], warning: ["no_warn"], timer: [{ operation: 3400 }, { light_src: 2300 }] };
  let starting;
  const become = (state, ms) => setTimeout(() => (now.power_status = state), ms);
  const reply = (request, link) => {
    if (/^[\da-f]{64}$/.test(request)) return request === SONY_LOGIN ? "OK\r\n" : "err_auth\r\n";
    const [, name, value] = /^(\w+) (?:\?|"(.*)")$/.exec(request) ?? [];
    if (name in always || name === "power_status") return `${JSON.stringify(always[name] ?? now[name])}\r\n`;
    if (request === 'power "on"' && now.power_status === "standby") {
      starting ??= [become("startup", onMs * (10 / 21)), become("on", onMs)];
    } else if (now.power_status !== "on") return "err_inactive\r\n";
    else if (request === 'power "off"') {
      [now.power_status, starting] = ["cooling1", undefined];
      become("standby", offMs);
    }
    if (name === "power") return "ok\r\n";
    if (!(name in now)) return "err_cmd\r\n";
    if (!value) return `"${now[name]}"\r\n`;
    now[name] = value;
    setTimeout(() => link.write("ok\r\n"), changeMs);
  };
  const greeting = connection === "lan" ? "0123abcd\r\n" : "";
  return device({ model: "VPL-FHZ65", connection, password: "Projector" }, now, reply, greeting);
}

/** Serves a device on a free loopback port. */
async function serve({ greeting = "", answer }) {
  const server = net.createServer({ noDelay: true }, (socket) => {
    const write = (bytes) => bytes && socket.writable && socket.write(bytes, "latin1");
    socket.on("error", () => socket.destroy());
    socket.on("data", (chunk) => write(answer(chunk.toString("latin1"), { write })));
    write(greeting);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

module.exports = { epson, nec, sony, necReply, serve, EVENT, OPENING, SONY_LOGIN };
