import { isList, textOf, type Fault, type Value } from "../catalog/value";
import { hasCode, messageOf, ProjectorError } from "../errors";
import type { Caller } from "../line/caller";
import type { Settings } from "../projector/settings";
import { toCsv, type Cell } from "./csv";
import type { Member } from "./fleet";

const COLUMNS = [
  "name",
  "model",
  "groups",
  "host",
  "online",
  "power",
  "input",
  "signal",
  "shutter",
  "lampHours",
  "temperature",
  "faults",
  "problem",
] as const;

/** What is not known is blank, since the `csv` node takes its columns from the first row. */
export type ReportRow = Record<(typeof COLUMNS)[number], Cell>;

export const settingsOf = ({ condition }: Member): Settings | undefined =>
  condition instanceof ProjectorError ? undefined : condition.settings;

export const faultsIn = (faults: Value | undefined): readonly Fault[] => (isList(faults) ? (faults as Fault[]) : []);

const cellOf = (value: Value | undefined): Cell => (typeof value === "object" ? JSON.stringify(value) : (value ?? ""));

/** From what is known already. */
export function reportRow(member: Member): ReportRow {
  const { name, groups, problem } = member;
  const status: Readonly<Partial<Record<string, Value>>> = member.status;
  const settings = settingsOf(member);
  return {
    name,
    model: settings?.model.name ?? "",
    groups: groups.join(", "),
    host: settings && "host" in settings.port ? settings.port.host : "",
    online: status.online === true,
    power: cellOf(status.power),
    input: textOf(status.input) ?? "",
    signal: cellOf(status.signal),
    shutter: cellOf(status.shutter),
    lampHours: cellOf(status.lampHours),
    temperature: cellOf(status.temperature),
    faults: faultsIn(status.faults)
      .map(({ text, code }) => `${text} (${code})`)
      .join("; "),
    problem: problem?.message ?? "",
  };
}

async function readRow(member: Member, caller: Caller): Promise<ReportRow> {
  try {
    await member.projector.status(caller);
    return reportRow(member);
  } catch (error) {
    if (hasCode(error, "CANCELLED")) throw error;
    return { ...reportRow(member), problem: messageOf(error) };
  }
}

/** Asks every projector now. One that cannot be asked has its row too, with the `problem`. */
export const readReport = (members: readonly Member[], caller: Caller): Promise<ReportRow[]> =>
  Promise.all(members.map((member) => readRow(member, caller)));

export const reportCsv = (rows: readonly ReportRow[]): string => toCsv(COLUMNS, rows);
