// What can happen in a scenario. A step is `[kind, a, b]`, whose numbers choose its projector and its values.
const { FAULTS } = require("./room");
const { NODES } = require("./venue");

const WAITS_MS = [1, 10, 40, 200, 600, 1500, 3000, 9000, 12_000, 30_000];
const SHUTTERS = ["closed", "open"];

const pick = (list, number) => list[number % list.length];
const targetOf = ({ projectors }, number) => pick([...projectors.map(({ name }) => name), "one", "wall"], number);

function set(venue, node, who, name, value, more) {
  if (name) venue.send(node, targetOf(venue, who), { command: name, payload: value, ...more }, [[name, "set", value]]);
}

function read(venue, who, name) {
  venue.send("query", targetOf(venue, who), { payload: name }, [[name, "get"]]);
}

/** Its keys are given backwards, and must be carried out in the documented order. */
function cue(venue, who, number, more) {
  const { inputs, level, levels } = venue.line;
  const power = pick([undefined, undefined, undefined, "on", "off"], number);
  const shutter = pick([...SHUTTERS, undefined], number);
  const asks = [
    power === "on" && ["power", power],
    shutter === "closed" && ["shutter", shutter],
    ["input", pick(inputs, number >> 1)],
    level && number % 2 && [level, pick(levels, number >> 2)],
    shutter === "open" && ["shutter", shutter],
    power === "off" && ["power", power],
  ].filter(Boolean);
  const payload = { ...Object.fromEntries(asks.toReversed()), ...(shutter && number % 7 < 2 && { fade: 2 }) };
  const orders = asks.map(([name, value]) => [name, "set", value]);
  venue.send("cue", targetOf(venue, who), { payload, ...more }, orders);
}

const fadeOf = ({ line }, number) => (line.fades ? { fade: pick([1, 2], number) } : {});

function remote({ room, line }, number) {
  const keys = [["power", "on"], ["power", "off"], ...SHUTTERS.map((value) => ["shutter", value])];
  const key = pick([...keys, ["input", pick(line.inputs, number >> 3)]], number);
  room.meddle(`remote ${key.join(" ")}`, () => room.simulator.remote(...key));
}

/** Each kind with its weight. One that takes time returns how long, or a promise. */
const STEPS = {
  wait: [12, (_venue, a) => pick(WAITS_MS, a)],
  close: [5, (venue, a) => set(venue, "shutter", a, "shutter", "closed")],
  open: [3, (venue, a) => set(venue, "shutter", a, "shutter", "open")],
  toggle: [1, (venue, a, b) => set(venue, ...(b % 4 ? ["shutter", a, "shutter"] : ["power", a, "power"]), "toggle")],
  fade: [2, (venue, a, b) => set(venue, "shutter", a, "shutter", pick(SHUTTERS, b), fadeOf(venue, b >> 1))],
  power: [3, (venue, a, b) => set(venue, "power", a, "power", pick(["on", "on", "off"], b))],
  input: [3, (venue, a, b) => set(venue, "input", a, "input", pick(venue.line.inputs, b))],
  level: [2, (venue, a, b) => set(venue, "command", a, venue.line.level, pick(venue.line.levels, b))],
  "latest input": [2, (venue, a, b) => set(venue, "fader", a, "input", pick(venue.line.inputs, b))],
  "latest level": [1, (venue, a, b) => set(venue, "fader", a, venue.line.level, pick(venue.line.levels, b))],
  "latest shutter": [1, (venue, a, b) => set(venue, "fader", a, "shutter", pick(SHUTTERS, b))],
  key: [
    1,
    (venue, a) => {
      const { key } = venue.line;
      if (key) venue.send("command", targetOf(venue, a), key, [[key.command, key.action]]);
    },
  ],
  cue: [4, (venue, a, b) => cue(venue, a, b)],
  "arm a cue": [1, (venue, a, b) => cue(venue, a, b, { armOnly: true })],
  "arm a fade": [
    1,
    (venue, a, b) => set(venue, "shutter", a, "shutter", "closed", { ...fadeOf(venue, b), armOnly: true }),
  ],
  read: [4, (venue, a, b) => read(venue, a, pick([...venue.line.readings, "input", "shutter", "status"], b))],
  fault: [5, ({ room }, a) => void room.faults.push(pick(Object.keys(FAULTS), a))],
  outage: [2, ({ room, line }, a) => room.begin(pick(["mains cut", "mains cut", "unplugged", ...line.outages], a))],
  mend: [4, ({ room }) => room.mend()],
  remote: [2, remote],
  "second controller": [
    1,
    (venue, a) => {
      if (!venue.line.ownPort) return;
      venue.room.simulator.accept({ write() {}, hangUp() {} }).closed();
      if (a % 2) remote(venue, a >> 1);
    },
  ],
  deploy: [
    1,
    (venue, a) => venue.redeploy(pick([...venue.projectors.map(({ name }) => name), "one", ...Object.keys(NODES)], a)),
  ],
  /** Too slow to draw at random: `b` closes, or `b` inputs. */
  flood: [
    0,
    (venue, a, b) => {
      for (let sent = 0; sent < b; sent++) STEPS[a % 2 ? "input" : "close"][1](venue, 0, sent);
    },
  ],
};

module.exports = { STEPS };
