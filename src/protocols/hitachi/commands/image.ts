import type { Menu } from "../../../catalog/command";
import { action, choice, stepped } from "../records";
import type { Model } from "./model";

export const imageMenu = ({ later }: Model): Menu => ({
  title: "Image",
  commands: {
    aspect: choice({
      type: 0x2008,
      mode: true,
      values: { normal: "10", "4:3": "00", "16:9": "01", "16:10": "0A", "14:9": "09", native: "08" },
      further: later && { zoom: "30" },
    }),
    overscan: stepped({ type: 0x2209 }),
    overscanReset: action({ type: 0x7027 }),
    shiftVertical: stepped({ type: 0x2100, label: "Vertical position" }),
    shiftVerticalReset: action({ type: 0x7002 }),
    shiftHorizontal: stepped({ type: 0x2101, label: "Horizontal position" }),
    shiftHorizontalReset: action({ type: 0x7003 }),
    clockPhase: stepped({ type: 0x2103, label: "Horizontal phase" }),
    dotClock: stepped({ type: 0x2102, label: "Horizontal size" }),
    dotClockReset: action({ type: 0x7004 }),
    autoSetup: action({ type: 0x200a, label: "Auto adjust" }),
  },
});
