import { hitachi } from "./hitachi";
import { panasonic } from "./panasonic";
import { pjlink } from "./pjlink";
import type { Make } from "./protocol";

export const MAKES: readonly Make[] = [panasonic, hitachi, pjlink];
