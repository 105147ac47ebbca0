import type { Query } from "../../../catalog/command";
import type { Fault, Reading } from "../../../catalog/value";
import { faultCodes } from "./self-check";

/** The first row whose pattern matches a code describes it. */
const MEANINGS: readonly (readonly [codes: RegExp, severity: Fault["severity"], text: string])[] = [
  [/U081/, "warning", "The mains voltage is low"],
  [/U084/, "error", "The USB power supply has failed"],
  [/U090/, "error", "No lens is fitted"],
  [/U200/, "warning", "The intake air is hot"],
  [/U201/, "warning", "The exhaust air is hot"],
  [/U255/, "warning", "The mains inlet is hot"],
  [/U280/, "warning", "The projector is cold"],
  [/U2[0-5]\d/, "warning", "A part of the projector is hot"],
  [/U300/, "error", "The intake air is too hot"],
  [/U301/, "error", "The exhaust air is too hot"],
  [/U356/, "error", "The Peltier cooler is too hot"],
  [/U380/, "error", "The projector is too cold"],
  [/U3[0-5]\d/, "error", "A part of the projector is too hot"],
  [/F011/, "error", "The shutter has failed"],
  [/F015/, "error", "The brightness sensor has failed"],
  [/F06[1-6]/, "error", "A light source driver does not answer"],
  [/F096/, "error", "The lens mount has failed"],
  [/F098/, "error", "The lens's memory chip has failed"],
  [/F11[01]/, "error", "A phosphor wheel has failed"],
  [/F2[0-2]\d/, "warning", "A fan needs attention"],
  [/F25\d/, "error", "A cooling pump's fan has failed"],
  [/F3[0-2]\d/, "error", "A fan has failed"],
  [/F38[01]/, "error", "The Peltier cooler's driver has failed"],
  [/F4[0-6]\d/, "error", "A light source has failed"],
  [/H001/, "warning", "The clock's battery is low"],
  [/H0(1[1-9]|2[0-8])/, "error", "A temperature sensor has failed"],
];

function faultOf(code: string): Fault {
  const [, severity = "error", text = `The projector reports ${code}`] =
    MEANINGS.find(([codes]) => codes.test(code)) ?? [];
  return { code, severity, text };
}

const CODE = /[A-Z][\dA-F]{3}/g;
const codesIn = (text: string): string[] => text.toUpperCase().match(CODE) ?? [];

/** Each fault keeps the code that the projector shows, which is the one its own manual explains. */
const errorCodesReading: Reading = {
  initial: [],
  encode: (value) =>
    faultCodes(value)
      .map((code) => code.toUpperCase())
      .filter((code) => codesIn(code)[0] === code)
      .join(","),
  decode(wire) {
    const rest = wire.toUpperCase().replace(CODE, "");
    return /^[\s,;:/]*$/.test(rest) ? [...new Set(codesIn(wire))].map(faultOf) : undefined;
  },
};

/** The text query of `faults` on later models: `ERRS2=` when healthy, else codes such as `ERRS2=H001`. */
export const errorCodes: Query = {
  codes: ["QVX:ERRS2"],
  body: "QVX:ERRS2",
  replyPrefix: "ERRS2=",
  standby: true,
  type: errorCodesReading,
};
