import type { Limits } from "../tailor";

/** What the list's columns give a chassis, in both generations. Each pair is vertical, then horizontal. */
interface Chassis {
  readonly sdiInputs: 0 | 1 | 2;
  readonly blanking: readonly [number, number];
  readonly corners: readonly [number, number];
  readonly windowReach: readonly [number, number];
  readonly screenFormats: readonly string[];
  readonly screenVertical?: Limits;
  readonly screenHorizontal?: Limits;
}

const DZ21K: Chassis = {
  sdiInputs: 2,
  blanking: [599, 959],
  corners: [300, 480],
  windowReach: [580, 928],
  screenFormats: ["16:10", "16:9", "4:3"],
  screenVertical: { min: -60, max: 60 },
  screenHorizontal: { min: -160, max: 160 },
};

const DS20K: Chassis = {
  sdiInputs: 2,
  blanking: [524, 699],
  corners: [263, 350],
  windowReach: [505, 668],
  screenFormats: ["16:9", "4:3"],
  screenVertical: { min: -132, max: 131 },
};

const DZ16K: Chassis = {
  sdiInputs: 1,
  blanking: [539, 959],
  corners: [270, 480],
  windowReach: [520, 928],
  screenFormats: ["16:9", "4:3"],
  screenHorizontal: { min: -240, max: 239 },
};

const DW17K: Chassis = {
  sdiInputs: 0,
  blanking: [383, 682],
  corners: [270, 480],
  windowReach: [364, 651],
  screenFormats: [],
};

export interface ModelTraits extends Chassis {
  /** Its name has a 2 after the K. */
  readonly second: boolean;
  /** A DZ21K or DS20K: it has 3D, dual-link SDI and the corrections that a computer loads. */
  readonly flagship: boolean;
  /** All but the first DW17K, which has the plain keystone menu. */
  readonly geometry: boolean;
}

/** The number in the name tells the chassis. In China the DZ16K is an SDZ18K. */
const CHASSIS: Readonly<Record<string, Chassis>> = { 21: DZ21K, 20: DS20K, 16: DZ16K, 18: DZ16K, 17: DW17K };

export function modelTraits(model: string): ModelTraits {
  const chassis = CHASSIS[/\d\d/.exec(model)?.[0] ?? ""] ?? DZ21K;
  const second = model.includes("K2");
  return { ...chassis, second, flagship: chassis.sdiInputs === 2, geometry: second || chassis !== DW17K };
}
