import type { ModelFacts, SerialPortFacts } from "../contract.js";
import { api } from "../lib/api.js";
import { editable } from "../lib/definition.js";
import { enter } from "../lib/dom.js";
import type { Form } from "../lib/form.js";
import { facts } from "../lib/knowledge.js";
import type { Choice } from "../lib/picker.js";
import { groupsInUse, nameOf } from "../lib/projectors.js";
import { isVariable, t, textOf } from "../lib/text.js";
import { addSidebar, removeSidebar } from "../sidebar/sidebar.js";
import { connectionOf, fields, modelOf } from "./config-fields.js";
import { keepPasswordHome } from "./config-password.js";
import { prepareTest } from "./config-test.js";

/** Each with the keys of its label and its hint. The first that a model has is proposed. */
const CONNECTIONS = [
  ["lan", "connection.lan", "connection.lanHint"],
  ["serial", "connection.serial", "connection.serialHint"],
  ["tcp", "connection.tcp", "connection.tcpHint"],
  ["simulator", "connection.simulator", "connection.simulatorHint"],
] as const;

const LOGIN_HINTS: Readonly<Record<string, string>> = {
  Panasonic: "login.panasonic",
  Hitachi: "login.hitachi",
  PJLink: "login.pjlink",
};

const HINTS = {
  name: "config.nameHint",
  projectorId: "config.projectorIdHint",
  pollSeconds: "config.pollHint",
  gapMs: "config.gapHint",
  holdSeconds: "config.holdHint",
  keepOpen: "config.keepOpenHint",
  answers: "config.answersHint",
};

const BAUD_RATES = ["4800", "9600", "19200", "38400", "57600", "115200"];

const offeredBy = (model: ModelFacts | undefined) =>
  CONNECTIONS.filter(([name]) => !model || name in model.connections);

const describe = ({ generic, make, family }: ModelFacts): string => (generic ? t("config.generic", { make }) : family);

function modelChoices(): Choice[] {
  const models = facts()?.models ?? [];
  return [
    ...models
      .filter(({ generic }) => !generic)
      .map(({ name, family }) => ({ value: name, label: name, group: family })),
    ...models
      .filter(({ generic }) => generic)
      .map((model) => ({ value: model.name, label: describe(model), group: t("config.unlisted"), note: model.name })),
  ];
}

function prepareModel(form: Form): void {
  form.input("model").placeholder = t("config.modelPlaceholder");
  form.offer("model", modelChoices, t("config.noModel"));
  let last = form.text("model");
  form.watch(() => {
    const model = modelOf(form.properties);
    const offered = offeredBy(model);
    const connection = connectionOf(form.properties);
    form.options(
      "connection",
      offered.map(([name, label]) => [name, t(label)]),
    );
    const changed = model && form.text("model") !== last;
    last = form.text("model");
    if (changed && !(connection in model.connections) && !isVariable(connection))
      enter(form.control("connection", HTMLSelectElement), offered[0]?.[0] ?? "");
    const hint = CONNECTIONS.find(([name]) => name === connectionOf(form.properties))?.[2];
    form.hint("model", model ? describe(model) : "");
    form.hint("connection", hint ? t(hint) : "");
  });
}

function prepareSerial(form: Form): void {
  let ports: SerialPortFacts[] = [];
  const choices = (): Choice[] =>
    ports.map(({ path, manufacturer }) => ({ value: path, label: path, note: manufacturer }));
  const picker = form.offer("path", choices, t("config.noPorts"));
  const list = async (): Promise<void> => {
    ports = await api.serialPorts().catch(() => []);
    picker.refresh();
  };
  form.input("path").placeholder = "/dev/ttyUSB0, COM3";
  form.input("path").addEventListener("focus", () => void list());
  form.offer("baudRate", () => BAUD_RATES.map((rate) => ({ value: rate, label: rate })));
  form.options("parity", [
    ["", t("parity.none")],
    ["even", t("parity.even")],
    ["odd", t("parity.odd")],
  ]);
}

/** Shows only the fields that matter, each with the value that blank stands for. */
function fitToModel(form: Form, isWithheld: boolean): void {
  const { properties } = form;
  const model = modelOf(properties);
  const name = connectionOf(properties);
  const connection = model?.connections[name];
  const may = (...names: string[]): boolean => names.includes(name) || isVariable(name);
  const login = connection?.login ?? may("lan", "tcp");
  const addressed = (model?.addressed ?? true) && may("serial", "tcp");
  const { pollSeconds, timeoutMs, holdSeconds, simulatorSeconds } = facts()?.defaults ?? {};

  const rows: Record<string, [shown: boolean, blankMeans?: unknown]> = {
    name: [true, model?.name],
    connection: [model !== undefined || name !== "" || isVariable(properties.model)],
    path: [may("serial")],
    baudRate: [may("serial"), model?.baudRate],
    parity: [may("serial")],
    host: [may("lan", "tcp")],
    port: [may("lan", "tcp"), connection?.port],
    username: [login && (!model || model.username !== undefined), model?.username],
    password: [login],
    projectorId: [addressed, "all"],
    answers: [addressed || !form.input("answers").checked],
    keepOpen: [may("lan", "tcp")],
    pollSeconds: [true, pollSeconds],
    gapMs: [true, connection?.gapMs],
    timeoutMs: [true, timeoutMs],
    holdSeconds: [true, holdSeconds],
    warmupSeconds: [may("simulator"), simulatorSeconds],
    coolingSeconds: [may("simulator"), simulatorSeconds],
  };
  for (const [row, [shown, ...blankMeans]] of Object.entries(rows)) {
    form.show(row, shown);
    if (blankMeans.length > 0) form.input(row).placeholder = textOf(blankMeans[0]);
  }
  const loginHint = isWithheld ? "login.withheld" : LOGIN_HINTS[model?.make ?? ""];
  form.hint("password", loginHint ? t(loginHint) : "");
  form.input("password").classList.toggle("projector-attention", isWithheld);
}

function prepare(form: Form): void {
  prepareModel(form);
  prepareSerial(form);
  const isWithheld = keepPasswordHome(form);
  form.watch(() => fitToModel(form, isWithheld()));
  prepareTest(form);
  for (const [name, key] of Object.entries(HINTS)) form.hint(name, t(key));
  const groups = groupsInUse().join(", ");
  form.hint("groups", groups ? t("config.groupsInUse", { groups }) : t("config.groupsHint"));
  form.input("host").placeholder = t("config.hostPlaceholder");
}

export const config = {
  ...editable({ fields, prepare }, "node-config-input"),
  category: "config",
  // Groups and messages use a projector without a node that refers to it.
  hasUsers: false,
  credentials: { username: { type: "text" }, password: { type: "password" } },
  paletteLabel: () => t("title.config"),
  label(this: EditorNode): string {
    return nameOf(this) || t("title.config");
  },
  onpaletteadd: addSidebar,
  onpaletteremove: removeSidebar,
};
