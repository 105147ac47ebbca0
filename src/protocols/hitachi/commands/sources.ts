import type { Choices } from "../../../catalog/types/choice";

/** An input has the same code in every item that names one. */
export const SOURCES = {
  rgb1: ["00", "COMPUTER IN1", "Computer 1", "Computer", "RGB"],
  rgb2: ["04", "COMPUTER IN2", "Computer 2"],
  hdmi1: ["03", "HDMI"],
  "s-video": "02",
  video: "01",
  "usb-a": ["06", "USB TYPE A"],
  network: ["0B", "LAN"],
  "usb-b": ["0C", "USB TYPE B"],
} as const satisfies Choices;

export const LATER_SOURCES: Choices = {
  component: "05",
  dvi: ["09", "DVI-D"],
  hdmi2: "0D",
  hdbaset: ["11", "DIGITAL LINK"],
  sdi: "12",
  displayport: "13",
};
