import type { CommandRecord } from "../../catalog/command";
import { choiceType, type Choices } from "../../catalog/types/choice";
import { choice } from "./records";

/** Each motor's number in the binary command, its subcommand, and its plus and minus directions. */
const MOTORS = {
  shiftHorizontal: { number: "00", sub: "LNSI2", directions: ["right", "left"] },
  shiftVertical: { number: "01", sub: "LNSI3", directions: ["up", "down"] },
  focus: { number: "02", sub: "LNSI4", directions: ["forward", "backward"] },
  zoom: { number: "03", sub: "LNSI5", directions: ["in", "out"] },
} as const;

export type LensMotor = keyof typeof MOTORS;

const SPEEDS = ["slow", "normal", "fast"];
const HOME: Choices = { "home-start": ["8001", "home"], "home-cancel": "8000" };

/** Both commands spell a move as two digits of speed and two of direction. */
function moves(motor: LensMotor): Choices {
  return Object.fromEntries(
    SPEEDS.flatMap((speed, speedCode) =>
      MOTORS[motor].directions.map((direction, directionCode) => [
        `${direction}-${speed}`,
        [`0${speedCode}0${directionCode}`, ...[`${speed}:`, speed].map((word) => word + (directionCode ? "-" : "+"))],
      ]),
    ),
  );
}

/** One step of a lens motor, by the text command. */
export function lensMove(motor: LensMotor): CommandRecord {
  return choice({ sub: MOTORS[motor].sub, only: "set", values: moves(motor), closed: true, momentary: true });
}

/** One step of a lens motor, by the binary command. `home` adds starting and cancelling the move to the home position. */
export function binaryLensMove(motor: LensMotor, { home = false } = {}): CommandRecord {
  const type = choiceType({ ...moves(motor), ...(home && HOME) }, { closed: true });
  const body = `B17C${MOTORS[motor].number}`;
  return { momentary: true, set: { codes: ["B17C"], body, type, binary: true, standby: false } };
}
