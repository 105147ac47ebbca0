const assert = require("node:assert/strict");
const path = require("node:path");
const esbuild = require("esbuild");
const { controlOf } = require("../../dist/nodes/admin/console/controls");
const { findModel, MODELS } = require("../../dist/src/protocols/models");

const root = path.join(__dirname, "../..");

/** The browser's modules are ES modules, in a package that is not. */
function load(name) {
  const entryPoints = [path.join(root, `resources/shared/${name}.ts`)];
  const code = esbuild.buildSync({ entryPoints, bundle: true, format: "cjs", write: false }).outputFiles[0].text;
  const module = {};
  new Function("module", code)(module);
  return module.exports;
}

const controlsOf = (model) => findModel(model).catalog.commands.map(controlOf);

describe("the search for commands", () => {
  const FIRST = {
    grid: "testPattern",
    crosshatch: "testPattern",
    "laser power": "lightOutput",
    focus: "lensFocus",
    格子: "testPattern",
    VCN: "contrast",
  };
  for (const [text, name] of Object.entries(FIRST)) {
    it(`finds ${name} first for "${text}"`, () => {
      assert.equal(load("search").searchCommands(controlsOf("PT-RZ670"), text)[0].name, name);
    });
  }
});

describe("the control for a command", () => {
  it("can do what the command does, on every model", () => {
    const { kindOf } = load("controls");
    const needs = { reading: "get", action: "execute", steps: "increment" };
    for (const { name: model } of MODELS) {
      for (const control of controlsOf(model)) {
        const kind = kindOf(control);
        assert.ok(control.actions.includes(needs[kind] ?? "set"), `${model} ${control.name} is a ${kind}`);
        if (kind === "reading") assert.deepEqual(control.actions, ["get"], `${model} ${control.name}`);
      }
    }
  });

  it("keeps a number on its steps and in its range, and joins no value that lacks a part", () => {
    const { nearest, partsOf, joinParts } = load("controls");
    assert.deepEqual(
      [0.29, -99, 99].map((number) => nearest({ min: -45, max: 45, step: 0.2 }, number)),
      [0.2, -45, 45],
    );
    const shape = { fields: { red: {}, blue: {} } };
    assert.deepEqual(joinParts(partsOf(shape, [1, 0])), { red: 1, blue: 0 });
    assert.equal(joinParts(partsOf(shape, { red: 1 })), undefined);
  });
});

describe("the console's texts", () => {
  const textsOf = (language) => require(`../../locales/${language}/console.json`);
  const outline = (texts) =>
    Object.entries(texts).map(([key, text]) => [key, text === "", text.match(/\{\w+\}/g)?.sort()]);

  for (const language of ["de", "ja", "zh-CN"]) {
    it(`have the same keys and placeholders in ${language}`, () => {
      assert.deepEqual(outline(textsOf(language)), outline(textsOf("en-US")));
    });
  }
});
