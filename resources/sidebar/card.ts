import type { Button, LiveProjector } from "../contract.js";
import { button, el, icon, setText } from "../lib/dom.js";
import { isRecord, statusText, t, textOf } from "../lib/text.js";
import { nodeButtons } from "./add/toolbar.js";
import { TraceView } from "./trace.js";

/** Each reading with the key of its label and its unit. */
const READINGS = [
  ["input", "sidebar.input", ""],
  ["shutter", "sidebar.shutter", ""],
  ["lampHours", "sidebar.hours", " h"],
  ["temperature", "sidebar.temperature", " °C"],
] as const;

/** Each button with the key of its label, and the reading that shows it as pressed. */
const BUTTONS = [
  ["on", "sidebar.on", "power", "on"],
  ["off", "sidebar.off", "power", "off"],
  ["open", "sidebar.open", "shutter", "open"],
  ["close", "sidebar.close", "shutter", "closed"],
] as const;

function lightOf({ status, problem }: LiveProjector): [tone: string, text: string] {
  if (problem) return ["bad", problem.text];
  if (status.online !== true) return ["idle", "not asked yet"];
  const power = textOf(status.power) || "online";
  return [power === "off" ? "idle" : ["warming", "cooling"].includes(power) ? "caution" : "good", power];
}

function alertsOf({ status, problem, failure }: LiveProjector): HTMLElement[] {
  const faults = Array.isArray(status.faults) ? status.faults.filter(isRecord) : [];
  const alert = (tone: string, text: string): HTMLElement => {
    const element = el("div", "projector-alert", icon("exclamation-triangle"), el("span", "", text));
    element.dataset.tone = tone;
    return element;
  };
  return [
    ...faults.map(({ severity, text, code }) =>
      alert(severity === "warning" ? "caution" : "bad", `${textOf(text)} (${textOf(code)})`),
    ),
    ...(problem ? [alert("bad", problem.message)] : []),
    ...(failure ? [alert("caution", `${statusText(failure.text)}: ${failure.message}`)] : []),
  ];
}

function readingsOf({ status }: LiveProjector): HTMLElement[] {
  return READINGS.filter(([key]) => status[key] !== undefined).map(([key, label, unit]) => {
    const text = key === "shutter" ? statusText(textOf(status[key])) : textOf(status[key]) + unit;
    return el("div", "", el("dt", "", t(label)), el("dd", "", text));
  });
}

/** One projector in the sidebar. */
export class Card {
  readonly element: HTMLElement;
  readonly trace: TraceView;
  private readonly name = el("strong");
  private readonly light = el("span", "projector-light");
  private readonly place = el("div", "projector-hint");
  private readonly readings = el("dl");
  private readonly alerts = el("div");
  private readonly buttons = new Map<Button, HTMLButtonElement>();
  private shown = "";

  constructor(id: string, press: (button: Button) => void) {
    const add = (name: Button, content: Node | string, title?: string): HTMLElement => {
      const element = button([content], () => press(name), title);
      element.disabled = !RED.user.hasPermission("projectors.write");
      this.buttons.set(name, element);
      return element;
    };
    const pair = (reading: string, symbol: string, title: string): HTMLElement => {
      const members = BUTTONS.filter((entry) => entry[2] === reading).map(([name, label]) => add(name, t(label)));
      return Object.assign(el("span", "projector-pair", icon(symbol), el("span", "button-group", ...members)), {
        role: "group",
        ariaLabel: title,
        title,
      });
    };
    const controls = [
      pair("power", "power-off", t("sidebar.power")),
      pair("shutter", "adjust", t("sidebar.shutter")),
      add("refresh", icon("refresh"), t("sidebar.refresh")),
    ];
    this.trace = new TraceView(id);
    this.element = el("section", "projector-card", el("header", "", this.name, this.light), this.place, this.readings);
    this.element.append(this.alerts, el("div", "projector-controls", ...controls));
    this.element.append(el("div", "projector-controls projector-edit", nodeButtons(id)), this.trace.element);
  }

  show(projector: LiveProjector): void {
    const look = JSON.stringify(projector);
    if (look === this.shown) return;
    this.shown = look;
    const { name, model, port, groups, status, pending } = projector;
    const [tone, text] = lightOf(projector);
    this.element.ariaLabel = name;
    setText(this.name, name);
    setText(this.light, statusText(text));
    this.light.dataset.tone = tone;
    setText(
      this.place,
      [model, model && (port ?? t("sidebar.simulator")), groups.join(", ")].filter(Boolean).join(" · "),
    );
    this.readings.replaceChildren(...readingsOf(projector));
    this.alerts.replaceChildren(...alertsOf(projector));
    for (const [own, element] of this.buttons) element.ariaBusy = String(pending.includes(own));
    for (const [own, , key, value] of BUTTONS)
      this.buttons.get(own)?.setAttribute("aria-pressed", String(status[key] === value));
  }
}
