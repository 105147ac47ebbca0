import { isList, isRecord, type Fault, type Reading } from "../../../catalog/value";
import { hex } from "../body";
import { wordOf } from "../records";

const HEALTHY = 0x00;

interface Listed {
  readonly status: number;
  readonly code: string;
  readonly text: string;
  readonly severity?: Fault["severity"];
}

const FAULTS: readonly Listed[] = [
  { status: 0x01, code: "cover", text: "A cover is open or loose" },
  { status: 0x02, code: "fan", text: "A fan has failed" },
  { status: 0x03, code: "lamp", text: "The lamp has failed" },
  { status: 0x04, code: "temperature", text: "The projector is too hot" },
  { status: 0x05, code: "air-flow", text: "Too little air flows through the projector" },
  { status: 0x07, code: "low-temperature", text: "The projector is too cold" },
  { status: 0x08, code: "filter", text: "The air filter needs attention" },
];

const LATER_FAULTS: readonly Listed[] = [
  { status: 0x06, code: "lamp-time", text: "The lamp has run past its time" },
  { status: 0x0a, code: "laser-low-temperature", text: "The laser is too cold" },
  { status: 0x0f, code: "shade", text: "The shade has failed" },
  { status: 0x10, code: "lens-shift", text: "The lens shift has failed" },
  { status: 0x13, code: "lamp-1", text: "Lamp or light 1 needs attention", severity: "warning" },
  { status: 0x23, code: "lamp-2", text: "Lamp or light 2 needs attention", severity: "warning" },
  { status: 0x41, code: "humidity", text: "The humidity is out of range" },
  { status: 0x52, code: "color-wheel", text: "The color wheel has failed" },
  { status: 0x53, code: "iris", text: "The iris has failed" },
  { status: 0x5a, code: "laser-temperature", text: "The laser's temperature is out of range (5Ah)" },
  { status: 0x63, code: "laser-temperature", text: "The laser's temperature is out of range (63h)" },
  { status: 0x60, code: "mains-lost", text: "The mains was lost" },
];

const UNLISTED = "error-";

function faultOf(status: number, listed: readonly Listed[]): Fault {
  const {
    code,
    text,
    severity = "error",
  }: Omit<Listed, "status"> = listed.find((fault) => fault.status === status) ?? {
    code: UNLISTED + hex(status).toLowerCase(),
    text: `The projector reports error status ${hex(status)}h`,
  };
  return { code, severity, text };
}

function statusOf(fault: unknown): number | undefined {
  if (!isRecord(fault) || typeof fault.code !== "string") return undefined;
  if (fault.code.startsWith(UNLISTED)) return wordOf(fault.code.slice(UNLISTED.length));
  return [...FAULTS, ...LATER_FAULTS].find(({ code }) => code === fault.code)?.status;
}

/** Error Status is one number, so it tells of one fault at a time. */
export const errorStatus = (later = false): Reading => ({
  initial: [],
  encode: (faults) => hex((isList(faults) ? faults : []).map(statusOf).find(Boolean) ?? HEALTHY),
  decode(wire) {
    const status = wordOf(wire);
    if (status === undefined) return undefined;
    return status === HEALTHY ? [] : [faultOf(status, later ? [...FAULTS, ...LATER_FAULTS] : FAULTS)];
  },
});
