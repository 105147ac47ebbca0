import type { Json } from "../../contract-console";

const COLORS = {
  red: "#f33",
  green: "#2d4",
  blue: "#36f",
  cyan: "#2dd",
  magenta: "#e3e",
  yellow: "#ee2",
  black: "#000",
};

/** By the words in a pattern's name, the first that matches. */
const LOOKS: readonly (readonly [RegExp, string])[] = [
  [/^(off|false)$/, "none"],
  [/bar.*(side|horizontal)/, "bars turned"],
  [/bar/, "bars"],
  [/focus|cross|hatch|grid|convergence|line/, "grid"],
  [/reversed-window/, "window reversed"],
  [/window|frame/, "window"],
  [/reversed-(flag|checker)/, "checker reversed"],
  [/flag|checker/, "checker"],
  [/ramp|gr[ae]y/, "ramp"],
  [/white|black|red|green|blue|cyan|magenta|yellow/, "flat"],
];

/** A hint of what a test pattern looks like. */
export function Swatch({ pattern }: { pattern: Json }) {
  const name = JSON.stringify(pattern).replaceAll('"', "");
  const look = LOOKS.find(([words]) => words.test(name))?.[1] ?? "other";
  const ink = Object.entries(COLORS).find(([color]) => name.split("-").includes(color))?.[1] ?? "#fff";
  return <span class={`swatch ${look}`} style={{ color: ink }} aria-hidden="true" />;
}
