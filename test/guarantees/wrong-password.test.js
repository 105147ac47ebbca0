const assert = require("node:assert/strict");
const { useRig } = require("../support/rig");
const { scripted } = require("../support/scripted");
const { set, times } = require("../support/changes");

describe("a wrong password is not hammered", () => {
  const rig = useRig();
  const guarded = (model, properties) =>
    rig.pair({ model, connection: "lan", auth: "md5", password: "right" }, { password: "wrong", ...properties });

  it("tries a Panasonic once for a whole queue and an hour of polls", async () => {
    const { projector, device } = guarded("PT-RZ670", { pollSeconds: 10 });
    const outcomes = await rig.outcomes(
      ...times(10, () => set(projector, "shutter", "open")),
      ...times(10, () => projector.query("input")),
    );
    await rig.advance(3_600_000);
    assert.deepEqual([new Set(outcomes), device.logins.refused], [new Set(["AUTH_FAILED"]), 1]);
    assert.equal(projector.state.problem.code, "AUTH_FAILED");
  });

  it("stays short of the third strike however many commands follow", async () => {
    const { projector, device } = guarded("PT-RZ670", { pollSeconds: 1 });
    for (let count = 0; count < 100; count++) {
      await rig.advance(5000);
      assert.deepEqual(await rig.outcomes(set(projector, "shutter", "close")), ["AUTH_FAILED"]);
    }
    assert.deepEqual([device.logins.refused, device.logins.lockedUntil], [2, 0]);
  });

  for (const model of ["pjlink", "CP-D27WN"]) {
    it(`tries a ${model}, which has no lockout, twice a minute`, async () => {
      const { device } = guarded(model, { pollSeconds: 1 });
      for (let second = 0; second < 100; second++) await rig.advance(1000);
      // PJLink tries the password with two digests each time.
      const tries = device.logins.refused / (model === "pjlink" ? 2 : 1);
      assert.ok(tries >= 3 && tries <= 4, String(tries));
    });
  }

  it("polls again once a command has logged in", async () => {
    let reply = "ERRA\r";
    const device = scripted(
      { model: "PT-RZ670", connection: "lan" },
      { greeting: "NTCONTROL 1 23181e1e\r", answer: () => reply },
    );
    const projector = rig.projector(device, { pollSeconds: 1 });
    await rig.advance(5000);
    reply = "00000\r";
    assert.deepEqual(await rig.outcomes(projector.query("power")), ["off"]);
    await rig.advance(5000);
    assert.ok(device.written.length > 2);
  });

  const troubles = [
    [
      "a wrong login",
      { greeting: "NTCONTROL 1 23181e1e\r", answer: () => "ERRA\r" },
      "AUTH_FAILED",
      /refused the login/,
    ],
    [
      "a lockout",
      { greeting: "NTCONTROL 1 23181e1e\r", answer: () => "ERRA 120\r" },
      "AUTH_FAILED",
      /locked out.* 120 s/,
    ],
    ["a lockout in place of the greeting", { greeting: "ERRA 60\r" }, "AUTH_FAILED", /locked out/],
    ["an unreachable port", { greeting: (connection) => connection.hangUp() }, "OFFLINE", /Cannot reach 127.0.0.1:1/],
    ["PJLink on that port", { greeting: "PJLINK 0\r" }, "BAD_REPLY", /Another protocol.*PJLink/],
    ["something else on that port", { greeting: "220 mail ready\r\n" }, "BAD_REPLY", /another protocol/],
    ["a port that never greets", {}, "TIMEOUT", /no greeting/],
  ];
  for (const [trouble, script, code, message] of troubles) {
    it(`has a message of its own for ${trouble}`, async () => {
      const projector = rig.projector(scripted({ model: "PT-RZ670", connection: "lan" }, script), {
        keepOpen: false,
        password: "hunter2",
      });
      const error = await rig.finish(projector.query("power").catch((thrown) => thrown));
      assert.equal(error.code, code);
      assert.match(error.message, message);
      assert.doesNotMatch(error.message, /hunter2|[\da-f]{32}/);
    });
  }

  it("says so where serial bytes are sent to the LAN port", async () => {
    const projector = rig.projector(scripted({ model: "PT-RZ670", connection: "tcp" }, { greeting: "NTCONTROL 0\r" }), {
      keepOpen: false,
    });
    await assert.rejects(rig.finish(projector.query("power")), { code: "BAD_REPLY", message: /Panasonic LAN port/ });
  });
});
