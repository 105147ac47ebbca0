import type { Menu } from "../../../catalog/command";
import { numberReading } from "../../../catalog/types/number";
import { textReading } from "../../../catalog/types/text";
import type { Reading } from "../../../catalog/value";
import { macAddress } from "../f300/status";
import { choice, readOnly, SUB_NUMBER } from "../records";
import { INSTALLATIONS } from "../rz670/setup";
import { hoursQuery, RUNTIME_HOURS } from "../rz670/status";
import { signalCommands } from "./signal";

/** Hours with a fraction. The wire has hours and minutes: `12:30`. */
const hoursAndMinutes: Reading = {
  initial: 2.5,
  unit: "h",
  encode(value) {
    const minutes = Math.round(Number(value) * 60);
    return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
  },
  decode(wire) {
    const [, hours, minutes] = /^\s*(\d+):([0-5]\d)\s*$/.exec(wire) ?? [];
    return hours === undefined ? undefined : Number((Number(hours) + Number(minutes) / 60).toFixed(2));
  },
};

export const runtimeQuery = hoursQuery("QVX:RTMS1", RUNTIME_HOURS, { replyPrefix: "RTMS1=" });

/** The simulated projector names itself as real ones do, without the `PT-`. */
export const modelName = (model: string): Menu["commands"] => ({
  model: readOnly({ get: "QID", standby: true }, textReading(model.replace("PT-", ""))),
});

export const statusCommands: Menu["commands"] = {
  ...signalCommands,
  macAddress,
  consolidatedHours: { get: hoursQuery("QVX:CRTS1", RUNTIME_HOURS, { replyPrefix: "CRTS1=" }) },
  continuousLightingHours: readOnly({ sub: "CLTS1" }, hoursAndMinutes),
  mainsVoltage: readOnly({ sub: "VMOI2" }, numberReading({ ...SUB_NUMBER, unit: "V", initial: 230 })),
  installationDetected: choice({ sub: "PJMI2", only: "get", values: INSTALLATIONS, standby: true }),
};
