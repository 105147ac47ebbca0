// From what people type in a cell to what the dialog would store.
import { ProjectorError, quote } from "../../errors";
import { gist, type Column, type Wording } from "./headings";

/** Other words for a column's values, beside their labels in the dialog. */
const WORDS = {
  connection: {
    lan: "network,ethernet,IP,TCP/IP,wired,wireless,Wi-Fi,WLAN,Netzwerk,ネットワーク,网络",
    serial: "RS-232,RS-232C,COM,seriell,シリアル,串口",
    tcp: "device server,serial server",
    simulator: "simulated",
  },
  parity: { none: "N,no", even: "E", odd: "O" },
};
const YES = /^(true|yes|y|on|1|x|wahr|ja|はい|是|vrai|oui)$/;
const NO = /^(false|no|n|off|0|falsch|nein|いいえ|否|faux|non)$/;
const NOTHING = /^([-–—]+|n\/a|#n\/a|null)$/i;
const NO_LOGIN = /^([-–—]|#?n\/a)$/i;
const NO_HOST = /^(\?+|dhcp|tb[acd]|none|unknown)$/i;

/** `${NAME}`, which only a deploy can look up. */
export const isVariable = (value: unknown): boolean => typeof value === "string" && /^\$(\{\S+\}|\(\S+\))$/.test(value);

const bad = (column: Column, text: string, advice: string): ProjectorError =>
  new ProjectorError("BAD_CONFIG", `The setting "${column}" is ${quote(text)}. ${advice}`);

const whole = (text: string): string =>
  /^[1-9]\d{0,2}([.,' ]\d{3})+$/.test(text) ? text.replace(/\D/g, "") : text.replace(/^(\d+)[.,]0{1,2}$/, "$1");

const milliseconds = (text: string): string => whole(text.replace(/ ?ms$/i, ""));

function seconds(text: string, column: Column): string {
  if (/^[1-9]\d{0,2}[.,]\d{3}(?!\d)/.test(text)) throw bad(column, text, "Write it without a thousands separator.");
  return text
    .replace(/ ?(s|sec|seconds?|sek|秒)$/i, "")
    .replace(/ (?=\d{3})/, "")
    .replace(",", ".");
}

function flag(text: string, column: Column): boolean {
  if (!YES.test(gist(text)) && !NO.test(gist(text))) throw bad(column, text, "Use true or false.");
  return YES.test(gist(text));
}

/** Where a dot separates thousands, a spreadsheet stores 192.168.100.101 as a number. */
function host(text: string, column: Column): string {
  if (NO_HOST.test(text)) return "";
  const bare = text.replace(/^https?:\/\/([^/:]+)(\/\S*)?$/i, "$1");
  const address = /^\d{10,12}$/.test(bare) ? bare.replace(/\B(?=(\d{3})+$)/g, ".") : bare;
  const parts = address.replace(/:\d+$/, "").split(".");
  if (
    /^[\d.,]+(E\+\d+|:\d+)?$/i.test(address) &&
    (parts.length !== 4 || !parts.every((part) => /^\d+$/.test(part) && Number(part) < 256))
  )
    throw bad(column, text, "Use a host name, or an IP address of four numbers up to 255.");
  return address;
}

type Reader = (text: string, column: Column) => string | boolean;

const READERS: Readonly<Partial<Record<Column, Reader>>> = {
  host,
  port: whole,
  baudRate: whole,
  projectorId: whole,
  gapMs: milliseconds,
  timeoutMs: milliseconds,
  pollSeconds: seconds,
  holdSeconds: seconds,
  warmupSeconds: seconds,
  coolingSeconds: seconds,
  keepOpen: flag,
  answers: flag,
  protocol: (text) => gist(text).replace(/^pjlink(class)?[12]$/, "pjlink"),
};

const AS_TYPED: readonly Column[] = ["username", "password"];

/** A line break or a no-break space in a name would keep a message from ever matching it. */
const oneLine = (text: string): string =>
  text
    .replace(/[\p{Cc}\u00A0\u202F]+/gu, " ")
    .replaceAll("\u200B", "")
    .trim();

export class CellReader {
  private readonly words = new Map<string, string>();

  constructor(wordings: readonly Wording[]) {
    for (const [column, values] of Object.entries(WORDS)) {
      for (const [value, others] of Object.entries(values)) {
        const labels = wordings.flatMap((wording) => wording[column]?.[value] ?? []);
        for (const word of [value, ...others.split(","), ...labels]) this.words.set(`${column} ${gist(word)}`, value);
      }
    }
  }

  /** Blank where the cell says nothing. Throws `BAD_CONFIG`. */
  read(column: Column, cell: string | Date): string | boolean {
    if (cell instanceof Date)
      throw bad(column, cell.toISOString().slice(0, 10), "The spreadsheet made a date of it: format the cell as text.");
    if (cell.includes("\uFFFD"))
      throw new ProjectorError("BAD_CONFIG", `The setting "${column}" has a damaged character. Type it again.`);
    if (AS_TYPED.includes(column)) return NO_LOGIN.test(cell) ? "" : cell;
    if (isVariable(cell)) return cell;
    if (column === "name") return oneLine(cell);
    if (cell === "" || NOTHING.test(cell)) return "";
    if (column === "groups") return oneLine(cell.replace(/\s*[;，、\r\n]+\s*/g, ", "));
    const text = oneLine(cell).normalize("NFKC");
    if (column in WORDS) return this.words.get(`${column} ${gist(text)}`) ?? text;
    return READERS[column]?.(text, column) ?? text;
  }
}
