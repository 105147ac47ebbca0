// Compiles the runtime and the console to dist/ and the editor to resources/dist/, and puts beside each node what
// Node-RED looks for there: its HTML, its icon, and its texts and help in each language.
const { spawn } = require("node:child_process");
const { createHash } = require("node:crypto");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");

const root = path.join(__dirname, "..");
const types = Object.keys(require("../package.json")["node-red"].nodes);

const inRoot = (file) => path.join(root, file);
const read = (file) => fs.readFileSync(inRoot(file), "utf8");

/** Leaves a file alone that is right, since `npm pack` builds while other tests read dist/. */
function write(file, text) {
  if (fs.existsSync(inRoot(file)) && read(file) === text) return;
  fs.mkdirSync(path.dirname(inRoot(file)), { recursive: true });
  fs.writeFileSync(inRoot(file), text);
}

/** Puts the file `parts/<name>` beside it in the place of each `<!-- part: name -->`. */
function withParts(file) {
  const partFile = (name) => path.join(path.dirname(file), "parts", name + path.extname(file));
  return read(file).replace(/<!-- part: ([\w-]+) -->/g, (_comment, name) => read(partFile(name)).trim());
}

/** The editor's texts are kept in a file for each area, and several areas may add to one section. */
function editorTexts(language) {
  const sections = {};
  for (const file of fs.readdirSync(inRoot(`locales/${language}/editor`))) {
    for (const [name, texts] of Object.entries(JSON.parse(read(`locales/${language}/editor/${file}`))))
      sections[name] = { ...sections[name], ...texts };
  }
  return sections;
}

/** Node-RED looks a status text up in the catalog of the node that shows it. All other texts are the config node's. */
function assembleLanguage(language) {
  const status = JSON.parse(read(`locales/${language}/status.json`));
  const editor = editorTexts(language);
  for (const type of types) {
    const help = withParts(`locales/${language}/help/${type}.md`);
    const target = `dist/nodes/locales/${language}/${type}`;
    write(`${target}.json`, JSON.stringify(type === "projector-config" ? { ...status, editor } : status));
    write(`${target}.html`, `<script type="text/markdown" data-help-name="${type}">\n${help}</script>\n`);
  }
}

async function compile(project) {
  const tsc = require.resolve("typescript/bin/tsc");
  const [status] = await once(spawn(process.execPath, [tsc, "-p", project], { cwd: root, stdio: "inherit" }), "exit");
  if (status !== 0) process.exitCode = 1;
}

/** The console is one file, whose policy lets it run its own script and reach nothing but Node-RED. */
async function bundleConsole() {
  const { outputFiles } = await esbuild.build({
    entryPoints: ["main.tsx", "styles/index.css"].map((file) => inRoot(`resources/console/${file}`)),
    target: ["safari15.4", "chrome100", "firefox100"],
    bundle: true,
    minify: true,
    charset: "utf8",
    outdir: "dist",
    write: false,
  });
  const [script, style] = [".js", ".css"].map((ending) => outputFiles.find((file) => file.path.endsWith(ending)).text);
  const parts = {
    "{hash}": createHash("sha256").update(script).digest("base64"),
    "<!-- style -->": `<style>${style}</style>`,
    "<!-- script -->": `<script>${script}</script>`,
  };
  const page = read("resources/console/index.html").replace(/\{hash\}|<!-- \w+ -->/g, (mark) => parts[mark]);
  write("dist/console.html", page);
}

async function bundleEditor() {
  const entryPoints = [inRoot("resources/editor.ts")];
  const options = { entryPoints, bundle: true, format: "esm", charset: "utf8", write: false };
  const { outputFiles } = await esbuild.build(options);
  write("resources/dist/editor.js", outputFiles[0].text);
}

async function build() {
  await Promise.all([compile("."), compile("resources"), bundleEditor(), bundleConsole()]);
  fs.chmodSync(inRoot("dist/src/simulator/cli.js"), 0o755);
  for (const icon of fs.readdirSync(inRoot("nodes/icons")))
    write(`dist/nodes/icons/${icon}`, read(`nodes/icons/${icon}`));
  for (const type of types) write(`dist/nodes/${type}.html`, withParts(`nodes/${type}.html`));
  for (const entry of fs.readdirSync(inRoot("locales"), { withFileTypes: true })) {
    if (entry.isDirectory()) assembleLanguage(entry.name);
  }
}

build();
