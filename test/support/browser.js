// Chromium, driven by playwright-core.
const { chromium } = require("playwright-core");
const { needs } = require("./system");

const OFFLINE_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** `close()` ends it. */
const launchChromium = (executablePath) => chromium.launch({ executablePath, args: OFFLINE_FLAGS });

/** Call it with a mocha test or hook, which is skipped where Chromium is not installed. */
const launchBrowser = (test) => launchChromium(needs(test, "chromium"));

/** A page with storage of its own. `errors` collects its console errors and uncaught exceptions. */
async function openPage(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, locale: "en-US", ...options });
  const errors = [];
  page.setDefaultTimeout(15_000);
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => {
    if (message.type() === "error") errors.push(`${message.text()} (${message.location().url})`);
  });
  await page.goto(url);
  return { page, errors };
}

module.exports = { launchChromium, launchBrowser, openPage };
