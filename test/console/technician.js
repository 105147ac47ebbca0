// Someone at the console, who works it by touch or by keyboard, in their own language.
const assert = require("node:assert/strict");
const axe = require("axe-core");
const { openPage } = require("../support/browser");

const SIZES = { tablet: { width: 1180, height: 820 }, phone: { width: 390, height: 844 } };

async function fingers(page) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  async function down(target) {
    await target.tap({ trial: true });
    const { x, y, width, height } = await target.boundingBox();
    const middle = { x: x + width / 2, y: y + height / 2 };
    await touch("touchStart", middle);
    return middle;
  }
  const up = () => touch("touchEnd");
  return {
    press: (target) => target.tap(),
    down,
    up,
    async nudge(handle, way) {
      const { x, y } = await down(handle);
      for (const far of [10, 20, 30]) await touch("touchMove", { x: x + way.x * far, y: y + way.y * far });
      await up();
    },
  };
}

function keys(page) {
  async function focus(target) {
    await target.and(page.locator(":not(:disabled)")).focus();
    assert.ok(
      await target.evaluate((element) => element.tabIndex >= 0 && element.matches(":focus")),
      `${target} is out of reach`,
    );
  }
  return {
    async press(target) {
      await focus(target);
      await page.keyboard.press((await target.getAttribute("type")) === "checkbox" ? "Space" : "Enter");
    },
    async down(target) {
      await focus(target);
      await page.keyboard.down("Space");
    },
    up: () => page.keyboard.up("Space"),
    async nudge(handle, { x }) {
      await focus(handle);
      await page.keyboard.press(x > 0 ? "ArrowRight" : "ArrowLeft");
    },
  };
}

async function technician(browser, url, { size = "tablet", by = "touch", locale = "en-US", ...options } = {}) {
  const { page, errors } = await openPage(browser, url, {
    viewport: SIZES[size],
    hasTouch: by === "touch",
    locale,
    ...options,
  });
  const hands = by === "touch" ? await fingers(page) : keys(page);
  const texts = require(`../../locales/${locale}/console.json`);
  const t = (key, values = {}) => texts[key].replace(/\{(\w+)\}/g, (_match, name) => values[name]);
  const button = (name, within = page) => within.getByRole("button", { name, exact: true });
  const group = (name) => page.getByRole("group", { name, exact: true });
  const visit = (name) => hands.press(page.locator(`nav a[href="#${name}"]`));
  return {
    ...hands,
    page,
    errors,
    t,
    button,
    group,
    visit,
    push: (name, within) => hands.press(button(name, within)),
    blackout: page.locator("button.blackout"),
    dialog: page.getByRole("dialog"),
    sees: (text) => page.getByText(text).filter({ visible: true }).first().waitFor(),
    choose: (name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label }),
    async select(...names) {
      for (const name of names) await hands.press(page.getByRole("checkbox", { name, exact: true }));
    },
    workOn: (name) =>
      size === "phone"
        ? page.getByRole("combobox", { name: t("workOn") }).selectOption({ label: name })
        : hands.press(group(t("workOn")).getByRole("button", { name })),
    async download(name) {
      const [file] = await Promise.all([page.waitForEvent("download"), hands.press(button(name))]);
      return { name: file.suggestedFilename(), buffer: Buffer.concat(await (await file.createReadStream()).toArray()) };
    },
    async upload(name, file) {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), hands.press(button(name))]);
      await chooser.setFiles({ mimeType: "application/json", ...file });
    },
    /** Axe finds nothing serious, and nothing sticks out sideways. */
    async inspect() {
      if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      assert.deepEqual(
        serious.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
        [],
      );
      const tooWide = (all) =>
        all.filter((one) => one.scrollWidth > one.clientWidth + 1).map((one) => one.outerHTML.slice(0, 120));
      assert.deepEqual(await page.locator("header, nav, main, .panel, dialog").evaluateAll(tooWide), []);
    },
  };
}

module.exports = { SIZES, technician };
