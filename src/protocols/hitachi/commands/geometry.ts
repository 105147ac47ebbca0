import type { Menu } from "../../../catalog/command";
import { action, choice, stepped } from "../records";

export const geometryMenu: Menu = {
  title: "Geometry and blending",
  commands: {
    geometry: choice({ type: 0x3130, mode: true, values: { keystone: "01", "corner-correction": "02", warp: "04" } }),
    keystoneHorizontal: stepped({ type: 0x200b }),
    cornerUpperLeftHorizontal: stepped({ type: 0x2121 }),
    cornerUpperLeftVertical: stepped({ type: 0x2122 }),
    cornerUpperRightHorizontal: stepped({ type: 0x2123 }),
    cornerUpperRightVertical: stepped({ type: 0x2124 }),
    cornerLowerLeftHorizontal: stepped({ type: 0x2125 }),
    cornerLowerLeftVertical: stepped({ type: 0x2126 }),
    cornerLowerRightHorizontal: stepped({ type: 0x2127 }),
    cornerLowerRightVertical: stepped({ type: 0x2128 }),
    cornerReset: action({ type: 0x2129 }),
    cornerMemory1Save: action({ type: 0x2148, confirm: true }),
    cornerMemory2Save: action({ type: 0x2149, confirm: true }),
    cornerMemory3Save: action({ type: 0x214a, confirm: true }),
    cornerMemory1Load: action({ type: 0x214b }),
    cornerMemory2Load: action({ type: 0x214c }),
    cornerMemory3Load: action({ type: 0x214d }),

    edgeBlending: choice({ type: 0x314c, mode: true, values: { off: "00", on: ["01", "manual"], camera: "02" } }),
    edgeBlendingLevel: stepped({ type: 0x3141 }),
    edgeBlendingAreaLeft: stepped({ type: 0x3148 }),
    edgeBlendingAreaRight: stepped({ type: 0x3149 }),
    edgeBlendingAreaUpper: stepped({ type: 0x314a }),
    edgeBlendingAreaLower: stepped({ type: 0x314b }),

    pictureInPicture: choice({ type: 0x2310, mode: true, values: { off: "00", "side-by-side": "01", inset: "02" } }),
    pictureInPictureSwap: action({ type: 0x2316 }),
  },
};
