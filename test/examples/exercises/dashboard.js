const assert = require("node:assert/strict");
const { openPage } = require("../../support/browser");
const { until } = require("../../support/system");
const { nodesOfType } = require("../library");

module.exports = {
  async "control-room-dashboard"(_example, venue, browser) {
    const { frail } = venue;
    const { page, errors } = await openPage(await browser(), `${venue.runtime.url}/dashboard`);
    const tile = (name) => page.getByRole("region", { name, exact: true });
    const press = (name, where = page) => where.getByRole("button", { name, exact: true }).click();
    const shows = (name, text) => tile(name).locator(".state, dd, .fault").getByText(text, { exact: true }).waitFor();
    const count = nodesOfType("projector-config").length + 1;
    const allShow = (selector, text) =>
      until(
        async () => (await page.locator(selector).getByText(text, { exact: true }).count()) === count,
        `all are ${text}`,
      );

    for (const [button, text] of [
      ["On", "on"],
      ["Close", "closed"],
      ["Open", "open"],
      ["Off", "off"],
    ]) {
      await press(button, tile("Ballroom"));
      await shows("Ballroom", text);
      assert.equal(await venue.read("Rooftop bar", "power"), "off");
    }

    for (const [button, selector, text] of [
      ["All on", ".state", "on"],
      ["Blackout", "dd", "closed"],
      ["Open shutters", "dd", "open"],
    ]) {
      await press(button);
      await allShow(selector, text);
    }
    const powers = async () => new Set(Object.values(await venue.read("*", "power")));
    const question = page.getByText("Switch every projector off?");
    for (const answer of ["Cancel", "Switch off"]) {
      await press("All off");
      await question.waitFor();
      assert.deepEqual(await powers(), new Set(["on"]));
      await press(answer);
      await question.waitFor({ state: "hidden" });
    }
    await allShow(".state", "off");
    assert.deepEqual(await powers(), new Set(["off"]));

    frail.overheat();
    await shows(frail.name, frail.faultText);
    await frail.unplug();
    await shows(frail.name, "offline");
    await press("On", tile(frail.name));
    await page.locator(".v-snackbar").getByText(frail.name).waitFor();
    assert.equal(await page.locator("img[src=x]").count(), 0);

    await page.reload();
    await shows(frail.name, "offline");
    assert.deepEqual(errors, []);
    await page.close();
  },
};
