// `npm start`: Node-RED on loopback, with simulated projectors and the dashboard.
// Node-RED runs in this very process and handles its signals.
const { once } = require("node:events");
const fs = require("node:fs");
const net = require("node:net");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { linkPackages, quietSettings } = require("./runtime");

const root = path.join(__dirname, "..");
const DASHBOARD_PACKAGE = "@flowfuse/node-red-dashboard";
/** A flow that the user has edited may have no dashboard. */
const DASHBOARD_WAIT_MS = 5000;

const contentOf = (file) => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined);

function readPort() {
  const text = process.env.PORT?.trim() || "1880";
  const port = Number(text);
  if (/^\d+$/.test(text) && port >= 1 && port <= 65535) return port;
  throw new Error(`PORT is "${text}". Use a number from 1 to 65535.`);
}

async function checkFree({ uiHost, uiPort }) {
  const server = net.createServer((socket) => socket.destroy()).listen(uiPort, uiHost);
  try {
    await once(server, "listening");
  } catch (error) {
    const problem = error.code === "EADDRINUSE" ? "is already in use" : `cannot be opened (${error.code})`;
    const other = uiPort === 1881 ? 1882 : 1881;
    throw new Error(`Port ${uiPort} on ${uiHost} ${problem}. Choose another: PORT=${other} npm start`, {
      cause: error,
    });
  }
  await new Promise((resolve) => server.close(resolve));
}

/** The dashboard leaves its own projectors behind, and shows the demo's. */
function demoFlow() {
  const dashboard = require("../examples/control-room-dashboard.json");
  return [...require("../examples/demo.json"), ...dashboard.filter(({ type }) => type !== "projector-config")];
}

/** Writes today's demo flow, unless the user has changed the one that was written last time. */
function provideFlow(flowFile) {
  const originalFile = path.join(path.dirname(flowFile), "original-flows.json");
  const present = contentOf(flowFile);
  if (present !== undefined && present !== contentOf(originalFile)) return;
  for (const file of [flowFile, originalFile]) fs.writeFileSync(file, JSON.stringify(demoFlow(), null, 4));
}

function runNodeRed(userDir, settings) {
  const settingsFile = path.join(userDir, "settings.js");
  fs.writeFileSync(settingsFile, `// Written by every npm start.\nmodule.exports = ${JSON.stringify(settings)};\n`);
  const script = require.resolve("node-red/red.js");
  process.argv = [process.execPath, script, "--userDir", userDir, "--settings", settingsFile];
  require(script);
}

/** npm passes a signal only to the shell that it started this script in, and some shells die without passing it on. */
function endWithParent() {
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && process.kill(process.pid, "SIGTERM"), 200).unref();
}

async function answers(url, patienceMs = Infinity) {
  for (const start = performance.now(); performance.now() - start < patienceMs; await sleep(100)) {
    const response = await fetch(url, { method: "HEAD" }).catch(() => undefined);
    if (response?.ok) return true;
  }
  return false;
}

async function main() {
  const port = readPort();
  const userDir = path.join(root, ".demo", String(port));
  const settings = { ...quietSettings(port), fileWorkingDirectory: userDir };
  settings.editorTheme.page = { scripts: [path.join(__dirname, "demo-page.js")] };
  const flowFile = path.join(userDir, settings.flowFile);
  await checkFree(settings);
  linkPackages(userDir, [DASHBOARD_PACKAGE]);
  provideFlow(flowFile);
  if (process.env.npm_lifecycle_event === "start") endWithParent();
  runNodeRed(userDir, settings);

  const editor = `http://${settings.uiHost}:${port}/`;
  const dashboard = `${editor}dashboard`;
  await answers(editor);
  const hasDashboard = await answers(dashboard, DASHBOARD_WAIT_MS);
  console.log(`
  Editor:     ${editor}
  Console:    ${editor}projector-admin/console
  Dashboard:  ${hasDashboard ? dashboard : "none in this flow"}

  What you deploy is kept in ${path.relative(root, userDir)}; delete that folder to start afresh. Ctrl-C stops.
`);
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
