// A projector's properties, with the limits of `src/projector/settings.ts`.
import type { Properties } from "../contract.js";
import { numberField, textField } from "../lib/definition.js";
import type { Fields, Problem } from "../lib/form.js";
import { facts } from "../lib/knowledge.js";
import { modelOf, projectorsCalled, projectorsIn } from "../lib/projectors.js";
import { isVariable, t, trimmed } from "../lib/text.js";

const DAY = { min: 0, max: 86_400 };
const PARITIES = ["none", "even", "odd"];
const PROJECTOR_ID = /^((GROUP|ID|AD)\s*)?(ALL|ZZ|0?[A-Z]|0?[1-9]|[1-5]\d|6[0-4])$/i;

export const connectionOf = ({ connection }: Properties): string => trimmed(connection).toLowerCase();

const isSerial = (properties: Properties): boolean => connectionOf(properties) === "serial";
const isNetwork = (properties: Properties): boolean => ["tcp", "lan"].includes(connectionOf(properties));
const isSimulator = (properties: Properties): boolean => connectionOf(properties) === "simulator";

const unless = (fine: boolean, key: string, values?: Record<string, string>): Problem | undefined =>
  fine ? undefined : { text: t(key, values) };

function isHost(host: string): boolean {
  const parts = host.replace(/\.$/, "").split(".");
  if (parts.every((part) => /^(0x[\da-f]*|\d*)$/i.test(part)))
    return parts.length === 4 && parts.every((part) => /^\d{1,3}$/.test(part) && Number(part) <= 255);
  return host.includes(":") ? URL.canParse(`http://[${host.replace(/%.*/, "")}]`) : !/[\s/]|\$\{/.test(host);
}

function checkHost(text: string, properties: Properties): Problem | undefined {
  return unless(!isNetwork(properties) || isHost(text.normalize("NFKC").replace(/^\[(.*)\]$/, "$1")), "problem.host");
}

function checkName(text: string, { id }: Properties): Problem | undefined {
  if (!text) return undefined;
  if (projectorsCalled(text).some((other) => other.id !== id && trimmed(other.name)))
    return { text: t("problem.sameName") };
  const hidesGroup = projectorsIn(text).some((other) => other.id !== id);
  return hidesGroup ? { text: t("config.nameOfGroup"), minor: true } : undefined;
}

function checkModel(_text: string, properties: Properties): Problem | undefined {
  return unless(!facts() || trimmed(properties.protocol) !== "" || modelOf(properties) !== undefined, "problem.model");
}

function checkProtocol(text: string): Problem | undefined {
  const protocols = [...new Set(facts()?.models.map(({ protocol }) => protocol))];
  const known = !text || !facts() || protocols.includes(text.toLowerCase());
  return unless(known, "problem.oneOf", { choices: protocols.join(", ") });
}

function checkConnection(text: string, properties: Properties): Problem | undefined {
  const model = modelOf(properties);
  if (!model) return unless(text !== "" || !isVariable(properties.model), "problem.connection");
  return unless(Object.hasOwn(model.connections, text.toLowerCase()), "problem.connection");
}

const port = numberField("field.port", { min: 1, max: 65_535, whole: true }, isNetwork);

function checkPort(text: string, properties: Properties): Problem | undefined {
  if (text) return port.check?.(text, properties);
  const connection = modelOf(properties)?.connections[connectionOf(properties)];
  return unless(!isNetwork(properties) || !connection || connection.port !== undefined, "problem.port");
}

export const fields: Fields = {
  name: textField("field.name", checkName),
  model: textField("field.model", checkModel),
  protocol: textField("field.protocol", checkProtocol),
  connection: { ...textField("field.connection", checkConnection), value: "lan" },
  path: textField("field.path", (text, properties) =>
    unless(!isSerial(properties) || (text !== "" && !text.includes("${")), "problem.path"),
  ),
  baudRate: numberField("field.baudRate", { min: 50, max: 4_000_000, whole: true }, isSerial),
  parity: textField("field.parity", (text, properties) =>
    unless(!isSerial(properties) || ["", ...PARITIES].includes(text.toLowerCase()), "problem.oneOf", {
      choices: PARITIES.join(", "),
    }),
  ),
  host: textField("field.host", checkHost),
  port: { ...port, check: checkPort },
  projectorId: textField("field.projectorId", (text, properties) =>
    unless(!text || !modelOf(properties)?.addressed || PROJECTOR_ID.test(text), "problem.projectorId"),
  ),
  answers: { value: true, label: "field.answers" },
  groups: textField("field.groups"),
  pollSeconds: numberField("field.pollSeconds", DAY),
  gapMs: numberField("field.gapMs", { min: 0, max: 60_000 }),
  timeoutMs: numberField("field.timeoutMs", { min: 1, max: 600_000 }),
  holdSeconds: numberField("field.holdSeconds", DAY),
  keepOpen: { value: true, label: "field.keepOpen" },
  warmupSeconds: numberField("field.warmupSeconds", DAY, isSimulator),
  coolingSeconds: numberField("field.coolingSeconds", DAY, isSimulator),
};
