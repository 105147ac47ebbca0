import type { CommandRecord, Menu, Query } from "../../catalog/command";
import { choiceType } from "../../catalog/types/choice";
import { textReading } from "../../catalog/types/text";
import { isList, isRecord, textOf, type Fault, type Reading } from "../../catalog/value";
import { unlessRefused } from "../common-records";
import { query, quoted } from "./records";
import { jsonIn, nameIn } from "./replies";

const FAULT_TEXTS: Readonly<Record<string, string>> = {
  err_power: "Power supply error",
  err_power2: "Power supply (D5V) error",
  err_system2: "System error 2",
  err_cover: "Cover error",
  err_light_src: "Light source error",
  err_lens_cover: "Lens cover error",
  err_shock: "Shock error",
  err_nolens: "No lens is fitted",
  err_attitude: "Mounting angle error",
  err_temp: "Temperature error",
  err_fan: "Fan error",
  err_wheel: "Phosphor wheel error",
  err_light_over: "Luminance error",
  err_assy: "Assembly error",
  err_lens_shift: "Lens shift error",
  err_shutter: "Shutter error",
  warn_light_src_life: "The light source is near the end of its life",
  warn_highland: "High altitude warning",
  warn_temp: "Temperature warning",
  warn_signal_freq: "The signal's frequency is out of range",
  warn_signal_sel: "The signal is of the wrong type",
};

function faultQuery(severity: Fault["severity"], none: string, othersShape: RegExp): Query {
  const type: Reading = {
    initial: [],
    encode(value) {
      const codes = (value as readonly Fault[]).filter((fault) => fault.severity === severity).map(({ code }) => code);
      return JSON.stringify(codes.length > 0 ? codes : [none]);
    },
    decode(wire) {
      const codes = jsonIn(wire);
      if (!isList(codes) || !codes.every((code) => typeof code === "string") || othersShape.test(wire))
        return undefined;
      return codes.filter((code) => code !== none).map((code) => ({ code, severity, text: FAULT_TEXTS[code] ?? code }));
    },
  };
  return query(severity, type, true);
}

const errors = faultQuery("error", "no_err", /"(no_)?warn/);
const warnings = faultQuery("warning", "no_warn", /"(no_)?err/);

const faults: CommandRecord = {
  get: { ...errors, otherwise: warnings },
  *gather() {
    return [yield errors, (yield* unlessRefused(warnings)) ?? []].flat();
  },
};

/** The reply is a list of objects with one key each: `[{"operation":3400},{"light_src":2300}]`. */
function keyed(key: string, initial: number, unit: string): Reading {
  return {
    initial,
    unit,
    encode: (value) => JSON.stringify([{ [key]: value }]),
    decode(wire) {
      const list = jsonIn(wire);
      const values = isList(list) ? list.map((entry: unknown) => isRecord(entry) && entry[key]) : [];
      return values.find((value) => typeof value === "number");
    },
  };
}

function timer(key: string, initial: number): CommandRecord {
  const compose: Query["compose"] = (valueOf) =>
    JSON.stringify([{ operation: valueOf("runtimeHours") }, { light_src: valueOf("lampHours") }]);
  return { get: { ...query("timer", keyed(key, initial, "h"), true), compose } };
}

/** Its keys differ by model, so all of them are given: `main 1.00, lan 1.00`. */
const versions: Reading = {
  initial: "main 1.00",
  encode: (value) => JSON.stringify([{ main: textOf(value)?.split(" ").at(-1) }]),
  decode(wire) {
    const list = jsonIn(wire);
    if (!isList(list) || !list.every(isRecord)) return undefined;
    return list.flatMap((entry) => Object.entries(entry).map((part) => part.map(textOf).join(" "))).join(", ");
  },
};

const NO_SIGNAL = "Invalid";

function signalQuery(type: Reading): CommandRecord {
  const compose: Query["compose"] = (valueOf) => JSON.stringify(valueOf("signal") ? valueOf("signalName") : NO_SIGNAL);
  return { get: { ...query("signal", type), compose } };
}

const presence: Reading = {
  initial: true,
  encode: (value) => JSON.stringify(value ? "1080/60p" : NO_SIGNAL),
  decode: (wire) => (nameIn(wire) === undefined ? undefined : nameIn(wire) !== NO_SIGNAL),
};

const filterStates = choiceType({
  normal: "normal",
  clean: "clean",
  replace: "replace",
  "cleanup-step1": "cleanup_step1",
  "cleanup-step2": "cleanup_step2",
});

const text = (name: string, initial: string): CommandRecord => ({
  get: query(name, quoted(textReading(initial)), true),
});

export const statusMenu: Menu = {
  title: "Status",
  commands: {
    faults,
    signal: signalQuery(presence),
    signalName: signalQuery(quoted(textReading("1080/60p"))),
    lampHours: timer("light_src", 1250),
    runtimeHours: timer("operation", 1400),
    filterStatus: { get: query("filter_status", quoted(filterStates), true) },
    temperature: { get: query("temperature", keyed("intake_air", 25, "°C")) },
    model: text("modelname", "VPL-FHZ65"),
    serialNumber: text("serialnum", "000000001"),
    softwareVersion: { get: query("version", versions, true) },
    macAddress: { label: "MAC address", ...text("mac_address", "00-00-5e-00-53-01") },
  },
};
