import type { CommandRecord } from "../../catalog/command";
import { choiceType } from "../../catalog/types/choice";
import { textOf, type Reading, type Value } from "../../catalog/value";
import { inputChoices } from "../common-records";
import { change, query } from "./records";

const codes = choiceType(
  inputChoices({
    rgb1: "10",
    rgb2: "20",
    hdmi1: "30",
    hdmi2: ["A0", "DVI", "DVI-D"],
    hdmi3: "C0",
    hdbaset: "80",
    sdi: "60",
    displayport: "70",
    bnc: "B0",
    video: "41",
    "s-video": "42",
    "video-bnc": "45",
    "usb-b": "51",
    "usb-a": ["52", "USB"],
    "usb-a2": "54",
    network: "53",
    "screen-mirroring": "56",
    "screen-mirroring2": "59",
    "sd-player": "57",
    spotlight: "58",
  }),
  { initial: "hdmi1" },
);

/** The second digit tells the kind of signal on a terminal, except in the video and the USB and network groups. */
function terminalOf(wire: string): Value | undefined {
  if (!/^[\dA-F]{2,3}$/.test(wire)) return undefined;
  const terminal = codes.decode(
    wire === "40" ? "41" : wire.replace(/^([^45])\w$/, (_code, first: string) => `${first}0`),
  );
  return codes.values?.includes(terminal ?? "") ? terminal : wire;
}

export const input: CommandRecord = {
  mode: true,
  set: { ...change("SOURCE", codes), timeoutMs: 6000 },
  get: query("SOURCE", { ...codes, decode: terminalOf }),
};

const sourceList: Reading = {
  initial: { rgb1: "Computer", hdmi1: "HDMI1", hdmi2: "HDMI2", hdbaset: "HDBaseT", network: "LAN" },
  encode: (value) =>
    Object.entries(value as Record<string, string>)
      .map(([terminal, name]) => `${codes.encode(terminal)} ${name.replaceAll(" ", "^")}`)
      .join(" "),
  decode(wire) {
    if (!/^([\dA-F]{2,3} +\S+\s*)+$/.test(wire)) return undefined;
    const pairs = [...wire.matchAll(/(\S+) +(\S+)/g)];
    return Object.fromEntries(
      pairs.map(([, code = "", name = ""]) => [textOf(terminalOf(code)) ?? code, name.replaceAll("^", " ")]),
    );
  },
};

/** Each input that is fitted, with the name that the projector gives it. */
export const inputNames: CommandRecord = { get: query("SOURCELIST", sourceList) };

const terminalList: Reading = {
  initial: Object.keys(sourceList.initial),
  encode: (value) => sourceList.encode(Object.fromEntries((value as string[]).map((name) => [name, name]))),
  decode(wire) {
    const names = sourceList.decode(wire);
    return names && Object.keys(names);
  },
};

export const inputs: CommandRecord = { get: query("SOURCELIST", terminalList) };
