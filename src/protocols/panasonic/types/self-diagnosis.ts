import type { Query } from "../../../catalog/command";
import type { Fault, Reading } from "../../../catalog/value";
import { faultCodes } from "./self-check";

const ITEMS = 511;
const codeAt = (index: number): string => `self-diagnosis-${index + 1}`;

/** No list says what each place stands for, or how grave it is. */
const faultAt = (index: number): Fault => ({
  code: codeAt(index),
  severity: "warning",
  text: `Item ${index + 1} of the self diagnosis reports a fault. The projector's status screen names it`,
});

const reading: Reading = {
  initial: [],
  encode(value) {
    const codes = faultCodes(value);
    return Array.from({ length: ITEMS }, (_, index) => (codes.includes(codeAt(index)) ? "E" : "N")).join("");
  },
  decode(wire) {
    const letters = wire.trim();
    return /^[NE]+$/.test(letters) ? [...letters.matchAll(/E/g)].map(({ index }) => faultAt(index)) : undefined;
  },
};

/** A query of `faults` with a letter for each item: N is normal, and E an error. */
export const selfDiagnosis: Query = {
  codes: ["QVX:ERRS1"],
  body: "QVX:ERRS1",
  replyPrefix: "ERRS1=",
  standby: true,
  type: reading,
};
