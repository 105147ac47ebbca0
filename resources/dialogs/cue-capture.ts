// Fills a cue with the values that a deployed projector has now.
import type { Capture, CommandFacts, Properties } from "../contract.js";
import { messageOf, post } from "../lib/api.js";
import { button, el, find, icon, setText, textInput } from "../lib/dom.js";
import type { Form } from "../lib/form.js";
import { commandsToOffer, nameOf, targetsOf } from "../lib/projectors.js";
import { fold, t } from "../lib/text.js";

export interface CueSettings {
  names(): string[];
  fill(values: Properties): void;
}

const isCapturable = ({ actions, confirm, momentary }: CommandFacts): boolean =>
  actions.includes("get") && actions.includes("set") && !confirm && !momentary;

function reportOn({ values, unread, problem }: Capture): string {
  const read = t("cue.captured", { count: Object.keys(values).length });
  return [read, unread.length > 0 ? t("cue.unread", { names: unread.join(", ") }) : "", problem ?? ""].join(" ");
}

export function prepareCapture(form: Form, settings: CueSettings): void {
  const details = find(form.root, ".projector-capture", HTMLDetailsElement);
  const source = Object.assign(el("select"), { ariaLabel: t("field.projector") });
  const search = textInput(t("cue.search"), "");
  const list = el("div", "projector-ticks");
  const note = Object.assign(el("div", "projector-hint", t("cue.captureHint")), { role: "status" });
  /** What the user has ticked or unticked. Otherwise a setting is ticked if the cue has it. */
  const ticks = new Map<string, boolean>();
  const offered = (): CommandFacts[] => commandsToOffer({ projector: source.value }).filter(isCapturable);
  const tickedAmong = (commands: readonly CommandFacts[]): string[] => {
    const names = settings.names();
    return commands.map(({ name }) => name).filter((name) => ticks.get(name) ?? names.includes(name));
  };

  const start = button([icon("camera"), ` ${t("cue.captureTicked")}`], () => {
    start.disabled = true;
    setText(note, t("cue.capturing"));
    post<Capture>(`projectors/${encodeURIComponent(source.value)}/capture`, { commands: tickedAmong(offered()) })
      .then((capture) => {
        if (details.isConnected) settings.fill(capture.values);
        return reportOn(capture);
      }, messageOf)
      .then((report) => setText(note, report))
      .catch(reportError)
      .finally(() => (start.disabled = false));
  });

  function tickRow({ name, label }: CommandFacts, checked: boolean): HTMLElement {
    const box = Object.assign(el("input"), { type: "checkbox", checked });
    box.addEventListener("click", () => ticks.set(name, box.checked));
    return el("label", "", box, label);
  }

  let drawn = "";
  function draw(): void {
    if (!details.open) return;
    const projectors = targetsOf(form.properties);
    if (projectors.map(({ id }) => id).join() !== [...source.options].map(({ value }) => value).join())
      source.replaceChildren(...projectors.map((projector) => new Option(nameOf(projector), projector.id)));
    const words = fold(search.value);
    const shown = offered().filter(({ name, label, menu }) => fold(`${name}|${label}|${menu}`).includes(words));
    const state = JSON.stringify([shown.map(({ name }) => name), settings.names()]);
    if (state === drawn) return;
    drawn = state;
    const ticked = tickedAmong(shown);
    list.replaceChildren(
      ...shown.flatMap((command, index) => [
        ...(command.menu === shown[index - 1]?.menu ? [] : [el("div", "projector-group", command.menu)]),
        tickRow(command, ticked.includes(command.name)),
      ]),
    );
  }

  details.append(el("div", "projector-buttons", source, search), list, el("div", "projector-buttons", start, note));
  details.addEventListener("toggle", draw);
  form.watch(draw);
}
