import type { ModelFacts, SerialPortFacts } from "../contract.js";
import { api } from "../lib/api.js";
import { editable, revalidateSoon } from "../lib/definition.js";
import type { Form } from "../lib/form.js";
import { facts } from "../lib/knowledge.js";
import type { Choice } from "../lib/picker.js";
import { groupsInUse, modelOf, nameOf } from "../lib/projectors.js";
import { isVariable, t, textOf, trimmed } from "../lib/text.js";
import { addSidebar, removeSidebar } from "../sidebar/sidebar.js";
import { connectionOf, fields } from "./config-fields.js";
import { prepareModel } from "./config-model.js";
import { keepPasswordHome } from "./config-password.js";
import { prepareTest } from "./config-test.js";
import { keepUsersOn, pinNumbers, watchNumber } from "./config-users.js";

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

const PARITIES = { none: "parity.none", even: "parity.even", odd: "parity.odd" };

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
  form.watch(() => {
    const parities = Object.entries(PARITIES).map(([parity, key]) => [parity, t(key)] as const);
    const usual = parities.find(([parity]) => parity === modelOf(form.properties)?.parity)?.[1] ?? t("parity.none");
    form.options("parity", [["", t("parity.usual", { parity: usual })], ...parities]);
  });
}

function loginHint({ factoryLogins, locksOut }: ModelFacts): string {
  const shipped =
    factoryLogins.length > 0 ? t("login.factory", { logins: factoryLogins.join(", ") }) : t("login.ifAny");
  return locksOut ? `${shipped} ${t("login.locks")}` : shipped;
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
    name: [true, nameOf({ ...properties, name: "" })],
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
    holdSeconds: [true, model?.holdSeconds ?? holdSeconds],
    warmupSeconds: [may("simulator"), simulatorSeconds],
    coolingSeconds: [may("simulator"), simulatorSeconds],
  };
  for (const [row, [shown, ...blankMeans]] of Object.entries(rows)) {
    form.show(row, shown);
    if (blankMeans.length > 0) form.input(row).placeholder = textOf(blankMeans[0]);
  }
  form.hint("password", isWithheld ? t("login.withheld") : model ? loginHint(model) : "");
  form.input("password").classList.toggle("projector-attention", isWithheld);
}

let afterSave: (() => void) | undefined;

function prepare(form: Form): void {
  afterSave = watchNumber(form.node);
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

function onAddOrRemove({ type }: EditorNode): void {
  if (type === "projector-config") revalidateSoon();
}

const common = editable({ fields, prepare, save: () => void setTimeout(() => afterSave?.()) }, "node-config-input");

export const config = {
  ...common,
  oneditdelete(this: EditorNode): void {
    keepUsersOn(this);
    if (!trimmed(this.name)) void pinNumbers(this.id, nameOf(this));
    common.oneditdelete.call(this);
  },
  category: "config",
  // Groups and messages use a projector without a node that refers to it.
  hasUsers: false,
  credentials: { username: { type: "text" }, password: { type: "password" } },
  paletteLabel: () => t("title.config"),
  label(this: EditorNode): string {
    return nameOf(this) || t("title.config");
  },
  onpaletteadd(): void {
    for (const event of ["nodes:add", "nodes:remove"]) RED.events.on(event, onAddOrRemove);
    addSidebar();
  },
  onpaletteremove: removeSidebar,
};
