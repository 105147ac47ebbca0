const assert = require("node:assert/strict");
const { armCue } = require("../../dist/src/show/arming");
const { runCue } = require("../../dist/src/show/cue");
const { useRig } = require("../support/rig");
const { hex, scripted } = require("../support/scripted");
const { epson, EVENT, OPENING } = require("./devices");

describe("Epson", () => {
  const rig = useRig();
  const port = (answer) => scripted({ model: "epson", connection: "lan" }, { answer });

  for (const [password, rest] of [
    ["", "00 00"],
    ["admin", `00 01 01 01 61 64 6D 69 6E ${"00".repeat(11)}`],
  ]) {
    it(`opens with the password "${password}", and waits 2 s for an answer with a header`, async () => {
      const accepted = OPENING + hex("20 01 03 01") + "Hall\r:".padEnd(16, "\0");
      const device = port((bytes, link) =>
        bytes === "PWR?\r" ? "PWR=01\r:" : void setTimeout(() => [...accepted].map(link.write), 2000),
      );
      assert.deepEqual(await rig.outcomes(rig.projector(device, { password }).query("power")), ["on"]);
      assert.deepEqual(device.written, [OPENING + hex(rest), "PWR?\r"]);
    });
  }

  for (const [status, code] of Object.entries({
    41: "AUTH_FAILED",
    43: "AUTH_FAILED",
    53: "OFFLINE",
    55: "BAD_REPLY",
  })) {
    it(`takes the opening's status ${status} for ${code}`, async () => {
      const device = port(() => OPENING + hex(`${status} 00`));
      assert.deepEqual(await rig.outcomes(rig.projector(device).query("power")), [code]);
      assert.ok(!device.written.includes("PWR?\r"));
    });
  }

  it("sends no password that is too long for its field", async () => {
    const device = port();
    const projector = rig.projector(device, { password: "x".repeat(17) });
    await assert.rejects(rig.finish(projector.query("power")), { code: "AUTH_FAILED", message: /16 ASCII/ });
    assert.deepEqual(device.written, []);
  });

  it("takes no event's colon for an acknowledgement, wherever a command cuts the event in two", async () => {
    for (let cut = 0; cut < EVENT.length; cut++) {
      const device = epson("lan", { power: "01" });
      device.instead = { "PWR?": [`PWR=01\r:${EVENT.slice(0, cut)}`], "SOURCE 30": [`${EVENT.slice(cut)}ERR\r:`] };
      const projector = rig.projector(device, { port: 1 + cut });
      await rig.finish(projector.query("power"));
      assert.deepEqual(await rig.outcomes(projector.change({ command: "input", value: "hdmi1" })), ["UNAVAILABLE"]);
    }
  });

  it("sends nothing more while a third strike takes 100 s, and shows the warm-up", async () => {
    const device = epson("serial", { onMs: 100_000 });
    const projector = rig.projector(device, { pollSeconds: "" });
    await rig.advance(5000);
    const cue = runCue(projector, { power: "on", input: "hdmi1" });
    await rig.advance(99_000);
    assert.deepEqual([device.heard.at(-1), projector.state.status.power], ["PWR ON", "warming"]);
    assert.deepEqual(await rig.outcomes(cue), [{ power: "on", input: "hdmi1" }]);
    assert.equal(device.heard.filter((request) => request === "PWR ON").length, 1);
  });

  it("fades where the model can, and else cuts", async () => {
    for (const fades of [true, false]) {
      const device = epson("serial", { power: "01", fades });
      const projector = rig.projector(device, { path: `/dev/${fades}` });
      await rig.finish(armCue(projector, { shutter: "closed", fade: 1.5 }));
      const { value, failed } = await rig.finish(runCue(projector, { shutter: "closed", fade: 1.5 }));
      assert.deepEqual([value, failed, device.now.MUTE], [{ shutter: "closed" }, undefined, "ON"]);
      assert.equal(device.now.FADEOUT, fades ? "30" : undefined);
    }
  });

  it("takes raw commands as forums print them, and gives a reply of several lines whole", async () => {
    const device = epson("serial", { power: "01" });
    device.instead["QC?"] = ["0 0\r10 0\r10 10\r0 10\r:"];
    const projector = rig.projector(device);
    const pasted = ["source a0\\r", "53 4F 55 52 43 45 3F 0D", "QC?", "NONE?", "PWR?\rPWR OFF", "?"];
    assert.deepEqual(await rig.outcomes(...pasted.map(async (text) => projector.raw(text))), [
      ...[true, "A0", "0 0\n10 0\n10 10\n0 10"],
      ...["UNAVAILABLE", "INVALID_VALUE", "INVALID_VALUE"],
    ]);
  });
});
