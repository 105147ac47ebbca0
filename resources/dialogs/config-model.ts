// The model, the protocol that serves it, and the connections that this leaves.
import type { ModelFacts } from "../contract.js";
import { enter } from "../lib/dom.js";
import type { Form } from "../lib/form.js";
import { facts, findModel } from "../lib/knowledge.js";
import type { Choice } from "../lib/picker.js";
import { modelOf } from "../lib/projectors.js";
import { fold, isVariable, t } from "../lib/text.js";
import { connectionOf } from "./config-fields.js";

/** The protocol that projectors of most makes speak. */
const COMMON_PROTOCOL = "pjlink";

/** Each with the keys of its label and its hint. The first that a model has is proposed. */
const CONNECTIONS = [
  ["lan", "connection.lan", "connection.lanHint"],
  ["serial", "connection.serial", "connection.serialHint"],
  ["tcp", "connection.tcp", "connection.tcpHint"],
  ["simulator", "connection.simulator", "connection.simulatorHint"],
] as const;

const generics = (): ModelFacts[] => facts()?.models.filter(({ generic }) => generic) ?? [];

function modelChoices(): Choice[] {
  const listed = facts()?.models.filter(({ generic }) => !generic) ?? [];
  return [
    ...listed.map(({ name, family }) => ({ value: name, label: name, group: family })),
    ...generics().map(({ name, make }) => ({
      value: name,
      label: t("config.generic", { make }),
      group: t("config.unlisted"),
      note: name,
    })),
  ];
}

const tellsNothing = (name: string): boolean => name !== "" && !isVariable(name) && !findModel(name);

/** While the name tells no make, the common protocol stands in. One that the user chose stays. */
function proposeProtocol(form: Form): void {
  const select = form.control("protocol", HTMLSelectElement);
  const opened = { model: form.text("model"), protocol: form.text("protocol") };
  let last = opened.model;
  let proposed: boolean | undefined;
  select.addEventListener("change", () => (proposed = false));
  form.watch(() => {
    const name = form.text("model");
    const make = findModel(name)?.make;
    const automatic = make ? t("config.byModelIs", { make }) : t("config.byModel");
    form.options("protocol", [["", automatic], ...generics().map(({ protocol, make }) => [protocol, make] as const)]);
    if (!facts()) return;
    proposed ??= opened.protocol === COMMON_PROTOCOL && tellsNothing(opened.model);
    if (name !== last && (proposed || select.value === "")) {
      proposed = tellsNothing(name);
      select.value = proposed ? COMMON_PROTOCOL : "";
    }
    last = name;
  });
}

function servedBy(name: string, model: ModelFacts | undefined): string {
  if (!model) return "";
  const { make, family, generic, protocol } = model;
  if (protocol === COMMON_PROTOCOL && tellsNothing(name)) return t("config.proposed", { make });
  return generic ? t("config.servedGeneric", { make }) : t("config.served", { make, family });
}

/** A connection that the model lacks gives way, and comes back with a model that has it. */
function fitConnection(form: Form): void {
  const select = form.control("connection", HTMLSelectElement);
  const naming = (): string => [form.text("model"), form.text("protocol")].join();
  let last = naming();
  let wanted = connectionOf(form.properties);
  select.addEventListener("change", () => (wanted = select.value));
  form.watch(() => {
    const model = modelOf(form.properties);
    const offered = CONNECTIONS.filter(([name]) => !model || name in model.connections);
    const options = offered.map(([name, label]) => [name, t(label)] as const);
    form.options("connection", options);
    if (model && naming() !== last && !isVariable(wanted)) {
      select.value = wanted in model.connections ? wanted : (offered[0]?.[0] ?? "");
      form.options("connection", options);
    }
    last = naming();
    const hint = CONNECTIONS.find(([name]) => name === connectionOf(form.properties))?.[2];
    form.hint("connection", hint ? t(hint) : "");
  });
}

export function prepareModel(form: Form): void {
  form.input("model").placeholder = t("config.modelPlaceholder");
  form.offer("model", modelChoices, t("config.noModel"));
  proposeProtocol(form);
  fitConnection(form);
  form.watch(() => form.hint("protocol", servedBy(form.text("model"), modelOf(form.properties))));
}

/** The name to offer for what a projector calls itself; none where the dialog says as much already. */
export function betterName(form: Form, reported: string): string | undefined {
  if (isVariable(reported) || isVariable(form.text("model")) || fold(form.text("model")).includes(fold(reported)))
    return undefined;
  const listed = findModel(reported, modelOf(form.properties)?.protocol);
  return listed && !listed.generic && fold(listed.name).endsWith(fold(reported)) ? listed.name : reported;
}

/** Changes the model, and keeps the protocol that has just worked. */
export function takeName(form: Form, name: string): void {
  const protocol = modelOf(form.properties)?.protocol ?? "";
  const select = form.control("protocol", HTMLSelectElement);
  enter(select, protocol);
  enter(form.input("model"), name);
  if (findModel(name)?.protocol === protocol) enter(select, "");
}
