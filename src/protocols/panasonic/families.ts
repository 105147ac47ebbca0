import { menusIn, type Family } from "../family";
import type { Rz670Model } from "./rz670/model";

/** Each row of the PT-LB360 manual's table: the global name, then the same projector's names in Japan and China. */
const LB360_MODELS = [
  ["PT-LW330", "PT-LW330J", "PT-XW331C", "PT-UW332C"],
  ["PT-LW280", "PT-LW280J", "PT-XW281C", "PT-UW282C"],
  ["PT-LB360", "PT-LB360J", "PT-X361C", "PT-UX363C"],
  ["PT-LB330", "PT-LB330J", "PT-X331C", "PT-X330C", "PT-UX333C"],
  ["PT-LB300", "PT-X303C"],
  ["PT-LB280", "PT-X281C", "PT-UX283C"],
  ["PT-TW341R", "PT-TW341RJ"],
  ["PT-TW340", "PT-XW3232STC"],
  ["PT-TW250", "PT-XW2731STC"],
  ["PT-TX400", "PT-X3530STC"],
  ["PT-TX310", "PT-X3230STC"],
  ["PT-TX210", "PT-X2730STC"],
];

/** Each column of the PT-DZ21K2's list: the global name, then the same projector's name in China. */
const DZ21K_MODELS = [
  ["PT-DZ21K2", "PT-SDZ21K2C"],
  ["PT-DS20K2", "PT-DZ20K2", "PT-SDZ20K2C"],
  ["PT-DZ16K2", "PT-SDZ18K2C"],
  ["PT-DW17K2", "PT-SDW17K2C"],
  ["PT-DZ21K", "PT-SDZ21KC"],
  ["PT-DS20K", "PT-SDZ20KC"],
  ["PT-DZ16K", "PT-SDZ18KC"],
  ["PT-DW17K", "PT-SDW17KC"],
];

/** Only the names that no other make uses count without their `PT-`. */
const LCD_SERIES = /^PT[-\s]?(?:[ELMTV][A-Z]*|B[MWXZ][WXZ]?|F[WX]?|SL[WXZ]|SMZ|U[WX]|XW?)\d|^(?:VM[WXZ]|[EMV]Z)\d/;

const NETWORKED = { connections: ["serial", "tcp", "lan"], addressed: true } as const;

export const families: readonly Family[] = [
  {
    id: "pt-rz670",
    title: "Panasonic PT-RZ670 family",
    models: ["PT-RZ670", "PT-RW630", "PT-FRZ68C", "PT-FRW63C", "PT-FRX70C"] satisfies Rz670Model[],
    ...NETWORKED,
    menus: menusIn("./panasonic/rz670/menus"),
  },
  {
    id: "pt-rz120",
    title: "Panasonic PT-RZ120 family",
    models: ["PT-RZ120", "PT-FRZ120C"],
    ...NETWORKED,
    menus: menusIn("./panasonic/rz120/menus"),
  },
  {
    id: "pt-rz570",
    title: "Panasonic PT-RZ570 family",
    models: ["PT-RZ570", "PT-RZ575"],
    ...NETWORKED,
    menus: menusIn("./panasonic/rz570/menus"),
  },
  {
    id: "pt-dz21k2",
    title: "Panasonic PT-DZ21K2 family",
    models: DZ21K_MODELS.flat(),
    ...NETWORKED,
    menus: menusIn("./panasonic/dz21k2/menus"),
  },
  {
    id: "pt-vz580",
    title: "Panasonic PT-VZ580 family",
    models: ["PT-VZ580", "PT-VW540", "PT-VX610", "PT-VZ585N", "PT-VW545N", "PT-VX615N"],
    ...NETWORKED,
    menus: menusIn("./panasonic/vz580/menus"),
  },
  {
    id: "pt-d5700",
    title: "Panasonic PT-D5700 family",
    models: ["PT-D5700", "PT-D5700L", "PT-DW5100", "PT-DW5100L", "PT-D4000"],
    ...NETWORKED,
    menus: menusIn("./panasonic/d5700/menus"),
  },
  {
    id: "pt-f300",
    title: "Panasonic PT-F300 family",
    models: ["PT-F300", "PT-F300NT", "PT-FW300", "PT-FW300NT"],
    connections: ["serial", "tcp"],
    menus: menusIn("./panasonic/f300/menus"),
  },
  {
    id: "pt-lb360",
    title: "Panasonic PT-LB360 family",
    models: LB360_MODELS.flat(),
    connections: ["serial", "tcp"],
    menus: menusIn("./panasonic/lb360/menus"),
  },
  {
    id: "panasonic",
    title: "Panasonic (other models)",
    models: ["panasonic", "panasonic-lcd", "PT-RQ35K", "PT-RQ35K2", "PT-RZ34K2", "PT-RZ330"],
    alsoServes: /^PT[-\s]?[A-Z]+\d/,
    standIns: { "panasonic-lcd": LCD_SERIES },
    ...NETWORKED,
    // A number, or up to three codes of three characters: 23, +00007, HD3, AU1,HD1, DM1,DL1:PC1.
    passesOn: /^(?:[+-]?\d{1,5}|[A-Z\d]{3}(?:[,:][A-Z\d]{3}){0,2})$/,
    menus: menusIn("./panasonic/generic-menus"),
  },
];
