import type { Menu } from "../../../catalog/command";
import type { Choices } from "../../../catalog/types/choice";
import { fieldsType } from "../../../catalog/types/composite";
import { numberListType } from "../../../catalog/types/number";
import type { ValueType } from "../../../catalog/value";
import { choice, readOnly, setting } from "../records";
import { edidResolution } from "../rz670/image/edid";

const frequency = numberListType([24, 25, 30, 48, 50, 60], { digits: 4, scale: 100, unit: "Hz", initial: 60 });
const fields = fieldsType({ resolution: edidResolution, frequency });

/** `{ resolution: "1920x1080p", frequency: 60 }` is `1920:1080:p:6000` on the wire. */
const timing: ValueType = {
  ...fields,
  encode: (value) => fields.encode(value).replace(",", ":"),
  decode: (wire) => fields.decode(wire.replace(/:(?=[^:]*$)/, ",")),
};

/** The resolution and frequency as one setting, and those that the input offers at present. */
const timingCommands = (name: string, input: string, key: string): Menu["commands"] => ({
  [`${name}EdidTiming`]: setting({ sub: `ED${key}`, label: `${input} EDID resolution and frequency` }, timing),
  [`${name}EdidStatus`]: readOnly({ sub: `ES${key}`, label: `${input} EDID status` }, timing),
});

const EDIDS: Choices = { "4k-60p": ["0", "EDID1:4K/60p"], "4k-30p": ["1", "EDID2:4K/30p"], "2k": ["2", "EDID3:2K"] };

export const signalCommands: Menu["commands"] = {
  hdmiEdidSelect: choice({ sub: "HESI1", label: "HDMI EDID select", values: EDIDS, mode: true }),
  digitalLinkEdidSelect: choice({ sub: "LESI1", label: "DIGITAL LINK EDID select", values: EDIDS, mode: true }),
  ...timingCommands("rgb2", "RGB2", "GS2"),
  ...timingCommands("dvi", "DVI", "DS1"),
  ...timingCommands("hdmi", "HDMI", "HS1"),
  ...timingCommands("digitalLink", "DIGITAL LINK", "LS1"),
  sdiResolution: choice({
    sub: "SRSI1",
    label: "SDI resolution",
    values: {
      auto: "0",
      "720x480i": "1",
      "720x576i": "2",
      "1280x720p": "3",
      "1920x1080i": "5",
      "1920x1080p": "6",
      "1920x1080sf": "7",
      "2048x1080p": "9",
    },
  }),
  systemSelectorSdi: choice({
    set: "VXX:SYSS1=1:1:",
    get: "QVX:SYSS1=1:1",
    printed: { set: "VXX:SYSS1", get: "QVX:SYSS1" },
    replyPrefix: "SYSS1=1:1:",
    label: "System selector SDI",
    values: { auto: "00000", rgb: "00001", "ypbpr-4:4:4": "00002", "ypbpr-4:2:2": "00003" },
  }),
};
