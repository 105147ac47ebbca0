const assert = require("node:assert/strict");
const { readSettings } = require("../../dist/src/projector/settings");
const { useRig } = require("../support/rig");
const { scripted } = require("../support/scripted");
const { sony, SONY_LOGIN } = require("./devices");

describe("Sony", () => {
  const rig = useRig();

  it("has even parity at 38400 baud by default", () => {
    const { port } = readSettings({ model: "VPL-FHZ65", connection: "serial", path: "/dev/none" });
    assert.deepEqual([port.baudRate, port.parity], [38_400, "even"]);
  });

  it("logs in where each step takes 2 s, and not at all after NOKEY", async () => {
    const slowly = (line) => (link) => void setTimeout(() => link.write(`${line}\r\n`), 2000);
    for (const [port, greeting, login] of [
      [1, "0123abcd", [`${SONY_LOGIN}\r\n`]],
      [2, "NOKEY", []],
    ]) {
      const answer = (bytes, link) => slowly(bytes.includes("?") ? '"on"' : "OK")(link);
      const device = scripted({ model: "sony", connection: "lan", port }, { greeting: slowly(greeting), answer });
      assert.deepEqual(await rig.outcomes(rig.projector(device, { password: "Projector" }).query("power")), ["on"]);
      assert.deepEqual(device.written, [...login, "power_status ?\r\n"]);
    }
  });

  it("sends no command after a wrong password", async () => {
    const device = sony("lan");
    assert.deepEqual(await rig.outcomes(rig.projector(device, { password: "wrong" }).query("power")), ["AUTH_FAILED"]);
    assert.ok(!device.heard.includes("power_status ?"));
  });

  it('holds a change while it still says "standby" after a power-on, which is sent once', async () => {
    const device = sony("lan");
    const projector = rig.projector(device, { pollSeconds: 1 });
    await rig.finish(projector.change({ command: "power", value: "on", wait: false }));
    await rig.advance(8000);
    assert.deepEqual([device.now.power_status, projector.state.status.power], ["standby", "warming"]);
    assert.deepEqual(await rig.outcomes(projector.change({ command: "input", value: "hdmi2" })), ["hdmi2"]);
    assert.deepEqual(
      device.heard.filter((request) => request.includes('"')),
      ['power "on"', 'input "hdmi2"'],
    );
  });

  it("sends a blackout once, though its acknowledgement takes 0.75 s", async () => {
    const device = sony("lan", { power: "on" });
    const projector = rig.projector(device);
    await rig.finish(projector.query("power"));
    await rig.finish(projector.change({ command: "shutter", value: "closed" }));
    assert.deepEqual(device.heard, [SONY_LOGIN, "power_status ?", 'blank "on"']);
  });

  it("wakes from low standby, where the first command draws nothing", async () => {
    const device = Object.assign(sony("serial"), { instead: { 'power "on"': [""] } });
    assert.deepEqual(await rig.outcomes(rig.projector(device).change({ command: "power", value: "on" })), ["on"]);
  });

  it('takes no late "on" of the power for the picture muting', async () => {
    const device = sony("serial", { power: "on" });
    const projector = rig.projector(device);
    device.instead["power_status ?"] = ["", '"on"\r\n"on"\r\n'];
    assert.deepEqual(await rig.outcomes(projector.query("power")), ["TIMEOUT"]);
    assert.deepEqual(await rig.outcomes(projector.query("shutter")), ["open"]);
  });

  it("gives each error its code, and takes a fault's name for none", async () => {
    const lines = ["err_cmd", "err_option", "err_val", "err_inactive", '"err_fan"'];
    const device = sony("serial", { power: "on" });
    device.instead["other ?"] = lines.map((line) => `${line}\r\n`);
    const projector = rig.projector(device);
    const pasted = [...lines.map(() => "other ?"), 'blank "on"\\r\\n', 'blank "on"\r\npower "off"', "POWER ON"];
    assert.deepEqual(await rig.outcomes(...pasted.map(async (text) => projector.raw(text))), [
      ...["UNSUPPORTED", "REJECTED", "REJECTED", "UNAVAILABLE", '"err_fan"'],
      ...["ok", "INVALID_VALUE", "INVALID_VALUE"],
    ]);
  });
});
