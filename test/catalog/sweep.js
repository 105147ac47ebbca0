// What the sweeps share: the models worth sweeping, and the values worth trying.
const { CHANGE_ACTIONS } = require("../../dist/src/catalog/command");
const { capabilitiesOf } = require("../../dist/src/projector/capabilities");
const { MODELS } = require("../../dist/src/protocols/models");

const LONGEST_RANGE = 10_000;

/** Each way to change a command that has a request of its own. */
const changesOf = (command) => CHANGE_ACTIONS.flatMap((action) => (command[action] ? [[action, command[action]]] : []));

function fingerprint(model) {
  const spellings = model.catalog.commands.map(({ set }) => set?.type?.values?.map((value) => set.type.encode(value)));
  return JSON.stringify([model.family.id, capabilitiesOf(model).commands, spellings]);
}

/** One of each set of models that share a catalog. */
const DISTINCT_MODELS = [
  ...new Map(MODELS.toReversed().map((model) => [fingerprint(model), model])).values(),
].reverse();

const seen = new Set();

function isNew({ make, family }, command) {
  const wire = command.set?.type && samplesOf(command.set.type).map((value) => command.set.type.encode(value));
  const key = JSON.stringify([make.name, Boolean(family.passesOn), command, wire]);
  return !seen.has(key) && seen.add(key);
}

/** Each distinct model with those of its commands that no model before it has in just that form. */
const NEW_COMMANDS = DISTINCT_MODELS.map((model) => [
  model,
  model.catalog.commands.filter((command) => isNew(model, command)),
]);

/** Whatever a type accepts of the choices, limits and examples in its own description, in each field where it has fields. */
function describedValues(type) {
  const words = type.expects.split(/[\s,()]+/);
  const inputs =
    typeof type.initial === "object"
      ? Object.keys(type.initial).flatMap((field) => words.map((word) => ({ ...type.initial, [field]: word })))
      : words;
  return inputs.map((input) => type.parse(input)).filter((value) => value !== undefined);
}

/** Every choice, the ends of a range, and examples of any other shape. */
function samplesOf(type) {
  const listed = [...(type.values ?? []), ...(type.min === undefined ? [] : [type.min, type.max])];
  return listed.length > 0 ? listed : [type.initial, ...describedValues(type)];
}

/** The samples, and every step of a range. Only the generic model's unlimited ranges are long enough to be thinned out. */
function valuesOf(type) {
  const { min, max, step } = type;
  const steps = min === undefined ? 0 : Math.round((max - min) / step);
  const stride = steps > LONGEST_RANGE ? 97 : 1;
  const nth = (_, index) => Number((min + index * stride * step).toFixed(6)) + 0;
  return [...samplesOf(type), ...Array.from({ length: steps / stride }, nth)];
}

module.exports = { changesOf, DISTINCT_MODELS, NEW_COMMANDS, samplesOf, valuesOf };
