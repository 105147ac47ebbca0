import type { Menu } from "../../../catalog/command";
import type { Choices } from "../../../catalog/types/choice";
import { choice } from "../records";
import { SDI_BIT_DEPTHS, SDI_LEVELS, SDI_MAPPINGS } from "../rz670/image/input-signals";
import { SDI_SYSTEMS, systemSelectorSdi } from "../rz670/image/picture";
import type { ModelTraits } from "./model";

const DUAL_LINK_SYSTEMS: Choices = { "2k-24p-rgb": "31", "2k-24sf-rgb": "32", "2k-24p-xyz": "41", "2k-24sf-xyz": "42" };

const SECOND_GENERATION_SYSTEMS: Choices = {
  "1080-50p-rgb": "27",
  "1080-60p-rgb": "28",
  "2k-50p-rgb": "37",
  "2k-60p-rgb": "38",
  "2k-48p-rgb": "39",
  "2k-50p": ["57", "2K/50p YPbPr"],
  "2k-60p": ["58", "2K/60p YPbPr"],
};

export const sdiSystems = ({ second }: ModelTraits): Menu["commands"] => ({
  systemSelectorSdi: systemSelectorSdi({
    ...SDI_SYSTEMS,
    ...DUAL_LINK_SYSTEMS,
    ...(second && SECOND_GENERATION_SYSTEMS),
  }),
});

export const signalCommands = ({ second, flagship }: ModelTraits): Menu["commands"] => ({
  // The other lists count these from 1.
  dviEdid: choice({
    set: "OED",
    get: "QED",
    label: "DVI EDID",
    mode: true,
    standby: true,
    values: { edid1: "0", edid2: ["1", "EDID2(PC)"], edid3: "2" },
  }),
  ...(flagship && {
    sdiLink: choice({
      sub: "SLKI1",
      label: "SDI link",
      mode: true,
      values: { "single-link": "0", "dual-link": "1", ...(second && { auto: "2" }) },
    }),
    sdi2SignalLevel: choice({ sub: "SSLI2", label: "SDI2 signal level", standby: true, values: SDI_LEVELS }),
    sdiDualLinkSignalLevel: choice({
      sub: "SSLI3",
      label: "SDI dual link signal level",
      standby: true,
      values: SDI_LEVELS,
    }),
    sdiDualLinkBitDepth: choice({ sub: "SBTI3", label: "SDI dual link bit depth", values: SDI_BIT_DEPTHS }),
  }),
  ...(flagship &&
    second && {
      sdi2BitDepth: choice({ sub: "SBTI2", label: "SDI2 bit depth", values: SDI_BIT_DEPTHS }),
      sdi2Mapping: choice({ sub: "SGMI2", label: "3G-SDI2 mapping", values: SDI_MAPPINGS }),
    }),
});
