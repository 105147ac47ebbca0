// The simulated projectors behind one port, what goes wrong with them, and a record of all that they saw.
const misbehave = require("../../dist/src/simulator/misbehaviour");
const { Simulator } = require("../../dist/src/simulator/simulator");

const PASSWORD = "secret";
/** The projectors are set to give no reply to their group. */
const GROUP_ADDRESS = "0A";

/** What can befall one request. */
const FAULTS = {
  ignored: misbehave.ignore,
  "lost reply": misbehave.loseReply,
  slow: misbehave.replyLate(1500),
  late: misbehave.replyLate(11_000),
  busy: misbehave.refuse("busy"),
  refused: misbehave.refuse("parameter"),
  "hang-up instead": misbehave.hangUpInstead,
  "hang-up before reply": misbehave.hangUpBeforeReply,
  "hang-up after reply": misbehave.hangUpAfterReply,
};

/** Every entry of the record has its place `n` in the order of all events, and its time `at`. */
class Room {
  events = 0;
  /** The faults that the next requests will meet. */
  faults = [];
  /** The troubles that last until they are ended, by name. */
  standing = new Map();
  busyUntil = 0;
  arrived = new WeakMap();

  constructor(line, { login, habits, power, warmupMs, replyMs }) {
    const { model, connection, chained } = line;
    const simulator = new Simulator({
      ...{ model, connection, power, warmupMs, coolingMs: warmupMs, replyMs, misbehave: habits },
      ...{ auth: login, password: PASSWORD, ids: chained ? ["1", "2"] : undefined },
    });
    Object.assign(this, { line, simulator, devices: simulator.devices });
    for (const [unit, device] of this.devices.entries()) {
      for (const [index, name] of line.readings.entries()) device.setValue(name, 1 + index + 5 * unit);
      device.onChange = (body) => this.noteChange(device, body);
    }
    simulator.onArrival = (turn) => turn.body !== undefined && this.noteArrival(turn);
    simulator.misbehaviours = [(turn, behave, place) => this.serve(turn, behave, place)];
    this.forget();
  }

  /** Starts a new record. */
  forget() {
    Object.assign(this, { requests: [], changes: [], troubles: [], meddlings: [], unheard: [] });
    this.values = new Map(this.devices.map((device) => [device, []]));
    this.look();
  }

  stamp() {
    return { n: ++this.events, at: Date.now() };
  }

  /** Notes each projector's values, where they differ from the last time. */
  look() {
    const names = ["power", "input", "shutter", this.line.level].filter(Boolean);
    for (const [device, history] of this.values) {
      if (names.every((name) => history.at(-1)?.[name] === device.valueOf(name))) continue;
      history.push({ ...this.stamp(), ...Object.fromEntries(names.map((name) => [name, device.valueOf(name)])) });
    }
  }

  /** The values that a projector's setting has had between two events. */
  held(device, name, from, to) {
    const history = this.values.get(device);
    const first = history.findLastIndex(({ n }) => n <= from.n);
    const during = history.slice(Math.max(first, 0)).filter(({ n }) => n <= to.n);
    return during.map((values) => values[name] ?? device.valueOf(name));
  }

  /** Nothing went wrong between two events, though something may have before. */
  wasCalm(from, to) {
    return !this.troubles.some(({ n, lastN, until }) => n < to.n && (lastN > from.n || until > from.at));
  }

  /** Somebody else changed a projector after the event. */
  meddledSince({ n }) {
    return this.meddlings.some((meddling) => meddling.n > n);
  }

  trouble(kind, ms = 0) {
    const trouble = { ...this.stamp(), kind, lastN: this.events, until: Date.now() + ms };
    this.troubles.push(trouble);
    return trouble;
  }

  begin(kind) {
    const { simulator } = this;
    if (this.standing.has(kind)) return;
    this.standing.set(kind, this.trouble(kind, Infinity));
    if (kind === "mains cut") this.meddle("standby", () => simulator.cutMains());
    else if (kind === "unplugged") {
      simulator.plugged = false;
      simulator.hangUp();
    } else return simulator.misbehave(kind);
    for (const request of this.requests) if (request.answeredAt > Date.now()) delete request.answeredAt;
  }

  mend() {
    for (const [kind, trouble] of this.standing) {
      const { n, at } = this.trouble(`end of ${kind}`);
      Object.assign(trouble, { lastN: n, until: at });
      this.simulator.quirks.delete(kind);
    }
    this.standing.clear();
    this.faults = [];
    this.simulator.plugged = true;
    this.simulator.restoreMains();
  }

  meddle(kind, act) {
    this.look();
    this.meddlings.push({ ...this.stamp(), kind });
    act();
    this.look();
  }

  /** The port as the package opens it. A write that reaches no projector is noted as unheard. */
  open(events) {
    const transport = this.simulator.transport(queueMicrotask)(events);
    return {
      close: () => transport.close(),
      write: (bytes, written) => {
        const write = (this.lastWrite = this.stamp());
        transport.write(bytes, () => {
          if (this.standing.has("mains cut") || this.standing.has("echo-only")) this.unheard.push(write);
          written?.();
        });
      },
    };
  }

  meaningOf(body) {
    const { command, action = "get", value } = this.line.model.catalog.identify(body) ?? {};
    return { body, name: command?.name, action, value, fades: command?.fades, slowMs: command?.[action]?.timeoutMs };
  }

  noteArrival(turn) {
    this.look();
    const request = { ...this.lastWrite, ...this.meaningOf(turn.body), address: turn.address };
    this.requests.push(request);
    this.arrived.set(turn, request);
  }

  noteChange(device, body) {
    const { name } = this.meaningOf(body);
    this.changes.push({ ...this.stamp(), device, name, value: device.valueOf(name), request: this.serving });
  }

  serve(turn, behave, place) {
    const request = (this.serving = this.arrived.get(turn));
    const fault = this.faults.shift();
    this.look();
    const obey = turn.address === GROUP_ADDRESS ? () => misbehave.loseReply(turn, behave) : behave;
    const response = fault && obey === behave ? FAULTS[fault](turn, behave, place) : obey();
    this.look();
    if (fault) this.trouble(fault, response.delayMs);
    this.busyUntil = Math.max(this.busyUntil, Date.now() + response.delayMs);
    if (response.chunks.join("")) request.answeredAt = Date.now() + response.delayMs;
    return response;
  }
}

module.exports = { Room, FAULTS, GROUP_ADDRESS, PASSWORD };
