// What every make must do, on every connection, with the default settings.
const assert = require("node:assert/strict");
const { runCue } = require("../../dist/src/show/cue");
const { armCue } = require("../../dist/src/show/arming");
const { readBackup } = require("../../dist/src/show/backup");
const { runCueOrRestore } = require("../../dist/src/show/restore");
const { Caller } = require("../../dist/src/line/caller");
const { useRig } = require("../support/rig");
const { scripted } = require("../support/scripted");
const { epson, nec, sony, necReply } = require("./devices");

const MAKES = [
  { make: epson, on: "01", open: "MUTE OFF", ack: ":", askPower: "PWR?", lampHours: 1200 },
  {
    make: nec,
    on: "04",
    open: "02 11 00 00 00 13",
    ack: necReply("22 11"),
    askPower: "00 BF 00 00 01 02 C2",
    lampHours: 5,
  },
  { make: sony, on: "on", open: 'blank "off"', ack: "ok\r\n", askPower: "power_status ?", lampHours: 2300 },
];

const set = (projector, command, value) => projector.change({ command, value });

describe("a projector that lists its inputs", () => {
  const rig = useRig();

  for (const [make, power, request, list, refusal] of [
    [epson, "01", "SOURCELIST?", "SOURCELIST=30 HDMI 80 HDBaseT\r:", "ERR\r:"],
    [sony, "on", "input ? --range", '["hdmi1","hdbaset1"]\r\n', "err_option\r\n"],
  ]) {
    it(`${make.name}: offers those, and fails the arming of another unless it will not say`, async () => {
      const instead = { [request]: [list, list, list, refusal] };
      const projector = rig.projector(Object.assign(make("serial", { power }), { instead }));
      assert.deepEqual((await rig.finish(projector.capabilities())).inputs, ["hdmi1", "hdbaset"]);
      await rig.finish(armCue(projector, { input: "hdbaset" }));
      const refused = { code: "REJECTED", message: /no input video/ };
      await assert.rejects(rig.finish(armCue(projector, { input: "video" })), refused);
      await rig.finish(armCue(projector, { input: "video" }));
    });
  }
});

describe("a backup", () => {
  const rig = useRig();

  for (const [model, own] of Object.entries({
    epson: {},
    nec: { lensPositionZoom: 300 },
    sony: { standbyMode: "eco" },
  })) {
    it(`of ${model} gives a spare the look, but not what belongs to one unit`, async () => {
      const [original, spare] = [1, 2].map(() => rig.pair({ model, connection: "lan" }));
      spare.device.setValue("serialNumber", "2");
      const look = { input: "hdmi2", contrast: 40, lampPower: "eco", lightOutput: 70 };
      await rig.finish(runCue(original.projector, { ...look, ...own }));
      const { value: backup } = await rig.finish(readBackup(original.projector));
      const { failed } = await rig.finish(runCueOrRestore(spare.projector, backup, new Caller()));
      assert.equal(failed, undefined);
      for (const [name, value] of Object.entries(look)) assert.equal(spare.device.valueOf(name), value, name);
      for (const [name, value] of Object.entries(own)) assert.notEqual(spare.device.valueOf(name), value, name);
    });
  }
});

for (const { make, on, open, ack, askPower, lampHours } of MAKES) {
  for (const connection of ["serial", "tcp", "lan"]) {
    describe(`${make.name} on ${connection}`, () => {
      const rig = useRig();

      it("goes from standby through a show to off, and on again while it cools", async () => {
        const device = make(connection);
        const projector = rig.projector(device, { pollSeconds: "" });
        await rig.advance(15_000);
        assert.deepEqual(projector.state.status, { online: true, power: "off", lampHours, faults: [] });

        const look = { power: "on", input: "hdmi1", shutter: "closed", lensMemoryLoad: 2 };
        assert.deepEqual(await rig.outcomes(runCue(projector, look)), [look]);
        const status = { online: true, power: "on", input: "hdmi1", shutter: "closed", signal: true, lampHours };
        assert.deepEqual(await rig.finish(projector.status()), { ...status, faults: [] });

        const go = { shutter: "open", fade: 2 };
        await rig.finish(armCue(projector, go));
        assert.deepEqual(await rig.outcomes(runCue(projector, go)), [{ shutter: "open" }]);
        assert.equal(device.heard.filter((request) => request === open).length, 1);

        await rig.advance(70_000);
        const off = projector.change({ command: "power", value: "off", wait: false });
        await rig.advance(5000);
        const again = [off, set(projector, "power", "on"), set(projector, "input", "hdmi1")];
        assert.deepEqual(await rig.outcomes(...again), ["cooling", "on", "hdmi1"]);
        assert.deepEqual(await rig.outcomes(set(projector, "power", "off")), ["off"]);

        const powers = projector.announced.filter(({ changed }) => changed.includes("power"));
        assert.deepEqual(
          powers.slice(0, 4).map(({ status }) => status.power),
          ["off", "warming", "on", "cooling"],
        );
        assert.ok(projector.announced.every(({ status }) => status.online));
      });

      it("says that it is in standby where that is why a change is refused", async () => {
        const projector = rig.projector(make(connection));
        await assert.rejects(rig.finish(set(projector, "input", "hdmi1")), { code: "UNAVAILABLE", message: /standby/ });
      });

      it("takes no late acknowledgement for a later command's", async () => {
        const device = make(connection, { power: on });
        const projector = rig.projector(device);
        let late;
        device.instead[open] = [(link) => void (late = link), ""];
        assert.deepEqual(await rig.outcomes(set(projector, "shutter", "open")), ["TIMEOUT"]);
        const second = set(projector, "shutter", "open");
        // A serial line brings it on whichever connection is open, ahead of the probe's answer.
        if (connection === "lan") late.write(ack);
        else device.instead[askPower] = [(link) => ack + device.answer(device.written.at(-1), link)];
        assert.deepEqual(await rig.outcomes(second), ["TIMEOUT"]);
      });

      it("switches on after a power cut that swallowed a command", async () => {
        const device = make(connection);
        const projector = rig.projector(device);
        device.instead[askPower] = ["", ""];
        assert.deepEqual(await rig.outcomes(projector.query("power"), projector.query("power")), [
          "TIMEOUT",
          "TIMEOUT",
        ]);
        assert.deepEqual(await rig.outcomes(set(projector, "power", "on")), ["on"]);
      });

      it("takes no echo for a reply", async () => {
        const { properties } = make(connection);
        const projector = rig.projector(scripted(properties, { answer: (bytes) => bytes }));
        for (const work of [() => set(projector, "shutter", "closed"), () => projector.query("input")])
          assert.deepEqual(await rig.outcomes(work()), ["TIMEOUT"]);
        assert.equal(projector.state.status.online, false);
      });

      for (const quirk of ["echo", "noise", "split-replies", "close-after-reply", "late-greeting"]) {
        it(`bears the simulator's ${quirk}`, async () => {
          const { model } = make(connection).properties;
          const auth = { epson: "plain", sony: "sha256" }[make.name];
          const options = { model, connection, auth, password: "secret", power: "off", misbehave: [quirk] };
          const { projector } = rig.pair(options, { password: "secret" });
          const look = { power: "on", input: "hdmi2", shutter: "closed", lightOutput: 40, aspect: "4:3" };
          assert.deepEqual(await rig.outcomes(runCue(projector, look)), [look]);
          const readings = ["input", "shutter", "lightOutput"].map((name) => projector.query(name));
          assert.deepEqual(await rig.outcomes(...readings), ["hdmi2", "closed", 40]);
        });
      }
    });
  }
}
