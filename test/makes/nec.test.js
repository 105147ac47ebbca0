const assert = require("node:assert/strict");
const { useRig } = require("../support/rig");
const { hex } = require("../support/scripted");
const { nec, necReply } = require("./devices");

const STATUS = "00 BF 00 00 01 02 C2";
const MODEL = "00 BF 00 00 01 00 C0";
const named = (name) => necReply("20 BF", `00 FF 15 ${Buffer.from(name).toString("hex")}`, 16);

describe("NEC", () => {
  const rig = useRig();
  const connect = (instead) => {
    const device = Object.assign(nec("lan", { power: "04" }), { instead });
    return { device, projector: rig.projector(device) };
  };

  for (const [command, value, request, reply] of [
    ["freeze", true, "01 98 00 00 01 01 9B", necReply("21 98", "01")],
    ["input", "rgb1", "02 03 00 00 02 01 01 09", necReply("22 03", "FF")],
    ["volume", 10, "03 10 00 00 05 05 00 00 0A 00 27", necReply("23 10", "00 01")],
    ["lampPower", "normal", "03 B1 00 00 02 07 00 BD", necReply("23 B1", "07 01")],
    ["lensMemoryLoad", 2, "02 1F 00 00 01 00 22", necReply("22 1F", "00 FF")],
    ["lensMemoryLoad", 2, "02 27 00 00 01 01 2B", necReply("22 27", "01 01")],
    ["menuKey", undefined, "02 0F 00 00 02 06 00 19", necReply("22 0F", "FF")],
  ]) {
    it(`finds the failure inside the success frame for ${request}`, async () => {
      const { projector, device } = connect({ [request]: [reply] });
      await assert.rejects(rig.finish(projector.change({ command, value })), { code: "REJECTED", message: /failed/ });
      assert.equal(device.heard.at(-1), request);
    });
  }

  it("tells a level that the model lacks from one that it cannot show now", async () => {
    const states = ["FF", "00"].map((state) => necReply("23 05", state, 16));
    const { projector } = connect({ "03 05 00 00 03 05 00 00 10": states });
    const outcomes = await rig.outcomes(projector.query("volume"), projector.query("volume"));
    assert.deepEqual(outcomes, ["UNSUPPORTED", "UNAVAILABLE"]);
  });

  it("asks once for the reply that fills several status keys", async () => {
    const { projector, device } = connect({});
    const { power, input, shutter, signal } = await rig.finish(projector.status());
    assert.deepEqual([power, input, shutter, signal], ["on", "rgb1", "open", true]);
    assert.equal(device.heard.filter((request) => request === STATUS).length, 1);
  });

  it("skips noise that looks like a frame, a wrong sum and a reply about something else", async () => {
    const on = hex("20 BF 01 10 10 02 04 00 01 21 FF 00 00 00 00 00 00 00 00 00 00 27");
    const noise = hex("A1 A9 22 0F FF") + necReply("20 BF", "02 05", 16).replace(/.$/s, "\0") + named("PA653U");
    const { projector } = connect({ [STATUS]: [(link) => void [...(noise + on)].map(link.write)] });
    assert.deepEqual(await rig.outcomes(projector.query("power")), ["on"]);
  });

  for (const [value, request, model] of [
    ["hdmi1", "02 03 00 00 02 01 A1 A9", "PX620X"],
    ["hdmi2", "02 03 00 00 02 01 A2 AA", "PA600X"],
    ["displayport", "02 03 00 00 02 01 A6 AE", "P501X"],
    ["hdbaset", "02 03 00 00 02 01 BF C7", "M403H"],
  ]) {
    it(`tries no older code for ${value} on a ${model}, where it selects another input`, async () => {
      const { projector, device } = connect({ [request]: [necReply("A2 03", "01 01")], [MODEL]: [named(model)] });
      assert.deepEqual(await rig.outcomes(projector.change({ command: "input", value })), ["REJECTED"]);
      assert.deepEqual(device.heard, [request, MODEL]);
    });
  }

  it("selects no HDBaseT for the network, on a series where that has its code", async () => {
    const { projector, device } = connect({ [MODEL]: [named("PA622U")] });
    assert.deepEqual(await rig.outcomes(projector.change({ command: "input", value: "network" })), ["REJECTED"]);
    assert.deepEqual(device.heard, [MODEL]);
  });

  it("takes a setting that the model only reports, where it already has that value", async () => {
    const { projector } = connect({ "03 B0 00 00 01 07 BB": Array(2).fill(necReply("23 B0", "07 00")) });
    const changes = [
      ...Object.entries({ onScreen: true, audioMute: false, lampPower: "normal" }),
      ...Object.entries({ onScreen: false, audioMute: true, lampPower: "01" }),
    ];
    assert.deepEqual(await rig.outcomes(...changes.map(([command, value]) => projector.change({ command, value }))), [
      ...[true, false, "normal"],
      ...Array(3).fill("UNSUPPORTED"),
    ]);
  });

  it("guesses no aspect for a series that it does not know", async () => {
    const { projector, device } = connect({ [MODEL]: [named("X171Q")] });
    assert.deepEqual(await rig.outcomes(projector.change({ command: "aspect", value: "4:3" })), ["UNSUPPORTED"]);
    assert.deepEqual(device.heard, [MODEL]);
  });

  it("is off, not offline, where the connection drops as it switches off", async () => {
    const off = "02 01 00 00 00 03";
    const { projector, device } = connect({});
    device.instead[off] = [
      (link) => {
        link.write(device.answer(hex(off), link));
        link.hangUp();
      },
    ];
    assert.deepEqual(await rig.outcomes(projector.change({ command: "power", value: "off" })), ["off"]);
    assert.ok(projector.announced.every(({ status }) => status.online));
  });

  it("takes a raw frame with or without its sum, and refuses a wrong sum, ID or length", async () => {
    const { projector, device } = connect({});
    const good = ["02h 10h 00h 00h 00h 12h", "03 96 00 00 02 00 01"];
    const bad = ["02 10 00 00 00 13", "02 10 05 00 00 17", "02 03 00 00 02 01", "22 00 01 10 00 33", "02"];
    assert.deepEqual(await rig.outcomes(...[...good, ...bad].map(async (text) => projector.raw(text))), [
      true,
      Buffer.from("000150460000", "hex"),
      ...bad.map(() => "INVALID_VALUE"),
    ]);
    assert.deepEqual(device.heard, ["02 10 00 00 00 12", "03 96 00 00 02 00 01 9C"]);
  });
});
