const assert = require("node:assert/strict");
const { readSettings } = require("../../dist/src/projector/settings");
const { refuse, when } = require("../../dist/src/simulator/misbehaviour");
const { launchBrowser } = require("../support/browser");
const { adapter } = require("../support/pty");
const { needs, until } = require("../support/system");
const { configNode, openEditor, serveProjector, startRuntime, tab } = require("./support");

const MARKUP = "<img src=x onerror=console.error(1)>";
const FLOW_TYPES = ["power", "input", "shutter", "query", "raw", "command", "cue", "status", "dmx", "mqtt", "osc"];

/** Nodes that leave properties out, or hold them in types that no dialog would write. */
const IMPORTED = [
  ["power", "power", { projector: "foyer" }],
  ["shutter", "shutter", { group: "stage", value: true, fade: "${FADE}" }],
  ["command", "command", { projector: "foyer", command: "VXX:LOPI2", action: "SET", value: 50, latestOnly: "yes" }],
  ["cue", "cue", { projector: "foyer", value: { power: "on", color: 0 } }],
  ["dmx", "dmx", { projector: "foyer", universe: 0, channels: '[{"channel":"2","command":"OSH"}]' }],
];

/** Settings on both sides of each limit. */
const SETTINGS = Object.entries({
  model: ["rz670", "PT-X", "", "PT-RZ670B", "EB-L1100U", "Barco G62"],
  protocol: ["PJLink", "sony", "barco"],
  connection: ["LAN", "tcp", "serial", "usb", "simulator"],
  host: ["", "hall:1024", "::1", "[::1]", "a b", "http://hall", "127.000.000.010", "127.1", "127.0.0.256", "a:b:c"],
  port: ["0", "1", "65535", "65536", "1.5", "x"],
  projectorId: ["0", "64", "65", "group b", "AA", "all"],
  pollSeconds: ["-1", "0", "86400", "86401"],
  gapMs: ["60000", "60001"],
  timeoutMs: ["0", "600000", "600001"],
  holdSeconds: ["0.5", "86401"],
}).flatMap(([name, values]) =>
  values.map((value) => ({ model: "PT-RZ670", connection: "lan", host: "hall", [name]: value })),
);

