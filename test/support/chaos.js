// Random commands against random faults on a fake clock, with the guarantees checked. The model test and the soak share it.
const { bodyOf } = require("../../dist/src/catalog/command");
const { checkChange } = require("../../dist/src/projector/change");
const misbehave = require("../../dist/src/simulator/misbehaviour");

const TIMEOUT_MS = 1000;

const sets = (command, values) => values.map((value) => ({ command, value }));
const steps = (commands) =>
  commands.flatMap((command) => ["increment", "decrement"].map((action) => ({ command, action })));
const range = (from, to) => Array.from({ length: to - from + 1 }, (_item, index) => from + index);

/**
 * `readings` are values that no change touches, and whose bare replies could answer one another's queries.
 * Each change has a body of its own, so that a batch can tell which of them reached the device.
 */
const panasonic = {
  readings: {
    color: -31,
    tint: -30,
    sharpness: 3,
    freeze: true,
    onScreen: false,
    installation: "front-ceiling",
    lightOutput: 55,
  },
  repeatable: [
    ...sets("contrast", range(-20, 20)),
    ...sets("input", ["rgb2", "dvi"]),
    ...sets("shutter", ["open", "closed"]),
  ],
  once: [
    ...sets("numericKey", range(0, 9)),
    ...["menuKey", "enterKey", "upKey", "downKey"].map((command) => ({ command })),
  ],
};
const hitachi = {
  readings: { color: 1, tint: 2, sharpness: 0, freeze: true, lampHours: 1234, installation: "front-ceiling" },
  repeatable: [
    ...sets("language", range(0, 15)),
    ...sets("input", ["rgb2", "hdmi1"]),
    ...sets("shutter", ["open", "closed"]),
  ],
  once: steps(["brightness", "contrast", "volume", "microphoneVolume"]),
};
const pjlink = {
  readings: { freeze: true, lampHours: 1234, filterHours: 1, model: "1", serialNumber: "2" },
  repeatable: [
    ...sets("input", ["rgb1", "rgb2", "video1", "digital1", "digital2"]),
    ...sets("shutter", ["open", "closed"]),
  ],
  once: steps(["volume", "microphoneVolume"]),
};

const login = { auth: "md5", password: "secret" };
const LINES = [
  { model: "PT-RZ670", connection: "serial", noise: "\xFF\x02PON\x03\x02cut", ...panasonic },
  { model: "PT-RZ670", connection: "tcp", noise: "\0\x03", ...panasonic },
  { model: "PT-RZ670", connection: "lan", noise: "00PON\r\n", ...login, ...panasonic },
  { model: "CP-D27WN", connection: "serial", noise: "\xFFtest\0", ...hitachi },
  { model: "CP-D27WN", connection: "tcp", noise: "\xFF\0", ...login, ...hitachi },
  { model: "CP-D27WN", connection: "lan", noise: "\xFF\0", ...login, ...hitachi },
  { model: "pjlink", connection: "lan", noise: "%2LKUP=0\r", ...login, auth: "sha256", ...pjlink },
];

const FAULTS = {
  none: () => (_turn, behave) => behave(),
  ignored: () => misbehave.ignore,
  "lost reply": () => misbehave.loseReply,
  slow: () => misbehave.replyLate(TIMEOUT_MS * 0.8),
  late: () => misbehave.replyLate(TIMEOUT_MS * 1.2),
  "very late": () => misbehave.replyLate(TIMEOUT_MS * 4.5),
  busy: () => misbehave.refuse("busy"),
  refused: () => misbehave.refuse("parameter"),
  noise: ({ noise }) => misbehave.precede(noise),
  bytewise: () => misbehave.replyBytewise,
  "hang-up instead": () => misbehave.hangUpInstead,
  "hang-up before reply": () => misbehave.hangUpBeforeReply,
  "hang-up after reply": () => misbehave.hangUpAfterReply,
};

const KINDS = ["read", "repeatable", "once", "wait", "unplug", "plug"];

