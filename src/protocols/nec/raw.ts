import type { Bytes } from "../../transport/transport";
import { spacedHex } from "../bytes";
import { invalidRaw } from "../pasted";
import type { Request } from "../protocol";
import { KIND, lengthOf, readFrame, requestFrame, sumOf } from "./frame";

const EXAMPLE = "00 BF 00 00 01 02 C2, with or without its last byte, the sum";

export function readRaw(pasted: Bytes): Request {
  const bytes = pasted.length === lengthOf(pasted) - 1 ? pasted + sumOf(pasted) : pasted;
  const { kind, subject, data } = readFrame(bytes);
  if (kind !== KIND.request || bytes.length !== lengthOf(bytes)) throw invalidRaw("That is no NEC command", EXAMPLE);
  const frame = requestFrame(subject + data);
  if (frame !== bytes) throw invalidRaw("The frame's sum is wrong, or its ID is not 00 00", spacedHex(frame));
  return { body: subject + data, kind: "unknown" };
}
