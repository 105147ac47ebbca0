const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { launchBrowser, openPage } = require("../support/browser");
const { allNodes, examples } = require("./library");
const { openVenue } = require("./venue");

/** Each file in exercises/ exports exercises by their example's name. The dashboard's come last: they switch every projector. */
const isLast = (file) => Number(file === "dashboard.js");
const files = fs.readdirSync(path.join(__dirname, "exercises")).sort((a, b) => isLast(a) - isLast(b));
const exercises = files.flatMap((file) => Object.entries(require(`./exercises/${file}`)));

describe("the examples, side by side in a real Node-RED", function () {
  this.timeout(60_000);
  const closers = [];
  let venue, chromium;

  async function browser(test) {
    if (!chromium) {
      chromium = await launchBrowser(test);
      closers.push(() => chromium.close());
    }
    return chromium;
  }

  before(async () => {
    venue = await openVenue(closers);
  });

  after(async () => {
    for (const close of closers.reverse()) await close();
  });

  it("each have an exercise", () => {
    assert.deepEqual(exercises.map(([name]) => name).sort(), Object.keys(examples).sort());
  });

  it("start without an error, and switch nothing on", async () => {
    assert.deepEqual(new Set(Object.values(await venue.read("*", "power"))), new Set(["off"]));
    assert.doesNotMatch(venue.runtime.log, /\[error\]/);
  });

  for (const [name, exercise] of exercises) {
    it(name, async function () {
      const start = venue.runtime.log.length;
      await exercise(venue.example(name), venue, () => browser(this));
      assert.doesNotMatch(venue.runtime.log.slice(start), /\[error\]/);
    });
  }

  it("open in the editor with every node valid, and no property that it would drop", async function () {
    const { page, errors } = await openPage(await browser(this), venue.runtime.url);
    await page.locator(".red-ui-flow-node").first().waitFor();
    const complaints = await page.evaluate((nodes) => {
      const placing = ["id", "type", "z", "g", "x", "y", "wires"];
      return nodes.flatMap((saved) => {
        const node = globalThis.RED.nodes.node(saved.id);
        if (!node) return [];
        const kept = node.type.startsWith("projector-") ? [...placing, ...Object.keys(node._def.defaults)] : undefined;
        const dropped = Object.keys(saved).filter((key) => kept && !kept.includes(key));
        const invalid = node.valid === false || node.type === "unknown";
        return invalid || dropped.length > 0 ? [[saved.type, saved.name, node.validationErrors, dropped]] : [];
      });
    }, allNodes);
    assert.deepEqual(complaints, []);
    assert.deepEqual(errors, []);
  });
});
