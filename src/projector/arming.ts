import type { Command } from "../catalog/command";
import type { Value } from "../catalog/value";
import { now, Timer } from "../clock";
import type { Caller } from "../line/caller";

const ARMED_MS = 600_000;

/** Whether a projector stands by for a go, and what has been done ahead of that. */
export class Arming {
  isArmed = false;
  /** The go will switch it on, so what standby refuses now may work then. */
  powersOn = false;
  private readonly timer = new Timer();
  private readonly callers = new Set<Caller>();
  private readonly fades = new Map<Command, { value: Value | undefined; at: number }>();

  /** `onFade` is called before a fade time is sent. */
  constructor(
    private readonly onEnd: () => void,
    private readonly onFade: (command: Command, value: Value | undefined) => void,
  ) {}

  begin(): void {
    this.isArmed = true;
    this.timer.start(ARMED_MS, () => this.end());
  }

  /** The caller hears that it is armed, and later that it no longer is. */
  tell(caller: Caller): void {
    if (!this.isArmed) return;
    this.callers.add(caller);
    caller.onProgress?.({ armed: true });
  }

  /** The fade times stay known, since a go of several messages may move the shutter last. */
  end(): void {
    if (!this.isArmed) return;
    this.timer.stop();
    this.isArmed = this.powersOn = false;
    for (const caller of this.callers) caller.onProgress?.({ armed: false });
    this.callers.clear();
    this.onEnd();
  }

  noteFade(command: Command, value: Value | undefined): void {
    this.fades.set(command, { value, at: now() });
  }

  /** Whether that fade time was set ahead. Either way it is used up, or about to be overwritten. */
  takeFade(command: Command, value: Value | undefined): boolean {
    const armed = this.fades.get(command);
    this.fades.delete(command);
    const isSet = armed !== undefined && armed.value === value && now() - armed.at < ARMED_MS;
    if (!isSet) this.onFade(command, value);
    return isSet;
  }

  /** Another address may have given it that fade time. */
  overhearFade(name: string, value: Value | undefined): void {
    for (const [command, armed] of this.fades)
      if (command.name === name && armed.value !== value) this.fades.delete(command);
  }

  forgetFades(): void {
    this.fades.clear();
  }
}
