import { isUtf8 } from "node:buffer";
import { decodeText } from "../../catalog/input";
import { quote } from "../../errors";
import { unreadable } from "./limits";

/** Each code page with the bytes that ordinary text has in it. Accents stand alone or in twos among plain letters. */
const CODE_PAGES: Readonly<Record<string, RegExp>> = {
  "utf-8": /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g,
  "windows-1252": /(?<![\x80-\xff])(?:[\xc0-\xff]{1,2}|[\x80\x84\x85\x91-\x94\x96\x97\xa0-\xbb])(?![\x80-\xff])/g,
  macintosh: /(?<![\x80-\xff])[\x80-\x9f]\xa7?(?![\x80-\xff])(?![A-Z@[-`{-~])/g,
  shift_jis: /[\x81-\x84\x87-\x9f\xe0-\xea][\x40-\x7e\x80-\xfc]/g,
  gb18030: /[\xa1-\xf7][\xa1-\xfe]/g,
};

function likeliestCodePage(bytes: Buffer): string {
  const text = bytes.toString("latin1", 0, 100_000);
  const unexplained = (pattern: RegExp): number => text.replace(pattern, "").replace(/[^\x80-\xff]/g, "").length;
  const ranked = Object.entries(CODE_PAGES).map(([name, pattern]) => ({ name, misses: unexplained(pattern) }));
  return ranked.reduce((best, next) => (next.misses < best.misses ? next : best)).name;
}

/** A file's text. Only a file that is not Unicode has an `encoding`: the one that was chosen, or else a guess. */
export function decode(bytes: Buffer, chosen = ""): { text: string; encoding?: string } {
  const isUtf16 = /^(\xff\xfe|\xfe\xff)/.test(bytes.toString("latin1", 0, 2)) || bytes.subarray(0, 2).includes(0);
  if (isUtf16 || isUtf8(bytes)) return { text: decodeText(bytes) };
  const encoding = chosen || likeliestCodePage(bytes);
  try {
    // Without `stream`, Node.js reads windows-1252 as Latin-1, and loses its dashes and quotation marks.
    return { text: new TextDecoder(encoding).decode(bytes, { stream: true }), encoding };
  } catch {
    throw unreadable(`${quote(encoding)} is no encoding. Use one such as ${Object.keys(CODE_PAGES).join(", ")}.`);
  }
}
