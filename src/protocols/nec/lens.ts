import type { CommandRecord, Menu, Traits } from "../../catalog/command";
import type { Reading } from "../../catalog/value";
import { lensMoveType, modelRangeType, slotType, type LensMotor } from "../common-records";
import { action, binaryNumber, change, dataOf, field, query } from "./records";

const MOTORS = { lensZoom: "00", lensFocus: "01", lensShiftHorizontal: "02", lensShiftVertical: "03" };

/** The three speeds drive the motor for a quarter, a half and a whole second. */
function drive(motor: LensMotor): CommandRecord {
  const type = lensMoveType(motor, ["03", "02", "01"], ["FD", "FE", "FF"], { stop: "00" });
  return { momentary: true, set: change(`053:${MOTORS[motor]}`, `0218${MOTORS[motor]}`, type) };
}

/** A position counts the steps of one lens mount's motors, so it says nothing about another unit's picture. */
function position(motor: LensMotor): CommandRecord {
  const target = MOTORS[motor];
  const type = binaryNumber(modelRangeType, 2);
  return {
    perUnit: true,
    set: change(`053-2:${target}`, `021D${target}00`, type),
    get: query(`053-1:${target}`, `021C${target}00`, field(type, { at: 6, bytes: 2, around: `${target}00FF7F0080` })),
  };
}

const profiles = slotType(2, (slot) => `0${slot - 1}`);
const CHOOSE_PROFILE = "0227";

/** A slot is a profile of the reference lens memory, which is chosen first. */
function memory(operation: string, traits?: Traits): CommandRecord {
  const body = `021F${operation}`;
  return {
    ...traits,
    set: {
      ...change(`053-4:${operation}`, `${body} `, slotType(2, String)),
      *perform(slot = 1) {
        yield CHOOSE_PROFILE + profiles.encode(slot);
        yield body;
      },
    },
  };
}

const moving: Reading = {
  initial: false,
  encode: (value) => (value ? "01" : "00"),
  decode: (wire) => (parseInt(wire, 16) & 0x1f) !== 0,
};

export const lensMenu: Menu = {
  title: "Lens",
  commands: {
    lensShiftHorizontal: drive("lensShiftHorizontal"),
    lensShiftVertical: drive("lensShiftVertical"),
    lensFocus: drive("lensFocus"),
    lensZoom: drive("lensZoom"),
    lensPositionHorizontal: position("lensShiftHorizontal"),
    lensPositionVertical: position("lensShiftVertical"),
    lensPositionFocus: position("lensFocus"),
    lensPositionZoom: position("lensZoom"),
    lensStop: action("053-2:FF", "021DFF000000"),
    lensMoving: { get: query("053-7", "022200", field(moving, { at: 1, bytes: 1 })) },
    lensMemoryLoad: memory("00"),
    lensMemorySave: memory("01", { confirm: true }),
    lensMemoryDelete: memory("02", { confirm: true }),
    lensProfile: {
      perUnit: true,
      set: change("053-10", CHOOSE_PROFILE, profiles),
      get: query("053-11", "0228", field(profiles, { at: 0, bytes: 1, around: dataOf("", 2) })),
    },
    signalLensMemoryLoad: action("053-3:00", "021E00"),
    signalLensMemorySave: action("053-3:01", "021E01", { confirm: true }),
    signalLensMemoryDelete: action("053-3:02", "021E02", { confirm: true }),
  },
};
