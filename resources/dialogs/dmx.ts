import type { Chart, CommandFacts, Properties } from "../contract.js";
import { commandChoices, commandOf } from "../lib/choices.js";
import { isWithin, numberField, textField } from "../lib/definition.js";
import { el, find, textInput } from "../lib/dom.js";
import { checkedField, flowNode } from "../lib/flow-node.js";
import type { Form, Problem } from "../lib/form.js";
import { Picker } from "../lib/picker.js";
import { RowList, type Row } from "../lib/row-list.js";
import { isDecimal, isVariable, t, textOf, trimmed } from "../lib/text.js";
import { channelsOf, chartFor, chartView, offerExports, startOf } from "./dmx-chart.js";

const LAST_CHANNEL = 512;

const PROTOCOLS: Partial<Record<string, { name: string; port: number; first: number; last: number }>> = {
  artnet: { name: "Art-Net", port: 6454, first: 0, last: 32_767 },
  sacn: { name: "sACN", port: 5568, first: 1, last: 63_999 },
};

const protocolOf = ({ listen }: Properties) => PROTOCOLS[trimmed(listen).toLowerCase()];

const numbersOf = (properties: Properties): number[] =>
  channelsOf(properties)
    .map(({ channel }) => Number(channel))
    .filter(Number.isInteger);

const followsLevels = ({ actions, confirm, momentary, step, values = [] }: CommandFacts): boolean =>
  actions.includes("set") && !confirm && !momentary && (step !== undefined || values.length > 0);

const asNumber = (text: string): string | number => (isDecimal(text) ? Number(text) : text);

function channelRow(form: Form, stored?: Properties): Row<Properties> {
  const next = Math.max(0, ...numbersOf(form.properties)) + 1;
  const channel = textInput(t("dmx.channel"), textOf(stored ? stored.channel : next));
  const command = textInput(t("field.command"), textOf(stored?.command));
  const ends = { min: textInput(t("dmx.min"), textOf(stored?.min)), max: textInput(t("dmx.max"), textOf(stored?.max)) };
  const values = textInput(t("dmx.values"), [stored?.values].flat().map(textOf).join(", "));
  values.className = "projector-values";
  const picker = new Picker(command, () => commandChoices(form, followsLevels));
  const chart = el("div", "projector-chart");
  let drawn: Chart | undefined;
  const isFader = (): boolean => {
    const facts = commandOf(form, command.value);
    return !facts || facts.step !== undefined;
  };
  const limits = (): [string, string][] =>
    Object.entries(ends).flatMap(([end, { value }]) => (isFader() && value.trim() ? [[end, value.trim()]] : []));
  const hasChoices = (): boolean => {
    const facts = commandOf(form, command.value);
    if (!facts) return values.value !== "";
    return !isFader() && (facts.values?.length ?? 0) > 2 && !["power", "shutter"].includes(facts.name);
  };
  const read = (): Properties | undefined => {
    if (!command.value.trim()) return undefined;
    const range = Object.fromEntries(limits().map(([end, text]) => [end, asNumber(text)]));
    const listed = values.value.split(",").flatMap((value) => value.trim() || []);
    const choices = hasChoices() && listed.length > 0 ? { values: listed } : {};
    return { channel: asNumber(channel.value.trim()), command: command.value.trim(), ...range, ...choices };
  };

  return {
    cells: [channel, picker.element, ends.min, ends.max, values, chart],
    read,
    refresh() {
      const facts = commandOf(form, command.value);
      picker.refresh();
      for (const end of ["min", "max"] as const) {
        ends[end].style.visibility = isFader() ? "" : "hidden";
        ends[end].placeholder = textOf(facts?.[end]) || (ends[end].ariaLabel ?? "");
      }
      values.style.display = hasChoices() ? "" : "none";
      const answer = facts && chartFor(form, read() ?? {});
      if (answer !== drawn) chart.replaceChildren(...(answer ? chartView(answer) : []));
      drawn = answer;
    },
  };
}

const checked = checkedField("projector-dmx", "channels", "field.channels");

function checkChannels(text: string, properties: Properties): Problem | undefined {
  const channels = channelsOf(properties);
  if (channels.length === 0) return { text: t("problem.noChannels") };
  const max = LAST_CHANNEL + 1 - startOf(properties);
  if (channels.some(({ channel }) => !isVariable(channel) && !isWithin(trimmed(channel), 1, max, true)))
    return { text: t("problem.channel", { max }) };
  const literal = channels.filter((channel) => !Object.values(channel).some(isVariable));
  return checked.check?.(text, { ...properties, channels: literal });
}

function checkUniverse(text: string, properties: Properties): Problem | undefined {
  const { first: min, last: max } = protocolOf(properties) ?? { first: 0, last: 63_999 };
  return !text || isWithin(text, min, max, true) ? undefined : { text: t("problem.wholeNumber", { min, max }) };
}

function checkBind(text: string, properties: Properties): Problem | undefined {
  const octets = text.split(".");
  const isAddress = octets.length === 4 && octets.every((octet) => isWithin(octet, 0, 255, true));
  return !text || !protocolOf(properties) || isAddress || text === "localhost"
    ? undefined
    : { text: t("problem.bind") };
}

function prepareNetwork(form: Form): void {
  const details = find(form.root, ".projector-network", HTMLDetailsElement);
  const names = Object.entries(PROTOCOLS).map(([value, protocol]) => [value, protocol?.name ?? value] as const);
  form.options("listen", [["", t("dmx.messages")], ...names]);
  details.open = form.text("port") !== "" || form.text("bind") !== "";
  form.input("bind").placeholder = t("dmx.everyInterface");
  form.input("address").placeholder = "1";
  form.hint("universe", t("dmx.universeHint"));
  form.watch(() => {
    const protocol = protocolOf(form.properties);
    details.hidden = form.text("listen") === "";
    form.input("port").placeholder = textOf(protocol?.port);
    form.input("universe").placeholder = textOf(protocol?.first) || t("dmx.firstUniverse");
  });
}

export const dmx = flowNode({
  title: "title.dmx",
  fields: {
    listen: textField("field.listen", (text, properties) =>
      text && !protocolOf(properties) ? { text: t("problem.oneOf", { choices: "artnet, sacn" }) } : undefined,
    ),
    universe: textField("field.universe", checkUniverse),
    address: numberField("field.address", { min: 1, max: LAST_CHANNEL, whole: true }),
    port: numberField("field.port", { min: 1, max: 65_535, whole: true }, ({ listen }) => trimmed(listen) !== ""),
    bind: textField("field.bind", checkBind),
    channels: { ...checked, value: [], check: checkChannels },
  },
  does(properties) {
    const numbers = numbersOf(properties).map((number) => number + startOf(properties) - 1);
    const span = [...new Set([Math.min(...numbers), Math.max(...numbers)])].join("–");
    return numbers.length > 0 ? `${protocolOf(properties)?.name ?? t("title.dmx")} ${span}` : "";
  },
  prepare(form) {
    const container = find(form.root, ".projector-list", HTMLElement);
    const onEdit = (channels: Properties[]): void => form.assign("channels", channels);
    const list = new RowList<Properties>(container, t("dmx.add"), (stored) => channelRow(form, stored), onEdit);
    list.items = channelsOf(form.properties);
    form.watch(() => list.refresh());
    prepareNetwork(form);
    offerExports(form, find(form.root, ".projector-buttons", HTMLElement));
  },
});
