import type { Command } from "../catalog/command";
import type { Value } from "../catalog/value";
import { isRefusal, ProjectorError } from "../errors";
import type { Job, Steps } from "../line/job";
import type { Arming } from "./arming";
import type { Change } from "./change";
import type { Driver, Patience, Result } from "./driver";
import { makeChange } from "./setting";

export interface ShutterResult extends Result {
  /** Why it moved without its fade. */
  readonly fadeError?: ProjectorError | undefined;
}

/** A picture mute may not outlast another input. */
export const mayLiftMute = (command: Command | undefined, shutter: Command | undefined): boolean =>
  command?.name === "input" && !shutter?.latching;

/** Moves one projector's shutter, and knows which changes can open it behind a blackout's back. */
export class Shutter {
  /** Counts the blackouts that have landed, and is 0 from the moment that anything sets out to open the shutter. */
  blackout = 0;
  private blackouts = 0;

  constructor(
    readonly command: Command | undefined,
    private readonly driver: Driver,
    private readonly arming: Arming,
  ) {}

  /** Any projector may start with its shutter open, and a picture mute may not outlast another input or a key. */
  mayBeOpenedBy({ command, action, value }: Partial<Change>): boolean {
    if (!this.command || command === this.command) return false;
    if (!command || (command.name === "power" && value !== "off")) return true;
    return mayLiftMute(command, this.command) || (!this.command.latching && action === "execute");
  }

  note(effect: Change["shutter"]): void {
    if (effect) this.blackout = effect === "closes" ? ++this.blackouts : 0;
  }

  /** The shutter moves even where the fade time is refused, and closes whatever became of that. */
  *move(change: Change, value: Value | undefined, job: Job, patience: Patience): Steps<ShutterResult> {
    const fade = change.fades.find(({ command }) => command.fades === value);
    let fadeError: ProjectorError | undefined;
    try {
      if (fade && !this.arming.takeFade(fade.command, fade.value))
        yield* makeChange(this.driver, fade, job, value === "closed" ? { brief: true, lenient: true } : patience);
    } catch (error) {
      if (!(error instanceof ProjectorError) || (value !== "closed" && !isRefusal(error))) throw error;
      // A model without fades cuts, also where only its refusal tells that it has none.
      if (error.code !== "UNSUPPORTED" || change.listsFade) fadeError = error;
    }
    return { fadeError, ...(yield* makeChange(this.driver, { ...change, value }, job, patience)) };
  }

  /** Closes it again, unless it says that it has stayed closed. */
  *keepClosed(job: Job, patience: Patience): Steps<void> {
    const { command, driver } = this;
    if (!command) return;
    try {
      if (
        !command.reach &&
        command.get &&
        (yield* driver.read(command, { brief: true, lenient: true })).value === "closed"
      )
        return;
    } catch (error) {
      if (!(error instanceof ProjectorError)) throw error;
    }
    yield* makeChange(driver, { command, action: "set", value: "closed" }, job, patience);
  }
}
