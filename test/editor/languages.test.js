const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { IGNORING } = require("../../dist/src/bridges/dmx/packets");
const { RECEPTION } = require("../../dist/src/bridges/dmx/receiver");
const { ERROR_TEXTS, STATE_TEXTS } = require("../../dist/nodes/lib/status-light");

const root = path.join(__dirname, "../..");
const LANGUAGES = ["en-US", "de", "ja", "zh-CN"];
const TYPES = Object.keys(require("../../package.json")["node-red"].nodes);

const read = (file) => fs.readFileSync(path.join(root, file), "utf8");
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const distinct = (items) => [...new Set(items)].sort();

function sources(folder, ending) {
  const files = fs.readdirSync(path.join(root, folder), { recursive: true });
  return files.filter((file) => file.endsWith(ending)).map((file) => read(path.join(folder, file)));
}

function editorTexts(language) {
  const sections = Object.entries(JSON.parse(read(`dist/nodes/locales/${language}/projector-config.json`)).editor);
  return new Map(
    sections.flatMap(([name, texts]) => Object.entries(texts).map(([key, text]) => [`${name}.${key}`, text])),
  );
}

/** Keys are always written out whole, as "section.key". Message properties and permissions look alike. */
function keysInUse() {
  const code = [...sources("resources", ".ts"), ...sources("nodes", ".html")].join("\n");
  return distinct(matches(code, /"(?!msg\.|projectors\.|flows\.|\w+\.csv)([a-z]+\.[a-zA-Z]+)"/g));
}

const helpOf = (language, type) => read(`dist/nodes/locales/${language}/${type}.html`);

for (const language of LANGUAGES) {
  describe(`the ${language} texts`, () => {
    it("have every key that the editor uses, and no other", () => {
      assert.deepEqual([...editorTexts(language).keys()].sort(), keysInUse());
    });

    it("have the placeholders of the English ones", () => {
      const english = editorTexts("en-US");
      const placeholders = (text) => distinct(matches(text, /\{(\w+)\}/g));
      for (const [key, text] of editorTexts(language)) {
        assert.notEqual(text.trim(), "", key);
        assert.deepEqual(placeholders(text), placeholders(english.get(key)), key);
      }
    });

    it("give every node each status text, and no other", () => {
      const shown = distinct([STATE_TEXTS, ERROR_TEXTS, RECEPTION, IGNORING].flatMap(Object.values));
      for (const type of TYPES) {
        const keys = Object.keys(JSON.parse(read(`dist/nodes/locales/${language}/${type}.json`)));
        assert.deepEqual(keys.filter((key) => key !== "editor").sort(), shown, type);
      }
    });

    it("give every node help, with the sections, properties and code words of the English help", () => {
      const outline = (help) => ({
        sections: matches(help, /^(###) /gm).length,
        properties: matches(help, /^: (\S+) \([^:\n]+\) : /gm),
        code: distinct(matches(help, /`([^`\n]+)`/g)),
      });
      for (const type of TYPES) {
        const help = helpOf(language, type);
        assert.match(help, new RegExp(`data-help-name="${type}">\\n[^#:\\n].{9,}\\n\\n### `), "a summary comes first");
        assert.equal(outline(help).sections, type === "projector-config" ? 1 : 3, type);
        assert.deepEqual(outline(help), outline(helpOf("en-US", type)), type);
        assert.doesNotMatch(help, /^: .* : .*:/m, "a colon ends a property's description");
        if (language !== "en-US") assert.notEqual(help, helpOf("en-US", type));
      }
    });
  });
}
