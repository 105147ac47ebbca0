import { epson } from "./epson";
import { hitachi } from "./hitachi";
import { nec } from "./nec";
import { panasonic } from "./panasonic";
import { pjlink } from "./pjlink";
import type { Make } from "./protocol";
import { sony } from "./sony";

export const MAKES: readonly Make[] = [panasonic, hitachi, epson, nec, sony, pjlink];
