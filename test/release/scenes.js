// What the release test sends to the nodes. The lists run in order, against projectors that start in standby.
const CONFIGS = [
  { id: "left", name: "Left", model: "PT-RZ670", groups: "stage" },
  { id: "right", name: "Right", model: "CP-D27WN", groups: "stage, house" },
  { id: "foyer", name: "Foyer", model: "pjlink", groups: "house" },
  { id: "small", name: "Small", model: "PT-LB360" },
].map((config) => ({ ...config, connection: "simulator" }));

const left = { projector: "left" };
const onEach = (type, payloads, properties = {}) =>
  CONFIGS.flatMap(({ name }) => payloads.map((payload) => [type, properties, { projector: name, payload }]));
const onLeft = (type, payloads, properties = {}) =>
  payloads.map((payload) => [type, { ...left, ...properties }, { payload }]);
const channels = [
  { channel: 1, command: "shutter" },
  { channel: 2, command: "lightOutput", min: 30 },
  { channel: 3, command: "input" },
  { channel: 4, command: "freeze" },
];

/** `[node type, its properties, the message]` */
const MESSAGES = [
  ...onEach("query", ["status"]),
  ...onLeft("command", [10], { command: "contrast" }),
  ...onEach("power", ["on"]),
  ...onLeft("power", ["toggle", true, "standby", 1]),
  ...onLeft("power", ["on"], { wait: false }),
  ...onEach("input", ["Computer 2", "nonsense"]),
  ...onLeft("input", ["HD1", "HDMI", ["dvi"]]),
  ...onEach("shutter", ["close", "toggle"]),
  ...onLeft("shutter", [true, 0, "on", "open"]),
  ["shutter", { ...left, value: "close", fade: 2 }, { payload: "open" }],
  ["shutter", left, { payload: "open", fade: 0 }],
  ["shutter", { projector: "right" }, { payload: "open", fade: 2 }],
  ["shutter", { group: "stage" }, { payload: "close", fade: 1 }],
  ["shutter", { group: '["house", "Small"]' }, { payload: "open" }],
  ["shutter", {}, { payload: "open", projector: ["Left", "Nobody"] }],
  ["shutter", {}, { payload: "open", projector: "*" }],
  ["shutter", {}, { payload: "open", projector: "Nobody" }],
  ["shutter", {}, { payload: "open" }],
  ...onEach("query", ["status", "capabilities", "lampHours", "faults", "noSuchCommand"]),
  ["query", { ...left, command: "QPW" }, { command: "input" }],
  ["query", left, { command: "input", payload: "power" }],
  ["query", left, { payload: 1700000000000 }],
  ...onLeft("command", [10, "-5", 99, "much"], { command: "contrast" }),
  ...onLeft("command", [80], { command: "VXX:LOPI2", latestOnly: true }),
  ["command", left, { command: "contrast", action: "get" }],
  ["command", left, { command: "menuKey" }],
  ["command", { projector: "right", command: "brightness", action: "increment" }, {}],
  ["command", { projector: "right", command: "brightness" }, { payload: 3 }],
  ["command", { projector: "right", command: "lampHoursReset" }, {}],
  ["command", { projector: "right", command: "lampHoursReset" }, { confirm: true }],
  ["command", { projector: "right", command: "lampHoursReset", confirm: true }, {}],
  ...onLeft("raw", ["OSH:1", "QSH", "<STX>ADZZ;OSH:0<ETX>", "02 51 50 57 03", "B1 7C 02 00 01", "XYZ", ""]),
  ["raw", { projector: "right" }, { payload: "02 00 00 60 00 00" }],
  ["raw", { projector: "right" }, { payload: "BE EF 03 06 00 0E D2 01 00 00 20 03 00" }],
  ["raw", { projector: "foyer", value: "%1POWR ?" }, {}],
  ...onEach("cue", [{ shutter: "open", input: "rgb1", power: "on" }]),
  ...onLeft("cue", ['{"pictureMode":"cinema","lightOutput":80,"autoSetup":true}', { contrast: 99 }, { bogus: 1 }, "{"]),
  ["cue", { group: "house", value: '{"shutter":"close"}' }, {}],
  ["dmx", { ...left, channels }, { payload: [0, 128, 40, 0] }],
  ["dmx", { ...left, channels: JSON.stringify(channels) }, { payload: { 1: 255, 3: 200, 4: 100 } }],
  ["dmx", { group: "stage", channels: channels.slice(0, 1) }, { payload: [0] }],
  ...onLeft("status", ["refresh", "pause", "resume", "nonsense"]),
  ["cue", { group: "*" }, { payload: { power: "off" } }],
  ["input", { group: "stage" }, { payload: "rgb1" }],
];

const MQTT_REQUESTS = [
  ["*/set/power", "on"],
  ["Left/set/input", "HD1"],
  ["Left/set/contrast", "5"],
  ["Left/set/contrast", "99"],
  ["Left/set/menuKey", "1"],
  ["Left/get/QPW", "1"],
  ["Left/get/lampHours", ""],
  ["stage/set/shutter", "close"],
  ["Right/set/lampHoursReset", "1"],
  ["Foyer/cue", '{"input":"digital1"}'],
  ["Nobody/set/power", "on"],
  ["*/get/status", "1"],
  ["refresh", ""],
];

const ROUTES = [
  ["get", "models"],
  ["get", "commands?models=PT-RZ670"],
  ["get", "dmx-chart?models=PT-RZ670&command=input"],
  ["get", "serial-ports"],
  [
    "post",
    "check",
    { questions: [{ type: "projector-input", models: ["PT-RZ670"], properties: { value: "nonsense" } }] },
  ],
  ["post", "check", {}],
  ["post", "test", { id: "new", properties: { model: "PT-RZ670", connection: "simulator" } }],
  ["get", "projectors"],
  ["get", "projectors/left/trace"],
  ["post", "projectors/left/press", { button: "refresh" }],
  ["post", "projectors/Nobody/press", { button: "on" }],
];

module.exports = { CONFIGS, MESSAGES, MQTT_REQUESTS, ROUTES };
