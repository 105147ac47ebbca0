import { queriesOf, type Command } from "../catalog/command";
import type { Catalog } from "../catalog/catalog";
import { isList, type Value } from "../catalog/value";
import { hasCode, isRefusal } from "../errors";
import type { Steps } from "../line/job";
import type { Reply } from "../protocols/protocol";
import type { Driver, Result } from "./driver";
import type { Power } from "./power";
import { isStatusKey, STATUS_KEYS, type State, type Status, type StatusKey } from "./state";

/** Which of the status values to read. */
export interface Wanted {
  isDue(key: StatusKey): boolean;
  wasRead?(key: StatusKey): void;
  /** Silence would be no surprise. */
  readonly brief?: boolean;
}

/** Reads one projector's status: the power, and then what that allows. */
export class StatusReader {
  constructor(
    private readonly catalog: Catalog,
    private readonly driver: Driver,
    private readonly power: Power,
    private readonly state: State,
  ) {}

  /** A projector that will not tell its power, or stops unasked, is asked why. */
  canRead(key: StatusKey): boolean {
    const { current, target } = this.power;
    const command = this.catalog.find(key);
    if (!command?.get) return false;
    if (key === "power" || current === "on") return true;
    if (current === "off") return key !== "signal" && queriesOf(command).some(({ standby }) => standby);
    const faults = this.state.get("faults");
    const unexplained = current === undefined || (current === "cooling" && target !== "off");
    return key === "faults" && (unexplained || (isList(faults) && faults.length > 0));
  }

  /** Gives only what was read now. */
  *read(wanted: Wanted = { isDue: () => true }): Steps<Status> {
    const { state } = this;
    const heard = new Map<string, Reply>();
    const read: StatusKey[] = [];
    for (const key of STATUS_KEYS) {
      if (!this.canRead(key)) {
        if (this.power.current === "off" && key !== "faults") state.set(key, undefined);
      } else if (wanted.isDue(key)) {
        yield* key === "power" ? this.readPower(wanted.brief, heard) : this.readValue(key, wanted.brief, heard);
        wanted.wasRead?.(key);
        read.push(key);
      }
    }
    const status: { online: boolean } & { [key in StatusKey]?: Value } = { online: state.status.online };
    for (const key of read) if (state.get(key) !== undefined) status[key] = state.get(key);
    return status;
  }

  /** Any reading that a flow asks for. What it tells of the status is noted. */
  *readCommand(command: Command): Steps<Result> {
    if (command === this.power.command) return yield* this.power.read();
    const result = yield* this.driver.read(command, { lenient: this.power.target !== undefined });
    if (isStatusKey(command.name)) this.state.set(command.name, result.value);
    return result;
  }

  private *readPower(brief?: boolean, heard?: Map<string, Reply>): Steps<void> {
    try {
      yield* this.power.read(brief, heard);
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
  }

  *readValue(key: StatusKey, brief = false, heard?: Map<string, Reply>): Steps<void> {
    const command = this.catalog.find(key);
    try {
      if (command) this.state.set(key, (yield* this.driver.read(command, { brief, lenient: true }, heard)).value);
    } catch (error) {
      if (!isRefusal(error) && !hasCode(error, "BAD_REPLY", "TIMEOUT", "OFFLINE")) throw error;
      if (error.code === "OFFLINE" && error.circumstances.unreachable) throw error;
      this.state.set(key, undefined);
      // One value that is never answered does not make the projector offline.
      if (!isRefusal(error) && error.code !== "BAD_REPLY") yield* this.readPower(brief);
    }
  }
}
