// Every kind of line, and ways to watch one.
const { findModel, MAKES } = require("../../dist/src/protocols/models");

/** One model of each family on each kind of port that it has. */
const EVERY_LINE = MAKES.flatMap(({ families }) =>
  families.flatMap(({ models: [model] }) =>
    findModel(model)
      .connections.filter((connection) => connection === "tcp" || connection === "lan")
      .map((connection) => ({ model, connection })),
  ),
);

/** Timers run one after another, with the promises between them. */
async function pass(rig, ms) {
  for (let left = ms; left > 0; left -= 50) await rig.advance(Math.min(left, 50));
}

/** Notes when each change is carried out, counted from now. */
function timeChanges(simulator) {
  const start = Date.now();
  const changes = [];
  for (const device of simulator.devices)
    device.onChange = (body) => changes.push({ body, id: device.id, after: Date.now() - start });
  return changes;
}

const otherInput = ({ model }, device) =>
  findModel(model)
    .catalog.find("input")
    .set.type.values.find((input) => input !== device.valueOf("input"));

module.exports = { EVERY_LINE, pass, timeChanges, otherInput };
