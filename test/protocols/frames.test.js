// Addresses, binary frames and error replies, typed from the manuals. The catalogs' own bytes are in test/fixtures.
const assert = require("node:assert/strict");
const { useRig } = require("../support/rig");
const { scripted, hex } = require("../support/scripted");
const { set } = require("../support/changes");

describe("frames", () => {
  const rig = useRig();
  const serial = (model, answer) => scripted({ model, connection: "serial" }, { answer });

  const addresses = [
    ["PT-RZ670", "", "02 41 44 5A 5A 3B 4F 53 48 3A 31 03"],
    ["PT-RZ670", "all", "02 41 44 5A 5A 3B 4F 53 48 3A 31 03"],
    ["PT-RZ670", 1, "02 41 44 30 31 3B 4F 53 48 3A 31 03"],
    ["PT-D5700", "64", "02 41 44 36 34 3B 4F 53 48 3A 31 03"],
    ["PT-D5700", "b", "02 41 44 30 42 3B 4F 53 48 3A 31 03"],
    ["PT-F300", "1", "02 4F 53 48 3A 31 03"],
  ];
  for (const [model, projectorId, frame] of addresses) {
    it(`addresses a ${model} with ID "${projectorId}"`, async () => {
      const device = serial(model, () => hex("02 4F 53 48 3A 31 03"));
      assert.deepEqual(await rig.outcomes(set(rig.projector(device, { projectorId }), "shutter", "close")), ["closed"]);
      assert.equal(device.written[0], hex(frame));
    });
  }

  for (const [projectorId, id] of [
    ["all", "00"],
    [2, "02"],
    [3, "03"],
    ["A", "80"],
    ["Z", "99"],
  ]) {
    it(`frames a binary command for ID ${projectorId} by length, though it holds 02h and 03h`, async () => {
      const reply = (_bytes, connection) => [...hex(`02 ${id} B3 7C 03 02 00 03`)].forEach(connection.write);
      const device = serial("PT-D5700", reply);
      assert.deepEqual(await rig.outcomes(set(rig.projector(device, { projectorId }), "lensZoom", "in-fast")), [
        "in-fast",
      ]);
      assert.deepEqual(device.written, [hex(`02 ${id} B1 7C 03 02 00 03`)]);
    });
  }

  for (const command of ["FE", "FE FE"]) {
    it(`reads a self check whose reply starts with ${command}`, async () => {
      const device = serial("PT-RZ670", () => hex(`02 01 ${command} ${"00 ".repeat(15)} 03 03`));
      const [faults] = await rig.outcomes(rig.projector(device).query("faults"));
      assert.deepEqual(
        faults.map(({ severity }) => severity),
        ["warning", "warning"],
      );
    });
  }

  it("reads the empty reply of a projector without a serial number", async () => {
    assert.deepEqual(await rig.outcomes(rig.projector(serial("PT-RZ670", () => hex("02 03"))).query("serialNumber")), [
      "",
    ]);
  });

  const errors = [
    ["PT-RZ670", "serial", "", { "\x02ER401\x03": "UNAVAILABLE", "\x02ER402\x03": "REJECTED" }],
    [
      "PT-RZ670",
      "lan",
      "NTCONTROL 0\r",
      { "ERR1\r": "UNSUPPORTED", "00ERR2\r": "REJECTED", "ERR3\r": "UNAVAILABLE", "ERR4\r": "TIMEOUT" },
    ],
    [
      "PT-RZ670",
      "lan",
      "NTCONTROL 0\r",
      { "ERR5\r": "REJECTED", "ERRA\r": "AUTH_FAILED", "00ER401\r": "UNAVAILABLE", "ER402\r": "REJECTED" },
    ],
    [
      "pjlink",
      "lan",
      "PJLINK 0\r",
      { "%1INPT=ERR1\r": "UNSUPPORTED", "%1INPT=ERR2\r": "REJECTED", "%1INPT=ERR3\r": "UNAVAILABLE" },
    ],
    ["pjlink", "lan", "PJLINK 0\r", { "%1INPT=ERR4\r": "PROJECTOR_FAULT", "PJLINK ERRA\r": "AUTH_FAILED" }],
    [
      "CP-D27WN",
      "serial",
      "",
      { "\x15": "REJECTED", "\x1C\0\0": "UNAVAILABLE", "\x1F\x01\0": "UNAVAILABLE", "\x1F\x04\0": "AUTH_FAILED" },
    ],
  ];
  for (const [model, connection, greeting, replies] of errors) {
    for (const [reply, code] of Object.entries(replies)) {
      it(`reads ${JSON.stringify(reply)} from a ${model} as ${code}, never as data`, async () => {
        const projector = rig.projector(scripted({ model, connection }, { greeting, answer: () => reply }));
        assert.deepEqual(await rig.outcomes(projector.query("input"), set(projector, "input", "rgb1")), [code, code]);
      });
    }
  }

  it("gives out a code that the catalog lacks, and lets only a generic model send one", async () => {
    const answer = (bytes) => (bytes.includes("IIS") ? bytes.replace("ADZZ;", "") : "\x02HD3\x03");
    const [known, generic] = ["PT-RZ670", "panasonic"].map((model, index) =>
      rig.projector(serial(model, answer), { path: `/dev/none${index}` }),
    );
    const outcomes = await rig.outcomes(
      known.query("input"),
      set(known, "input", "HD3"),
      ...["HD3", "AU1,HD1", "DL1:HD3", "hd9", "projector"].map((code) => set(generic, "input", code)),
    );
    assert.deepEqual(outcomes, ["HD3", "INVALID_VALUE", "HD3", "AU1,HD1", "DL1:HD3", "INVALID_VALUE", "INVALID_VALUE"]);
  });
});
