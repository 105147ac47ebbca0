import type { Choices } from "../../../catalog/types/choice";
import { MODEL_TRAITS, type Rz670Model } from "./model";

/** The terminals of other Panasonic models, which only the generic model offers. */
const OTHER_TERMINALS: Choices = {
  hdmi2: "HD2",
  sdi2: "SD2",
  displayport: "DP1",
  video: "VID",
  "s-video": ["SVD", "Y/C"],
  component: "CP1",
  network: ["NWP", "Network/USB"],
  "memory-viewer": "MV1",
  "usb-display": "UD1",
};

/** The projector's own inputs. */
export function terminals(model: Rz670Model): Choices {
  return {
    rgb1: ["RG1", "Computer 1", "Computer", "RGB"],
    rgb2: ["RG2", "Computer 2"],
    dvi: ["DVI", "DVI-D"],
    hdmi1: ["HD1", "HDMI"],
    ...(MODEL_TRAITS[model].sdi && { sdi: ["SD1", "SDI 1"] }),
    ...(model === "panasonic" && OTHER_TERMINALS),
    "digital-link": ["DL1", "HDBaseT"],
  };
}

/** The inputs of an interface box on DIGITAL LINK. */
export const DIGITAL_LINK_INPUTS: Choices = {
  "digital-link-hdmi1": "DL1:HD1",
  "digital-link-hdmi2": "DL1:HD2",
  "digital-link-computer1": ["DL1:PC1", "DIGITAL LINK RGB1"],
  "digital-link-computer2": ["DL1:PC2", "DIGITAL LINK RGB2"],
  "digital-link-s-video": "DL1:SVD",
  "digital-link-video": "DL1:VID",
};
