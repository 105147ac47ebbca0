import type { CommandRecord, Menu, Query } from "../../catalog/command";
import { powerType, shutterType, switchType } from "../../catalog/types/choice";
import { numberReading } from "../../catalog/types/number";
import { textReading } from "../../catalog/types/text";
import { textOf, type Fault, type Reading, type Value } from "../../catalog/value";
import { input, inputNames, inputs } from "./inputs";
import { change, pjlinkClass, query } from "./records";

const power = powerType({ off: "0", on: "1", cooling: "2", warming: "3" });

/** One reply tells of both picture and sound: 11 picture muted, 21 sound, 31 both, and any x0 neither. */
function muteQuery(mutedCodes: readonly string[], [live, muted]: readonly [Value, Value]): Query {
  const type: Reading = {
    initial: live,
    encode: (value) => (value === muted ? "31" : "30"),
    decode: (wire) => (/^[123][01]$/.test(wire) ? (mutedCodes.includes(wire) ? muted : live) : undefined),
  };
  const compose: Query["compose"] = (valueOf) => {
    const kinds = (valueOf("shutter") === "closed" ? 1 : 0) + (valueOf("audioMute") === true ? 2 : 0);
    return kinds === 0 ? "30" : `${kinds}1`;
  };
  return { ...query("1AVMT", type), compose };
}

const FAULT_KINDS = ["fan", "lamp", "temperature", "cover", "filter", "other"];

const faults: Reading = {
  initial: [],
  encode: (value) =>
    FAULT_KINDS.map((kind) => {
      const fault = (value as readonly Fault[]).find(({ code }) => code === kind);
      return fault ? (fault.severity === "warning" ? 1 : 2) : 0;
    }).join(""),
  decode(wire) {
    const levels = wire.replaceAll(" ", "");
    if (!/^[012]{6}$/.test(levels)) return undefined;
    return FAULT_KINDS.flatMap((code, index): Fault[] => {
      const severity = levels[index] === "1" ? "warning" : "error";
      return levels[index] === "0"
        ? []
        : [{ code, severity, text: `${code.charAt(0).toUpperCase()}${code.slice(1)} ${severity}` }];
    });
  },
};

type Lamp = { hours: number; lit: boolean };

/** Some devices give the hours without saying whether the lamp is lit. */
function readLamps(wire: string): Lamp[] | undefined {
  if (!/^\d+(\s+\d+)*$/.test(wire)) return undefined;
  return [...wire.matchAll(/(\d+)(?:\s+(\d+))?/g)].map(([, hours, lit]) => ({
    hours: Number(hours),
    lit: lit === "1",
  }));
}

function lampQuery(type: Reading): CommandRecord {
  const compose: Query["compose"] = (valueOf) => `${Number(valueOf("lampHours"))} ${valueOf("power") === "on" ? 1 : 0}`;
  return { get: { ...query("1LAMP", type, true), compose } };
}

const lampHours: Reading = {
  unit: "h",
  initial: 1250,
  encode: (value) => `${Number(value)} 0`,
  decode: (wire) => readLamps(wire)?.[0]?.hours,
};

const lamps: Reading = {
  initial: [{ hours: 1250, lit: false }],
  encode: (value) => (value as readonly Lamp[]).map(({ hours, lit }) => `${hours} ${lit ? 1 : 0}`).join(" "),
  decode: readLamps,
};

const NO_RESOLUTION: Readonly<Record<string, string>> = { "-": "no-signal", "*": "unknown" };

const resolution: Reading = {
  initial: "1920x1080",
  encode: (value) => Object.keys(NO_RESOLUTION).find((code) => NO_RESOLUTION[code] === value) ?? textOf(value) ?? "",
  decode: (wire) => (/^\d+\s*x\s*\d+$/i.test(wire) ? wire.toLowerCase().replaceAll(" ", "") : NO_RESOLUTION[wire]),
};

/** `*` is a signal that the projector cannot name. */
const presence: Reading = {
  initial: true,
  encode: (value) => resolution.encode(value ? resolution.initial : "no-signal"),
  decode: (wire) => (resolution.decode(wire) === undefined ? undefined : wire !== "-"),
};

const signalName: Reading = { ...resolution, decode: (wire) => (wire === "-" ? "NO SIGNAL" : resolution.decode(wire)) };

function signalQuery(type: Reading): CommandRecord {
  const compose: Query["compose"] = (valueOf) =>
    valueOf("signal") ? resolution.encode(valueOf("inputResolution")) : "-";
  return { get: { ...query("2IRES", type), compose } };
}

const text = (command: string, initial: string): CommandRecord => ({ get: query(command, textReading(initial), true) });

const steps = (command: string): CommandRecord => ({
  increment: change(command, "1"),
  decrement: change(command, "0"),
});

export const menus = (): Menu[] => [
  {
    title: "Basics",
    commands: {
      power: { set: change("1POWR", power, true), get: query("1POWR", power, true) },
      input,
      shutter: {
        set: change("1AVMT", shutterType("30", "31")),
        get: muteQuery(["11", "31"], ["open", "closed"]),
        implies: (value) => ({ audioMute: value === "closed" }),
      },
      pictureMute: {
        set: change("1AVMT", switchType("10", "11", { offLabels: ["BLANK off"], onLabels: ["BLANK on"] })),
        implies: (value) => ({ shutter: value ? "closed" : "open" }),
      },
      freeze: { set: change("2FREZ", switchType()), get: query("2FREZ", switchType()) },
    },
  },
  {
    title: "Audio",
    commands: {
      audioMute: {
        set: change("1AVMT", switchType("20", "21", { offLabels: ["Mute off"], onLabels: ["Mute on"] })),
        get: muteQuery(["21", "31"], [false, true]),
      },
      volume: steps("2SVOL"),
      microphoneVolume: steps("2MVOL"),
    },
  },
  {
    title: "Status",
    commands: {
      faults: { get: query("1ERST", faults, true) },
      lampHours: lampQuery(lampHours),
      lamps: lampQuery(lamps),
      filterHours: { get: query("2FILT", numberReading({ unit: "h", initial: 310 }), true) },
      inputs,
      inputNames,
      inputResolution: signalQuery(resolution),
      signal: signalQuery(presence),
      signalName: signalQuery(signalName),
      recommendedResolution: { get: query("2RRES", resolution, true) },
    },
  },
  {
    title: "Information",
    commands: {
      projectorName: text("1NAME", "Simulator"),
      manufacturer: text("1INF1", "Simulated"),
      model: text("1INF2", "PJLink simulator"),
      otherInformation: text("1INFO", "A projector in software"),
      pjlinkClass: { label: "PJLink class", get: pjlinkClass },
      serialNumber: text("2SNUM", "SIM000001"),
      softwareVersion: text("2SVER", "1.00"),
      lampModel: text("2RLMP", "SIM-LAMP"),
      filterModel: text("2RFIL", "SIM-FILTER"),
    },
  },
];
