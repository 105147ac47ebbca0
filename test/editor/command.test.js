const assert = require("node:assert/strict");
const { launchBrowser } = require("../support/browser");
const { until } = require("../support/system");
const { adminAuth, configNode, openEditor, serveProjector, startRuntime, tab, tokenOf } = require("./support");

describe("the command dialog, in a browser", function () {
  this.timeout(60_000);
  let browser, red, editor, page, left, right;

  const button = (name) => page.locator(".projector-form").getByRole("button", { name, exact: true });
  const result = (text) => page.locator(".projector-result").getByText(text).waitFor();
  const sent = (code) => [left, right].map(({ requests }) => requests.filter((body) => body.includes(code)));

  async function fill(fields) {
    for (const [name, text] of Object.entries(fields)) await editor.field(name).fill(text);
    await editor.field("name").focus();
  }

  async function found(words) {
    await editor.field("command").fill(words);
    await page.locator(".projector-choice[aria-selected]").waitFor();
    return page.locator(".projector-choice > span").allTextContents();
  }

  before(async function () {
    browser = await launchBrowser(this);
    [left, right] = await Promise.all(
      ["PT-RZ120", "PT-RZ670"].map((model) => serveProjector({ model, warmupMs: 60_000 })),
    );
    const auth = { ...adminAuth({ admin: "*" }), default: { permissions: "read" } };
    red = await startRuntime({ adminAuth: auth }, [
      ...tab(
        ["one", "command", { projector: "right" }],
        ["parts", "command", { projector: "left" }],
        ["open", "command", { command: "shutter", value: "close" }],
        ["cue", "cue", { projector: "right", value: '{"standbyMode":"eco","colorWheelIndex":1,"input":"hdmi1"}' }],
      ),
      configNode("left", { name: "Left", groups: "wall", pollSeconds: 0, ...left.properties }),
      configNode("right", { name: "Right", groups: "wall", pollSeconds: 0, ...right.properties }),
      configNode("bench", { name: "Bench", model: "PT-RZ670", connection: "simulator" }),
      configNode("mute", { name: "Mute", model: "CP-D27WN", connection: "simulator", answers: false }),
    ]);
    editor = await openEditor(browser, `${red.url}/?access_token=${await tokenOf(red.url, "admin")}`);
    ({ page } = editor);
  });

  afterEach(async () => {
    if (await page.locator("#node-dialog-cancel").count()) await editor.cancel();
    assert.deepEqual(editor.errors, []);
  });

  after(() => Promise.all([browser?.close(), red?.stop(), left?.close(), right?.close()]));

  it("finds commands by users' words, the job before the remote's key", async () => {
    await editor.open("one");
    for (const [words, first] of Object.entries({
      grid: "Test pattern",
      crosshatch: "Test pattern",
      "laser power": "Light output",
      focus: "Lens focus",
    }))
      assert.equal((await found(words))[0], first, words);
    await page.keyboard.press("Enter");
    assert.equal(await editor.field("command").inputValue(), "lensFocus");
  });

  it("leaves out what the connection cannot carry", async () => {
    await editor.open("open");
    const offers = async (group, words, label) => {
      await fill({ group, command: "power" });
      await editor.text("› Power");
      return (await found(words)).includes(label);
    };
    assert.equal(await offers("Bench", "focus", "Lens focus binary"), true);
    assert.equal(await offers("wall", "focus", "Lens focus binary"), false);
    await fill({ group: "Mute", command: "power" });
    await editor.text("› Power");
    assert.equal(await button("Read now").isDisabled(), true);
  });

  it("reads and sends without a deploy, to the chosen projectors only", async () => {
    left.device.setValue("lightOutput", 80);
    right.device.setValue("lightOutput", 60);
    await editor.open("open");
    assert.equal(await button("Send now").isDisabled(), true, "a blank target is not every projector");
    await fill({ group: "wall", command: "lightOutput", value: "5" });
    await button("Read now").click();
    await result(/Left: 80 %\s+Right: 60 %/);
    await button("Send now").click();
    await result(/Left, Right: .*is not a value of lightOutput/);
    await fill({ group: "Left", value: "50" });
    await button("Send now").click();
    await result("Sent to Left.");
    assert.deepEqual(sent("VXX:LOPI2"), [["VXX:LOPI2=+00500"], []]);
  });

  it("has a field for each part of a value, and warns and asks before it overwrites calibration", async () => {
    left.device.setValue("colorMatching3ColorsRed", { red: 2000, green: 10, blue: 20 });
    await editor.open("parts");
    await fill({ command: "colorMatching3ColorsRed" });
    await editor.text("overwrites the unit's own calibration");
    await button("Read now").click();
    await button("Use this value").click();
    assert.equal(await page.getByLabel("Blue", { exact: true }).inputValue(), "20");
    await page.getByLabel("Green", { exact: true }).fill("");
    await editor.text("is not a value of colorMatching3ColorsRed");
    await page.getByLabel("Green", { exact: true }).fill("30");
    await button("Send now").click();
    await button("Send").click();
    await result("Sent to Left.");
    assert.deepEqual(sent("VMR"), [["VMR:2000,0030,0020"], []]);
    await editor.done();
    assert.deepEqual(JSON.parse((await editor.saved("parts")).value), { red: 2000, green: 30, blue: 20 });
  });

  it("asks before a command that needs confirm, and forgets the question after an edit", async () => {
    await editor.open("open");
    await fill({ group: "Right", command: "power", value: "off" });
    await button("Send now").click();
    await button("Do not send").click();
    await fill({ command: "artNet", value: "on-2" });
    await button("Send now").click();
    await result(/to Right\?/);
    await fill({ group: "Left" });
    assert.equal(await button("Send").count(), 0);
    await button("Send now").click();
    assert.deepEqual([...sent("POF"), ...sent("VXX:DANI1")].flat(), []);
    await button("Send").click();
    await result("Sent to Left.");
    assert.deepEqual(
      sent("VXX:DANI1").map(({ length }) => length),
      [1, 0],
    );
  });

  it("drops what is held for a warming projector when the dialog closes", async () => {
    right.device.loseMains();
    await editor.open("open");
    await fill({ group: "Right", command: "power" });
    await button("Read now").click();
    await result("Right: off");
    right.device.setValue("power", "on");
    await fill({ command: "input", value: "hdmi1" });
    await button("Send now").click();
    await page.waitForResponse(/\/jobs\//);
    const stopped = page.waitForResponse(/\/stop$/);
    await editor.cancel();
    const job = (await stopped).url().replace(/\/stop$/, "");
    const report = () => fetch(job).then((response) => response.json());
    await until(async () => (await report()).finished);
    assert.deepEqual((await report()).results, {});
  });

  it("sends nothing to a projector that was edited since the deploy", async () => {
    await editor.openConfig("left");
    await editor.setting("port").fill(String(right.properties.port));
    await editor.update();
    await editor.open("open");
    await fill({ group: "Left" });
    await button("Send now").click();
    await result("Deploy first. New or changed: Left");
    assert.deepEqual(sent("OSH"), [[], []]);
  });

  it("warns in a cue's rows too", async () => {
    await editor.open("cue");
    await editor.text("can cut off control");
    const warnings = await page.locator(".projector-row .projector-warning").allTextContents();
    assert.deepEqual(
      warnings.map((text) => /control|calibration/.exec(text)?.[0]),
      ["control", "calibration", undefined],
    );
  });

  it("lets a read-only user read but not send, here in German", async () => {
    await page.close();
    editor = await openEditor(browser, red.url, { locale: "de" });
    ({ page } = editor);
    await editor.open("open");
    await fill({ group: "Left" });
    await button("Jetzt lesen").click();
    await result("Left: open");
    assert.equal(await button("Jetzt senden").isDisabled(), true);
  });
});
