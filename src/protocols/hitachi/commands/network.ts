import type { Menu } from "../../../catalog/command";
import { action, choice, onOff } from "../records";
import type { Model } from "./model";

export const networkMenu = ({ later }: Model): Menu => ({
  title: "Network",
  commands: {
    myImage: choice({
      type: 0x3500,
      values: { off: "00", "image-1": "01", "image-2": "02", "image-3": "03", "image-4": "04" },
    }),
    myImage1Delete: action({ type: 0x3501, confirm: true }),
    myImage2Delete: action({ type: 0x3502, confirm: true }),
    myImage3Delete: action({ type: 0x3503, confirm: true }),
    myImage4Delete: action({ type: 0x3504, confirm: true }),
    amxDiscovery: later ? onOff({ type: 0x1b30, label: "AMX device discovery" }) : undefined,
  },
});
