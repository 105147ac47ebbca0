const assert = require("node:assert/strict");
const { setTimeout: sleep } = require("node:timers/promises");
const { until } = require("../../support/system");

const projectors = {
  "Lens quick": {},
  "Lens slow": { replyMs: 250 },
  "Lens Hitachi": { model: "hitachi" },
  "Lens NEC": { model: "nec" },
  "Lens Sony": { model: "sony" },
  "Lens Epson": { model: "epson" },
  "Lens spare": { power: "off" },
};

/** Time for several more steps, had the pad gone on. */
const AFTERMATH_MS = 600;

function tests(stage) {
  /** The changes that a projector carries out from now on. */
  function watch(name) {
    const changes = [];
    stage.projector(name).device.onChange = (body) => changes.push(body);
    return changes;
  }

  async function holdUp(name) {
    const user = await stage.enterAt("control", name);
    const steps = watch(name);
    await user.push("Fast");
    await user.down(user.button("Shift: Up"));
    await until(() => steps.length >= 3);
    return { user, steps };
  }

  async function assertStops(steps) {
    const before = steps.length;
    await sleep(AFTERMATH_MS);
    assert.ok(steps.length <= before + 1, `${steps.length - before} more steps: only one can have been under way`);
  }

  it("repeats while held, and stops when the finger lifts, however slow the projector", async () => {
    const { user, steps } = await holdUp("Lens slow");
    await user.up();
    await assertStops(steps);
    assert.deepEqual([...new Set(steps)], ["VXX:LNSI3=+00200"]);
  });

  it("stops when the link is lost, and does not go on when it returns", async () => {
    const { user, steps } = await holdUp("Lens quick");
    await user.page.context().setOffline(true);
    await user.sees("No link to Node-RED");
    const before = steps.length;
    assert.ok(await user.button("Shift: Up").isDisabled());
    await user.page.context().setOffline(false);
    await user.page.getByText("No link to Node-RED").waitFor({ state: "detached" });
    await sleep(AFTERMATH_MS);
    assert.equal(steps.length, before);
    assert.ok(user.errors.splice(0).every((error) => error.includes("ERR_INTERNET_DISCONNECTED")));
  });

  it("drops presses that would wait behind another, and whatever arrives late", async () => {
    const { root, flows } = stage.venue();
    const { id } = flows.find(({ name }) => name === "Lens slow");
    const steps = watch("Lens slow");
    const post = (path, time) =>
      fetch(`${root}/projector-admin/${path}`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ projectors: [id], command: "lensZoom", value: "in-slow", time }),
      });
    for (const path of ["press", "send"]) assert.equal((await post(path, Date.now() - 5000)).status, 409);
    const answers = await Promise.all([1, 2, 3, 4, 5].map(async () => (await post("press", Date.now())).json()));
    assert.ok(answers.includes(null));
    assert.equal(steps.length, answers.filter(Boolean).length);
  });

  it("moves the lenses of five makes together, past one in standby, and cuts short those that run on", async () => {
    const names = Object.keys(projectors).filter((name) => !["Lens slow", "Lens spare"].includes(name));
    const user = await stage.enterAt("control", ...names, "Lens spare");
    await user.sees("Lens spare: Standby");
    const steps = names.map(watch);
    await user.down(user.button("Focus: plus"));
    await until(() => steps.every(({ length }) => length >= 2));
    await user.up();
    await until(() => stage.projector("Lens NEC").device.valueOf("lensFocus") === "stop");
    assert.equal(await user.page.getByRole("alert").count(), 0);
  });
}

module.exports = { title: "the lens pad", projectors, tests };
