const assert = require("node:assert/strict");
const { setTimeout: sleep } = require("node:timers/promises");
const { launchChromium } = require("../../test/support/browser");
const { startNodeRed } = require("../../test/support/node-red");
const { pathOf, until } = require("../../test/support/system");
const { startDevices } = require("../devices");
const { now } = require("../lib/clock");
const { polledProjector } = require("../lib/node-red");
const { atMost } = require("../lib/report");
const { median, p99 } = require("../lib/statistics");

const LENS = { model: "PT-RZ670", connection: "lan" };
const ROOM = { model: "pjlink", connection: "lan" };
const TABLET = { viewport: { width: 1180, height: 820 }, locale: "en-US" };

/** In a page with an empty cache, until it lists the fleet and has taken a selection. */
async function open(browser, url, count) {
  const page = await browser.newPage(TABLET);
  const start = now();
  await page.goto(url);
  await page.getByText(`${count} of ${count} online`).waitFor();
  await page.locator("input[type=checkbox]").first().check();
  await page.getByText("1 selected").waitFor();
  return { page, ms: now() - start };
}

/** From before the browser is given the press until the projector has the step. */
async function timePresses(page, devices, presses) {
  await page.locator('nav a[href="#control"]').click();
  await page.getByRole("button", { name: "Shift: Left", exact: true }).hover();
  const times = [];
  while (times.length < presses) {
    await sleep(300 + 200 * Math.random());
    const start = now();
    await page.mouse.down();
    await page.mouse.up();
    const steps = await until(async () => {
      const found = (await devices.takeLog()).filter(({ request }) => request.includes("VXX:LNSI2"));
      return found.length > 0 && found;
    });
    assert.equal(steps.length, 1);
    times.push(steps[0].at - start);
  }
  return times;
}

async function measure({ count, loads, presses }) {
  assert.ok(pathOf("chromium"), "This row needs chromium.");
  const [lens, rooms] = await Promise.all([
    startDevices({ kind: "simulated", ...LENS }),
    startDevices({ kind: "pjlink", count: count - 1 }),
  ]);
  const flows = [
    polledProjector("Hall", lens.ports[0], LENS),
    ...rooms.ports.map((port, index) => polledProjector(`Room ${index}`, port, ROOM)),
  ];
  const [red, browser] = await Promise.all([startNodeRed({ flows }), launchChromium(pathOf("chromium"))]);
  try {
    const fleet = async () => (await fetch(`${red.url}/projector-admin/projectors`)).json();
    await until(async () => (await fleet()).every(({ status }) => status.online));
    const opened = [];
    while (opened.length < loads) {
      await opened.at(-1)?.page.close();
      opened.push(await open(browser, `${red.url}/projector-admin/console`, count));
    }
    return {
      opening: opened.map(({ ms }) => ms),
      "a lens press": await timePresses(opened.at(-1).page, lens, presses),
    };
  } finally {
    await Promise.all([browser.close(), red.stop()]);
  }
}

async function run({ count }, measure) {
  const timings = await measure();
  return {
    notes: [`${count} projectors with the default polling. Chromium shares the machine with them and with Node-RED.`],
    timings,
    checks: [
      atMost(`the console with ${count} projectors is usable after`, median(timings.opening), 2000, " ms"),
      atMost("a lens press there is on the wire after: p99", p99(timings["a lens press"]), 50, " ms"),
    ],
  };
}

module.exports = {
  title: "the console in Chromium",
  full: { count: 500, loads: 5, presses: 100 },
  quick: { count: 5, loads: 1, presses: 2 },
  measure,
  run,
};
