import type { Menu } from "../../../catalog/command";
import { audioMenu } from "./audio";
import { basicMenu } from "./basic";
import { geometryMenu } from "./geometry";
import { imageMenu } from "./image";
import { inputMenu } from "./input";
import { lensMenu } from "./lens";
import type { Model } from "./model";
import { networkMenu } from "./network";
import { optionMenu } from "./option";
import { pictureMenu } from "./picture";
import { screenMenu } from "./screen";
import { setupMenu } from "./setup";
import { signalMenu } from "./signal";

const menusOf = (model: Model): readonly Menu[] => [
  basicMenu(model),
  pictureMenu(model),
  imageMenu(model),
  inputMenu,
  setupMenu(model),
  ...(model.later ? [lensMenu, geometryMenu, signalMenu] : []),
  audioMenu,
  screenMenu,
  optionMenu(model),
  networkMenu(model),
];

const TRAITS: Readonly<Record<string, Model>> = {
  "CP-DW25WN": { horizontalPosition: true },
  hitachi: { verticalPosition: true, horizontalPosition: true, later: true },
};

export const menus = (model: string): readonly Menu[] => menusOf(TRAITS[model] ?? { verticalPosition: true });
