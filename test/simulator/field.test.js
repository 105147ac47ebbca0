// The simulator's side of what projectors do in the field, byte for byte.
const assert = require("node:assert/strict");
const { createHash } = require("node:crypto");
const { operate } = require("../../dist/src/simulator/operate");
const { useRig } = require("../support/rig");
const { hex } = require("../support/scripted");

const hash = (algorithm, text) => createHash(algorithm).update(text).digest("hex");
const HUNG_UP = "<hung up>";

/** `say` gives all that has come back since it was last called. */
function connect(simulator) {
  let heard = "";
  const socket = simulator.accept({ write: (bytes) => (heard += bytes), hangUp: () => (heard += HUNG_UP) });
  return function say(bytes = "") {
    if (bytes) socket.receive(bytes);
    const answer = heard;
    heard = "";
    return answer;
  };
}

describe("the simulator in the field", () => {
  const rig = useRig();
  const panasonic = { model: "PT-D5700", connection: "lan" };
  const serial = { model: "PT-D5700", connection: "tcp" };
  const pjlink = { model: "pjlink", connection: "lan" };
  const login = { auth: "md5", password: "secret" };

  const DIALOGUES = [
    ["echo", serial, ["\x02QIN\x03", "\x02QIN\x03\x02RG1\x03"]],
    ["echo-only", serial, ["\x02ADZZ;PON\x03", "\x02ADZZ;PON\x03"]],
    ["deaf-after-first", panasonic, ["00QPW\r", "00001\r"], ["00QPW\r", ""]],
    ["nonsense-lamp-status", panasonic, ["00Q$S\r", "007F\r"], ["00QPW\r", "00001\r"]],
    ["err4-in-standby", { ...panasonic, power: "off" }, ["00IIS:DVI\r", "ERR4\r"], ["00QPW\r", "00000\r"]],
    ["input-lifts-mute", pjlink, ["%1AVMT 31\r%1INPT 31\r%1AVMT ?\r", "%1AVMT=OK\r%1INPT=OK\r%1AVMT=21\r"]],
    ["input-lifts-mute", panasonic, ["00OSH:1\r00IIS:DVI\r00QSH\r", "00OSH:1\r00IIS:DVI\r001\r"]],
    ["err3-in-warm-up", { ...pjlink, power: "off" }, ["%1POWR 1\r", "%1POWR=OK\r"], ["%1POWR ?\r", "%1POWR=ERR3\r"]],
    ["class-1", pjlink, ["%1CLSS ?\r", "%1CLSS=1\r"], ["%2SNUM ?\r", ""]],
    ["lamp-failure", pjlink, ["%1POWR ?\r", "%1POWR=ERR4\r"], ["%1ERST ?\r", "%1ERST=020000\r"]],
    ["latin1-name", pjlink, ["%1NAME ?\r", "%1NAME=H\xF6rsaal\r"]],
    ["network-off-in-standby", { ...pjlink, coolingMs: 0 }, ["%1POWR 0\r", "%1POWR=OK\r"], ["%1POWR ?\r", HUNG_UP]],
  ];
  for (const [kind, options, ...dialogue] of DIALOGUES) {
    it(`shows ${kind} on a ${options.model}`, () => {
      const say = connect(rig.simulator({ ...options, misbehave: [kind] }));
      say();
      for (const [sent, expected] of dialogue) assert.equal(say(sent), expected);
    });
  }

  it("sends a late nonce", async () => {
    const say = connect(rig.simulator({ model: "CP-D27WN", ...login, misbehave: ["late-greeting"] }));
    await rig.advance(699);
    assert.equal(say(), "");
    await rig.advance(1);
    assert.match(say(), /^[\da-f]{8}$/);
  });

  function pjlinkLogin(simulator, algorithm = "md5") {
    const say = connect(simulator);
    const digest = hash(algorithm, `${say().slice(9, 17)}secret`);
    return { say, digest, first: say(`${digest}%1POWR ?\r`) };
  }

  it("wants plain SHA-256", () => {
    const simulator = rig.simulator({ ...pjlink, ...login, misbehave: ["plain-sha256"] });
    assert.equal(pjlinkLogin(simulator).first, `PJLINK ERRA\r${HUNG_UP}`);
    assert.equal(pjlinkLogin(simulator, "sha256").first, "%1POWR=1\r");
  });

  it("drops a login when a second controller connects", () => {
    const simulator = rig.simulator({ ...pjlink, ...login, misbehave: ["erra-on-second-controller"] });
    const { say } = pjlinkLogin(simulator);
    assert.equal(say("%1POWR ?\r"), "%1POWR=1\r");
    connect(simulator);
    assert.equal(say("%1POWR ?\r"), `PJLINK ERRA\r${HUNG_UP}`);
  });

  it("wants the login on every command", () => {
    const { say, digest } = pjlinkLogin(rig.simulator({ ...pjlink, ...login, misbehave: ["login-every-command"] }));
    assert.equal(say(`${digest}%1POWR ?\r`), "%1POWR=1\r");
    assert.equal(say("%1POWR ?\r"), `PJLINK ERRA\r${HUNG_UP}`);
  });

  it("takes an upper-case hash, the 20 header and binary commands as hex on Panasonic's LAN port", () => {
    const say = connect(rig.simulator({ ...panasonic, ...login }));
    const digest = hash("md5", `admin1:secret:${say().slice(12, 20)}`).toUpperCase();
    assert.equal(say(`${digest}20ADZZ;QPW\r`), "20001\r");
    assert.equal(say(`${digest}210200b17c02000103\r`), "210200B37C02000103\r");
    assert.match(say(`${digest}010200fe03\r`), /^010200FE[\dA-F]{16}03\r$/);
  });

  it("is silent behind a device server while the mains are off, and comes back in standby", () => {
    const simulator = rig.simulator(serial);
    const say = connect(simulator);
    operate(simulator, "mains off");
    operate(simulator, "power on");
    assert.deepEqual([simulator.reachable, say(hex("02 51 50 57 03"))], [true, ""]);
    operate(simulator, "mains on");
    assert.equal(say(hex("02 51 50 57 03")), hex("02 30 30 30 03"));
  });

  it("leaves a connection to its own port half open through a mains cut", () => {
    const simulator = rig.simulator(pjlink);
    const say = connect(simulator);
    say();
    simulator.cutMains();
    assert.deepEqual([simulator.reachable, say("%1POWR ?\r")], [false, ""]);
    simulator.restoreMains();
    assert.equal(say("%1POWR ?\r"), HUNG_UP);
  });

  it("obeys the remote control only in a state that allows it", async () => {
    const simulator = rig.simulator({ ...pjlink, power: "off" });
    assert.equal(operate(simulator, "input rgb2"), 'input is "rgb1".');
    assert.equal(operate(simulator, "power on"), 'power is "warming".');
    await rig.advance(2000);
    assert.equal(operate(simulator, "input rgb2"), 'input is "rgb2".');
    assert.match(operate(simulator, "power sideways"), /^Use /);
  });

  it("offers a make's own kinds for that make alone", () => {
    assert.throws(() => rig.simulator({ ...panasonic, misbehave: ["class-1"] }), /Use .*nonsense-lamp-status/);
  });
});
