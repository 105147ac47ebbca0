const assert = require("node:assert/strict");
const fs = require("node:fs");
const { launchBrowser } = require("../support/browser");
const { freeUdpPort } = require("../bridges/udp");
const { configNode, openEditor, serveProjector, startRuntime, tab } = require("./support");

describe("the DMX and cue dialogs, in a browser", function () {
  this.timeout(60_000);
  let browser, red, editor, page, hall;
  const press = (name) => page.getByRole("button", { name }).click();

  before(async function () {
    browser = await launchBrowser(this);
    [hall, red] = await Promise.all([serveProjector(), startRuntime()]);
    const channels = ["shutter", "input"].map((command, index) => ({ channel: index + 1, command }));
    await red.deploy([
      ...tab(
        ["dmx", "dmx", { group: "rig", channels }],
        ["cue", "cue", { projector: "hall", value: '{"IIS":"rgb2","power":"on"}' }],
      ),
      configNode("hall", { name: "Hall", groups: "rig", ...hall.properties }),
      configNode("side", { name: "Side", groups: "rig", model: "pjlink", connection: "simulator" }),
    ]);
    editor = await openEditor(browser, red.url);
    page = editor.page;
  });
  after(() => Promise.all([browser?.close(), red?.stop(), hall?.close()]));
  afterEach(() => assert.deepEqual(editor.errors, []));

  it("charts each model of a group, prints that, and saves a fixture profile", async () => {
    const port = String(await freeUdpPort());
    await editor.open("dmx");
    await editor.field("listen").selectOption("sacn");
    await editor.field("address").fill("101");
    await page.getByText("Port and interface").click();
    await editor.field("port").fill(port);
    await editor.field("bind").fill("127.0.0.1");
    await page.locator(".projector-chart i", { hasText: "pjlink" }).waitFor();
    await page.getByRole("textbox", { name: "Only these choices" }).fill("rgb1, rgb2");
    await editor.text("128–255 rgb2");

    await press("Print the chart");
    const sheet = page.frameLocator(".projector-form iframe");
    assert.deepEqual(await sheet.locator("h1").allTextContents(), ["PT-RZ670", "pjlink"]);
    const row = await sheet.locator("tbody tr").first().locator("td").allTextContents();
    assert.deepEqual(row, ["1", "101", "Shutter", "0–127", "closed"]);

    const [download] = await Promise.all([page.waitForEvent("download"), press("Fixture profile: pjlink")]);
    const { modes, availableChannels } = JSON.parse(fs.readFileSync(await download.path(), "utf8"));
    assert.deepEqual([modes[0].channels, availableChannels.input.capabilities.length], [["shutter", "input"], 3]);

    await editor.done();
    const saved = await editor.saved("dmx");
    assert.deepEqual(
      [saved.listen, saved.address, saved.port, saved.bind, saved.channels[1].values],
      ["sacn", "101", port, "127.0.0.1", ["rgb1", "rgb2"]],
    );
  });

  it("captures the ticked settings into a cue, and keeps its others", async () => {
    hall.device.setValue("input", "dvi");
    hall.device.setValue("contrast", -9);
    await editor.open("cue");
    await editor.field("cueId").fill("12.5");
    await page.locator("summary", { hasText: "Capture from projector" }).click();
    await page.getByRole("checkbox", { name: "Power", exact: true }).uncheck();
    await page.getByRole("textbox", { name: "Search settings" }).fill("contrast");
    await page.getByRole("checkbox", { name: "Contrast", exact: true }).check();
    await press("Capture the ticked settings");
    await editor.text("Settings captured: 2.");
    await editor.done();
    const { cueId, value } = await editor.saved("cue");
    assert.deepEqual([cueId, JSON.parse(value)], ["12.5", { input: "dvi", power: "on", contrast: -9 }]);
  });
});
