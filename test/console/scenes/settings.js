const assert = require("node:assert/strict");
const { refuse, when } = require("../../../dist/src/simulator/misbehaviour");
const { until } = require("../../support/system");

const projectors = {
  "Set A": { values: { contrast: 5 } },
  "Set B": { values: { contrast: -3 } },
  "Set C": { model: "hitachi" },
  "Set cold": { model: "PT-DZ21K2", power: "off", warmupMs: 600_000 },
};

function tests(stage) {
  const valuesOf = (name) => ["Set A", "Set B"].map((each) => stage.projector(each).device.valueOf(name));
  async function find(text, ...names) {
    const user = await stage.enterAt("settings", ...names);
    await user.page.getByRole("searchbox").fill(text);
    return user;
  }

  it("steps projectors that differ each from its own value, and undoes that", async () => {
    const user = await find("contrast", "Set A", "Set B");
    await user.sees("Set A: 5, Set B: -3");
    await user.push("Contrast: plus");
    await until(() => valuesOf("contrast").join() === "6,-2");
    await user.push("Undo");
    await until(() => valuesOf("contrast").join() === "5,-3");
    assert.ok(await user.button("Undo").isDisabled());
  });

  it("sends no number that is out of range, and shows the projector's value after a refusal", async () => {
    const user = await find("contrast", "Set A");
    const { simulator, requests } = stage.projector("Set A");
    const field = user.page.getByRole("spinbutton", { name: "Contrast", exact: true });
    await until(async () => (await field.inputValue()) === "5");
    requests.length = 0;
    simulator.misbehaviours = [when(/^VCN/, refuse("parameter"))];
    for (const text of ["999", "7"]) {
      await field.fill(text);
      await field.press("Enter");
    }
    await user.page.getByRole("alert").getByText("Rejected: Set A").waitFor();
    await until(async () => (await field.inputValue()) === "5");
    assert.deepEqual(
      requests.filter((body) => body.startsWith("VCN")),
      ["VCN:039"],
    );
    simulator.misbehaviours = [];
  });

  it("keeps showing a value that waits for the warm-up, whatever is read meanwhile", async () => {
    const user = await stage.enterAt("control", "Set cold");
    await user.push("On");
    await user.page.locator(".lamp.warming").first().waitFor();
    await user.push("Focus");
    const isRead = async (response) =>
      /\/(read|jobs)\b/.test(response.url()) && /testPattern/.test(await response.text());
    await Promise.all([user.page.waitForResponse(isRead), user.push("Read the values again")]);
    await user.push("Fast");
    assert.equal(await user.button("Focus").getAttribute("aria-pressed"), "true");
  });

  it("sends a value of several parts as a whole", async () => {
    const user = await find("VJO", "Set A");
    await user.push("Edge blending black border level: Red: plus");
    await user.push("Send");
    await until(() => stage.projector("Set A").requests.includes("VJO:000,001,000,000"));
  });

  it("asks before a command that needs confirm, and sends nothing when that is cancelled", async () => {
    const user = await find("cornerMemory1Save", "Set C");
    const changes = [];
    stage.projector("Set C").device.onChange = (body) => changes.push(body);
    for (const answer of ["Cancel", "Send"]) {
      await user.push(/^Run: /);
      await user.dialog.getByText("Set C").waitFor();
      await user.push(answer, user.dialog);
    }
    await until(() => changes.length > 0);
    assert.equal(changes.length, 1);
  });
}

module.exports = { title: "settings", projectors, tests };
