const CATALOG = "node-red-contrib-projector/projector-config";

/** A text from `locales/<language>/editor/`, with each `{name}` filled in. It is never HTML. */
export function t(key: string, values: Readonly<Record<string, string | number>> = {}): string {
  return RED._(`${CATALOG}:editor.${key}`).replace(/\{(\w+)\}/g, (_match, name: string) => String(values[name] ?? ""));
}

/** A text of the status light, such as "warming", in the user's language. Any other text stays as it is. */
export function statusText(english: string): string {
  return /^[a-z ]+$/.test(english) ? RED._(`${CATALOG}:${english}`, { defaultValue: english }) : english;
}

/** A stored property as a text field shows it. */
export function textOf(value: unknown): string {
  if (value === undefined || value === null) return "";
  return typeof value === "string" ? value : JSON.stringify(value);
}

export const trimmed = (value: unknown): string => textOf(value).trim();

/** Names match as in the runtime: whatever their case and separators. */
export const fold = (name: string): string => name.toLowerCase().replace(/[\s_/()-]/g, "");

/** `${NAME}`, which only a deploy can look up. */
export const isVariable = (value: unknown): boolean => /^\$(\{\S+\}|\(\S+\))$/.test(textOf(value));

export const isDecimal = (text: string): boolean => /^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(text);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** An on/off property as the runtime reads it; undefined where it is blank or neither. */
export function flagOf(value: unknown): boolean | undefined {
  const text = fold(textOf(value));
  if (/^(true|on|1|yes|enabled?)$/.test(text)) return true;
  return /^(false|off|0|no|disabled?)$/.test(text) ? false : undefined;
}

/** Undefined where the text is no JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