describe("the editor, in a browser", function () {
  this.timeout(60_000);
  let browser, red, editor, page, hall, foyer, annex;

  const choose = (name) => page.getByRole("listbox").getByRole("option", { name }).click();
  const testConnection = () => page.getByRole("button", { name: "Test connection" }).click();

  before(async function () {
    browser = await launchBrowser(this);
    [hall, foyer, annex] = await Promise.all([1, 2, 3].map(() => serveProjector({ password: "right" })));
    foyer.device.setValue("model", MARKUP);
    red = await startRuntime();
    await red.deploy([
      ...tab(["new", "command"], ["named", "input", { projector: "marked" }], ...IMPORTED),
      { id: "go", type: "inject", props: [], repeat: "", z: "tab", x: 90, y: 40, wires: [["new"]] },
      configNode("foyer", {
        name: "Foyer",
        ...foyer.properties,
        groups: ["stage"],
        keepOpen: "",
        credentials: { password: "right" },
      }),
      configNode("marked", { name: MARKUP, groups: MARKUP, model: "pjlink", connection: "simulator" }),
    ]);
    editor = await openEditor(browser, red.url);
    page = editor.page;
  });

  afterEach(() => assert.deepEqual(editor?.errors.splice(0) ?? [], []));

  after(() => Promise.all([browser?.close(), red?.stop(), hall?.close(), foyer?.close(), annex?.close()]));

  it("finds nothing wrong with imported nodes, and changes nothing by opening them", async () => {
    for (const id of [...IMPORTED.map(([id]) => id), "foyer"]) {
      const before = await editor.saved(id);
      await (id === "foyer" ? editor.openConfig(id) : editor.open(id));
      if (id === "power") assert.ok(await editor.field("wait").isChecked());
      if (id === "foyer") assert.ok(await editor.setting("keepOpen").isChecked());
      await (id === "foyer" ? editor.update() : editor.done());
      assert.deepEqual(await editor.saved(id), { ...before, ...(id === "shutter" && { projector: "" }) });
      assert.equal(await editor.isValid(id), true, id);
    }
  });

  it("flags exactly the projector settings that the runtime refuses", async () => {
    const refusedInEditor = await page.evaluate(`${JSON.stringify(SETTINGS)}.map((settings) =>
      Object.values(RED.nodes.getType("projector-config").defaults).some(({ validate }) => validate.call(settings) !== true))`);
    for (const [index, settings] of SETTINGS.entries()) {
      const read = () => readSettings(settings);
      (refusedInEditor[index] ? assert.throws : assert.doesNotThrow)(read, Error, JSON.stringify(settings));
    }
  });

  it("adds a projector, tests it, picks a command by its code, deploys and shows the result", async () => {
    await editor.open("new");
    await editor.addConfig();
    await editor.setting("name").fill("Hall");
    await editor.setting("model").fill("rz670");
    await choose("PT-RZ670");
    assert.equal(await editor.setting("port").getAttribute("placeholder"), "1024");
    assert.equal(await editor.setting("path").isVisible(), false);
    await editor.setting("host").fill("127.0.0.1");
    await editor.setting("port").fill("70000");
    await editor.text("Use a whole number from 1 to 65535.");
    await editor.setting("port").fill(String(hall.properties.port));
    await editor.setting("password").fill("wrong");
    await testConnection();
    await editor.text(/^The projector refused the login\.$/);
    await testConnection();
    await editor.text("Try anyway");
    await editor.setting("password").fill("right");
    await testConnection();
    await editor.text("Model: RZ670");
    await editor.text("Power: on");
    await editor.update();

    await editor.field("command").fill("lopi2");
    await page.getByRole("option", { name: "Light output" }).waitFor();
    await page.keyboard.press("Enter");
    await editor.text("10 to 100 %, in steps of 0.1");
    await editor.field("value").fill("5");
    await editor.text("is not a value of lightOutput");
    await editor.field("value").fill("42");
    await editor.done();
    await editor.onCanvas("new").getByText("Hall: lightOutput 42").waitFor();

    await editor.deploy();
    await editor.onCanvas("new").getByText("online").waitFor();
    await editor.onCanvas("go").locator(".red-ui-flow-node-button-button").click();
    await editor.onCanvas("new").getByText("42", { exact: true }).waitFor();
    assert.deepEqual([hall.device.valueOf("lightOutput"), hall.device.logins.refused], [42, 1]);
  });

  it("lists serial ports, and tests a typed path that is not among them", async function () {
    const socat = needs(this, "socat");
    const projector = await serveProjector({ model: "CP-D27WN", connection: "serial" });
    const usb = adapter(socat, projector.properties.port);
    try {
      await usb.plug();
      await page.route("**/serial-ports*", (route) =>
        route.fulfill({ json: [{ path: "COM7", manufacturer: "FTDI" }] }),
      );
      await editor.openConfig("_ADD_");
      await editor.setting("model").fill("d27");
      await choose("CP-D27WN");
      await editor.setting("connection").selectOption("serial");
      assert.equal(await editor.setting("baudRate").getAttribute("placeholder"), "19200");
      await editor.setting("path").click();
      await choose(/COM7.*FTDI/);
      assert.equal(await editor.setting("path").inputValue(), "COM7");
      await editor.setting("path").fill(usb.path);
      await page.keyboard.press("Tab");
      await testConnection();
      await editor.text("Power: on");
      await editor.cancelConfig();
    } finally {
      await usb.remove();
      await projector.close();
    }
  });

  it("builds a cue and a DMX patch from lists, and marks a bad one on the canvas", async () => {
    await editor.open("cue");
    await page.getByRole("button", { name: "Add a setting" }).click();
    await choose(/^Freeze/);
    await page.getByRole("combobox", { name: "Value" }).last().click();
    await choose(/^on/);
    await editor.done();
    assert.deepEqual(JSON.parse((await editor.saved("cue")).value), { power: "on", color: 0, freeze: true });

    await editor.open("dmx");
    await editor.text("128–255 open");
    await page.getByRole("button", { name: "Add a channel" }).click();
    await choose(/^Light output/);
    await page.getByRole("textbox", { name: "min" }).fill("5");
    await editor.done();
    const channels = [
      { channel: 2, command: "OSH" },
      { channel: 3, command: "lightOutput", min: 5 },
    ];
    assert.deepEqual((await editor.saved("dmx")).channels, channels);
    await until(async () => (await editor.isValid("dmx")) === false);
    await page.evaluate("RED.history.pop()");
    await until(() => editor.isValid("dmx"));
  });

  it("operates a projector from the sidebar, with its faults, failures and trace", async () => {
    const card = editor.card("Foyer");
    const press = (name) => card.getByRole("button", { name, exact: true }).click();
    await editor.showSidebar();
    await press("Close");
    await card.getByText("closed", { exact: true }).waitFor();
    await card.getByText("Trace").click();
    await card.getByText("set shutter closed").waitFor();

    foyer.device.setValue("faults", [{ code: "fan-11", severity: "error", text: "" }]);
    await press("Read the status now");
    await card.locator(".projector-alert", { hasText: "Fan 11" }).waitFor();
    foyer.simulator.misbehaviours = [when(/^OSH/, refuse("parameter"), 1)];
    await press("Open");
    await card.getByText(/^rejected: /).waitFor();
    await press("Off");
    await card.getByText(/^(cooling|off)$/).waitFor();
  });

  it("shows what a user or a projector names as text", async () => {
    await editor.showSidebar();
    await editor.card(MARKUP).getByText(MARKUP, { exact: true }).waitFor();
    await editor.onCanvas("named").getByText(MARKUP).waitFor();
    await editor.open("shutter");
    await editor.field("value").fill(MARKUP);
    await editor.text(/<img src=x .* is not a value/);
    await editor.field("group").click();
    await choose(MARKUP);
    assert.equal(await page.locator("img[src=x]").count(), 0);
    await editor.cancel();

    foyer.device.setValue("power", "on");
    await until(() => foyer.device.power === "on");
    await editor.openConfig("foyer");
    await testConnection();
    await editor.text(`Model: ${MARKUP}`);
    assert.equal(await page.locator("img[src=x]").count(), 0);
    await editor.cancelConfig();
  });

  it("does not let a saved password follow a projector to another address", async () => {
    await editor.openConfig("foyer");
    await editor.setting("host").fill("localhost");
    await editor.text("The saved password was for another host");
    await editor.setting("host").fill("127.0.0.1");
    assert.equal(await editor.setting("password").inputValue(), "__PWRD__");
    await editor.setting("port").fill(String(annex.properties.port));
    await editor.update();
    await editor.deploy();
    await until(() => annex.device.logins.refused > 0);
    assert.deepEqual(annex.requests, []);
  });

  it("speaks German, in labels, status texts, dialogs and help", async () => {
    const german = await openEditor(browser, red.url, { locale: "de" });
    await german.onCanvas("power").getByText("Foyer: Ein/Aus").waitFor();
    await german
      .onCanvas("named")
      .getByText(/^online$/)
      .waitFor();
    await german.open("power");
    await german.text("Warten, bis er ein oder aus ist");
    await german.cancel();
    await red.deploy([
      ...tab(["power", "power", { projector: "foyer" }]),
      configNode("foyer", { model: "pjlink", connection: "simulator" }),
    ]);
    await german.onCanvas("power").getByText("aus", { exact: true }).waitFor();
    for (const type of FLOW_TYPES) {
      await german.page.evaluate(`RED.sidebar.help.show("projector-${type}")`);
      const help = german.page.locator(".red-ui-help:visible", { hasText: "Eingangsdaten" }).last();
      assert.ok((await help.locator("dl.message-properties dt").count()) >= 2, type);
      assert.doesNotMatch(await help.innerText(), /^: |\*\*|`/m, type);
    }
    assert.deepEqual(german.errors, []);
  });
});
