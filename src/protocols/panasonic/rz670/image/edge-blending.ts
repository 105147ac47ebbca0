import type { CommandRecord, Menu } from "../../../../catalog/command";
import { rangeType } from "../../../../catalog/types/number";
import { choice, onOff, range, setting } from "../../records";
import { commaFieldsType } from "../../types/fields";
import type { ModelTraits } from "../model";
import { pixelOffset, SUB_MAX } from "./pixels";

const level = rangeType({ min: 0, max: 255, digits: 3 });
const blackLevel = commaFieldsType({ white: level, red: level, green: level, blue: level });

/** The manual gives this switch's query another subcommand than its change, so a refusal leads to the change's. */
function interlock(sub: string, printedQuery: string): CommandRecord {
  const record = onOff({ sub });
  const { get } = onOff({ sub: printedQuery });
  return { ...record, get: get && { ...get, otherwise: record.get } };
}

export function edgeBlendingMenu({ panel }: ModelTraits): Menu {
  const lastLine = panel && panel.height - 1;
  const lastDot = panel && panel.width - 1;
  const lines = { min: 0, max: lastLine ?? 9999, digits: 4 };
  const dots = { min: 0, max: lastDot ?? 9999, digits: 4 };
  const subLines = { min: 0, max: lastLine ?? SUB_MAX };
  const subDots = { min: 0, max: lastDot ?? SUB_MAX };
  return {
    title: "Edge blending",
    commands: {
      edgeBlending: choice({ sub: "EDBI0", mode: true, values: { off: "0", on: "1", user: "2" } }),
      edgeBlendingUpper: onOff({ set: "VGU", get: "QGU" }),
      edgeBlendingLower: onOff({ set: "VGB", get: "QGB" }),
      edgeBlendingLeft: onOff({ set: "VGL", get: "QGL" }),
      edgeBlendingRight: onOff({ set: "VGR", get: "QGR" }),
      edgeBlendingStartUpper: range({ set: "VEU", get: "QEU", ...lines }),
      edgeBlendingStartLower: range({ set: "VEB", get: "QEB", ...lines }),
      edgeBlendingStartLeft: range({ set: "VEL", get: "QEL", ...dots }),
      edgeBlendingStartRight: range({ set: "VER", get: "QER", ...dots }),
      edgeBlendingWidthUpper: range({ sub: "EUWI0", ...subLines }),
      edgeBlendingWidthLower: range({ sub: "EBWI0", ...subLines }),
      edgeBlendingWidthLeft: range({ sub: "ELWI0", ...subDots }),
      edgeBlendingWidthRight: range({ sub: "ERWI0", ...subDots }),
      edgeBlendingMarker: onOff({ set: "VGM", get: "QGM" }),

      edgeBlendingNonOverlappedBlackLevelInterlocked: interlock("EBII1", "EBBI1"),
      edgeBlendingNonOverlappedBlackLevel: setting({ set: "VJI", get: "QJI" }, blackLevel),

      edgeBlendingBlackBorderLevelInterlocked: interlock("EBII2", "EBBI2"),
      edgeBlendingBlackBorderLevel: setting({ set: "VJO", get: "QJO" }, blackLevel),
      edgeBlendingBlackBorderWidthUpper: range({ set: "VJU", get: "QJU", ...lines }),
      edgeBlendingBlackBorderWidthLower: range({ set: "VJB", get: "QJB", ...lines }),
      edgeBlendingBlackBorderWidthLeft: range({ set: "VJL", get: "QJL", ...dots }),
      edgeBlendingBlackBorderWidthRight: range({ set: "VJR", get: "QJR", ...dots }),
      edgeBlendingBlackBorderKeystoneAreaUpper: pixelOffset({ sub: "EBBI4" }, lastLine),
      edgeBlendingBlackBorderKeystoneAreaLower: pixelOffset({ sub: "EBBI5" }, lastLine),
      edgeBlendingBlackBorderKeystoneAreaLeft: pixelOffset({ sub: "EBBI6" }, lastDot),
      edgeBlendingBlackBorderKeystoneAreaRight: pixelOffset({ sub: "EBBI7" }, lastDot),

      edgeBlendingOverlappedBlackLevelUpperInterlocked: onOff({ sub: "EBII3" }),
      edgeBlendingOverlappedBlackLevelLowerInterlocked: onOff({ sub: "EBII4" }),
      edgeBlendingOverlappedBlackLevelLeftInterlocked: onOff({ sub: "EBII5" }),
      edgeBlendingOverlappedBlackLevelRightInterlocked: onOff({ sub: "EBII6" }),
      edgeBlendingOverlappedBlackLevelUpper: setting({ sub: "EBBS0" }, blackLevel),
      edgeBlendingOverlappedBlackLevelLower: setting({ sub: "EBBS1" }, blackLevel),
      edgeBlendingOverlappedBlackLevelLeft: setting({ sub: "EBBS2" }, blackLevel),
      edgeBlendingOverlappedBlackLevelRight: setting({ sub: "EBBS3" }, blackLevel),
    },
  };
}
