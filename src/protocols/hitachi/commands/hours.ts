import type { CommandRecord, Query } from "../../../catalog/command";
import { hasCode } from "../../../errors";
import { hex } from "../body";
import { operation, wordOf } from "../records";

const BYTE = 256;

function part(type: number, partOf: (hours: number) => number, initial: number): Query {
  const encode = (hours: unknown): string => hex(partOf(Number(hours)));
  return { ...operation({ type, standby: true }, "get"), type: { unit: "h", initial, encode, decode: wordOf } };
}

/** Later models count hours in a low and a high byte. Earlier ones give them whole, and refuse the high part. */
export function hoursInTwoParts(lowType: number, highType: number, initial: number): CommandRecord {
  const lowPart = part(lowType, (hours) => hours % BYTE, initial);
  const highPart = part(highType, (hours) => Math.floor(hours / BYTE), initial);
  return {
    // `gather` does the reading. This lists both queries, for their codes and for the simulator.
    get: { ...lowPart, otherwise: highPart },
    *gather() {
      const low = Number(yield lowPart);
      if (low >= BYTE) return low;
      try {
        return (Number(yield highPart) % BYTE) * BYTE + low;
      } catch (error) {
        const isBusy = hasCode(error, "UNAVAILABLE") && error.circumstances.transient;
        if (isBusy || !hasCode(error, "REJECTED", "UNAVAILABLE")) throw error;
        return low;
      }
    },
  };
}
