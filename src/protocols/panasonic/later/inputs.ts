import type { Choices } from "../../../catalog/types/choice";
import { DIGITAL_LINK_INPUTS, terminals } from "../rz670/inputs";

/** The terminals of the later lists, and those of an interface box. */
export const INPUTS: Choices = { ...terminals("panasonic"), ...DIGITAL_LINK_INPUTS };

/** `slot1-hdmi2` is `AU1,HD2`. */
const board = (slot: number, name: string, code: string, numbers: readonly number[]): Record<string, string> =>
  Object.fromEntries(numbers.map((number) => [`slot${slot}-${name}${number}`, `AU${slot},${code}${number}`]));

/** SDI counts from 1 in each slot. The other boards count on across the slots. */
const slotInputs = (slot: number, counted: readonly number[]): Record<string, string> => ({
  ...board(slot, "sdi", "SD", [1, 2, 3, 4]),
  ...board(slot, "optical", "OP", [1, 2]),
  ...board(slot, "hdmi", "HD", counted),
  ...board(slot, "dvi", "DV", counted),
  ...board(slot, "displayport", "DP", counted),
});

/** The boards in the two numbered slots, then those in the one SDM slot of newer models. */
const SLOT_CODES = {
  ...slotInputs(1, [1, 2]),
  ...slotInputs(2, [3, 4]),
  "slot-sdi": "DM1,SD1",
  "slot-digital-link": "DM1,DL1",
  "slot-pressit": "DM1,WP1",
  "slot-third-party": "DM1,TP1",
};

/** A slot's input is reported by its code, which saved flows compare with. Its name is taken too. */
export const SLOT_INPUTS: Choices = Object.fromEntries(
  Object.entries(SLOT_CODES).map(([name, code]) => [code, [code, name]]),
);
