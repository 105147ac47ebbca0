import type { Menu } from "../../../catalog/command";
import type { Choices } from "../../../catalog/types/choice";
import { action, choice, counter, onOff, stepped } from "../records";
import { hoursInTwoParts } from "./hours";
import type { Model } from "./model";
import { SOURCES } from "./sources";

const BUTTON_FUNCTIONS: Choices = {
  ...SOURCES,
  slideshow: "22",
  "my-image": "16",
  messenger: "25",
  information: "10",
  "my-memory": "12",
  "active-iris": "15",
  "picture-mode": "13",
  "filter-reset": "14",
  "av-mute": "19",
  template: "1B",
  "d-zoom": "1C",
  "d-shift": "1D",
  resolution: "1E",
  "microphone-volume": ["36", "MIC VOLUME"],
  "eco-mode": "37",
  "saver-mode": "39",
};

/** A unit is deaf to a remote control whose frequency is off. */
const REMOTE_FREQUENCY = { perUnit: true, warning: "cutsOffControl" } as const;

export const optionMenu = ({ later }: Model): Menu => ({
  title: "Option",
  commands: {
    signalSearch: onOff({ type: 0x2016, label: "Auto search" }),
    directPowerOn: onOff({ type: 0x3120 }),
    noSignalShutOff: stepped({ type: 0x3110, label: "Auto power off", unit: "min" }),
    usbBMode: choice({ type: 0x2650, label: "USB type B", values: { mouse: "00", "usb-display": "01" } }),
    lampHours: later
      ? hoursInTwoParts(0x1090, 0x109e, 1234)
      : counter({ type: 0x1090, standby: true, unit: "h", initial: 1234 }),
    lampHours2: later ? hoursInTwoParts(0x1190, 0x1191, 1234) : undefined,
    lampHoursReset: action({ type: 0x7030, confirm: true }),
    filterHours: later
      ? hoursInTwoParts(0x10a0, 0x109f, 321)
      : counter({ type: 0x10a0, standby: true, unit: "h", initial: 321 }),
    filterHoursReset: action({ type: 0x7040, confirm: true }),
    myButton1: choice({ type: 0x3600, values: BUTTON_FUNCTIONS }),
    myButton2: choice({ type: 0x3601, values: BUTTON_FUNCTIONS }),
    mySource: choice({ type: 0x3620, values: SOURCES }),
    remoteFrequencyNormal: onOff({ type: 0x2630, ...REMOTE_FREQUENCY, initial: true }),
    remoteFrequencyHigh: onOff({ type: 0x2631, ...REMOTE_FREQUENCY, initial: true }),
  },
});
