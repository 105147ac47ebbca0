import type { Menu, Query } from "../../catalog/command";
import { powerType } from "../../catalog/types/choice";
import { lensMemories, lensPositions } from "./later/lens";
import { signalCommands } from "./later/signal";
import { powerWithLampStatus } from "./power";
import { action, onOff, range, readOnly, SUB_NUMBER } from "./records";
import { SUB_MAX } from "./rz670/image/pixels";
import { menus as rz670Menus } from "./rz670/menus";
import { rz670SelfCheck } from "./rz670/self-check";
import { cappedLightHours, hoursQuery, lightHours, RUNTIME_HOURS } from "./rz670/status";
import { errorCodes } from "./types/error-codes";

const powerStates = powerType({ off: "+00001", warming: "+00002", on: "+00003", cooling: "+00004" });

/** Each query is asked where the one before it is refused. */
function firstOf(query: Query, ...rest: Query[]): Query {
  const [next, ...others] = rest;
  return next ? { ...query, otherwise: firstOf(next, ...others) } : query;
}

const ANY_SHIFT = { min: -SUB_MAX, max: SUB_MAX };
const ANY_TRAVEL = { min: 0, max: SUB_MAX };

/** What the generic model adds to the PT-RZ670's menus or replaces in them, by the menu's title. */
const ADDITIONS: Readonly<Record<string, Menu["commands"]>> = {
  Basic: {
    power: powerWithLampStatus,
    audioMute: onOff({ set: "AMT", get: "QMT", standby: "get" }),
    volume: {
      ...range({ set: "AVL", get: "QAV", min: 0, max: 63, digits: 3, initial: 20 }),
      increment: action("AUU").execute,
      decrement: action("AUD").execute,
    },
  },
  Lens: {
    ...lensPositions({ horizontal: ANY_SHIFT, vertical: ANY_SHIFT, focus: ANY_TRAVEL, zoom: ANY_TRAVEL }),
    ...lensMemories(10),
  },
  Status: {
    ...signalCommands,
    powerStatus: readOnly(
      { sub: "POWI1", standby: true, compose: (valueOf) => `POWI1=${powerStates.encode(valueOf("power"))}` },
      powerStates,
    ),
    faults: { get: firstOf(errorCodes, rz670SelfCheck) },
    runtimeHours: {
      get: firstOf(
        hoursQuery("QST", RUNTIME_HOURS, { digits: 5 }),
        hoursQuery("QVX:RTMS1", RUNTIME_HOURS, { replyPrefix: "RTMS1=" }),
        hoursQuery("QVX:RTMI0", RUNTIME_HOURS, { ...SUB_NUMBER, replyPrefix: "RTMI0=" }),
      ),
    },
    lampHours: { get: lightHours(1, firstOf(cappedLightHours(1, "lampHours"), hoursQuery("Q$L", 0, { digits: 4 }))) },
  },
};

export const menus = (): Menu[] =>
  rz670Menus("panasonic").map(({ title, commands }) => ({ title, commands: { ...commands, ...ADDITIONS[title] } }));