class Chaos {
  constructor(rig, line, properties = {}) {
    Object.assign(this, { rig, line, faults: [], writes: [] });
    const simulator = (this.simulator = rig.simulator({ ...line, replyMs: 5 }));
    for (const [name, value] of Object.entries(line.readings)) simulator.device.setValue(name, value);
    simulator.misbehaviours = [(turn, behave) => FAULTS[this.faults.shift() ?? "none"](line)(turn, behave)];
    this.projector = rig.projector(simulator, { password: line.password, timeoutMs: TIMEOUT_MS, ...properties });
    const { trace } = this.projector.line;
    const sent = trace.sent.bind(trace);
    trace.sent = (request, bytes) => {
      this.writes.push(request.body);
      sent(request, bytes);
    };
  }

  /** Runs `[kind, number]` steps while the device goes through `faults`, and counts what went wrong. */
  async run(script, faults) {
    const { rig, simulator } = this;
    this.faults = [...faults];
    const pools = { repeatable: [...this.line.repeatable], once: [...this.line.once] };
    const commands = [];
    for (const [kind, number] of script) {
      if (kind === "wait") await rig.advance(number % (3 * TIMEOUT_MS));
      else if (kind === "read") commands.push(this.read(number));
      else if (kind in pools)
        commands.push(...pools[kind].splice(number % pools[kind].length, 1).map((wish) => this.change(wish, kind)));
      else if (!(simulator.plugged = kind === "plug")) simulator.hangUp();
    }
    await rig.finish(Promise.all(commands.map(({ promise }) => promise))).catch(() => undefined);
    simulator.plugged = true;
    await rig.advance(10 * TIMEOUT_MS);
    const report = this.check(commands);
    for (const list of [this.writes, simulator.requests, simulator.times, simulator.changes, this.projector.announced])
      list.length = 0;
    return report;
  }

  track(command, promise) {
    const end = (ending) => Object.assign(command, ending, { writesAtEnd: this.writes.length });
    command.promise = promise.then(
      ({ value }) => end({ ended: true, value }),
      ({ code }) => end({ ended: code !== undefined, code }),
    );
    return command;
  }

  read(number) {
    const readings = Object.entries(this.line.readings);
    const [name, truth] = readings[number % readings.length];
    return this.track({ truth }, this.projector.query(name));
  }

  change(wish, kind) {
    const { command, action, value } = checkChange(this.projector.settings.model, wish);
    return this.track(
      { kind, body: bodyOf(command[action], value), blackout: value === "closed" },
      this.projector.change(wish),
    );
  }

  check(commands) {
    const done = this.simulator.changes;
    const changes = commands.filter(({ body }) => body);
    const count = (list, matches) => list.filter(matches).length;
    const places = done
      .map((body) => changes.findIndex((change) => change.body === body && !change.blackout))
      .filter((place) => place >= 0);
    const [opened, closed] = [({ body }) => this.opens(body), ({ blackout }) => blackout].map((matches) =>
      changes.findIndex(matches),
    );
    const reopened =
      opened >= 0 &&
      opened < closed &&
      done.includes(changes[closed].body) &&
      done.lastIndexOf(changes[opened].body) > done.indexOf(changes[closed].body);
    return {
      commands: commands.length,
      failed: count(commands, ({ code }) => code),
      lost: count(commands, ({ ended, code, body }) => !ended || (body && !code && !done.includes(body))),
      doubled: count(
        changes,
        ({ kind, body }) =>
          kind === "once" &&
          [this.writes, this.simulator.requests].some((list) => list.indexOf(body) !== list.lastIndexOf(body)),
      ),
      misattributed: count(
        commands,
        (command) => "truth" in command && command.ended && !command.code && command.value !== command.truth,
      ),
      late: count(changes, ({ body, writesAtEnd }) => this.writes.includes(body, writesAtEnd)),
      disordered: count(places, (place, index) => place < places[index - 1]) + Number(reopened),
    };
  }

  opens(body) {
    return this.projector.settings.model.catalog.identify(body).value === "open";
  }
}

const BREACHES = ["lost", "doubled", "misattributed", "late", "disordered"];

module.exports = { Chaos, LINES, FAULTS, KINDS, BREACHES };
