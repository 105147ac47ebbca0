// A DMX node's chart: under each channel, on paper, and as a fixture profile.
import type { Chart, ModelChart, Properties } from "../contract.js";
import { messageOf, post } from "../lib/api.js";
import { commandOf } from "../lib/choices.js";
import { button, el, icon, setText } from "../lib/dom.js";
import type { Form } from "../lib/form.js";
import { chartOf } from "../lib/knowledge.js";
import { modelsToOffer } from "../lib/projectors.js";
import { isRecord, isVariable, parseJson, t, textOf, trimmed } from "../lib/text.js";

const PRINT_STYLE = `body { font: 11pt sans-serif } table { width: 100%; border-collapse: collapse }
  th, td { padding: 2pt 6pt; border: 1px solid; text-align: left; vertical-align: top } tbody { break-inside: avoid }
  section + section { break-before: page }`;

/** An environment variable gives the list as JSON text. */
export function channelsOf({ channels }: Properties): Properties[] {
  const list = typeof channels === "string" ? parseJson(channels) : channels;
  return Array.isArray(list) ? list.filter(isRecord) : [];
}

export const startOf = ({ address }: Properties): number => Number(trimmed(address)) || 1;

/** Undefined until the runtime has told it, and where only a deploy can. */
export function chartFor(form: Form, { command, min, max, values }: Properties): Chart | undefined {
  const given = Object.entries({ command, min, max, values }).map(([key, value]) => [key, textOf(value)] as const);
  if (given.some(([, text]) => isVariable(text))) return undefined;
  return chartOf({ models: modelsToOffer(form.properties).join(), ...Object.fromEntries(given) });
}

const spanOf = ({ from, to }: ModelChart["rows"][number]): string => (from === to ? String(from) : `${from}–${to}`);

/** Models that read a channel alike share a chart, which is labelled unless all do. */
export function chartView({ charts }: Chart): HTMLElement[] {
  const alike = new Map<string, ModelChart[]>();
  for (const chart of charts) {
    const key = JSON.stringify(chart.rows);
    alike.set(key, [...(alike.get(key) ?? []), chart]);
  }
  return [...alike.values()].flatMap((same) => [
    ...(alike.size > 1 ? [el("i", "", same.map(({ model }) => model).join(", "))] : []),
    ...(same[0]?.problem ? [el("span", "", same[0].problem)] : []),
    ...(same[0]?.rows ?? []).map((row) => el("span", "", el("b", "", spanOf(row)), ` ${row.meaning}`)),
  ]);
}

function sheetOf(form: Form, model: string): HTMLElement {
  const { properties } = form;
  const line = (tag: "th" | "td", texts: readonly string[]): HTMLElement =>
    el("tr", "", ...texts.map((text) => el(tag, "", text)));
  const channels = channelsOf(properties).sort((a, b) => Number(a.channel) - Number(b.channel));
  const bodies = channels.map((channel) => {
    const chart = chartFor(form, channel)?.charts.find((candidate) => candidate.model === model);
    const rows = chart?.rows.length ? chart.rows.map((row) => [spanOf(row), row.meaning]) : [["", t("dmx.unused")]];
    const label = commandOf(form, textOf(channel.command))?.label ?? textOf(channel.command);
    const head = [textOf(channel.channel), String(Number(channel.channel) + startOf(properties) - 1), label];
    return el("tbody", "", ...rows.map((row, index) => line("td", [...(index ? ["", "", ""] : head), ...row])));
  });
  const headings = [t("dmx.channel"), t("dmx.address"), t("field.command"), t("dmx.levels"), t("field.value")];
  const universe = form.text("universe") || form.input("universe").placeholder;
  return el(
    "section",
    "",
    el("h1", "", [form.text("name"), model].filter(Boolean).join(": ")),
    el("p", "", `${t("field.universe")}: ${universe} · ${t("field.address")}: ${startOf(properties)}`),
    el("table", "", el("thead", "", line("th", headings)), ...bodies),
  );
}

/** A page for each model, in a frame that goes with the dialog. */
function print(form: Form): void {
  form.root.querySelector("iframe")?.remove();
  const frame = form.root.appendChild(el("iframe"));
  frame.style.cssText = "position: absolute; width: 0; height: 0; border: 0";
  const sheets = modelsToOffer(form.properties).map((model) => sheetOf(form, model));
  frame.contentDocument?.body.append(el("style", "", PRINT_STYLE), ...sheets);
  frame.contentWindow?.print();
}

async function saveProfile(form: Form, model: string): Promise<void> {
  const profile = await post<object>("dmx-profile", { model, channels: channelsOf(form.properties) });
  const href = URL.createObjectURL(new Blob([JSON.stringify(profile, null, 2)], { type: "application/json" }));
  Object.assign(el("a"), { href, download: `${model.toLowerCase().replace(/\W+/g, "-")}-node-red.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

export function offerExports(form: Form, container: HTMLElement): void {
  const note = el("div", "projector-hint");
  const profileButton = (model: string): HTMLElement =>
    button([icon("download"), ` ${t("dmx.profile", { model })}`], () => {
      setText(note, "");
      saveProfile(form, model).catch((error: unknown) => setText(note, messageOf(error)));
    });
  let offered: string | undefined;
  form.watch(() => {
    const charts = channelsOf(form.properties).flatMap((channel) => chartFor(form, channel)?.charts ?? []);
    const models = [...new Set(charts.flatMap(({ model, problem }) => (model && !problem ? [model] : [])))];
    if (models.join() === offered) return;
    offered = models.join();
    const printButton = button([icon("print"), ` ${t("dmx.print")}`], () => print(form));
    container.replaceChildren(...(offered ? [printButton, ...models.map(profileButton), note] : []));
  });
}
