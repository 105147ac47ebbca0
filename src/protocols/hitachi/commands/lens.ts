import type { CommandRecord, Menu } from "../../../catalog/command";
import { numberListType } from "../../../catalog/types/number";
import { lensMoveType, type LensMotor } from "../../common-records";
import { bodyStart, typeCode } from "../body";
import { action, counter, nudged, numbered, operation, slotCodes, stepped, type Item } from "../records";

const MOTORS = { lensFocus: 0x2400, lensZoom: 0x2401, lensShiftVertical: 0x2402, lensShiftHorizontal: 0x2403 };
const SLOT = { type: 0x2407, count: 3, firstCode: 0x00 };

/** A motor has one step each way, whatever the speed asked for. */
function move(motor: LensMotor): CommandRecord {
  const type = MOTORS[motor];
  const moves = lensMoveType(motor, [bodyStart("increment", type)], [bodyStart("decrement", type)]);
  return {
    ...nudged({ type, momentary: true }),
    set: { codes: [typeCode(type)], body: "", type: moves, standby: false },
  };
}

/** The motor's own Get, and its steps. Its code stays the move's. */
const position = (motor: LensMotor): CommandRecord => stepped({ type: MOTORS[motor], perUnit: true, codes: [] });

/** `execute` acts on the slot that is chosen, and `set` chooses one first. */
function onSlot(item: Item): CommandRecord {
  const choose = operation(SLOT, "set");
  const act = operation(item, "execute");
  const slots = Array.from({ length: SLOT.count }, (_, index) => index + 1);
  const type = { ...numberListType(slots), ...slotCodes(SLOT) };
  return {
    ...action(item),
    set: {
      ...choose,
      codes: act.codes,
      type,
      *perform(slot) {
        yield choose.body + type.encode(Number(slot));
        yield act.body;
      },
    },
  };
}

export const lensMenu: Menu = {
  title: "Lens",
  commands: {
    lensPositionHorizontal: position("lensShiftHorizontal"),
    lensPositionVertical: position("lensShiftVertical"),
    lensPositionFocus: position("lensFocus"),
    lensPositionZoom: position("lensZoom"),
    lensFocus: move("lensFocus"),
    lensZoom: move("lensZoom"),
    lensShiftVertical: move("lensShiftVertical"),
    lensShiftHorizontal: move("lensShiftHorizontal"),
    lensHomePosition: action({ type: 0x2404, label: "Center the lens shift" }),
    lensMemorySlot: numbered({ ...SLOT, label: "Lens memory, chosen slot" }),
    lensMemoryLoad: onSlot({ type: 0x2408 }),
    lensMemorySave: onSlot({ type: 0x2409, confirm: true }),
    lensMemoryDelete: onSlot({ type: 0x240a, confirm: true }),
    lensMemoryFocus: counter({ type: 0x240b }),
    lensMemoryZoom: counter({ type: 0x240c }),
    lensMemoryShiftVertical: counter({ type: 0x240d }),
    lensMemoryShiftHorizontal: counter({ type: 0x240e }),
    lensMemoryLensType: counter({ type: 0x240f }),
  },
};
