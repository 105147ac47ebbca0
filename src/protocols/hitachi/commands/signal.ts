import type { Menu, Query } from "../../../catalog/command";
import { textReading } from "../../../catalog/types/text";
import type { Reading } from "../../../catalog/value";
import { hex } from "../body";
import { counter, operation, wordOf } from "../records";

const size = (type: number, pixels: number): Query => ({
  ...operation({ type }, "get"),
  type: { initial: pixels, encode: (value) => hex(Number(value)), decode: wordOf },
  compose: (valueOf) => hex(valueOf("signal") ? pixels : 0),
});

const width = size(0x1122, 1920);
const height = size(0x1112, 1080);

/** A picture without a width is taken for no signal. */
const presence: Reading = {
  initial: true,
  encode: (value) => hex(value ? 1920 : 0),
  decode: (wire) => (wordOf(wire) === undefined ? undefined : wordOf(wire) !== 0),
};

export const signalMenu: Menu = {
  title: "Signal",
  commands: {
    signalWidth: { get: width },
    signalHeight: { get: height },
    signalVerticalRate: counter({ type: 0x1106, initial: 60 }),
    signal: {
      get: { ...width, type: presence },
    },
    signalName: {
      get: { ...width, type: textReading("1920x1080") },
      *gather() {
        const pixels = Number(yield width);
        return pixels === 0 ? "NO SIGNAL" : `${pixels}x${Number(yield height)}`;
      },
    },
  },
};
