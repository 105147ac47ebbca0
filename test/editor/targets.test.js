const assert = require("node:assert/strict");
const { launchBrowser } = require("../support/browser");
const { until } = require("../support/system");
const { configNode, openEditor, serveProjector, startRuntime, tab } = require("./support");

const SIMULATED = { model: "PT-RZ670", connection: "simulator" };
const USERS = ["power", "status", "mqtt", "dmx", "osc"];

describe("targets and models, in a browser", function () {
  this.timeout(60_000);
  let browser, red, editor, page, left, other;

  const hint = (text) => editor.text(text);
  const protocol = () => editor.setting("protocol").inputValue();
  const placeholder = (name) => editor.setting(name).getAttribute("placeholder");
  const testConnection = () => page.getByRole("button", { name: "Test connection" }).click();
  const options = () => page.getByRole("listbox").getByRole("option").allInnerTexts();

  async function typeModel(name) {
    await editor.setting("model").fill(name);
    await editor.setting("name").focus();
  }

  async function deleteOpenProjector() {
    await page.locator(".red-ui-tray:has(#node-config-dialog-ok)").getByRole("button", { name: "Delete" }).click();
    await page.locator("#node-config-dialog-ok").waitFor({ state: "detached" });
  }

  before(async function () {
    browser = await launchBrowser(this);
    [left, other] = await Promise.all([serveProjector(), serveProjector({ model: "pjlink" })]);
    other.device.setValue("model", "PT-RZ970");
    other.device.setValue("inputs", ["rgb1", "digital3"]);
    red = await startRuntime();
    const channels = [{ channel: 1, command: "shutter" }];
    await red.deploy([
      ...tab(
        ...USERS.map((type) => [
          type,
          type,
          { projector: "doomed", group: "stage", ...(type === "dmx" && { channels }) },
        ]),
        ["typed", "shutter"],
        ["list", "input"],
        ["own", "input", { projector: "other" }],
      ),
      {
        id: "go",
        type: "inject",
        props: [{ p: "payload" }],
        payload: "off",
        repeat: "",
        z: "tab",
        x: 90,
        y: 40,
        wires: [["power"]],
      },
      configNode("doomed", { name: "Doomed", ...SIMULATED }),
      configNode("spare", { name: "Spare", ...SIMULATED }),
      configNode("left", { name: "Left", groups: "stage", ...left.properties }),
      configNode("other", { name: "Other", ...other.properties }),
      configNode("first", SIMULATED),
      configNode("second", SIMULATED),
    ]);
    editor = await openEditor(browser, red.url);
    page = editor.page;
  });

  afterEach(() => assert.deepEqual(editor?.errors.splice(0) ?? [], []));

  after(() => Promise.all([browser?.close(), red?.stop(), left?.close(), other?.close()]));

  it("understands a JSON list in Group, and deploys without a warning of unused projectors", async () => {
    await editor.open("list");
    await editor.field("group").fill('["left", "Spare", "Nobody"]');
    await hint("Left, Spare");
    await hint("No projector or group is called: Nobody");
    await editor.field("group").fill('["left", "Spare"]');
    await editor.field("name").focus();
    await editor.field("value").fill("nonsense");
    await hint("is not a value of input");
    await editor.field("value").fill("");
    await editor.done();
    await editor.onCanvas("list").getByText("left, Spare: input").waitFor();
    await editor.deploy();
    const notice = page.locator(".red-ui-notification", { hasText: "Successfully deployed" });
    assert.equal((await notice.innerText()).trim(), "Successfully deployed");
  });

  it("lists a PJLink projector's own inputs", async () => {
    await editor.open("own");
    await editor.field("value").click();
    await until(async () => (await options()).length === 3);
    assert.match((await options()).join(), /msg.payload.*rgb1.*digital3/s);
    await page.keyboard.press("Escape");
    await editor.cancel();
  });

  it("keeps any model name, and shows its protocol and its connection at once", async () => {
    await editor.openConfig("_ADD_");
    assert.ok(await editor.setting("host").isVisible());
    for (const [name, served, port] of [
      ["PT-RZ670B", "with the commands of: Panasonic PT-RZ670", "1024"],
      ["PT-RZ970", "The Panasonic protocol", "1024"],
      ["Christie D13WU-HS", "Most makes speak PJLink", "4352"],
      ["CP-WU8700", "The Hitachi protocol", "9715"],
      ["EB-L1100U", "The Epson protocol", "3629"],
      ["NP-PA653U", "The NEC protocol", "7142"],
      ["VPL-FHZ65", "The Sony protocol", "53595"],
    ]) {
      await typeModel(name);
      await hint(served);
      const shown = [await editor.setting("model").inputValue(), await protocol(), await placeholder("port")];
      assert.deepEqual(shown, [name, port === "4352" ? "pjlink" : "", port]);
    }
    await hint("From the factory: Projector.");
    await editor.setting("connection").selectOption("serial");
    assert.equal(await editor.setting("parity").locator(":checked").innerText(), "Even (default)");
    await typeModel("E");
    await typeModel("EB-L1100U");
    assert.equal(await editor.setting("connection").inputValue(), "serial");
    await editor.setting("protocol").selectOption("pjlink");
    await typeModel("PT-RZ670");
    assert.deepEqual([await protocol(), await placeholder("port")], ["pjlink", "4352"]);
    await editor.cancelConfig();
  });

  it("offers the model that the projector reports, and keeps the protocol that worked", async () => {
    await editor.openConfig("other");
    await testConnection();
    await page.getByRole("button", { name: "Use PT-RZ970" }).click();
    await editor.update();
    const saved = await editor.saved("other");
    assert.deepEqual([saved.model, saved.protocol, await editor.isValid("other")], ["PT-RZ970", "pjlink", true]);

    await editor.openConfig("left");
    await typeModel("panasonic");
    await testConnection();
    await page.getByRole("button", { name: "Use PT-RZ670" }).click();
    assert.deepEqual([await editor.setting("model").inputValue(), await protocol()], ["PT-RZ670", ""]);
    await editor.cancelConfig();
  });

  it("drops a group once a projector is chosen, and takes no other projector when that is deleted", async () => {
    await editor.open("typed");
    await editor.field("group").fill("stage");
    await editor.field("name").focus();
    await editor.field("projector").selectOption("spare");
    await editor.done();
    assert.equal((await editor.saved("typed")).group, "");

    await editor.open("typed");
    await page.click("#node-input-btn-projector-edit");
    await page.locator(".red-ui-tray:has(#node-config-dialog-ok):focus-within").waitFor();
    await deleteOpenProjector();
    await until(async () => (await editor.field("projector").locator(":checked").innerText()) === "Deleted projector");
    await editor.done();
    assert.deepEqual([(await editor.saved("typed")).projector, await editor.isValid("typed")], ["spare", false]);

    await editor.open("typed");
    await editor.field("projector").selectOption("left");
    await editor.done();
    assert.deepEqual([(await editor.saved("typed")).projector, await editor.isValid("typed")], ["left", true]);
  });

  it("keeps the number of a projector without a name when the one before it is deleted", async () => {
    await editor.openConfig("first");
    await deleteOpenProjector();
    await until(async () => (await editor.saved("second")).name === "PT-RZ670 2");
  });

  it("makes the nodes of a deleted projector invalid, hidden group or not, until that is undone", async () => {
    const areValid = (valid) =>
      until(async () => (await Promise.all(USERS.map(editor.isValid))).every((one) => one === valid));
    await editor.openConfig("doomed");
    await deleteOpenProjector();
    await areValid(false);
    await page.evaluate("RED.history.pop()");
    await areValid(true);

    await editor.openConfig("doomed");
    await deleteOpenProjector();
    await editor.onCanvas("status").getByText("Deleted projector").waitFor();
    const copy = await page.evaluate(`RED.nodes.import(RED.nodes.createExportableNodeSet([RED.nodes.node("power")]),
      { generateIds: true }).nodes.map(({ projector }) => projector)`);
    assert.deepEqual(copy, ["doomed"]);

    await page.click("#red-ui-header-button-deploy");
    await page.getByRole("button", { name: "Confirm deploy" }).click();
    for (const id of USERS) await editor.onCanvas(id).getByText("unknown projector").waitFor();
    await editor.onCanvas("go").locator(".red-ui-flow-node-button-button").click();
    await until(() => /projector-power.*deleted or disabled/.test(red.log));
    assert.equal(left.device.valueOf("power"), "on");
  });
});
