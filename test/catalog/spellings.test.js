// Every way to spell a command or a value means one thing, in every catalog of the registry.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { bodyOf, CHANGE_ACTIONS, codesOf, settingType } = require("../../dist/src/catalog/command");
const { acceptedValue, checkChange } = require("../../dist/src/projector/change");
const { findModel, MODELS } = require("../../dist/src/protocols/models");
const { planCue } = require("../../dist/src/show/cue-plan");
const { changesOf, NEW_COMMANDS, samplesOf } = require("./sweep");

const LABELS = path.join(__dirname, "../fixtures/labels");
const SMALL_NUMBERS = Array.from({ length: 42 }, (_, index) => index - 1);

const ends = (list) => [list[0], list.at(-1)];
const bodiesOf = (change) => (change.type ? samplesOf(change.type) : [undefined]).map((value) => bodyOf(change, value));

const requestsOf = (change, value) => (change.perform ? [...change.perform(value)] : [bodyOf(change, value)]);

function unlessRefused(check) {
  try {
    return [check()];
  } catch (error) {
    assert.match(error.code ?? error.stack, /^(INVALID_VALUE|UNSUPPORTED|NEEDS_CONFIRM)$/);
    return [];
  }
}

/** Whatever a command node or a cue accepts under a code. A query's code may name its command beside an action. */
function changesUnder(model, command, code) {
  const type = settingType(command);
  const changesIt = changesOf(command).some(([, { codes }]) => codes.includes(code));
  const actions = changesIt ? CHANGE_ACTIONS.filter((action) => command[action]) : [];
  return [true, ...(type ? ends(samplesOf(type)) : [false])].flatMap((value) => [
    ...unlessRefused(() => planCue(model, { [code]: value })[0]),
    ...[undefined, ...actions].flatMap((action) =>
      unlessRefused(() => checkChange(model, { command: code, action, value, confirm: true })),
    ),
  ]);
}

/** Where a code is spelled out in a command's requests, it must be in this one. */
function sendsCode({ command, action, value }, code) {
  const change = command[action] ?? command.execute ?? command.increment;
  const isSpelledOut = changesOf(command).some(([, other]) => bodiesOf(other).some((body) => body.includes(code)));
  return (
    change.codes.includes(code) && (!isSpelledOut || requestsOf(change, value).some((body) => body.includes?.(code)))
  );
}

for (const [model, commands] of NEW_COMMANDS) {
  const settings = commands.filter(settingType).map((command) => [command.name, settingType(command)]);

  describe(`the spellings of ${model.name}`, () => {
    it("send the manual's code that was given, or are refused", () => {
      const wrong = commands.flatMap((command) =>
        codesOf(command)
          .filter((code) => code.toLowerCase() !== command.name)
          .flatMap((code) =>
            changesUnder(model, command, code)
              .filter((change) => !sendsCode(change, code))
              .map(({ command: { name }, action, value }) => `${code} became ${action} ${name} ${value}`),
          ),
      );
      assert.deepEqual([...new Set(wrong)], []);
    });

    it("take a number and its digits as text alike", () => {
      for (const [name, type] of settings) {
        for (const number of [...SMALL_NUMBERS, ...samplesOf(type).filter(Number.isFinite)])
          assert.deepEqual(acceptedValue(model, type, `${number}`), acceptedValue(model, type, number), name);
      }
    });

    it("never take a bare number for a wire code where the menu has that number", () => {
      const wrong = settings.flatMap(([name, type]) => {
        const choices = (type.values ?? []).map(String);
        return SMALL_NUMBERS.flatMap((number) => {
          const taken = acceptedValue(model, type, number)?.toString();
          const ofSeries = taken?.replace(/(?<=^\D+)\d+$/, number);
          const menus = [`${number}`, ofSeries].find((choice) => choices.includes(choice));
          return taken === undefined || !menus || taken === menus ? [] : [`${name} ${number} is ${taken}`];
        });
      });
      assert.deepEqual(wrong, []);
    });

    it("take each choice as a menu would print it", () => {
      for (const [name, type] of settings) {
        for (const value of (type.values ?? []).filter((choice) => /^[a-z]/.test(choice)))
          assert.equal(type.parse(String(value).toUpperCase().replaceAll("-", " ")), value, name);
      }
    });
  });
}

describe("the labels that the manuals print", () => {
  for (const file of fs.readdirSync(LABELS)) {
    it(`are taken on the ${path.parse(file).name} family`, () => {
      const models = MODELS.filter(({ family }) => `${family.id}.txt` === file);
      const lines = fs.readFileSync(path.join(LABELS, file), "utf8").split(/\r?\n/);
      for (const [name, ...pairs] of lines.filter((line) => /^\w/.test(line)).map((line) => line.split("\t"))) {
        const types = models.flatMap(({ catalog }) => catalog.find(name)?.set?.type ?? []);
        for (const [label, code] of pairs.map((pair) => pair.split(" = "))) {
          const sent = types.flatMap((type) => (type.parse(label) === undefined ? [] : type.encode(type.parse(label))));
          assert.deepEqual([...new Set(sent)], [code], `${name} ${label}`);
        }
      }
    });
  }
});

describe("spellings that could mislead", () => {
  it("switch off with POF", () => {
    assert.equal(planCue(findModel("PT-RZ670"), { POF: true })[0].value, "off");
  });

  it("are refused for a level of an unlisted LCD Panasonic, where 032 may be the maximum", () => {
    const change = () => checkChange(findModel("PT-VMZ51"), { command: "Contrast", value: 0 });
    assert.throws(change, { code: "UNSUPPORTED", message: /use the model PT-VZ580/ });
  });

  it("keep the direction of SLOW-, which SLOW alone lacks", () => {
    const { type } = findModel("PT-RZ670").catalog.find("lensZoom").set;
    assert.deepEqual(["SLOW-", "SLOW+", "SLOW"].map(type.parse), ["out-slow", "in-slow", undefined]);
  });

  it("are refused where the menu's 1 is another choice than the wire's", () => {
    for (const value of [1, "1"]) {
      const change = () => checkChange(findModel("CP-D27WN"), { command: "colorTemperature", value });
      assert.throws(change, { code: "INVALID_VALUE" });
    }
  });
});
