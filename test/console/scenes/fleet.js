const assert = require("node:assert/strict");
const { until } = require("../../support/system");

const MARKUP = '<img src="x" onerror="document.title=1">';

const projectors = {
  Salon: { model: "pjlink", groups: "House" },
  Sleeper: { model: "pjlink", groups: "House", power: "off" },
  "Lost A": { model: "pjlink", groups: "House", unplugged: true },
  "Lost B": { model: "pjlink", groups: "House", unplugged: true },
  [MARKUP]: { model: "pjlink", groups: "<b>bold</b>", unplugged: true },
};
const cues = [{ cueId: "<i>9</i>", name: MARKUP, group: "<b>bold</b>", value: '{"shutter":"closed"}' }];

function tests(stage) {
  const listed = ({ page }) => page.locator(".card strong").allTextContents();

  it("leads with what is wrong, and finds projectors by their state", async () => {
    const user = await stage.enter();
    await user.page.locator(".summary").getByText(`Offline: ${MARKUP}, Lost A, Lost B`).waitFor();
    await user.push("House");
    for (const [text, names] of Object.entries({
      offline: ["Lost A", "Lost B"],
      "offline b": ["Lost B"],
      standby: ["Sleeper"],
      on: ["Salon"],
    })) {
      await user.page.getByRole("searchbox").fill(text);
      await until(async () => (await listed(user)).join() === names.join(), `"${text}" finds ${names}`);
    }
  });

  it("blacks out with one tap, groups the failures, and does not count standby as one", async () => {
    const user = await stage.enter();
    await user.select("Salon", "Sleeper");
    await user.press(user.blackout);
    await user.sees("In standby, and dark already: Sleeper");
    assert.equal(stage.projector("Salon").device.valueOf("shutter"), "closed");
    assert.equal(await user.page.getByRole("alert").count(), 0);
    await user.select("Lost A", "Lost B");
    await user.press(user.blackout);
    await user.page
      .getByRole("alert")
      .getByText(/^Offline: Lost [AB], Lost [AB]$/)
      .waitFor();
    await user.inspect();
  });

  it("does not let a search that is out of sight narrow the blackout", async () => {
    const user = await stage.enter();
    await user.page.getByRole("searchbox").fill("no such projector");
    await user.visit("cues");
    await user.blackout.getByText("all", { exact: true }).waitFor();
  });

  it("shows what another user does, and leaves a projector on when the question is cancelled", async () => {
    const [user, watcher] = [await stage.enter(), await stage.enter()];
    const shuttered = watcher.page.locator(".card", { hasText: "Salon" }).getByText("Shuttered");
    await user.select("Salon");
    await user.push("Close");
    await shuttered.waitFor();
    await user.push("Off");
    await user.push("Cancel");
    await user.push("Open");
    await shuttered.waitFor({ state: "detached" });
    assert.equal(stage.projector("Salon").device.power, "on");
  });

  it("shows names as text, and asks nothing of any other place", async () => {
    const user = await stage.enter();
    await user.select(MARKUP);
    await user.push("Off");
    await user.dialog.getByText(MARKUP).waitFor();
    await user.push("Cancel");
    await user.visit("cues");
    await user.push("Go <i>9</i>");
    await user.page.getByRole("alert").getByText(MARKUP).waitFor();
    await user.page.locator(".cue.failed").waitFor();
    assert.equal(await user.page.locator("img, i").count(), 0);
    const asked = await user.page.evaluate("performance.getEntriesByType('resource').map(({ name }) => name)");
    assert.deepEqual(
      asked.filter((url) => !url.startsWith(`${stage.venue().root}/projector-admin/`)),
      [],
    );
  });

  it("downloads the report", async () => {
    const { name, buffer } = await (await stage.enter()).download("Report (CSV)");
    assert.match(name, /^projectors-\d{4}-\d\d-\d\d\.csv$/);
    assert.match(String(buffer), /^\uFEFFname,model,groups,/);
    assert.match(String(buffer), /\nSleeper,pjlink,House,127\.0\.0\.1,true,off,/);
    assert.match(String(buffer), /\nLost A,pjlink,House,127\.0\.0\.1,false,/);
  });

  it("is walked with the Tab key, from the header through the pages to the search", async () => {
    const user = await stage.enter({ by: "keyboard" });
    await user.sees("Salon");
    const stops = [];
    while (stops.length < 8) {
      await user.page.keyboard.press("Tab");
      stops.push(await user.page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.textContent"));
    }
    assert.deepEqual(stops, ["Options", "Blackout all", "Fleet", "Control", "Blend", "Settings", "Backups", "Cues"]);
  });
}

module.exports = { title: "the fleet", projectors, cues, tests };
