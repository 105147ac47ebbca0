import type { Menu } from "../../../catalog/command";
import { powerType, shutterType } from "../../../catalog/types/choice";
import { numberListType } from "../../../catalog/types/number";
import { choice, onOff, readOnly, setting, stepped } from "../records";
import { errorStatus } from "./faults";
import type { Model } from "./model";
import { LATER_SOURCES, SOURCES } from "./sources";

export const basicMenu = ({ later }: Model): Menu => ({
  title: "Basic control",
  commands: {
    power: setting({ type: 0x6000, standby: true }, powerType({ off: "00", on: "01", cooling: "02" })),
    input: choice({
      type: 0x2000,
      values: later ? { ...SOURCES, ...LATER_SOURCES } : SOURCES,
      further: later && { bnc: "07", video2: "0A", hdmi3: "0E" },
    }),
    shutter: setting({ type: 0x3020, label: "Shutter (blank)" }, shutterType("00", "01")),
    shade: later ? onOff({ type: 0x2405 }) : undefined,
    shadeTimer: later ? setting({ type: 0x2406 }, numberListType([1, 3, 6], { unit: "h", digits: 2 })) : undefined,
    avMute: later ? onOff({ type: 0x20a0, label: "AV mute" }) : undefined,
    freeze: onOff({ type: 0x3002, offLabels: ["NORMAL"], onLabels: ["FREEZE"] }),
    digitalZoom: stepped({ type: 0x3007, label: "Magnify" }),
    digitalZoomPositionHorizontal: stepped({ type: 0x3010, label: "Magnify position, horizontal" }),
    digitalZoomPositionVertical: stepped({ type: 0x3011, label: "Magnify position, vertical" }),
    faults: readOnly({ type: 0x6020, standby: true }, errorStatus(later)),
  },
});
