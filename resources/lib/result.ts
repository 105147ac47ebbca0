// The box in which a dialog tells how a test, a reading or a command went.
import { el, icon } from "./dom.js";

export type Tone = "good" | "caution" | "bad" | "busy";

const ICONS: Readonly<Record<Tone, string>> = {
  good: "check-circle",
  caution: "exclamation-triangle",
  bad: "times-circle",
  busy: "spinner fa-spin",
};

export const resultIn =
  (output: HTMLElement) =>
  (tone: Tone, headline: string, details: readonly string[] = [], ...more: HTMLElement[]): void => {
    const lines = details.map((line) => el("div", "projector-detail", line));
    output.dataset.tone = tone;
    output.replaceChildren(icon(ICONS[tone]), el("div", "", el("div", "", headline), ...lines, ...more));
    output.scrollIntoView({ block: "nearest" });
  };
