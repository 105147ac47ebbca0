const assert = require("node:assert/strict");
const { until } = require("../../support/system");

const projectors = { "Solo A": {}, "Solo B": {}, "Solo C": {}, "Solo spare": { model: "pjlink", power: "off" } };

function tests(stage) {
  const devices = () => ["Solo A", "Solo B", "Solo C"].map((name) => stage.projector(name).device);
  const shutters = (wanted) =>
    until(
      () =>
        devices()
          .map((device) => device.valueOf("shutter"))
          .join(" ") === wanted,
      wanted,
    );

  async function soloA() {
    const user = await stage.enterAt("blend", ...Object.keys(projectors));
    // By the remote control, and so not yet known to any poll.
    devices().forEach((device, index) => device.setValue("shutter", index === 2 ? "closed" : "open"));
    await user.push("Solo");
    await shutters("open closed closed");
    return user;
  }

  it("follows the projector in hand, and puts every shutter back as it was, even after a reload", async () => {
    const user = await soloA();
    await user.workOn("Solo C");
    await shutters("closed closed open");
    await user.page.reload();
    await user.push("End solo");
    await shutters("open open closed");
    await user.button("End solo").waitFor({ state: "detached" });
  });

  it("is ended by a blackout, and opens nothing afterwards", async () => {
    const user = await soloA();
    await user.press(user.blackout);
    await user.sees("dark already: Solo spare");
    await user.workOn("Solo B");
    await shutters("closed closed closed");
    assert.equal(await user.button("End solo").count(), 0);
  });

  it("does not undo a blackout that came from elsewhere", async () => {
    const user = await soloA();
    await user.workOn("Solo B");
    await shutters("closed open closed");
    devices()[1].setValue("shutter", "closed");
    await user.push("End solo");
    await user.sees("A blackout has ended Solo");
    await shutters("closed closed closed");
  });

  it("does not move to a projector that cannot show, nor start on one", async () => {
    const user = await soloA();
    await user.workOn("Solo spare");
    await user.push("End solo");
    await shutters("open open closed");
    await until(() => user.button("Solo").isDisabled());
  });

  it("leaves another selection alone", async () => {
    const user = await stage.enterAt("blend", "Solo A", "Solo B");
    devices().forEach((device, index) => device.setValue("shutter", index === 2 ? "closed" : "open"));
    await user.push("Solo");
    await shutters("open closed closed");
    await user.visit("fleet");
    await user.select("Solo A", "Solo B", "Solo C");
    await user.visit("control");
    const moves = [];
    devices()[2].onChange = (body) => moves.push(body);
    await user.workOn("Solo C");
    await user.push("End solo");
    await user.button("End solo").waitFor({ state: "detached" });
    assert.deepEqual(moves, []);
  });
}

module.exports = { title: "Solo", projectors, tests };
