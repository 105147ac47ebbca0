const assert = require("node:assert/strict");
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { openEditor } = require("../editor/support");
const { launchBrowser } = require("../support/browser");
const { freePort, until } = require("../support/system");

const root = path.join(__dirname, "../..");
const folderOf = (port) => path.join(root, ".demo", String(port));

describe("npm start", function () {
  this.timeout(60_000);
  const demos = [];
  const ports = [];
  let first, second;

  /** `ended` comes when the last process that could print has gone, so an orphan would hold it up. */
  function start(port, command = process.execPath, args = ["scripts/demo.js"]) {
    const env = { ...process.env, PORT: port, npm_config_update_notifier: "false" };
    const child = spawn(command, args, { cwd: root, env });
    const demo = { port, child, url: `http://127.0.0.1:${port}/`, log: "", ended: once(child, "close") };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (demo.log += chunk));
    demos.push(demo);
    return demo;
  }

  async function unusedPort() {
    const port = await freePort();
    if (ports.includes(port) || fs.existsSync(folderOf(port))) return unusedPort();
    ports.push(port);
    return port;
  }

  const ready = (demo) => until(() => demo.log.includes("Ctrl-C"), "the demo prints its addresses");
  const flowsOf = async (demo) => (await fetch(`${demo.url}flows`)).json();

  before(async () => {
    first = start(await unusedPort());
    // Without its prestart script, which would rebuild dist/ under the other tests.
    second = start(await unusedPort(), "npm", ["start", "--ignore-scripts"]);
    await Promise.all([first, second].map(ready));
  });

  after(async () => {
    for (const { child } of demos) child.kill();
    await Promise.all(demos.map(({ ended }) => ended));
    for (const port of ports) fs.rmSync(folderOf(port), { recursive: true, force: true });
  });

  it("prints the addresses of an editor, a console and a dashboard that answer", async () => {
    for (const { log, url } of [first, second]) {
      const printed = [/Editor: +(\S+)/, /Console: +(\S+)/, /Dashboard: +(\S+)/].map((line) => line.exec(log)[1]);
      assert.deepEqual(printed, [url, `${url}projector-admin/console`, `${url}dashboard`]);
      for (const address of printed) assert.equal((await fetch(address)).status, 200);
      assert.doesNotMatch(log, /\[error\]|missing types/);
    }
  });

  it("runs simulated projectors of all three protocols", async () => {
    const projectors = (await flowsOf(first)).filter(({ type }) => type === "projector-config");
    assert.ok(projectors.every(({ connection }) => connection === "simulator"));
    for (const model of ["PT-RZ670", "CP-D27WN", "pjlink"]) assert.ok(projectors.some((node) => node.model === model));
  });

  it("opens on the sidebar, points to the console, and shows the same projectors everywhere", async function () {
    const names = ["Blend 1 left", "Blend 2 centre", "Blend 3 right", "Foyer", "Lecture room", "Main hall"];
    const flows = await flowsOf(first);
    const onCanvas = flows.flatMap(({ projector }) => flows.find(({ id }) => id === projector)?.name ?? []);
    assert.deepEqual(onCanvas.sort(), names);
    const browser = await launchBrowser(this);
    try {
      const { page, errors } = await openEditor(browser, first.url);
      const showsAll = async (selector) => {
        await page.locator(selector).last().getByText(names.at(-1)).waitFor();
        assert.deepEqual(await page.locator(selector).allTextContents(), names);
      };
      await page.locator("#red-ui-workspace-chart").getByText("/projector-admin/console").waitFor();
      await showsAll(".projector-card header strong");
      await page.goto(`${first.url}projector-admin/console`);
      await showsAll("strong:has(+ input[type=checkbox])");
      await page.goto(`${first.url}dashboard`);
      await showsAll(".projector-tile h3");
      assert.deepEqual(errors, []);
    } finally {
      await browser.close();
    }
  });

  it("says in one line that the port is taken, or is no port", async () => {
    for (const [port, line] of [
      [first.port, /^Port \d+ on 127.0.0.1 is already in use\. Choose another: PORT=\d+ npm start\n$/],
      ["web", /^PORT is "web"\. Use a number from 1 to 65535\.\n$/],
    ]) {
      const demo = start(port);
      assert.deepEqual(await demo.ended, [1, null]);
      assert.match(demo.log, line);
    }
  });

  it("ends on Ctrl-C and keeps an edited flow, without disturbing a demo on another port", async () => {
    const original = await flowsOf(first);
    const edited = [...original, { id: "mine", type: "tab", label: "My flow" }];
    const headers = { "content-type": "application/json" };
    await fetch(`${first.url}flows`, { method: "POST", headers, body: JSON.stringify(edited) });
    await until(() => first.log.match(/Started flows/g).length === 2);
    first.child.kill("SIGINT");
    assert.deepEqual(await first.ended, [0, null]);

    const again = start(first.port);
    await ready(again);
    assert.deepEqual(await flowsOf(again), edited);
    assert.deepEqual(await flowsOf(second), original);
  });

  it("leaves no process behind when npm is told to end", async () => {
    second.child.kill("SIGTERM");
    await second.ended;
    assert.match(second.log, /Stopped flows/);
    await assert.rejects(fetch(second.url));
  });
});
