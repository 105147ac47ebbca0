const assert = require("node:assert/strict");
const fc = require("fast-check");
const { queriesOf, readReply, settingType } = require("../../dist/src/catalog/command");
const { plainJson } = require("../../dist/src/catalog/input");
const { findModel, MAKES } = require("../../dist/src/protocols/models");
const { pastedBytes } = require("../../dist/src/protocols/pasted");
const { Device } = require("../../dist/src/simulator/device");
const { hex } = require("../support/scripted");

const options = { seed: Number(process.env.SEED ?? 20261221), numRuns: Number(process.env.RUNS ?? 300) };
const login = { username: "admin1", password: "secret" };

const PARSERS = [
  {
    model: "PT-RZ670",
    framing: "serial",
    greeting: "",
    request: { body: "FEFE", binary: true },
    good: ["\x02001\x03", "\x02OSH:1\x03", hex("02 03 B3 7C 02 03 00 03"), hex(`02 02 FE ${"03".repeat(16)} 03`)],
  },
  {
    model: "PT-RZ670",
    framing: "lan",
    greeting: "NTCONTROL 1 23181e1e\r",
    request: { body: "QPW" },
    good: ["00001\r", "ERR3\r"],
  },
  {
    model: "CP-D27WN",
    framing: "serial",
    greeting: "a572f60c",
    request: { body: "get 0x6000" },
    good: ["\x06", hex("1D 06 15"), hex("1C 00 00")],
  },
  {
    model: "CP-D27WN",
    framing: "lan",
    greeting: "a572f60c",
    request: { body: "get 0x6000" },
    good: ["\x06\x01", hex("1D 06 15 01")],
  },
  {
    model: "epson",
    framing: "lan",
    greeting: `ESC/VP.net${hex("10 03 00 00 20 00")}`,
    request: { body: "PWR?" },
    good: [":", "PWR=01\r:", "ERR\r:", "IMEVENT=0001 03 00000002 00000000 T1 F1\r:"],
  },
  {
    model: "nec",
    framing: "serial",
    greeting: "",
    request: { body: "03960001" },
    good: [hex("22 00 01 10 00 33"), hex("A2 03 01 10 02 02 0D C7"), hex("23 96 01 10 06 00 01 50 46 00 00 67")],
  },
  {
    model: "sony",
    framing: "lan",
    greeting: "NOKEY\r\n",
    request: { body: "power_status ?" },
    good: ["ok\r\n", '"standby"\r\n', "err_inactive\r\n"],
  },
  {
    model: "pjlink",
    framing: "lan",
    greeting: "PJLINK 0\r",
    request: { body: "%1POWR ?" },
    good: ["%1POWR=1\r", "%1INPT=ERR3\r"],
  },
];

const anyBytes = fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes).toString("latin1"));
const cuts = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });

function chunked(bytes, sizes) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length)
    chunks.push(bytes.slice(at, at + sizes[chunks.length % sizes.length]));
  return chunks;
}

/** All that a session tells its connection, up to the event that would end that connection. */
function eventsOf({ model, framing, greeting, request }, chunks, greeted = true) {
  const events = [];
  const note = (name) => (detail) => events.push([name, name === "reply" ? detail.bytes : undefined]);
  const host = Object.fromEntries(["ready", "write", "reply", "fail", "restart"].map((name) => [name, note(name)]));
  const session = findModel(model)
    .make.dialect(framing, login, true)
    .session({ ...host, after: () => undefined });
  session.start();
  if (greeted) session.receive(greeting);
  session.frame(request);
  for (const chunk of chunks) session.receive(chunk);
  const end = events.findIndex(([name]) => name === "fail" || name === "restart");
  return end < 0 ? events : events.slice(0, end + 1);
}

