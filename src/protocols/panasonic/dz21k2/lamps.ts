import type { Menu } from "../../../catalog/command";
import { choiceType, type Choices } from "../../../catalog/types/choice";
import { textReading } from "../../../catalog/types/text";
import { lampRelayCommands } from "../later/shared";
import { choice, readOnly, setting } from "../records";
import { hoursQuery } from "../rz670/status";

const SELECTIONS: Choices = {
  quad: "00",
  "lamp1-4": "01",
  "lamp2-3": "02",
  dual: "03",
  "lamp1-2-3": "04",
  "lamp1-2-4": "05",
  "lamp1-3-4": "06",
  "lamp2-3-4": "07",
  triple: "08",
  lamp1: "09",
  lamp2: "10",
  lamp3: "11",
  lamp4: "12",
  single: "13",
};

export const lampSettings: Menu["commands"] = {
  lampSelect: choice({ set: "LPM", get: "QSL", values: SELECTIONS, standby: true }),
  ...lampRelayCommands,
  filterType: setting(
    { set: "MFS", get: "QFI", perUnit: true },
    choiceType({ normal: "3", special: "4" }),
    choiceType({ normal: "0", special: "1" }),
  ),
};

const LIT_LAMPS: Choices = {
  "all-off": "0",
  "all-on": "1",
  "light1-4-on": "2",
  "light2-3-on": "3",
  "light1-2-3-on": "4",
  "light1-2-4-on": "5",
  "light1-3-4-on": "6",
  "light2-3-4-on": "7",
  "light1-on": "8",
  "light2-on": "9",
  "light3-on": "10",
  "light4-on": "11",
};

export const lampStatus: Menu["commands"] = {
  lampHours: { get: hoursQuery("Q$L:1", 820, { digits: 4 }) },
  lampHours2: { get: hoursQuery("Q$L:2", 790, { digits: 4 }) },
  lampHours3: { get: hoursQuery("Q$L:3", 805, { digits: 4 }) },
  lampHours4: { get: hoursQuery("Q$L:4", 810, { digits: 4 }) },
  lightStatus: choice({ get: "QLS", values: LIT_LAMPS, initial: "all-on", standby: true }),
  lampModel: readOnly({ sub: "LMNS0", standby: true }, textReading("LAMP1")),
  filterModel: readOnly({ sub: "FMNS0", standby: true }, textReading("FILTER1")),
};
