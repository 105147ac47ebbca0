import type { Menu } from "../../../catalog/command";
import { action, choice, onOff, stepped } from "../records";
import type { Model } from "./model";
import { SOURCES } from "./sources";

const { rgb1, rgb2 } = SOURCES;
const off = "FF";
const MONITORED = { rgb1, rgb2, off };

export const setupMenu = ({ verticalPosition, horizontalPosition, later }: Model): Menu => ({
  title: "Setup",
  commands: {
    pictureSize: stepped({ type: 0x300a, label: "Picture size (D-ZOOM)" }),
    pictureSizeReset: action({ type: 0x7070 }),
    pictureShiftVertical: stepped({ type: 0x300b, label: "Picture shift (D-SHIFT), vertical" }),
    pictureShiftVerticalReset: action({ type: 0x7074 }),
    pictureShiftHorizontal: stepped({ type: 0x300c, label: "Picture shift (D-SHIFT), horizontal" }),
    pictureShiftHorizontalReset: action({ type: 0x7075 }),
    screenPositionVertical: verticalPosition
      ? choice({ type: 0x2009, initial: "center", values: { top: "02", center: ["00", "MIDDLE"], bottom: "01" } })
      : undefined,
    screenPositionHorizontal: horizontalPosition
      ? choice({ type: 0x201e, initial: "center", values: { left: "02", center: ["00", "MIDDLE"], right: "01" } })
      : undefined,
    keystone: stepped({ type: 0x2007 }),
    keystoneReset: action({ type: 0x700c }),
    autoEcoMode: onOff({ type: 0x3310 }),
    lampPower: choice({
      type: 0x3300,
      label: "Eco mode",
      values: { normal: ["00", "high"], eco: ["01", "low"], "intelligent-eco": "10", saver: "20" },
      further: later && {
        eco: ["01", "low", "quiet"],
        "eco-2": "02",
        "dimming-1": "03",
        "dimming-2": "04",
        "long-life-1": ["05", "75%"],
        "long-life-2": ["06", "50%"],
        "laser-normal": "30",
      },
    }),
    lightLevel: later ? stepped({ type: 0x3305 }) : undefined,
    lightDimming: later ? stepped({ type: 0x3307 }) : undefined,
    installation: choice({
      type: 0x3001,
      values: {
        "front-floor": ["00", "FRONT / DESKTOP", "front-desk"],
        "rear-floor": ["01", "REAR / DESKTOP", "rear-desk"],
        "front-ceiling": "03",
        "rear-ceiling": "02",
      },
    }),
    standbyMode: choice({
      type: 0x6001,
      standby: true,
      perUnit: true,
      warning: "cutsOffControl",
      values: { normal: "00", eco: ["01", "SAVING"] },
      further: later && { "wake-on-lan": "02", "quick-start": "10" },
    }),

    monitorOutRgb1: choice({ type: 0x20b0, label: "Monitor out, computer 1", values: { rgb1, off } }),
    monitorOutRgb2: choice({ type: 0x20b4, label: "Monitor out, computer 2", values: { rgb2, off } }),
    monitorOutSVideo: choice({ type: 0x20b2, label: "Monitor out, S-Video", values: MONITORED }),
    monitorOutVideo: choice({ type: 0x20b1, label: "Monitor out, video", values: MONITORED }),
    monitorOutHdmi1: choice({ type: 0x20b3, label: "Monitor out, HDMI", values: MONITORED }),
    monitorOutNetwork: choice({ type: 0x20bb, label: "Monitor out, LAN", values: MONITORED }),
    monitorOutUsbA: choice({ type: 0x20b6, label: "Monitor out, USB type A", values: MONITORED }),
    monitorOutUsbB: choice({ type: 0x20bc, label: "Monitor out, USB type B", values: MONITORED }),
    monitorOutStandby: choice({ type: 0x20bf, label: "Monitor out, standby", standby: true, values: MONITORED }),
  },
});