describe("every parser, under arbitrary bytes and chunking", () => {
  for (const parser of PARSERS) {
    const title = `${parser.model} ${parser.framing}`;
    const pieces = [...parser.good, parser.greeting].flatMap((piece) => [piece, piece.slice(0, 3), piece.slice(-2)]);
    const stream = fc
      .array(fc.oneof(anyBytes, fc.constantFrom(...pieces)), { maxLength: 8 })
      .map((parts) => parts.join(""));

    it(`${title}: reads the same however the bytes are cut, and never throws`, () =>
      fc.assert(
        fc.property(stream, cuts, fc.boolean(), (bytes, sizes, greeted) =>
          assert.deepEqual(eventsOf(parser, chunked(bytes, sizes), greeted), eventsOf(parser, [bytes], greeted)),
        ),
        options,
      ));

    it(`${title}: finds every good reply, split or merged`, () =>
      fc.assert(
        fc.property(fc.array(fc.constantFrom(...parser.good)), cuts, (replies, sizes) => {
          const found = eventsOf(parser, chunked(replies.join(""), sizes)).filter(([name]) => name === "reply");
          assert.deepEqual(
            found.map(([, bytes]) => bytes),
            replies,
          );
        }),
        options,
      ));

    it(`${title}: the simulator's end answers with bytes, whatever it is sent`, () =>
      fc.assert(
        fc.property(stream, cuts, (bytes, sizes) => {
          const model = findModel(parser.model);
          const responder = model.make.responder([new Device(model)], {
            framing: parser.framing,
            auth: "none",
            login,
            quirks: new Set(),
          });
          return chunked(bytes, sizes).every((chunk) =>
            responder.receive(chunk).every((turn) => typeof turn.respond() === "string"),
          );
        }),
        options,
      ));
  }

  const wireText = fc.oneof(anyBytes, fc.stringMatching(/^[\dA-F+=:,./ -]{0,40}$/));
  const commands = MAKES.flatMap(({ families }) =>
    families.flatMap(({ models }) => findModel(models[0]).catalog.commands),
  );

  it("every query reads any reply as plain JSON or not at all", () =>
    fc.assert(
      fc.property(wireText, (text) => {
        const values = commands
          .flatMap(queriesOf)
          .map((query) => readReply(query, text))
          .filter((value) => value !== undefined);
        assert.deepEqual(JSON.parse(JSON.stringify(values)), values);
      }),
      { ...options, numRuns: options.numRuns / 3 },
    ));

  it("every value type takes any input to printable text or not at all", () =>
    fc.assert(
      fc.property(fc.oneof(fc.anything(), wireText), (input) => {
        for (const type of commands.map(settingType).filter(Boolean)) {
          const value = type.parse(input);
          if (value !== undefined) assert.match(type.encode(value), /^[ -~]*$/);
        }
      }),
      options,
    ));

  it("raw input becomes one printable request or INVALID_VALUE", () => {
    const text = fc
      .array(fc.oneof(anyBytes, fc.constantFrom("OSH:1", "%1POWR ?", "\\x02", "<ETX>", "0x", "02 ", "\r", "ADZZ;")))
      .map((parts) => parts.join(""));
    fc.assert(
      fc.property(fc.oneof(text, fc.uint8Array(), fc.anything()), fc.constantFrom(...MAKES), (input, make) => {
        try {
          assert.match(make.readRaw(pastedBytes(input)).body, /^[ -~]+$/);
        } catch (error) {
          assert.equal(error.code, "INVALID_VALUE");
        }
      }),
      options,
    );
  });

  it("broken JSON is reported with a place inside the text", () =>
    fc.assert(
      fc.property(fc.json(), fc.nat(), fc.constantFrom("", "}", "x", ","), (json, at, slip) => {
        const text = json.slice(0, at % json.length) + slip + json.slice((at % json.length) + 1);
        try {
          assert.deepEqual(plainJson(text), JSON.parse(text));
        } catch (error) {
          assert.ok(Number(/line \d+, column \d+ \(position (\d+)\)/.exec(error.message)[1]) <= text.length);
        }
      }),
      options,
    ));
});
