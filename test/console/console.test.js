// The scenes share one Node-RED and one browser. Each brings its own projectors and cues.
const assert = require("node:assert/strict");
const { launchBrowser } = require("../support/browser");
const { technician } = require("./technician");
const { openVenue } = require("./venue");

const SCENES = ["commissioning", "fleet", "lens", "settings", "solo", "backups"].map((name) =>
  require(`./scenes/${name}`),
);

describe("the console", function () {
  this.timeout(90_000);
  let venue, browser;
  const crew = [];

  before(async function () {
    browser = await launchBrowser(this);
    const projectors = Object.assign({}, ...SCENES.map((scene) => scene.projectors));
    venue = await openVenue({ projectors, cues: SCENES.flatMap((scene) => scene.cues ?? []) });
  });

  afterEach(async () => {
    const leaving = crew.splice(0);
    await Promise.all(leaving.map(({ page }) => page.close()));
    assert.deepEqual(
      leaving.flatMap(({ errors }) => errors),
      [],
    );
  });

  after(() => Promise.all([browser?.close(), venue?.close()]));

  const stage = {
    projector: (name) => venue.projectors[name],
    venue: () => venue,
    async enter(options) {
      crew.push(await technician(browser, venue.url, options));
      return crew.at(-1);
    },
    /** Someone who has selected these projectors and gone to that page. */
    async enterAt(page, ...names) {
      const user = await stage.enter();
      await user.select(...names);
      await user.visit(page);
      return user;
    },
  };
  for (const { title, tests } of SCENES) describe(title, () => tests(stage));
});
