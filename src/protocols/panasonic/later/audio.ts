import type { CommandRecord } from "../../../catalog/command";
import type { Choices } from "../../../catalog/types/choice";
import { choice, onOff } from "../records";

const SOCKETS: Choices = { "audio-in1": "0", "audio-in2": "1", "audio-in3": "2" };

/** Where an input takes its sound from. `own` is the sound that comes with a digital input's picture. */
export const audioIn = (sub: string, input: string, own: Choices = {}): CommandRecord =>
  choice({ sub, label: `Audio in for ${input}`, values: { ...own, ...SOCKETS } });

export const audioCommands = {
  audioInStandby: onOff({ sub: "ASBI0", mode: true, standby: "get" }),
  audioInRgb1: audioIn("AINI0", "Computer 1"),
  audioInRgb2: audioIn("AINI1", "Computer 2"),
  audioInVideo: audioIn("AINI4", "Video"),
  audioInHdmi1: audioIn("AINI3", "HDMI1", { hdmi1: ["3", "HDMI1 audio in"] }),
  audioInHdmi2: audioIn("AINI7", "HDMI2", { hdmi2: ["3", "HDMI2 audio in"] }),
  audioInDigitalLink: audioIn("AINI8", "DIGITAL LINK", { "digital-link": ["5", "DIGITAL LINK audio in"] }),
};
