const assert = require("node:assert/strict");
const { useRig } = require("../support/rig");
const { scripted, hex } = require("../support/scripted");
const { set } = require("../support/changes");

describe("sloppy devices and typing work", () => {
  const rig = useRig();

  const pjlink = [
    ["a reply in lower case", "power", "%1powr=1\r", "on"],
    ["NULs before it and CR LF after it", "power", "\0\0%1POWR=3\r\n", "warming"],
    ["LF alone, after an empty line", "power", "\r%1POWR=2\n", "cooling"],
    ["spaces", "input", "%1INPT = 32 \r", "digital2"],
    ["the other class", "input", "%2INPT=3A\r", "digital-a"],
    ["words around the class", "pjlinkClass", "%1CLSS=Class 1\r", 1],
    ["lamp hours without the lit flag", "lampHours", "%1LAMP=0123\r", 123],
    ["several lamps", "lampHours", "%1LAMP=  12 1  40 0\r", 12],
    ["a name in UTF-8", "projectorName", "%1NAME=Gro\xC3\x9Fer Saal\r", "Großer Saal"],
    ["an error in lower case", "power", "%1powr=err3\r", "UNAVAILABLE"],
  ].map((row) => ["pjlink", "lan", "pjlink 0\r\n", ...row]);
  const panasonic = [
    ["less padding", "color", "001\r", -31],
    ["more padding", "shutter", "00 001\r\n", "closed"],
    ["the query before its answer", "power", "00QPW:001\r", "on"],
    ["a subcommand without its sign", "lightOutput", "00LOPI2=500\r", 50],
  ].map((row) => ["PT-RZ670", "lan", "NTCONTROL 0\r\n", ...row]);
  for (const [model, connection, greeting, quirk, command, reply, value] of [...pjlink, ...panasonic]) {
    it(`reads ${quirk} from a ${model}`, async () => {
      const projector = rig.projector(scripted({ model, connection }, { greeting, answer: () => reply }));
      assert.deepEqual(await rig.outcomes(projector.query(command)), [value]);
    });
  }

  const echoes = [
    ["lightOutput", 50, "LOPI2=+00500"],
    ["color", -31, "VCO:1"],
    ["freeze", true, "OFZ"],
    ["freeze", true, "ADZZ;OFZ:1"],
    ["shutterFadeIn", 2, "VXX:SEFS1=+2.0"],
  ];
  for (const [command, value, echo] of echoes) {
    it(`takes ${echo} for an echo`, async () => {
      const answer = (bytes) => `\x02${bytes.includes("QPW") ? "001" : echo}\x03\r\n`;
      const projector = rig.projector(scripted({ model: "PT-RZ670", connection: "serial" }, { answer }));
      assert.deepEqual(await rig.outcomes(set(projector, command, value)), [value]);
    });
  }

  it("sends a command again where a notice and a hang-up came in place of its reply", async () => {
    const answer = (_bytes, connection) => {
      if (connection.number > 1) return "%1AVMT=ok\r";
      connection.write("%2LKUP=aa:bb:cc:dd:ee:ff\r");
      connection.hangUp();
    };
    const projector = rig.projector(
      scripted({ model: "pjlink", connection: "lan" }, { greeting: "PJLINK 0\r", answer }),
    );
    assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["closed"]);
  });

  const hitachiOn = "BE EF 03 06 00 BA D2 01 00 00 60 01 00";
  const spellings = [
    [
      "PT-RZ670",
      "serial",
      "\x02ADZZ;OSH:1\x03",
      "\x02OSH:1\x03",
      "OSH:1",
      [
        "OSH:1",
        " osh:1\r\n",
        "ADZZ;OSH:1",
        "00OSH:1\r",
        '"OSH:1"',
        "\x02ADZZ;OSH:1\x03\n",
        "\\x02ADZZ;OSH:1\\x03",
        "\\u0002OSH:1\\u0003",
        "<STX>ADZZ;OSH:1<ETX>",
        "[STX]OSH:1[ETX]",
        "{02}OSH:1{03}",
        "$02ADZZ;OSH:1$03",
        "%02OSH:1%03",
        "0x02ADZZ;OSH:1 0x03",
        "4F 53 48 3A 31",
        "02h 41h 44h 5Ah 5Ah 3Bh 4Fh 53h 48h 3Ah 31h 03h",
        "024F53483A3103",
        [2, 79, 83, 72, 58, 49, 3],
        "[2,79,83,72,58,49,3]",
        Buffer.from("OSH:1\n"),
        Buffer.from("\x02OSH:1\x03"),
        { type: "Buffer", data: [79, 83, 72, 58, 49] },
      ],
    ],
    [
      "PT-RZ670",
      "serial",
      hex("02 00 B1 7C 02 00 01 03"),
      hex("02 01 B3 7C 02 00 01 03"),
      Buffer.from("B37C020001", "hex"),
      ["B1 7C 02 00 01", "02 00 B1 7C 02 00 01 03", Buffer.from("0200B17C02000103", "hex")],
    ],
    ["PT-RZ670", "serial", "\x02AD02;QPW\x03", "\x02001\x03", "001", ["AD02;QPW"]],
    ["PT-RZ670", "serial", "\x02ADZZ;FC1\x03", "\x02FC1\x03", "FC1", ["FC1"]],
    [
      "CP-D27WN",
      "serial",
      hex(hitachiOn),
      "\x06",
      true,
      [
        hitachiOn,
        `${hitachiOn.toLowerCase()}\n`,
        hitachiOn.replaceAll(" ", ""),
        hitachiOn.replaceAll(" ", "-"),
        hitachiOn.replaceAll(" ", ":"),
        hitachiOn.replace(/(\w\w)/g, "$1h"),
        hitachiOn.replace(/(\w\w) ?/g, "0x$1, "),
        hitachiOn.replace(/(\w\w) ?/g, "\\x$1"),
        hitachiOn.replace(/(\w\w) ?/g, "0x$1"),
        hitachiOn.replace(/(\w\w) ?/g, "$$$1"),
        hitachiOn.replace(/(\w\w) ?/g, "%$1"),
        `[${hitachiOn.replace(/0?(\w+) ?/g, "0x$1,")}]`,
        "BEEF 03 0600 BAD2 0100 0060 0100",
        "01 00 00 60 01 00",
        [1, 0, 0, 0x60, 1, 0],
        `02 0D ${hitachiOn} 4D 07`,
        Buffer.from(hex(hitachiOn), "latin1"),
        Buffer.from(hitachiOn),
      ],
    ],
    [
      "pjlink",
      "lan",
      "%1POWR ?\r",
      "%1POWR=1\r",
      "1",
      [
        "%1POWR ?",
        "%1powr ?\r\n",
        "POWR ?",
        "POWR?",
        "%1POWR ?\\r",
        "%1POWR ?<CR>",
        "%1POWR ?%0D",
        "25 31 50 4F 57 52 20 3F 0D",
      ],
    ],
  ];
  for (const [model, connection, frame, reply, result, inputs] of spellings) {
    it(`sends ${JSON.stringify(frame)} for each way that people write it`, async () => {
      const device = scripted(
        { model, connection },
        { greeting: model === "pjlink" ? "PJLINK 0\r" : "", answer: () => reply },
      );
      const projector = rig.projector(device, { holdSeconds: 0 });
      for (const input of inputs) {
        assert.deepEqual(
          [await rig.outcomes(projector.raw(input)), device.written.splice(0)],
          [[result], [frame]],
          JSON.stringify(input),
        );
      }
    });
  }

  it("refuses what is no command, and names the right CRC for a wrong one", async () => {
    const { projector, simulator } = rig.pair({ model: "CP-D27WN" });
    const outcomes = await rig.outcomes(
      ...["", null, 5, {}, [256], "PON", "BE EF 03"].map((input) => projector.raw(input)),
    );
    assert.deepEqual(new Set(outcomes), new Set(["INVALID_VALUE"]));
    await assert.rejects(projector.raw("BE EF 03 06 00 92 CF 02 00 6C 20 00 00"), {
      code: "INVALID_VALUE",
      message: /9D CF/,
    });
    assert.deepEqual(simulator.requests, []);
  });
});
