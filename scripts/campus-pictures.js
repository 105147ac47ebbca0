// node scripts/campus-pictures.js
// Takes the pictures of docs/campus.md. It needs a build, Chromium, and a system where all of 127.0.0.x is loopback.
const path = require("node:path");
const { findModel } = require("../dist/src/protocols/models");
const { listen } = require("../dist/src/simulator/server");
const { Simulator } = require("../dist/src/simulator/simulator");
const { configNode, openEditor, startRuntime, tab } = require("../test/editor/support");
const { launchBrowser } = require("../test/support/browser");

const SHEET = `Room,Model,IP address,Building,Bought
Lecture hall,PT-RZ670,127.0.0.2,Science,2019
Room 101,EB-L1100U,127.0.0.3,Science,2021
Room 102,NP-PA653U,127.0.0.4,Science,2021
Room 201,VPL-FHZ65,127.0.0.5,Arts,2020
Room 202,CP-WU8700,127.0.0.600,Arts,2018`;

const ON_THE_NETWORK = [
  ["PT-RZ670", {}],
  ["epson", {}],
  ["nec", {}],
  ["sony", {}],
  ["hitachi", {}],
  ["PT-RZ670", { auth: "md5", password: "secret" }],
];

function serve([name, login], index) {
  const model = findModel(name);
  return listen(new Simulator({ model, connection: "lan", ...login }), model.make.ports.lan, `127.0.0.${index + 2}`);
}

async function takePictures(editor) {
  const { page } = editor;
  const tray = page.locator(".projector-add");
  const click = (name) => page.getByRole("button", { name, exact: true }).last().click();
  async function take(name, readyText) {
    await tray.getByText(readyText).waitFor();
    const { x, y, width } = await page.locator(".red-ui-tray").boundingBox();
    const table = await tray.locator("table").boundingBox();
    const clip = { x, y, width, height: table.y + table.height + 16 - y };
    await page.screenshot({ path: path.join(__dirname, `../docs/images/campus-${name}.png`), clip });
    await editor.cancel();
  }

  await editor.showSidebar();
  await click("Import");
  await tray
    .locator("input[type=file]")
    .setInputFiles({ name: "rooms.csv", mimeType: "text/csv", buffer: Buffer.from(SHEET) });
  await take("import", "Left out for a problem");

  await click("Discover");
  await tray.getByLabel("Addresses to search").fill("127.0.0.2-7");
  await click("Search");
  await tray.getByText("Searched: 6 of 6").waitFor();
  await tray.locator("progress").waitFor({ state: "hidden" });
  await take("discover", "Searched: 6 of 6");
}

async function main() {
  const servers = await Promise.all(ON_THE_NETWORK.map(serve));
  const hall = configNode("hall", { name: "Lecture hall", model: "PT-RZ670", connection: "lan", host: "127.0.0.2" });
  const [red, browser] = await Promise.all([startRuntime({}, [...tab(["power", "power"]), hall]), launchBrowser()]);
  try {
    await takePictures(await openEditor(browser, red.url));
  } finally {
    await Promise.all([browser.close(), red.stop(), ...servers.map(({ close }) => close())]);
  }
}

main();
