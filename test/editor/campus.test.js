const assert = require("node:assert/strict");
const { once } = require("node:events");
const fs = require("node:fs/promises");
const net = require("node:net");
const { findModel } = require("../../dist/src/protocols/models");
const { listen } = require("../../dist/src/simulator/server");
const { Simulator } = require("../../dist/src/simulator/simulator");
const { workbook } = require("../fleet/workbook");
const { launchBrowser } = require("../support/browser");
const { until } = require("../support/system");
const { configNode, openEditor, startRuntime, tab } = require("./support");

/** Discovery knocks at the makes' own ports, so each run of the tests takes addresses of its own. */
const address = (index) => `127.0.0.${10 + (process.pid % 48) * 5 + index}`;

describe("adding projectors from the sidebar", function () {
  this.timeout(60_000);
  const closers = [];
  let red,
    editor,
    page,
    runs = 0,
    hall;

  const click = (name) => page.getByRole("button", { name, exact: true }).last().click();
  const tray = () => page.locator(".projector-add");
  const shows = (text) => tray().getByText(text).first().waitFor();
  const history = (step) => page.evaluate(`RED.actions.invoke("core:${step}")`);
  const stored = async (id) => (await fetch(`${red.url}/credentials/projector-config/${id}`)).json();
  const post = (path, body) =>
    fetch(`${red.url}/projector-admin/${path}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });

  async function projectors() {
    const nodes = JSON.parse(await page.evaluate("JSON.stringify(RED.nodes.createCompleteNodeSet())"));
    return Object.fromEntries(nodes.filter(({ type }) => type === "projector-config").map((node) => [node.name, node]));
  }

  async function paste(...rows) {
    await click("Import");
    await tray()
      .locator("textarea")
      .fill(rows.map((row) => row.replaceAll("|", "\t")).join("\n"));
    await shows("Left out for a problem");
  }

  async function serve(host, name, options) {
    const model = findModel(name);
    const simulator = new Simulator({ model, connection: "lan", power: "on", ...options });
    closers.push((await listen(simulator, model.make.ports.lan, host)).close);
    return simulator;
  }

  before(async function () {
    red = await startRuntime();
    closers.push(red.stop);
    const browser = await launchBrowser(this);
    closers.push(() => browser.close());
    await red.deploy(tab(["power", "power"]));
    editor = await openEditor(browser, red.url);
    ({ page } = editor);
    await editor.showSidebar();
  });

  /** Each test starts with Hall alone, deployed with a login. */
  beforeEach(async () => {
    hall = `hall${++runs}`;
    const properties = {
      name: "Hall",
      model: "PT-RZ670",
      connection: "lan",
      host: address(0),
      groups: "east",
      pollSeconds: 0,
      keepOpen: false,
    };
    const credentials = { username: "tech", password: "secret" };
    const flows = [...tab(["power", "power"]), configNode(hall, { ...properties, credentials })];
    await page.evaluate(
      `RED.nodes.clear(); RED.history.clear(); RED.nodes.import(${JSON.stringify(flows)}); RED.nodes.dirty(true)`,
    );
    await editor.deploy();
    await editor.card("Hall").waitFor();
    await until(() => page.evaluate(`!RED.nodes.node("${hall}").credentials`));
  });

  afterEach(() =>
    assert.deepEqual(
      editor.errors.splice(0).filter((error) => !error.includes("status of 400")),
      [],
    ),
  );

  after(async () => {
    for (const close of closers.reverse()) await close();
  });

  it("adds one, and duplicates one without its login", async () => {
    await click("Add");
    await page.locator(".red-ui-tray:focus-within").waitFor();
    await editor.setting("name").fill("Studio");
    await editor.setting("model").fill("pjlink");
    await editor.setting("host").fill(address(1));
    await editor.update();
    await page.getByText("Not deployed yet: 1").waitFor();

    const duplicate = editor.card("Hall").getByRole("button", { name: "Duplicate" });
    await duplicate.click();
    await editor.cancelConfig();
    assert.deepEqual(Object.keys(await projectors()), ["Hall", "Studio"]);
    await duplicate.click();
    await editor.update();
    const { Studio, "Hall 2": copy } = await projectors();
    assert.deepEqual([Studio.connection, Studio.host], ["lan", address(1)]);
    assert.deepEqual([copy.model, copy.groups, copy.pollSeconds, copy.keepOpen], ["PT-RZ670", "east", "0", "false"]);
    assert.ok(!copy.credentials?.password);
  });

  it("has no button on a line of its own at the sidebar's default width", async () => {
    async function areInLine(first, second) {
      const [a, b] = [await first.boundingBox(), await second.boundingBox()];
      return Math.abs(a.y - b.y) < a.height / 2;
    }
    const [sidebar, card] = [page.locator(".projector-sidebar"), editor.card("Hall")];
    assert.ok(await areInLine(sidebar.getByRole("button", { name: "Export" }), sidebar.getByPlaceholder("Filter")));
    assert.ok(await areInLine(card.getByRole("button", { name: "Duplicate" }), card.locator("summary")));
  });

  it("previews each row, then adds and updates by name in one step that undo takes back", async () => {
    const before = await projectors();
    await paste(
      "Room|Model|IP address|Groups|Bought",
      `hall|PT-RZ670|${address(0)}|west`,
      `<b>Lab</b>|pjlink|${address(1)}`,
      "Attic|pjlink",
    );
    for (const text of [
      "New: 1. Updated: 1. Unchanged: 0. Left out for a problem: 1.",
      "not read: Bought",
      "no host or serial port",
      "Updates Name, Groups",
      "<b>Lab</b>",
    ])
      await shows(text);
    assert.deepEqual(await projectors(), before);

    await editor.done();
    const after = await projectors();
    assert.deepEqual(after.hall, { ...before.Hall, name: "hall", groups: "west" });
    assert.equal(after["<b>Lab</b>"].connection, "lan");
    await history("undo");
    assert.deepEqual([await projectors(), await page.evaluate("RED.nodes.dirty()")], [before, false]);
    await history("redo");
    assert.deepEqual(await projectors(), after);
    await editor.deploy();
    await editor.card("<b>Lab</b>").waitFor();
    assert.deepEqual(await stored(hall), { username: "tech", has_password: true });
  });

  it("redraws the list of config nodes once for a whole undo", async () => {
    await paste("Name|Model|Connection", ...["a", "b", "c"].map((name) => `${name}|pjlink|simulator`));
    await editor.done();
    await page.evaluate(`{
      const { refresh } = RED.sidebar.config;
      window.redraws = 0;
      RED.sidebar.config.refresh = () => (window.redraws++, refresh());
    }`);
    await history("undo");
    assert.deepEqual([Object.keys(await projectors()), await page.evaluate("redraws")], [["Hall"], 1]);
  });

  it("deploys a projector that no node has chosen without calling it unused", async () => {
    await page.getByText("Successfully deployed").last().waitFor();
    assert.equal(await page.evaluate(`RED.nodes.node("${hall}").users.length`), 0);
    assert.equal(await page.locator(".red-ui-notification", { hasText: "unused" }).count(), 0);
  });

  describe("a stored password", () => {
    async function move(password = "") {
      await paste("Name|Model|Host|Password", `Hall|PT-RZ670|${address(1)}|${password}`);
      if (!password) await shows("a saved password is removed");
      await editor.done();
    }
    async function isStoredAfterDeploy() {
      await page.evaluate("RED.nodes.dirty(true)");
      await editor.deploy();
      await until(() => page.evaluate(`!RED.nodes.node("${hall}").credentials`));
      const { username, has_password } = await stored(hall);
      assert.equal(username, "tech");
      return has_password;
    }

    it("stays where the import is undone, and does not follow a changed host", async () => {
      await move();
      await history("undo");
      assert.equal(await isStoredAfterDeploy(), true);
      await history("redo");
      assert.equal(await isStoredAfterDeploy(), false);
    });

    it("stays where the same address is written with leading zeros", async () => {
      await paste("Name|Model|Host", `Hall|PT-RZ670|${address(0).replace(".0.0.", ".000.000.")}`);
      await editor.done();
      assert.equal(await isStoredAfterDeploy(), true);
    });

    it("does not follow an undo back to the old host", async () => {
      await move("other");
      assert.equal(await isStoredAfterDeploy(), true);
      await history("undo");
      assert.equal(await isStoredAfterDeploy(), false);
    });
  });

  it("takes a workbook, says why it refuses a file, and finds its own export unchanged", async () => {
    const choose = (name, buffer) =>
      tray().locator("input[type=file]").setInputFiles({ name, buffer, mimeType: "text/plain" });
    await click("Import");
    await choose("notes.txt", Buffer.from("Buy lamps"));
    await shows("No row of headings");
    await choose(
      "rooms.xlsx",
      workbook({
        rows: [
          ["Name", "Model", "Connection"],
          ["=1+1", "PT-RZ670", "Simulator"],
        ],
      }),
    );
    await shows("New: 1.");
    await editor.done();
    await editor.deploy();
    await editor.card("=1+1").waitFor();

    const [download] = await Promise.all([
      page.waitForEvent("download"),
      click("Export the deployed projectors as CSV"),
    ]);
    const csv = await fs.readFile(await download.path());
    assert.match(csv.toString(), /^\uFEFFname,model,[^]*\r\n'=1\+1,PT-RZ670,/);
    await click("Import");
    await choose("inventory.csv", csv);
    await shows("New: 0. Updated: 0. Unchanged: 2. Left out for a problem: 0.");
    await editor.cancel();
    const answer = await (await post("inventory", { file: csv.toString("base64") })).json();
    assert.deepEqual([answer.projectors.map(({ name }) => name), answer.problems], [["Hall", "=1+1"], []]);
  });

  it("discovers projectors, can be stopped, and adds them with the login that the user types", async () => {
    const deployed = await serve(address(0), "PT-RZ670");
    await serve(address(2), "PT-RZ670", { auth: "md5", password: "secret" });
    await serve(address(3), "pjlink");
    const silent = net.createServer((socket) => socket.resume()).listen(1024, address(4));
    await once(silent, "listening");
    closers.push(() => silent.close());

    await click("Discover");
    const hosts = tray().getByLabel("Addresses to search");
    await hosts.fill("the east wing");
    await click("Search");
    await shows("is no address or range");
    await hosts.fill(`${address(0)}-${address(4)}`);
    await click("Search");
    await shows("Found: 2. Deployed already: 1.");
    // On a slow machine the search may have ended, and taken its button along.
    await tray().getByText("Stop", { exact: true }).dispatchEvent("click");
    await tray().getByRole("button", { name: "Search" }).waitFor();
    assert.equal(deployed.connections, 0);

    await tray().getByLabel("Password").first().fill("secret");
    await tray().getByLabel("Groups").fill("found");
    await editor.done();
    await editor.deploy();
    await editor
      .card(`panasonic ${address(2)}`)
      .getByText("Light source")
      .waitFor();
    await editor
      .card("Simulator")
      .getByText(`${address(3)}:4352 · found`)
      .waitFor();
  });

  it("answers bad input to the routes with status 400", async () => {
    const bad = [
      ["discover", {}],
      ["inventory", { file: "name,host" }],
      ["inventory", {}],
    ];
    for (const [path, body] of bad) assert.equal((await post(path, body)).status, 400, JSON.stringify(body));
  });
});
