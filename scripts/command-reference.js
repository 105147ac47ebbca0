// Writes docs/commands/ from the catalogs: an index, and a page for each family.
const fs = require("node:fs");
const path = require("node:path");
const { actionsOf, codesOf, queriesOf, settingType } = require("../dist/src/catalog/command");
const { MAKES, findModel } = require("../dist/src/protocols/models");

const DOCS = path.join(__dirname, "../docs");
const FOLDER = path.join(DOCS, "commands");
const GENERATED = "<!-- Generated from the catalogs by `npm run docs`. -->";
const LONGEST_LIST = 40;
const SCHEDULE_SLOT = /^scheduleProgram\d+Command\d+$/;

const LEGEND = `## Reading the tables

| Column | Meaning |
| --- | --- |
| Command | The name that \`projector-command\` and \`projector-query\` take, whatever its case and separators. Its label follows where that says more. |
| Codes | The manual's codes. A code is accepted in place of the name, but where several commands list the same one, use the name. |
| Actions | \`get\` is a query. The others are the actions of \`projector-command\`; \`add\` takes the amount to add. |
| Values | What \`set\` takes, in the units of the projector's menu; for a command that is only read, what it gives. A query can report more than \`set\` takes: \`power\` also reads \`warming\` and \`cooling\`. |
| Standby | Whether the projector takes it in standby, or the actions that it takes then. |
| Notes | **confirm**: it needs \`confirm\`, and cues, DMX, OSC and MQTT never run it. **per unit**: a restore writes it only to the unit that it came from. **binary**: it is a binary frame, sent as hex text on \`lan\`. Where models differ, each variant has a row that names its models. |`;

const code = (text) => `\`${text}\``;
const codeList = (list) => list.map(code).join(", ");
const letters = (text) => text.toLowerCase().replace(/[^a-z\d]/g, "");
const tableRow = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
const table = (head, rows) => [head, head.map(() => "---"), ...rows].map(tableRow).join("\n");
const page = (...blocks) => `${[GENERATED, ...blocks].join("\n\n")}\n`;

function shapeOf({ initial, unit }) {
  if (typeof initial === "boolean") return "`true` or `false`";
  if (Array.isArray(initial)) return "a list";
  if (typeof initial === "object") return `an object with ${Object.keys(initial).join(", ")}`;
  if (typeof initial === "number") return unit ? `a number, in ${unit}` : "a number";
  return "text";
}

function valuesOf(command) {
  if (command.namesInputs) return "an object";
  const type = settingType(command) ?? command.get?.type;
  if (!type) return "";
  const { values, min, unit, expects } = type;
  if (command.reach?.by === "stepping") return `${shapeOf(type)}, reached by stepping`;
  if (values && min === undefined && values.length <= LONGEST_LIST) return codeList(values) + (unit ? ` ${unit}` : "");
  return expects?.replace(/^a number from /, "") ?? shapeOf(type);
}

function standbyOf(command) {
  const actions = actionsOf(command);
  const taken = actions.filter((action) =>
    action === "get"
      ? queriesOf(command).some(({ standby }) => standby)
      : (command[action] ?? command.increment ?? command.execute).standby,
  );
  return taken.length === 0 ? "no" : taken.length === actions.length ? "yes" : taken.join(", ");
}

function titleOf({ name, label }) {
  if (SCHEDULE_SLOT.test(name)) return undefined;
  return letters(label) === letters(name) ? code(name) : `${code(name)}<br>${label}`;
}

/** One model's rows. The schedule's slots share a title, and so become one row. */
function rowsOf({ commands }) {
  const slots = commands.filter(({ name }) => SCHEDULE_SLOT.test(name)).map(({ name }) => code(name));
  return commands.map((command) => ({
    menu: command.menu,
    cells: [
      titleOf(command) ?? `${slots[0]} to ${slots.at(-1)}`,
      codeList(codesOf(command)),
      actionsOf(command).join(", "),
      valuesOf(command),
      standbyOf(command),
    ],
    marks: [
      command.confirm && "**confirm**",
      command.perUnit && "**per unit**",
      command.set?.binary && "**binary**",
    ].filter(Boolean),
  }));
}

/** A family's rows by menu and command. Each variant of a command lists the models that have it. */
function menusOf({ models }) {
  const menus = new Map();
  const entry = (map, key, empty) => map.get(key) ?? map.set(key, empty).get(key);
  for (const model of models) {
    for (const row of rowsOf(findModel(model).catalog)) {
      const variants = entry(entry(menus, row.menu, new Map()), row.cells[0], new Map());
      entry(variants, JSON.stringify(row), { ...row, models: new Set() }).models.add(model);
    }
  }
  return menus;
}

/** A generic model has no manual of its own: it builds on its make's first. */
function notesOf(make, family) {
  const own = `manual-notes/${family.id}.md`;
  return fs.existsSync(path.join(DOCS, own)) ? own : `manual-notes/${make.families[0].id}.md`;
}

function familyPage(make, family) {
  const sections = [...menusOf(family)].map(([menu, commands]) => {
    const rows = [...commands.values()].flatMap((variants) =>
      [...variants.values()].map(({ cells, marks, models }) => {
        const only = models.size < family.models.length ? [...models] : [];
        return [...cells, [...marks, ...only].join(", ")];
      }),
    );
    return `## ${menu}\n\n${table(["Command", "Codes", "Actions", "Values", "Standby", "Notes"], rows)}`;
  });
  return page(
    `# ${family.title}`,
    `Models: ${codeList(family.models)}. Connections: ${codeList(family.connections)}.`,
    `The [index](README.md#reading-the-tables) explains the columns. The [notes](../${notesOf(make, family)}) list misprints, the readings taken and what is left to \`projector-raw\`. No command has been tried on a projector.`,
    ...sections,
  );
}

function indexPage(families) {
  const rows = families.map(({ id, title, models }) => {
    const names = new Set(models.flatMap((model) => findModel(model).catalog.commands.map(({ name }) => name)));
    return [`[${title}](${id}.md)`, String(names.size), models.join(", ")];
  });
  return page("# Command reference", table(["Family", "Commands", "Models"], rows), LEGEND);
}

/** The text of each page, by its file name. */
function referencePages() {
  const pages = MAKES.flatMap((make) => make.families.map((family) => [`${family.id}.md`, familyPage(make, family)]));
  return { "README.md": indexPage(MAKES.flatMap(({ families }) => families)), ...Object.fromEntries(pages) };
}

if (require.main === module) {
  fs.mkdirSync(FOLDER, { recursive: true });
  for (const [name, text] of Object.entries(referencePages())) fs.writeFileSync(path.join(FOLDER, name), text);
}

module.exports = { FOLDER, referencePages };
