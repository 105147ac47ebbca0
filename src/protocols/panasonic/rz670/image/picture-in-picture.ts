import type { Menu } from "../../../../catalog/command";
import { switchType, type Choices } from "../../../../catalog/types/choice";
import { rangeType } from "../../../../catalog/types/number";
import type { ValueType } from "../../../../catalog/value";
import { choice, range } from "../../records";
import type { ModelTraits } from "../model";
import { sharedReply, tagged } from "./shared-reply";

const WINDOWS: Choices = { "main-window": ["0", "main"], "sub-window": ["1", "sub"] };
const INPUTS: Choices = {
  rgb1: ["RG1", "Computer 1", "Computer", "RGB"],
  rgb2: ["RG2", "Computer 2"],
  dvi: ["DVI", "DVI-D"],
  hdmi1: ["HD1", "HDMI"],
};
const SDI_INPUT: Choices = { sdi: ["SD1", "SDI1"] };

const SIZE = { min: 10, max: 100, initial: 50 };
const reportedSize = rangeType({ ...SIZE, digits: 3 });
const SIZE_FIELDS = {
  interlocked: switchType("OF", "ON"),
  vertical: tagged(reportedSize, "V"),
  horizontal: tagged(reportedSize, "H"),
  both: tagged(reportedSize, "HV", "VH"),
};

const offset = (limit: number): ValueType => rangeType({ min: -limit, max: limit, digits: 3, sign: "always" });

interface Windows {
  readonly inputs: Choices;
  /** How far a window moves from the middle, up or down and sideways. */
  readonly reach: readonly [vertical: number, horizontal: number];
  /** The digits of a size in a change. A reply always has three. */
  readonly sizeDigits: number;
}

export const pictureInPictureMenu = ({ panel, sdi }: ModelTraits): Menu => ({
  title: "Picture in picture",
  commands: pictureInPictureCommands({
    inputs: { ...INPUTS, ...(sdi && SDI_INPUT) },
    reach: panel ? [600, 960] : [999, 999],
    sizeDigits: 1,
  }),
});

export function pictureInPictureCommands({ inputs, reach, sizeDigits }: Windows): Menu["commands"] {
  const size = rangeType({ ...SIZE, digits: sizeDigits });
  const vertical = offset(reach[0]);
  const horizontal = offset(reach[1]);
  const positionFields = { vertical: tagged(vertical, "V"), horizontal: tagged(horizontal, "H") };

  const mainSize = sharedReply("pictureInPictureMainSize", "QSM", SIZE_FIELDS);
  const mainPosition = sharedReply("pictureInPictureMainPosition", "QPA", positionFields);
  const subSize = sharedReply("pictureInPictureSubSize", "QSS", SIZE_FIELDS);
  const subPosition = sharedReply("pictureInPictureSubPosition", "QPS", positionFields);

  return {
    pictureInPicture: choice({
      set: "OPP",
      get: "QPP",
      mode: true,
      standby: true,
      values: { off: "0", user1: "1", user2: "2", user3: "3" },
    }),

    pictureInPictureMainInput: choice({ set: "MSI", get: "QIM", values: inputs }),
    pictureInPictureMainSize: mainSize.whole,
    pictureInPictureMainSizeInterlocked: mainSize.part("interlocked", "MSL", switchType()),
    pictureInPictureMainSizeBoth: mainSize.part("both", "MSZ", size),
    pictureInPictureMainSizeVertical: mainSize.part("vertical", "MSV", size),
    pictureInPictureMainSizeHorizontal: mainSize.part("horizontal", "MSH", size),
    pictureInPictureMainPosition: mainPosition.whole,
    pictureInPictureMainPositionVertical: mainPosition.part("vertical", "MPV", vertical),
    pictureInPictureMainPositionHorizontal: mainPosition.part("horizontal", "MPH", horizontal),

    pictureInPictureSubInput: choice({ set: "SIS", get: "QIS", initial: "hdmi1", values: inputs }),
    pictureInPictureSubSize: subSize.whole,
    pictureInPictureSubSizeInterlocked: subSize.part("interlocked", "SSL", switchType()),
    pictureInPictureSubSizeBoth: subSize.part("both", "SSZ", size),
    pictureInPictureSubSizeVertical: subSize.part("vertical", "SSV", size),
    pictureInPictureSubSizeHorizontal: subSize.part("horizontal", "SSH", size),
    pictureInPictureSubPosition: subPosition.whole,
    pictureInPictureSubPositionVertical: subPosition.part("vertical", "SPV", vertical),
    pictureInPictureSubPositionHorizontal: subPosition.part("horizontal", "SPH", horizontal),
    pictureInPictureSubClockPhase: range({ sub: "SCPI0", min: 0, max: 31, initial: 16 }),

    pictureInPictureFrameLock: choice({ set: "PFL", get: "QPF", values: WINDOWS }),
    pictureInPictureType: choice({ set: "PTP", get: "QPT", values: WINDOWS }),
  };
}
