const assert = require("node:assert/strict");
const { until } = require("../../support/system");

const RUNS = [
  { locale: "en-US", size: "tablet", by: "touch", colorScheme: "light" },
  { locale: "de", size: "phone", by: "touch", colorScheme: "dark" },
  { locale: "ja", size: "phone", by: "keyboard", colorScheme: "light" },
  { locale: "zh-CN", size: "tablet", by: "keyboard", colorScheme: "dark" },
];

const namesOf = (locale) => [1, 2, 3].map((place) => `${locale} ${place}`);
const projectors = Object.fromEntries(
  RUNS.flatMap(({ locale }) =>
    namesOf(locale).map((name) => [name, { model: "PT-DZ21K2", groups: `Wall ${locale}`, power: "off" }]),
  ),
);
const cues = RUNS.map(({ locale }) => ({
  cueId: locale,
  name: "Show",
  group: `Wall ${locale}`,
  value: '{"testPattern":"off"}',
}));

/** From standby to a blended wall with a backup and a cue, and off again. */
async function commission(user, wall, locale) {
  const { t, page, push, press, button, group, dialog } = user;
  const [left, centre] = wall;
  const names = namesOf(locale);
  const holds = ({ device }, name, value) => until(() => device.valueOf(name) === value, `${name} is ${value}`);
  const allHold = (name, value) => Promise.all(wall.map((projector) => holds(projector, name, value)));
  const shutters = (...values) =>
    Promise.all(wall.map((projector, index) => holds(projector, "shutter", values[index])));

  await push(`Wall ${locale}`);
  await push(`${t("selectAll")} 3`);
  await push(t("on"), group(t("power")));
  await button(t("on"), group(t("power")))
    .and(page.locator("[aria-pressed=true]"))
    .waitFor();
  await user.choose(t("input"), "HDMI 1");
  await allHold("input", "hdmi1");
  assert.equal(await page.getAttribute("html", "lang"), locale);
  await user.inspect();

  await user.visit("control");
  await push("Focus", page.locator(".patterns"));
  await allHold("testPattern", "focus");
  await user.workOn(names[1]);
  await push(t("solo"));
  await shutters("closed", "open", "closed");
  await push(t("slow"));
  await push(`${t("shift")}: ${t("left")}`);
  await until(() => centre.requests.includes("VXX:LNSI2=+00001"));
  await push(t("menu"));
  await until(() => centre.requests.includes("OMN"));
  await user.inspect();
  await push(t("save"));
  await push(`${t("save")} 2`);
  await push(t("send"), dialog);
  await until(() => centre.requests.includes("VXX:LNMI2=+00001"));
  await push(t("endSolo"));
  await allHold("shutter", "open");
  const moves = ({ requests }) => requests.filter((body) => /LNSI2|LNMI|OMN/.test(body)).length;
  assert.deepEqual(wall.map(moves), [0, 3, 0]);

  await user.visit("blend");
  await user.choose(t("edgeBlending"), "On");
  await holds(centre, "edgeBlending", "on");
  await button(t("left")).and(page.locator("[aria-pressed=false]")).waitFor();
  await push(t("left"));
  await user.nudge(button(`${t("left")}: ${t("width")}`), { x: 1, y: 0 });
  await push("10 px");
  await button("10 px").and(page.locator("[aria-pressed=true]")).waitFor();
  const dragged = Number(await page.getByRole("spinbutton").inputValue());
  assert.ok(dragged > 0);
  await holds(centre, "edgeBlendingWidthLeft", dragged);
  await push(`${t("step")}: ${t("right")}`);
  await holds(centre, "edgeBlendingWidthLeft", dragged + 10);
  await user.inspect();
  await push(t("undo"));
  await holds(centre, "edgeBlendingWidthLeft", dragged);
  await push(t("geometry"));
  await user.choose(t("geometry"), "Corner correction");
  await user.nudge(button(t("topRight")), { x: -1, y: 0 });
  await until(() => centre.device.valueOf("cornerUpperRightHorizontal") < 0);
  await push(t("undo"));
  await holds(centre, "cornerUpperRightHorizontal", 0);

  await user.visit("settings");
  await push("Picture");
  const contrast = centre.device.valueOf("contrast");
  await push(t("more", { label: "Contrast" }));
  await holds(centre, "contrast", contrast + 1);
  await user.inspect();

  await user.visit("backups");
  const backup = JSON.parse((await user.download(t("download"))).buffer);
  assert.deepEqual([backup._from.name, backup.edgeBlendingWidthLeft], [names[1], dragged]);
  await user.workOn(names[0]);
  await user.upload(t("restoreFile"), {
    name: "look.json",
    buffer: Buffer.from(JSON.stringify({ _from: backup._from, contrast: backup.contrast })),
  });
  await push(t("restore"), dialog);
  await user.sees(t("restored"));
  assert.equal(left.device.valueOf("contrast"), contrast + 1);
  await user.inspect();

  await user.visit("cues");
  await push(`${t("arm")} ${locale}`);
  await page.locator(".cue.armed").waitFor();
  assert.equal(left.device.valueOf("testPattern"), "focus");
  await user.inspect();
  await push(`${t("go")} ${locale}`);
  await allHold("testPattern", "off");
  await press(user.blackout);
  await allHold("shutter", "closed");

  await user.visit("fleet");
  await push(t("off"), group(t("power")));
  await dialog.waitFor();
  await user.inspect();
  assert.equal(left.device.power, "on");
  await push(t("switchOff"), dialog);
  await allHold("power", "off");
}

function tests(stage) {
  for (const run of RUNS) {
    it(`is done on a ${run.size} by ${run.by}, in ${run.locale} and the ${run.colorScheme} theme`, async () => {
      await commission(await stage.enter(run), namesOf(run.locale).map(stage.projector), run.locale);
    });
  }
}

module.exports = { title: "a whole commissioning", projectors, cues, tests };
