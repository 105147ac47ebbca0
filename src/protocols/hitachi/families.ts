import { menusIn, type Family } from "../family";

const common = { connections: ["serial", "tcp", "lan"], menus: menusIn("./hitachi/commands/menus") } as const;

export const families: readonly Family[] = [
  {
    ...common,
    id: "cp-d27wn",
    title: "Hitachi CP-D27WN, CP-D32WN and CP-DW25WN",
    models: ["CP-D27WN", "CP-D32WN", "CP-DW25WN"],
  },
  {
    ...common,
    id: "hitachi",
    title: "Other Hitachi and Maxell projectors",
    models: ["hitachi"],
    alsoServes: /^(MAXELL )?(CP|LP|MP|MC)[- ]?[A-Z]{1,3}\d/,
    passesOn: /^[\dA-F]{2}$/,
  },
];
