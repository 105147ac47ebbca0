// The demo, and the example of each node.
const assert = require("node:assert/strict");
const { until } = require("../../support/system");

async function switchOn(example, venue, projector) {
  await example.press("Switch on");
  await venue.reaches(projector, "power", "on");
}

module.exports = {
  async demo(example, venue) {
    const blend = ["Blend 1 left", "Blend 2 centre", "Blend 3 right"];
    const all = (value) =>
      Object.fromEntries(["Main hall", "Lecture room", "Foyer", ...blend].map((name) => [name, value]));
    await example.expect("result", [
      ["All on", all("on")],
      ["Blackout", all("closed")],
      ["Picture", all("open")],
    ]);
    await example.press("Set up blend");
    await until(() => example.seen("blended").length === blend.length, "every projector has its zones");
    const zones = async (edge) => {
      const blended = await venue.read("blend", `edgeBlending${edge}`);
      return blend.map((name) => blended[name]);
    };
    assert.deepEqual(await zones("Left"), [false, true, true]);
    assert.deepEqual(await zones("Right"), [true, true, false]);
    assert.equal((await example.answer("Show look", "answer")).payload.lightOutput, 80);
    await example.expect("answer", [
      ["HDMI", "hdmi1"],
      ["Lamp hours", 1250],
    ]);
    await example.expect("result", [["All off", all("off")]]);
    assert.ok(example.seen("change").some(({ projector, payload }) => projector === "Foyer" && payload.power === "on"));
    assert.deepEqual(example.seen("failure"), []);
  },

  async "projector-config"(example) {
    assert.equal((await example.answer("Ask Studio A", "status")).payload.online, true);
    const both = { "Studio A": 1200, "Studio B": 1234 };
    await example.expect("lamp hours", [
      ["By name", 1234],
      ["By group", both],
      ["By list", both],
    ]);
  },

  "projector-power": (example) =>
    example.expect("power", [
      ["On", "on"],
      ["Off", "off"],
      ["Toggle", "on"],
    ]),

  async "projector-input"(example, venue) {
    await switchOn(example, venue, "Classroom");
    await example.expect("input", [
      ["Name: hdmi1", "hdmi1"],
      ["Label: Computer 1", "rgb1"],
      ["Code: DVI", "dvi"],
    ]);
    assert.equal((await example.answer("No such input", "failure")).error.code, "INVALID_VALUE");
  },

  async "projector-shutter"(example, venue) {
    await switchOn(example, venue, "Theatre");
    await example.expect("shutter", [
      ["Close", "closed"],
      ["Open", "open"],
      ["Fade out in 2 s", "closed"],
      ["Toggle", "open"],
    ]);
    assert.equal(await venue.read("Theatre", "shutterFadeOut"), 2);
  },

  async "projector-query"(example) {
    await example.expect("answer", [
      ["Lamp hours", 1200],
      ["Temperature", 26],
    ]);
    assert.equal((await example.answer("Status", "answer")).payload.power, "off");
    assert.equal((await example.answer("Capabilities", "answer")).payload.model, "PT-RZ670");
  },

  "projector-raw": (example) =>
    example.expect("reply", [
      ["QPW", "000"],
      ["02 00 00 60 00 00", 0],
      ["%1POWR ?", "0"],
    ]),

  async "projector-command"(example, venue) {
    await switchOn(example, venue, "Gallery");
    await example.expect("value set", [
      ["Light 100 %", 100],
      ["Light 50 %", 50],
      ["Colour bars", "color-bar"],
      ["No test pattern", "off"],
    ]);
    assert.equal(await venue.read("Gallery", "lightOutput"), 50);
  },

  "projector-cue": (example) =>
    example.expect("applied", [
      ["Pre-show", { power: "on", shutter: "closed", input: "hdmi1" }],
      ["Film", { power: "on", pictureMode: "cinema", lightOutput: 80, shutter: "open" }],
      ["Go home", { power: "off" }],
    ]),

  async "projector-status"(example) {
    await example.press("Pause polling");
    assert.equal((await example.answer("Read now", "change")).projector, "Boardroom");
    await example.press("Resume polling");
    await example.press("Toggle power");
    await until(() =>
      example.seen("change").some(({ payload, changed }) => changed.includes("power") && payload.power === "on"),
    );
  },

  async "projector-dmx"(example, venue) {
    await switchOn(example, venue, "Cyclorama");
    for (const [button, command, value] of [
      ["Closed", "shutter", "closed"],
      ["Channel 2 down", "lightOutput", 10],
      ["Open, full", "lightOutput", 100],
    ]) {
      await example.answer(button, "changed");
      await venue.reaches("Cyclorama", command, value);
    }
    await venue.reaches("Cyclorama", "shutter", "open");
  },

  async "projector-mqtt"(example) {
    for (const [command, topic, text] of [
      ["set/power", "state", /"power":"on"/],
      ["get/lampHours", "value/lampHours", /1200/],
      ["cue", "state", /hdmi1/],
    ]) {
      await example.press(`projector/kiosk/${command}`);
      const textOf = ({ payload }) => (typeof payload === "string" ? payload : JSON.stringify(payload));
      await until(() =>
        example.seen("to publish").some((msg) => msg.topic === `projector/kiosk/${topic}` && text.test(textOf(msg))),
      );
    }
  },
};
