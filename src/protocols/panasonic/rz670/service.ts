import type { CommandRecord, Menu } from "../../../catalog/command";
import { CALIBRATION, range } from "../records";

const wheelIndex = (sub: string): CommandRecord => range({ sub, min: 0, max: 511, initial: 256, ...CALIBRATION });

/** The query's heading and the change say `CWII0`; the query's rows say `CWII1`. */
function colorWheelIndex(): CommandRecord {
  const { get, ...changes } = wheelIndex("CWII0");
  return { ...changes, get: get && { ...get, otherwise: wheelIndex("CWII1").get } };
}

export const serviceMenu: Menu = {
  title: "Service",
  commands: {
    colorWheelIndex: colorWheelIndex(),
    phosphorWheelIndex1: wheelIndex("PWII1"),
    phosphorWheelIndex2: wheelIndex("PWII2"),
  },
};
