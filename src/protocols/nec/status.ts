import type { Menu, Query } from "../../catalog/command";
import { choiceType, powerType, shutterType, switchType } from "../../catalog/types/choice";
import { numberReading } from "../../catalog/types/number";
import type { Reading } from "../../catalog/value";
import { bitsOf, faultsIn, type FaultBits } from "../fault-bits";
import { binaryNumber, binaryText, dataOf, field, query } from "./records";
import { SIMULATED_MODEL } from "./series";

const STATUS_BYTES = 16;

/** Codes that mean the same as one of the type's own. */
const alike = (type: Reading, others: Readonly<Record<string, string>>): Reading => ({
  ...type,
  decode: (wire) => type.decode(others[wire] ?? wire),
});

/** The number of the terminal, and then its kind. `0106`, `0206` and `0207` depend on the series. */
const inputPairs = choiceType(
  {
    rgb1: "0101",
    rgb2: "0201",
    rgb3: "0301",
    video: "0102",
    "s-video": "0103",
    component: "0304",
    hdmi1: "0121",
    hdmi2: "0221",
    displayport: "0122",
    displayport2: "0222",
    dvi: "0120",
    hdbaset: "0127",
    sdi: "0128",
    sdi2: "0228",
    sdi3: "0328",
    sdi4: "0428",
    slot: "0123",
    "usb-a": "0107",
    "usb-b": "0407",
    network: "0207",
  },
  { initial: "hdmi1", hex: true },
);

const states = powerType({ off: "00", on: "04", warming: "02", cooling: "05" });
const shown = switchType("01", "00", { initial: true });
const mute = switchType("00", "01");

/** What the status reply holds, each at its byte. */
const STATUS = {
  power: [1, alike(states, { "01": "02", "03": "02", "06": "00", "0F": "00", "10": "00" })],
  signal: [2, alike(shown, { "02": "00", "03": "00", "04": "00", "05": "00", "10": "01" })],
  input: [3, alike(inputPairs, { "0306": "0123" })],
  shutter: [6, shutterType("00", "01")],
  audioMute: [7, alike(mute, { FF: "00" })],
  onScreen: [8, shown],
  freeze: [9, mute],
} as const;

type StatusName = keyof typeof STATUS;

function statusField(name: StatusName, around = dataOf("02", STATUS_BYTES)): Reading {
  const [at, type] = STATUS[name];
  return field(type, { at, bytes: name === "input" ? 2 : 1, around });
}

const compose: Query["compose"] = (valueOf) =>
  (Object.keys(STATUS) as StatusName[]).reduce(
    (data, name) => statusField(name, data).encode(valueOf(name)),
    dataOf("0200000000FF", STATUS_BYTES),
  );

export function statusQuery(name: StatusName): Query {
  return { ...query("305-3", "00BF02", statusField(name), name === "power"), compose };
}

/** Eight bits a byte, from the reply's first. */
const FAULT_BITS: FaultBits = {
  0: ["cover", "Cover error"],
  1: ["temperature", "Temperature error (bimetal)"],
  3: ["fan", "Fan error"],
  4: ["fan2", "Fan error"],
  5: ["power-supply", "Power error"],
  6: ["lamp", "The lamp is out"],
  7: ["lamp-life", "The lamp is due for replacement", "warning"],
  8: ["lamp-limit", "The lamp is over its time limit"],
  9: ["formatter", "Formatter error"],
  10: ["lamp2", "Lamp 2 is out"],
  17: ["fpga", "FPGA error"],
  18: ["temperature-sensor", "Temperature error (sensor)"],
  19: ["lamp-missing", "The lamp is missing"],
  20: ["lamp-data", "Lamp data error"],
  21: ["mirror-cover", "Mirror cover error"],
  22: ["lamp2-life", "Lamp 2 is due for replacement", "warning"],
  23: ["lamp2-limit", "Lamp 2 is over its time limit"],
  24: ["lamp2-missing", "Lamp 2 is missing"],
  25: ["lamp2-data", "Lamp 2 data error"],
  26: ["dust", "Overheated by dust"],
  27: ["foreign-object", "A foreign object was detected"],
  29: ["ballast", "Ballast link error"],
  30: ["iris", "Iris calibration error"],
  31: ["lens", "The lens is not fitted properly"],
  64: ["portrait-cover", "The portrait cover side is up"],
  65: ["interlock", "The interlock switch is open"],
  66: ["slave-cpu", "Slave CPU error"],
  67: ["formatter-system", "Formatter system error"],
};

const reversed = (hex: string): string => Buffer.from(hex, "hex").reverse().toString("hex").toUpperCase();

const faults: Reading = {
  initial: [],
  encode: (value) => reversed(bitsOf(value, FAULT_BITS).toString(16).padStart(24, "0")),
  decode: (wire) => (wire.length >= 24 ? faultsIn(BigInt(`0x${reversed(wire)}`), FAULT_BITS) : undefined),
};

/** The wire counts seconds, and says -1 where there is no count. */
const hours = (initial: number): Reading =>
  binaryNumber(
    {
      initial,
      unit: "h",
      encode: (value) => String(Number(value) * 3600),
      decode: (wire) => Math.max(0, Math.floor(Number(wire) / 3600)),
    },
    4,
  );

function lamp(target: string, type: Reading): { get: Query } {
  return { get: query(`037-4:${target}`, `0396${target}`, field(type, { at: 2, bytes: 4, around: target }), true) };
}

const modelName = binaryText(SIMULATED_MODEL);

/** Every model answers this one. */
export const baseModel = query("305-1", "00BF00", field(modelName, { at: 3, bytes: 9, around: dataOf("", 16) }), true);

const fullModel = query("078-5", "008504", field(modelName, { at: 0, bytes: 32 }), true);
const serialNumber = field(binaryText("SIM000001"), { at: 2, bytes: 16, around: "0106" });

export const statusMenu: Menu = {
  title: "Status",
  commands: {
    faults: { get: query("009", "0088", faults, true) },
    signal: { get: statusQuery("signal") },
    lampHours: lamp("0001", hours(1250)),
    lampHours2: lamp("0101", hours(1250)),
    lampLifeRemaining: lamp("0004", binaryNumber(numberReading({ unit: "%", initial: 75 }), 4)),
    filterHours: { get: query("037-3", "0395", field(hours(310), { at: 0, bytes: 4, around: dataOf("", 8) }), true) },
    model: { get: { ...fullModel, otherwise: baseModel } },
    serialNumber: { get: query("305-2", "00BF0106", serialNumber, true) },
  },
};
