import type { CommandRecord } from "../../catalog/command";
import type { Fault, Reading } from "../../catalog/value";
import { unlessRefused } from "../common-records";
import { bitsOf, faultsIn, type FaultBits } from "../fault-bits";
import { query } from "./records";

const ERRORS: Readonly<Record<string, readonly [code: string, text: string]>> = {
  "01": ["fan", "Fan error"],
  "03": ["lamp-start", "The lamp failed to light"],
  "04": ["temperature", "Overheated"],
  "06": ["lamp", "Lamp error"],
  "07": ["cover", "The lamp cover is open"],
  "08": ["cinema-filter", "Cinema filter error"],
  "09": ["capacitor", "Capacitor error"],
  "0A": ["auto-iris", "Auto iris error"],
  "0B": ["subsystem", "Subsystem error"],
  "0C": ["air-flow", "Low air flow"],
  "0D": ["air-flow-sensor", "Air flow sensor error"],
  "0E": ["ballast", "Ballast error"],
  "0F": ["shutter", "Shutter error"],
  "10": ["peltier", "Peltier cooling error"],
  "11": ["pump", "Cooling pump error"],
  "12": ["static-iris", "Static iris error"],
  "13": ["power-supply", "Power supply error"],
  "14": ["exhaust-shutter", "Exhaust shutter error"],
  "15": ["obstacle", "An obstacle was detected"],
  "16": ["interface-board", "Interface board error"],
  "17": ["stack-link", "Stack link error"],
  "18": ["i2c", "I2C error"],
};

/** The alarms are the low 32 bits, and the warnings the high. Two warnings tell of the signal, and are no faults. */
const STATUS_BITS: FaultBits = {
  0: ["lamp-start", "The lamp failed to light"],
  1: ["cover", "The lamp cover is open"],
  2: ["lamp", "The lamp has burnt out"],
  3: ["fan", "Fan error"],
  4: ["temperature-sensor", "Temperature sensor error"],
  5: ["temperature", "Overheated"],
  6: ["internal", "Internal error"],
  32: ["lamp-life", "The lamp is near the end of its life", "warning"],
  35: ["filter", "Air filter warning", "warning"],
  36: ["high-temperature", "High temperature", "warning"],
};

const error: Reading = {
  initial: [],
  encode: (value) =>
    Object.entries(ERRORS).find(([, [code]]) =>
      (value as readonly Fault[]).some((fault) => fault.code === code),
    )?.[0] ?? "00",
  decode(wire) {
    if (!/^[\dA-F]{2}$/.test(wire)) return undefined;
    const [code, text] = ERRORS[wire] ?? [wire, `Error ${wire}`];
    return wire === "00" ? [] : [{ code, severity: "error", text }];
  },
};

const status: Reading = {
  initial: [],
  encode: (value) =>
    `03 ${bitsOf(value, STATUS_BITS).toString(16).toUpperCase().padStart(16, "0").replace(/.{8}/, "$& ")}`,
  decode(wire) {
    const [, warnings, alarms] = /^[\dA-F]{2} ([\dA-F]{8}) ([\dA-F]{8})\b/i.exec(wire) ?? [];
    return warnings && alarms && faultsIn(BigInt(`0x${warnings}${alarms}`), STATUS_BITS);
  },
};

const errorQuery = query("ERR", error, true);
const statusQuery = query("PWSTATUS", status, true);

/** A model may have either query. Only the second tells of warnings. */
export const faults: CommandRecord = {
  get: { ...errorQuery, otherwise: statusQuery },
  *gather() {
    const errors = (yield* unlessRefused(errorQuery)) as readonly Fault[] | undefined;
    if (!errors) return yield statusQuery;
    const others = ((yield* unlessRefused(statusQuery)) ?? []) as readonly Fault[];
    return [...errors, ...others.filter(({ code }) => code !== errors[0]?.code)];
  },
};
