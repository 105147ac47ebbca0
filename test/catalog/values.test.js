const assert = require("node:assert/strict");
const { isDeepStrictEqual } = require("node:util");
const { bodyOf, queriesOf, readReply, settingType } = require("../../dist/src/catalog/command");
const { checkChange } = require("../../dist/src/projector/change");
const { changesOf, NEW_COMMANDS, samplesOf, valuesOf } = require("./sweep");

const CONTROL_CHARACTERS = ["\0", "\x02", "\x03", "\n", "\r", "\x7F", "\x85", "\u0103"];

/** What erases something or can cut off control, by the words that such commands have in their names. */
const DESTRUCTIVE = /^initialize|Delete$|HoursReset$|RewindAll$|^projectorId$|^emulate$|^wirelessLanOff$/;

const printable = /^[ -~]*$/;

/** The value that the core would send, or its error's code. */
function checked(model, change) {
  try {
    return checkChange(model, { confirm: true, ...change });
  } catch (error) {
    return { refused: error.code ?? error };
  }
}

/** A valid value with a character before, inside or after it, or likewise in one of its fields. */
function spiked(value, character) {
  if (typeof value !== "object") {
    const text = String(value);
    return [character + text, text[0] + character + text.slice(1), text + character];
  }
  return Object.entries(value).flatMap(([field, part]) =>
    spiked(part, character).map((text) => ({ ...value, [field]: text })),
  );
}

const typedChangesOf = (command) =>
  changesOf(command).flatMap(([action, change]) =>
    change.type ? [{ command: command.name, action, change, type: change.type }] : [],
  );

for (const [model, commands] of NEW_COMMANDS) {
  const { catalog } = model;
  const typedChanges = commands.flatMap(typedChangesOf);

  describe(`the values of ${model.name}`, () => {
    it("survive parsing, encoding and decoding", () => {
      const lost = typedChanges.flatMap(({ command, action, type }) =>
        valuesOf(type)
          .filter(
            (value) =>
              ![type.parse(value), type.decode(type.encode(value))].every((back) => isDeepStrictEqual(back, value)),
          )
          .map((value) => `${action} ${command} ${JSON.stringify(value)}`),
      );
      assert.deepEqual(lost, []);
    });

    it("read back as they were set", () => {
      for (const command of catalog.commands.filter(settingType)) {
        for (const query of queriesOf(command).filter(({ compose }) => !compose)) {
          for (const value of samplesOf(settingType(command))) {
            const reply = (query.replyPrefix ?? "") + query.type.encode(value);
            assert.deepEqual(readReply(query, reply), value, `${command.name} ${reply}`);
          }
        }
      }
    });

    it("make requests that no other command or value makes", () => {
      const meanings = new Map();
      const single = catalog.commands.flatMap(typedChangesOf).filter(({ change }) => !change.perform);
      const clashes = single.flatMap(({ command, action, change, type }) =>
        samplesOf(type).flatMap((value) => {
          const [body, meaning] = [bodyOf(change, value), `${action} ${command} ${JSON.stringify(value)}`];
          const earlier = meanings.get(body) ?? meaning;
          meanings.set(body, meaning);
          return earlier === meaning ? [] : [`${body} is ${earlier} and ${meaning}`];
        }),
      );
      assert.deepEqual(clashes, []);
    });

    it("are accepted at both ends of a range, and refused one step beyond", () => {
      for (const { command, action, type } of typedChanges.filter(({ type }) => type.min !== undefined)) {
        const { min, max, step, values = [] } = type;
        assert.ok(min < max, command);
        for (const value of [min, max]) assert.equal(checked(model, { command, action, value }).value, value, command);
        // A choice beside the range keeps its wire code: projector ID 0 is `all`.
        const choiceCodes = values.map((value) => Number(type.encode(value)));
        for (const value of [min - step, max + step, min + step / 2].filter((other) => !choiceCodes.includes(other))) {
          assert.equal(checked(model, { command, action, value }).refused, "INVALID_VALUE", `${command} ${value}`);
        }
      }
    });

    it("never put a control character on the wire", () => {
      for (const command of catalog.commands) {
        for (const { body } of [...changesOf(command).map(([, change]) => change), ...queriesOf(command)]) {
          assert.match(body, printable);
        }
      }
      for (const { command, action, change, type } of typedChanges) {
        for (const value of samplesOf(type)) assert.match(bodyOf(change, value), printable);
        // A generic model sends on what looks like a code, so that is tried as well as a valid value.
        const seeds = [type.initial, ...(type.coded && model.family.passesOn ? ["HD3", "3F"] : [])];
        for (const value of CONTROL_CHARACTERS.flatMap((character) =>
          seeds.flatMap((seed) => spiked(seed, character)),
        )) {
          const order = checked(model, { command, action, value });
          if (order.refused) assert.equal(order.refused, "INVALID_VALUE");
          else if (!order.named) assert.match(bodyOf(change, order.value), printable, command);
        }
      }
    });

    it("need confirm where the command is destructive", () => {
      for (const command of catalog.commands.filter(({ name, confirm }) => confirm || DESTRUCTIVE.test(name))) {
        for (const [action, { type }] of changesOf(command)) {
          const change = { command: command.name, action, value: type?.initial };
          assert.equal(checked(model, { ...change, confirm: undefined }).refused, "NEEDS_CONFIRM", command.name);
          assert.equal(checked(model, change).refused, undefined, command.name);
        }
      }
    });
  });
}
