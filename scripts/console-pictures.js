// node scripts/console-pictures.js [folder]
// Takes the console's pictures for the docs. With a folder, it puts there every page instead, at both sizes and in both
// themes. It needs a build, and Chromium.
const path = require("node:path");
const { SIZES } = require("../test/console/technician");
const { openVenue } = require("../test/console/venue");
const { launchBrowser, openPage } = require("../test/support/browser");

const PAGES = ["fleet", "control", "blend", "settings", "backups", "cues"];

const zone = (edge) => ({ [`edgeBlending${edge}`]: true, [`edgeBlendingWidth${edge}`]: 384 });
const wall = (lampHours, values) => ({
  model: "PT-DZ21K2",
  groups: "Stage",
  values: { input: "hdmi1", signal: true, testPattern: "focus", edgeBlending: "on", lampHours, ...values },
});
const VENUE = {
  projectors: {
    "Stage 1 left": wall(4210, zone("Right")),
    "Stage 2 centre": wall(4198, {
      ...zone("Left"),
      ...zone("Right"),
      lensMemory1Name: "Cyc",
      lensMemory2Name: "Gauze",
      lensPositionVertical: 640,
    }),
    "Stage 3 right": wall(4225, zone("Left")),
    "Foyer wall": { model: "pjlink", groups: "Front of house", values: { lampHours: 1730 } },
    "Foyer ceiling": { model: "PT-RZ670", groups: "Front of house", values: { lampHours: 9120, shutter: "closed" } },
    Gallery: { model: "PT-F300", connection: "tcp", groups: "Front of house", unplugged: true },
    "Rehearsal room": { model: "CP-D27WN", groups: "Studios", power: "off", values: { lampHours: 812 } },
    "Studio A": { model: "PT-D5700", connection: "tcp", groups: "Studios", values: { lampHours: 1344 } },
    "Studio B": { model: "pjlink", groups: "Studios", power: "off", values: { lampHours: 296 } },
  },
  cues: [
    ["1", "Preshow", { power: "on", shutter: "closed" }],
    ["2", "Curtain up", { shutter: "open" }],
    ["12.5", "Storm blackout", { shutter: "closed" }],
  ].map(([cueId, name, look]) => ({ cueId, name, group: "Stage", value: JSON.stringify(look) })),
};

async function photographer(browser, url, size, colorScheme) {
  const options = { viewport: SIZES[size], colorScheme, hasTouch: true };
  const { page, errors } = await openPage(browser, url, options);
  for (const number of [1, 2, 3]) await page.getByRole("checkbox", { name: `Stage ${number}` }).tap();
  await page.locator(".summary.bad").waitFor();
  return async (name, file) => {
    await page.tap(`nav a[href="#${name}"]`);
    if (name === "control") await page.locator(".strip select").selectOption("p1", { force: true });
    await page.waitForTimeout(1500);
    await page.screenshot({ path: file });
    if (errors.length > 0) throw new Error(errors.join("\n"));
  };
}

async function main(folder) {
  const venue = await openVenue(VENUE);
  const browser = await launchBrowser();
  try {
    const themes = folder ? ["light", "dark"] : ["dark"];
    for (const size of folder ? Object.keys(SIZES) : ["tablet"]) {
      for (const theme of themes) {
        const take = await photographer(browser, venue.url, size, theme);
        const inDocs = (name) =>
          path.join(__dirname, "../docs/images", name === "control" ? "console.png" : `console-${name}.png`);
        for (const name of folder ? PAGES : PAGES.slice(0, 3))
          await take(name, folder ? path.join(folder, `${size}-${theme}-${name}.png`) : inDocs(name));
      }
    }
  } finally {
    await Promise.all([browser.close(), venue.close()]);
  }
}

main(process.argv[2]);
