import type { Menu } from "../../../catalog/command";
import type { Choices } from "../../../catalog/types/choice";
import { numberReading } from "../../../catalog/types/number";
import { textType } from "../../../catalog/types/text";
import { choice, range, readOnly, setting, SUB_NUMBER } from "../records";
import { inputListReading } from "../types/input-list";
import type { Rz670Model } from "./model";

const LINK_MODES: Choices = { auto: "0", "digital-link": "1", ethernet: "2" };
/** Later models count from 1, so that the PT-RZ670's code for Ethernet would select DIGITAL LINK on them. */
const LATER_LINK_MODES: Choices = {
  auto: "1",
  "digital-link": "2",
  ethernet: "3",
  "long-reach": ["4", "Long reach mode"],
};

const DUPLEX: Choices = {
  auto: ["0", "Auto negotiation"],
  full: ["1", "100BaseTX-Full"],
  half: ["2", "100BaseTX-Half"],
};
const LINK_STATES: Choices = { "no-link": "0", "digital-link": "1", lpm: "2", ethernet: "3" };
const HDCP_STATES: Choices = { "no-signal": "0", off: "1", on: "2" };

export const ART_NET_MODES: Choices = {
  off: "0",
  "on-2": ["2", "ON (2.*.*.*)"],
  "on-10": ["3", "ON (10.*.*.*)"],
  "on-manual": "4",
};

const signalQuality = (initial: number) => numberReading({ ...SUB_NUMBER, initial });

const interfaceBoxInputs = inputListReading([
  { code: "HD1", name: "HDMI1" },
  { code: "HD2", name: "HDMI2" },
  { code: "PC1", name: "COMPUTER1" },
  { code: "PC2", name: "COMPUTER2" },
  { code: "VID", name: "VIDEO" },
  { code: "SVD", name: "S-VIDEO" },
]);

/** These change the network port's mode, speed or address, which can cut off control over LAN. */
export const LINK_SETTING = { standby: true, confirm: true, perUnit: true };

/** Two projectors with one name or one Art-Net address cannot be told apart. */
export const IDENTITY = { standby: true, perUnit: true };

export function networkMenu(model: Rz670Model): Menu {
  const linkModes = model === "panasonic" ? LATER_LINK_MODES : LINK_MODES;
  return {
    title: "Network",
    commands: {
      projectorName: setting({ sub: "NCGS8", ...IDENTITY }, textType(12, "PROJECTOR1")),
      digitalLinkMode: choice({ label: "DIGITAL LINK mode", sub: "DKMI1", values: linkModes, ...LINK_SETTING }),
      duplexEthernet: choice({ label: "Duplex (Ethernet)", sub: "DKDI1", values: DUPLEX, ...LINK_SETTING }),
      duplexDigitalLink: choice({ label: "Duplex (DIGITAL LINK)", sub: "DKDI2", values: DUPLEX, ...LINK_SETTING }),
      digitalLinkStatus: choice({
        label: "DIGITAL LINK status",
        sub: "DKSI1",
        only: "get",
        values: LINK_STATES,
        initial: "ethernet",
        standby: true,
      }),
      digitalLinkHdcpStatus: choice({
        label: "DIGITAL LINK HDCP status",
        sub: "DKSI2",
        only: "get",
        values: HDCP_STATES,
        standby: true,
      }),
      digitalLinkSignalQualityMin: readOnly(
        { label: "DIGITAL LINK signal quality (min)", sub: "DKSI3" },
        signalQuality(-22),
      ),
      digitalLinkSignalQualityMax: readOnly(
        { label: "DIGITAL LINK signal quality (max)", sub: "DKSI4" },
        signalQuality(-19),
      ),
      digitalLinkInputs: readOnly({ label: "DIGITAL LINK inputs", sub: "DL1S1", standby: true }, interfaceBoxInputs),
      artNet: choice({ label: "Art-Net", sub: "DANI1", values: ART_NET_MODES, ...LINK_SETTING }),
      artNetStartAddress: range({ label: "Art-Net start address", sub: "DANI3", min: 1, max: 501, ...IDENTITY }),
      artNetNet: range({ label: "Art-Net net", sub: "DANI4", min: 0, max: 127, ...IDENTITY }),
      artNetSubNet: range({ label: "Art-Net sub net", sub: "DANI5", min: 0, max: 15, ...IDENTITY }),
      artNetUniverse: range({ label: "Art-Net universe", sub: "DANI6", min: 0, max: 15, ...IDENTITY }),
    },
  };
}
