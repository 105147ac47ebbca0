// The generic model against the frames of later models' tables, CRC included.
const assert = require("node:assert/strict");
const { settingType } = require("../../dist/src/catalog/command");
const { findModel } = require("../../dist/src/protocols/models");
const { useRig } = require("../support/rig");
const { hex, scripted } = require("../support/scripted");
const { set, act } = require("../support/changes");

const SLOTS = ["4B 92 01 00 07 24 00 00", "DB 93 01 00 07 24 01 00", "2B 93 01 00 07 24 02 00"];
const LOAD = "E8 90 06 00 08 24 00 00";
const SAVE = "14 91 06 00 09 24 00 00";
const CLEAR = "50 91 06 00 0A 24 00 00";
const FAULTS = "D9 D8 02 00 20 60 00 00";
const HOURS = {
  lampHours: ["C2 FF 02 00 90 10 00 00", "2A FD 02 00 9E 10 00 00"],
  filterHours: ["C2 F0 02 00 A0 10 00 00", "D6 FC 02 00 9F 10 00 00"],
  lampHours2: ["02 AE 02 00 90 11 00 00", "FE AF 02 00 91 11 00 00"],
};

const spaced = (bytes) => Buffer.from(bytes, "latin1").toString("hex").toUpperCase().match(/../g).join(" ");

describe("a later Hitachi", () => {
  const rig = useRig();

  /** `replies` are by a frame without its header, or by its action and type alone. Any other change is acknowledged. */
  function unit(replies = {}) {
    const answer = (bytes) =>
      hex(
        replies[spaced(bytes.slice(5))] ?? replies[spaced(bytes.slice(7, 11))] ?? (bytes[7] === "\x02" ? "15" : "06"),
      );
    const path = `/dev/none${rig.projectors.length}`;
    const device = scripted({ model: "CP-WU8700", connection: "serial", path }, { answer });
    const projector = rig.projector(device, { holdSeconds: 0 });
    const read = async (command) => (await rig.outcomes(projector.query(command)))[0];
    return { projector, read, sent: () => device.written.map((bytes) => spaced(bytes).replace("BE EF 03 06 00 ", "")) };
  }

  it("chooses a lens memory and acts on it, with no other slot chosen between", async () => {
    const { projector, sent } = unit();
    const confirm = true;
    const outcomes = await rig.outcomes(
      set(projector, "lensMemoryLoad", 2),
      set(projector, "lensMemorySave", "3", { confirm }),
      set(projector, "lensMemoryDelete", 1, { confirm }),
      act(projector, "lensHomePosition"),
    );
    assert.deepEqual(outcomes, [2, 3, 1, true]);
    assert.deepEqual(sent(), [SLOTS[1], LOAD, SLOTS[2], SAVE, SLOTS[0], CLEAR, "B8 93 06 00 04 24 00 00"]);
  });

  it("saves nothing without confirm, beyond slot 3, or where the slot was refused", async () => {
    const { projector, sent } = unit({ [SLOTS[1]]: "1C 00 00" });
    const save = (slot, confirm) => set(projector, "lensMemorySave", slot, { confirm });
    const outcomes = await rig.outcomes(save(1), save(0, true), save(4, true), save(2, true));
    assert.deepEqual(outcomes, ["NEEDS_CONFIRM", "INVALID_VALUE", "INVALID_VALUE", "UNAVAILABLE"]);
    assert.ok(!sent().includes(SAVE));
  });

  it("moves the lens one step for the values of other makes", async () => {
    const { projector, sent } = unit();
    const moves = { lensShiftHorizontal: "left-slow", lensShiftVertical: "up-fast", lensZoom: "out-normal" };
    await rig.outcomes(...Object.entries(moves).map(([name, value]) => set(projector, name, value)));
    assert.deepEqual(sent(), ["FF 92 05 00 03 24 00 00", "D2 92 04 00 02 24 00 00", "47 93 05 00 01 24 00 00"]);
  });

  it("reads a lens position, and moves nothing where it cannot", async () => {
    const { projector, read, sent } = unit({ "02 00 03 24": "1D FE FF" });
    assert.equal(await read("lensPositionHorizontal"), -2);
    assert.deepEqual(await rig.outcomes(set(projector, "lensPositionZoom", 5)), ["REJECTED"]);
    assert.deepEqual(
      sent().filter((frame) => frame.slice(6, 8) !== "02"),
      [],
    );
  });

  for (const [name, [low, high]] of Object.entries(HOURS)) {
    it(`adds up the two parts of ${name}`, async () => {
      assert.equal(await unit({ [low]: "1D D2 00", [high]: "1D 04 00" }).read(name), 1234);
    });
  }

  it("takes the low part for the whole only where the model has no other", async () => {
    const [low, high] = HOURS.lampHours;
    const hours = (lowReply, highReply) => unit({ [low]: lowReply, [high]: highReply }).read("lampHours");
    assert.equal(await hours("1D D2 04", "1D 04 00"), 1234);
    for (const refusal of ["15", "1C 00 00"]) assert.equal(await hours("1D D2 00", refusal), 210);
    assert.equal(await hours("1D D2 00", "1F 00 00"), "UNAVAILABLE");
  });

  it("names the further faults, and 13h and 23h as warnings", async () => {
    const expected = { "0F": "shade error", 13: "lamp-1 warning", 23: "lamp-2 warning", 42: "error-42 error" };
    for (const [status, words] of Object.entries(expected)) {
      const [{ code, severity }] = await unit({ [FAULTS]: `1D ${status} 00` }).read("faults");
      assert.equal(`${code} ${severity}`, words);
    }
  });

  it("sets and reads a laser's light modes", async () => {
    const { projector, read, sent } = unit({ "02 00 00 33": "1D 30 00" });
    await rig.outcomes(...["laser-normal", "quiet", "long-life-2"].map((mode) => set(projector, "lampPower", mode)));
    assert.deepEqual(
      sent().map((frame) => frame.slice(6)),
      ["01 00 00 33 30 00", "01 00 00 33 01 00", "01 00 00 33 06 00"],
    );
    assert.equal(await read("lampPower"), "laser-normal");
  });

  it("keeps a DMX channel's slots where choices were added", () => {
    const { charted } = settingType(findModel("hitachi").catalog.find("lampPower"));
    assert.deepEqual(charted.values, ["normal", "eco", "intelligent-eco", "saver"]);
  });

  it("tells the signal by the picture's size", async () => {
    const live = unit({ "02 00 22 11": "1D 80 07", "02 00 12 11": "1D B0 04" });
    const dark = unit({ "02 00 22 11": "1D 00 00" });
    assert.deepEqual([await live.read("signal"), await live.read("signalName")], [true, "1920x1200"]);
    assert.deepEqual([await dark.read("signal"), await dark.read("signalName")], [false, "NO SIGNAL"]);
  });

  it("has a status without the signal where it cannot tell", async () => {
    const status = await unit({ "02 00 00 60": "1D 01 00" }).read("status");
    assert.deepEqual(status, { online: true, power: "on" });
  });
});
