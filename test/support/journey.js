// Every row of the README's table of models, and the round trip that each must make.
const assert = require("node:assert/strict");

const password = "secret";
const OPEN_MD5 = [{}, { auth: "md5", password }];
const ALL_LOGINS = [...OPEN_MD5, { auth: "sha256", password }];

const panasonic = { input: ["Computer 2", "rgb2"], raw: ["QSH", "1"] };
const laterPanasonic = { ...panasonic, input: ["HDMI 1", "hdmi1"] };
const hitachi = { input: ["HDMI", "hdmi1"], raw: ["02 00 20 30 00 00", 1] };
const pjlink = { input: ["HDMI 2", "digital2"], raw: ["%1AVMT ?", "31"] };
const epson = { input: ["HDMI 2", "hdmi2"], raw: ["MUTE?", "ON"] };
const nec = { input: ["DisplayPort", "displayport"], raw: ["02 10 00 00 00 12", true] };
const sony = { input: ["DIGITAL LINK", "hdbaset"], raw: ["blank ?", '"on"'] };

const rows = (make, model, connections) =>
  Object.entries({ ...connections, simulator: [{}] }).flatMap(([connection, variants]) =>
    variants.map((variant) => {
      const title = [model, connection, variant.auth, variant.projectorId].filter(Boolean).join(" ");
      return { ...make, ...variant, model, connection, title };
    }),
  );

const addressed = { serial: [{}], tcp: [{}, { projectorId: "1" }, { projectorId: "A" }], lan: ALL_LOGINS };
const unaddressed = { serial: [{}], tcp: [{}] };
const hitachiPorts = { serial: [{}], tcp: OPEN_MD5, lan: OPEN_MD5 };

const ROWS = [
  ...["PT-RZ670", "PT-D5700", "panasonic"].flatMap((model) => rows(panasonic, model, addressed)),
  ...["PT-RZ120", "PT-RZ570", "PT-DZ21K2", "PT-VZ580"].flatMap((model) => rows(laterPanasonic, model, { lan: [{}] })),
  ...["PT-F300", "PT-LB360"].flatMap((model) => rows(panasonic, model, unaddressed)),
  ...["CP-D27WN", "hitachi"].flatMap((model) => rows(hitachi, model, hitachiPorts)),
  ...rows(epson, "EB-L1100U", { ...unaddressed, lan: [{}, { auth: "plain", password }] }),
  ...rows(nec, "NP-PA653U", { ...unaddressed, lan: [{}] }),
  ...rows(sony, "VPL-FHZ65", { ...unaddressed, lan: [{}, { auth: "sha256", password }] }),
  ...rows(pjlink, "pjlink", { lan: ALL_LOGINS }),
];

const NODES = ["power", "input", "shutter", "query", "raw"];

/** `send(node, payload)` gives the payload that comes out of that node. */
async function journey({ input, raw }, send) {
  assert.equal(await send("query", "power"), "off");
  assert.equal(await send("power", "on"), "on");
  assert.equal(await send("input", input[0]), input[1]);
  assert.equal(await send("shutter", "close"), "closed");
  assert.equal(await send("shutter", "close"), "closed");
  const { lampHours, online, power, shutter, input: shown } = await send("query", "status");
  assert.deepEqual([online, power, shown, shutter, typeof lampHours], [true, "on", input[1], "closed", "number"]);
  assert.equal(await send("raw", raw[0]), raw[1]);
  assert.equal(await send("shutter", "toggle"), "open");
  assert.equal(await send("power", "off"), "off");
  assert.equal(await send("query", "power"), "off");
}

module.exports = { ROWS, NODES, journey };
