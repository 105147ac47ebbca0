// A lighting desk in front of a DMX bridge, on the rig's fake clock.
const { EventEmitter } = require("node:events");
const { DmxBridge } = require("../../dist/src/bridges/dmx/bridge");
const { readDmxSettings } = require("../../dist/src/bridges/dmx/settings");
const { Caller } = require("../../dist/src/line/caller");
const { useRig } = require("../support/rig");

const FRAME_MS = 23;

/** Gives the enclosing suite `rig`, and `patch`, which puts commands on channels 1, 2, ... of a simulated projector. */
function useDesk() {
  let desk;
  afterEach(() => desk.bridge.close());
  const rig = useRig();

  function patch(commands, simulatorOptions, properties, nodeProperties) {
    const simulator = rig.simulator(simulatorOptions);
    const member = Object.assign(new EventEmitter(), { id: "p", name: "Stage" });
    const onChange = (status, changed) => member.emit("change", status, changed);
    const projector = (member.projector = member.condition = rig.projector(simulator, properties, { onChange }));
    const channels = commands.map((row, index) => ({ channel: index + 1, ...(row.command ? row : { command: row }) }));
    const note = (ending) =>
      ending.then(({ output, error }) => {
        if (output) desk.outputs.push(output.payload);
        if (error) desk.errors.push(error.code);
      });

    desk = {
      simulator,
      projector,
      device: simulator.device,
      bridge: new DmxBridge(readDmxSettings({ channels, ...nodeProperties }), {
        caller: new Caller(),
        targets: () => ({ members: [member], unknown: [] }),
        alone: note,
        changed: () => desk.heard.push(desk.bridge.reception?.text),
      }),
      heard: [],
      outputs: [],
      errors: [],
      unfinished: 0,
      send(payload, sender) {
        desk.unfinished++;
        note(desk.bridge.receive(payload, sender)).then(() => desk.unfinished--);
      },
      /** Sends a payload, or what a function makes of the frame's number, over and over. */
      async stream(payload, ms, everyMs = FRAME_MS) {
        for (let frame = 0; frame * everyMs < ms; frame++) {
          desk.send(typeof payload === "function" ? payload(frame) : payload);
          await rig.advance(everyMs);
        }
      },
    };
    return desk;
  }

  return { rig, patch };
}

module.exports = { useDesk, FRAME_MS };
