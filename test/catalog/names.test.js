const assert = require("node:assert/strict");
const { queriesOf, settingType } = require("../../dist/src/catalog/command");
const { fold } = require("../../dist/src/catalog/value");
const { capabilitiesOf } = require("../../dist/src/projector/capabilities");
const { findCommand } = require("../../dist/src/projector/change");
const { changesOf, DISTINCT_MODELS } = require("./sweep");

const QUERIES_OF_THE_CORE = ["status", "capabilities", "settings"];

/** The names that are the same on every make, with the codes that have their meaning. */
const FIXED_NAMES = {
  power: ["PON", "POF", "QPW", "Q$S", "0x6000", "POWR"],
  input: ["IIS", "QIN", "0x2000", "INPT"],
  shutter: ["OSH", "QSH", "0x3020", "AVMT"],
  freeze: ["OFZ", "QFZ", "0x3002", "FREZ"],
  audioMute: ["AMT", "QMT", "0x2002", "AVMT"],
  volume: ["AVL", "QAV", "AUU", "AUD", "0x2050", "SVOL"],
  brightness: ["VBR", "QVB", "0x2003"],
  contrast: ["VCN", "QVR", "0x2004"],
  lightOutput: ["VXX:LOPI2", "QVX:LOPI2"],
  testPattern: ["OTS", "QTS"],
  lampHours: ["Q$L", "Q$L:1", "0x1090", "LAMP"],
  filterHours: ["QFI:0", "0x10A0", "FILT"],
  runtimeHours: ["QST", "QVX:RTMI0", "QVX:RTMS1"],
  temperature: ["QTM:0"],
  faults: ["FE", "FEFE", "QVX:ERRS2", "0x6020", "ERST"],
  model: ["QID", "INF2"],
  serialNumber: ["QSN", "SNUM"],
};

const FIXED_UNITS = { lampHours: "h", filterHours: "h", runtimeHours: "h", temperature: "°C" };

/** On the PT-F300 these are the auto setup and the filter's rewind; on others, picture in picture and the filter's type. */
const REUSED_CODES = ["QSS", "MFS:"];

/** The manuals print these without the index that tells the motor, the day or the slot. */
const SHARED_CODES = ["B17C", "VXX:SPGI", "VXX:SCCS"];

const operationsOf = (command) => [...changesOf(command).map(([, change]) => change), ...queriesOf(command)];
const hasCode = (command, code) =>
  operationsOf(command).some(({ body, codes }) => body === code || codes.includes(code));
const unitOf = (command) => settingType(command)?.unit ?? command.get?.type.unit;
const repeated = (list) => list.filter((item, index) => list.indexOf(item) !== index);

/** For each key of the entries, the set of its values. */
function gather(entries) {
  const sets = new Map();
  for (const [key, value] of entries) sets.set(key, (sets.get(key) ?? new Set()).add(value));
  return sets;
}

describe("command names", () => {
  for (const model of DISTINCT_MODELS) {
    const { catalog } = model;
    const names = catalog.commands.map(({ name }) => name);

    describe(model.name, () => {
      it("are camelCase, and unique whatever their case and separators", () => {
        for (const name of names) assert.match(name, /^[a-z][a-z\d]*([A-Z][a-z\d]*)*$/);
        assert.deepEqual(repeated([...names, ...QUERIES_OF_THE_CORE].map(fold)), []);
      });

      it("find their own command, however they are spelled", () => {
        for (const command of catalog.commands) {
          const words = command.name.split(/(?=[A-Z])/);
          for (const spelling of [command.name, words.join("_").toUpperCase(), words.join(" "), words.join("-")]) {
            assert.equal(catalog.find(spelling)?.name, command.name);
          }
        }
      });

      it("are the fixed ones wherever the model has their meaning", () => {
        for (const [name, codes] of Object.entries(FIXED_NAMES)) {
          for (const code of codes) {
            const owners = catalog.commands.filter((command) => hasCode(command, code)).map((owner) => owner.name);
            assert.ok(owners.length === 0 || owners.includes(name), `${code} is ${owners}, not ${name}`);
          }
        }
        for (const [name, unit] of Object.entries(FIXED_UNITS)) {
          if (names.includes(name)) assert.equal(unitOf(catalog.find(name)), unit, name);
        }
      });

      it("have codes that each find their command, or suggest those that share it", () => {
        const { commands } = capabilitiesOf(model);
        const owners = gather(commands.flatMap(({ name, codes }) => codes.map((code) => [code, name])));
        for (const [code, its] of owners) {
          if (SHARED_CODES.includes(code)) {
            assert.throws(() => findCommand(model, code), { message: new RegExp(`Similar: ${[...its][0]}`) });
          } else assert.ok(its.has(findCommand(model, code).name), code);
        }
      });
    });
  }

  it("mean one unit on every make", () => {
    const commands = DISTINCT_MODELS.flatMap(({ catalog }) => catalog.commands);
    const numbers = commands.filter((command) => {
      const type = settingType(command) ?? command.get?.type;
      return typeof type?.initial === "number" || type?.min !== undefined;
    });
    const units = gather(numbers.map((command) => [command.name, unitOf(command)]));
    assert.deepEqual(
      [...units].filter(([, its]) => its.size > 1),
      [],
    );
  });

  it("belong to one unit in every family of a make, or in none", () => {
    const marks = DISTINCT_MODELS.flatMap(({ make, catalog }) =>
      catalog.commands.filter(settingType).map(({ name, perUnit = false }) => [`${make.name} ${name}`, perUnit]),
    );
    assert.deepEqual(
      [...gather(marks)].flatMap(([name, its]) => (its.size > 1 ? name : [])),
      [],
    );
  });

  it("are the same for a Panasonic code in every family", () => {
    const catalogs = DISTINCT_MODELS.filter(({ make }) => make.name === "Panasonic").map(({ catalog }) =>
      gather(
        // A model that has a lens move both as text and in binary marks the second.
        catalog.commands.flatMap((command) =>
          operationsOf(command).map(({ body }) => [body, command.name.replace(/Binary$/, "")]),
        ),
      ),
    );
    const conflicts = [...new Set(catalogs.flatMap((owners) => [...owners.keys()]))].filter((body) => {
      const [first, ...others] = catalogs.flatMap((owners) => owners.get(body) ?? []);
      return ![...first].some((name) => others.every((names) => names.has(name)));
    });
    assert.deepEqual(conflicts, REUSED_CODES);
  });
});
