import type { CommandRecord, Menu } from "../../../catalog/command";
import { numberReading, type NumberFormat } from "../../../catalog/types/number";
import { textReading } from "../../../catalog/types/text";
import { textOf, type Reading } from "../../../catalog/value";
import { choice, onOff, readOnly, SUB_NUMBER } from "../records";
import { hoursQuery, RUNTIME_HOURS } from "../rz670/status";
import { temperatureSensor } from "../types/temperature";

/** `AB:01:02:03:04:05`, which has no colons on the wire. */
const macReading: Reading = {
  initial: "AB:01:02:03:04:05",
  encode: (value) => (textOf(value) ?? "").replaceAll(":", ""),
  decode(wire) {
    const digits = wire.trim().toUpperCase();
    return /^[\dA-F]{12}$/.test(digits) ? digits.match(/../g)?.join(":") : undefined;
  },
};

export const macAddress = readOnly({ get: "QMA", label: "MAC address" }, macReading);

function filterInformation(index: number, format: NumberFormat): CommandRecord {
  return readOnly({ get: `QFI:${index}`, printed: { get: "QFI" } }, numberReading({ digits: 4, ...format }));
}

export const statusMenu: Menu = {
  title: "Status",
  commands: {
    serialNumber: readOnly({ get: "QSN" }, textReading("SB12345678")),
    macAddress,
    runtimeHours: { get: hoursQuery("QVX:RTMI0", RUNTIME_HOURS, { ...SUB_NUMBER, replyPrefix: "RTMI0=" }) },
    lampHours: { get: hoursQuery("Q$L", 640, { digits: 4 }) },
    filterHours: filterInformation(0, { unit: "h", initial: 1350 }),
    filterRewindCount: filterInformation(1, { initial: 3 }),
    filterHoursSinceRewind: filterInformation(4, { unit: "h", initial: 150 }),
    filterHoursRemaining: filterInformation(5, { unit: "h", initial: 1500 }),
    temperature: temperatureSensor(0, 26),
    temperatureExhaust: temperatureSensor(1, 48),
    autoSetupRunning: onOff({ get: "QAS", standby: true }),
    indexWindow: choice({ get: "QIX", values: { off: "0", "50%": "1", "75%": "2", "100%": "3" } }),
  },
};
