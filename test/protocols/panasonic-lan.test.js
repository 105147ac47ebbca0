// Binary commands on port 1024. The request is one that a public client sends. The replies have the shape that real
// units gave to another binary command (21020085682703), around the data that the manuals print.
const assert = require("node:assert/strict");
const { useRig } = require("../support/rig");
const { scripted } = require("../support/scripted");
const { set } = require("../support/changes");

const SELF_CHECK = "010200fefe03\r";
const ERROR_CODES = "00QVX:ERRS2\r";
const BATTERY_BIT = `${"00".repeat(11)}20${"00".repeat(4)}`;

describe("binary commands on a Panasonic's LAN port", () => {
  const rig = useRig();

  function connect(model, replies, greeting = "NTCONTROL 0\r") {
    const answer = (bytes, connection) =>
      typeof replies[bytes] === "function" ? replies[bytes](connection) : replies[bytes];
    const device = scripted({ model, connection: "lan" }, { greeting, answer });
    return { device, projector: rig.projector(device) };
  }

  const faultsOf = async (projector) => {
    const [faults] = await rig.outcomes(projector.query("faults"));
    return Array.isArray(faults) ? faults.map(({ code }) => code) : faults;
  };

  for (const start of ["010200fe", "210200FE", "010203fefe"]) {
    it(`reads a self check whose reply starts with ${start}`, async () => {
      const { device, projector } = connect("PT-RZ670", { [SELF_CHECK]: `${start}${BATTERY_BIT}03\r` });
      assert.deepEqual(await faultsOf(projector), ["clock-battery"]);
      assert.deepEqual(device.written, [SELF_CHECK]);
    });
  }

  it("puts the login's hash before the header", async () => {
    const request = `dbdd2dabd3d4d68c5dd970ec0c29fa64${SELF_CHECK}`;
    const device = scripted(
      { model: "PT-RZ670", connection: "lan" },
      { greeting: "NTCONTROL 1 23181e1e\r", answer: () => `010200fe${"00".repeat(16)}03\r` },
    );
    assert.deepEqual(await faultsOf(rig.projector(device, { username: "admin1", password: "panasonic" })), []);
    assert.deepEqual(device.written, [request]);
  });

  it("passes over replies that are not the self check's", async () => {
    const others = `21020085682703\r010200fe0003\r00001\r${SELF_CHECK}`;
    const { projector } = connect("PT-RZ670", { [SELF_CHECK]: `${others}010200fe${BATTERY_BIT}03\r` });
    assert.deepEqual(await faultsOf(projector), ["clock-battery"]);
  });

  for (const refusal of ["ERR1", "ERR5", "00ER401", "01ERR2", "010200ff03"]) {
    it(`asks ERRS2 after the refusal ${refusal}`, async () => {
      const { device, projector } = connect("PT-RZ670", {
        [SELF_CHECK]: `${refusal}\r`,
        [ERROR_CODES]: "00ERRS2=H001\r",
      });
      assert.deepEqual(await faultsOf(projector), ["H001"]);
      assert.deepEqual(device.written, [SELF_CHECK, ERROR_CODES]);
    });
  }

  it("fails with the projector's refusal where it has neither, and stays online", async () => {
    const { projector } = connect("PT-RZ670", { [SELF_CHECK]: "ERR1\r", [ERROR_CODES]: "00ER401\r" });
    await assert.rejects(rig.finish(projector.query("faults")), { code: "UNSUPPORTED", message: /ERR1/ });
    assert.equal(projector.state.status.online, true);
  });

  it("moves a PT-D5700's lens, and takes a raw binary command", async () => {
    const { projector } = connect("PT-D5700", { "010200b17c03020003\r": "010201b37c03020003\r" });
    const outcomes = await rig.outcomes(set(projector, "lensZoom", "in-fast"), projector.raw("B1 7C 03 02 00"));
    assert.deepEqual(outcomes, ["in-fast", Buffer.from("b37c030200", "hex")]);
  });
});
