import de from "../../../locales/de/console.json";
import deStatus from "../../../locales/de/status.json";
import en from "../../../locales/en-US/console.json";
import enStatus from "../../../locales/en-US/status.json";
import ja from "../../../locales/ja/console.json";
import jaStatus from "../../../locales/ja/status.json";
import zh from "../../../locales/zh-CN/console.json";
import zhStatus from "../../../locales/zh-CN/status.json";
import type { Json } from "../../contract-console";
import { spellOut } from "../../shared/controls";
import { KeptStore } from "./store";

export type TextKey = keyof typeof en;

interface Language {
  readonly code: string;
  readonly name: string;
  readonly texts: Readonly<Record<TextKey, string>>;
  readonly status: Readonly<Partial<Record<string, string>>>;
}

const ENGLISH: Language = { code: "en-US", name: "English", texts: en, status: enStatus };
export const LANGUAGES: readonly Language[] = [
  ENGLISH,
  { code: "de", name: "Deutsch", texts: de, status: deStatus },
  { code: "ja", name: "日本語", texts: ja, status: jaStatus },
  { code: "zh-CN", name: "简体中文", texts: zh, status: zhStatus },
];

const languageOf = (tag: string) => LANGUAGES.find(({ code }) => code.slice(0, 2) === tag.slice(0, 2));
const browsers = navigator.languages.map(languageOf).find(Boolean) ?? ENGLISH;

export const chosenLanguage = new KeptStore("localStorage", "projector-language", browsers.code);
export const language = (): Language => languageOf(chosenLanguage.value) ?? browsers;

export const t = (key: TextKey, values: Readonly<Record<string, string | number>> = {}): string =>
  language().texts[key].replace(/\{(\w+)\}/g, (_match, name: string) => String(values[name] ?? ""));

/** A text of the nodes' status light, such as "warming", in the user's language. */
export const statusText = (english: string): string =>
  (language().status[english] ?? english).replace(/^./, (first) => first.toUpperCase());

export function listOf(names: readonly string[], most = 4): string {
  const shown = names.slice(0, most).join(", ");
  return names.length > most ? t("andMore", { names: shown, count: names.length - most }) : shown;
}

export const clockTime = (time: number): string => new Date(time).toLocaleTimeString(language().code);

const ABBREVIATIONS = /\b(hdmi|dvi|sdi|rgb|vga|usb|lan|pc)(\d*)\b/gi;

/** One of a setting's choices as a menu would print it. */
export function choiceText(value: Json): string {
  if (typeof value !== "string" || !/^[a-z][a-z\d%-]*$/.test(value)) return valueText(value);
  return spellOut(value).replace(ABBREVIATIONS, (_all, word: string, n: string) => `${word.toUpperCase()} ${n}`.trim());
}

export function valueText(value: Json | undefined): string {
  if (value === undefined) return "–";
  if (typeof value === "boolean") return t(value ? "on" : "off");
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return value.map(valueText).join("; ") || t("none");
  return Object.entries(value)
    .map(([name, part]) => `${spellOut(name)} ${valueText(part)}`)
    .join(", ");
}
