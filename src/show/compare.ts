// The console runs this file too, so it needs nothing of Node.js.
import { isSameValue } from "../catalog/value";

export interface Difference {
  readonly name: string;
  /** Undefined where that backup lacks the setting. */
  readonly first: unknown;
  readonly second: unknown;
}

type Backup = Readonly<Record<string, unknown>>;

/** The settings in which two backups differ, in the order of the first. */
export function compareBackups(first: Backup, second: Backup): Difference[] {
  const [ones, others] = [new Map(Object.entries(first)), new Map(Object.entries(second))];
  return [...new Set([...ones.keys(), ...others.keys()])]
    .map((name) => ({ name, first: ones.get(name), second: others.get(name) }))
    .filter((row) => row.name !== "_from" && !isSameValue(row.first, row.second));
}
