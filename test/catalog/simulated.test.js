const assert = require("node:assert/strict");
const { actionsOf, settingType } = require("../../dist/src/catalog/command");
const { useRig } = require("../support/rig");
const { DISTINCT_MODELS, samplesOf } = require("./sweep");

/** The first and the last sample, or a few steps either way where the manual gives no limits. */
function valuesToSet(command, inputs) {
  const type = settingType(command);
  if (command.reach?.by === "stepping") return [type.initial + 2, type.initial - 1];
  const samples = command.name === "input" ? inputs : samplesOf(type);
  return [samples.at(-1), samples[0]];
}

describe("the whole catalog on the simulator", () => {
  const rig = useRig();

  for (const { name: model, family, catalog } of DISTINCT_MODELS) {
    const connect = () => rig.pair({ model, connection: family.connections[0] }, { gapMs: 0 }).projector;

    it(`${model} answers every query`, async () => {
      const projector = connect();
      for (const { name } of catalog.commands.filter(({ get }) => get)) {
        await assert.doesNotReject(rig.finish(projector.query(name)), name);
      }
    });

    it(`${model} takes every change, and reads back what was set`, async () => {
      const projector = connect();
      const { inputs } = await rig.finish(projector.capabilities());
      const failures = [];
      for (const command of catalog.commands) {
        const attempts = actionsOf(command).flatMap((action) => {
          if (action === "get") return [];
          const values = action === "set" ? valuesToSet(command, inputs) : [action === "add" ? 0 : undefined];
          return values.map((value) => ({ command: command.name, action, value, confirm: true }));
        });
        // The projector must be left on for the commands that follow.
        for (const change of command.name === "power" ? attempts.toReversed() : attempts) {
          try {
            await rig.finish(projector.change(change));
            if (change.action !== "set" || !command.get) continue;
            assert.deepEqual((await rig.finish(projector.query(command.name))).value, change.value);
          } catch (error) {
            failures.push(`${change.action} ${change.command} ${JSON.stringify(change.value)}: ${error.message}`);
          }
        }
      }
      assert.deepEqual(failures, []);
    });
  }
});
