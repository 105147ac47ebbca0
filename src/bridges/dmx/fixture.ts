import type { Value } from "../../catalog/value";
import { now, Timer } from "../../clock";
import { ProjectorError, summary } from "../../errors";
import { planCue } from "../../show/cue-plan";
import type { CueResult } from "../../show/cue";
import { watchTakeovers } from "../../show/takeover";
import type { Named, Projector } from "../../projector/projector";
import { SUPERSEDED } from "../../line/queue";
import type { Caller } from "../../line/caller";
import { mayLiftMute } from "../../projector/shutter";
import type { Status } from "../../projector/state";
import { mappingOf } from "./chart";
import { Fader } from "./fader";
import type { Frame } from "./frame";
import type { DmxSettings, Patch } from "./settings";
import { Signal } from "./signal";

type Outcome = readonly [{ channel: number; name: string }, Named | ProjectorError | undefined];

/** The settings that were changed, and those that failed. With neither, the message ends without a word. */
function resultOf(outcomes: readonly Outcome[]): Named<CueResult> {
  const changed: Record<string, Value> = {};
  const failures: [string, ProjectorError][] = [];
  let last: Named | undefined;
  for (const [{ channel, name }, outcome] of outcomes) {
    if (outcome instanceof ProjectorError) failures.push([name, outcome.about(`Channel ${channel}`)]);
    else if (outcome) changed[name] = (last = outcome).value;
  }
  const result = { ...last, command: "dmx", value: changed };
  const causes = summary(failures.map(([, { message }]) => message));
  if (!last) throw failures[0] ? new ProjectorError(failures[0][1].code, causes) : SUPERSEDED;
  if (failures.length === 0) return result;
  const failed = Object.fromEntries(failures.map(([name, { code }]) => [name, code]));
  return { ...result, failed, partial: new ProjectorError("PARTIAL", causes) };
}

/** One projector as a lighting fixture: the channels that its model can follow. */
export class Fixture {
  private readonly faders: Fader[] = [];
  /** The channels that it cannot follow, until they have been reported. */
  private readonly misfits: Outcome[] = [];
  private readonly signal = new Signal();
  private readonly alarm = new Timer();
  private alarmAt = Infinity;
  private due: Fader[] = [];
  private closed = false;
  private readonly unwatch: () => void;

  /** `onDue` asks for a `send` between frames. */
  constructor(
    private readonly projector: Projector,
    private readonly settings: DmxSettings,
    private readonly onDue: () => void,
  ) {
    for (const patch of settings.channels) {
      try {
        this.faders.push(this.faderFor(patch));
      } catch (error) {
        if (!(error instanceof ProjectorError)) throw error;
        this.misfits.push([{ channel: patch.channel, name: String(patch.command) }, error]);
      }
    }
    this.unwatch = watchTakeovers(projector, (setting, taken) => {
      const fader = this.faders.find(({ name }) => name === setting);
      void fader?.giveWay(taken).then(() => this.setAlarm());
    });
  }

  /** Returns whether there is anything to `send`. */
  hear(frame: Frame): boolean {
    const time = now();
    const presence = this.signal.hear(frame, time);
    for (const fader of this.faders) {
      const level = frame.levels[fader.channel - 1];
      if (frame.final) fader.loseSignal();
      if (level !== undefined) fader.hear(level, time, presence);
    }
    this.due = this.faders.filter((fader) => frame.levels[fader.channel - 1] !== undefined && fader.dueAt <= time);
    this.setAlarm();
    return this.due.length > 0 || this.misfits.length > 0;
  }

  async send(caller: Caller): Promise<Named<CueResult>> {
    const misfits = this.misfits.splice(0);
    const sending = this.inOrder(this.due.splice(0)).map(async (fader): Promise<Outcome> => {
      const mayLiftMute = fader.name === "input" && this.projector.state.get("shutter") === "closed";
      const outcome = await fader.send(caller);
      if (mayLiftMute) for (const other of this.faders) other.keepClosed();
      this.setAlarm();
      return [fader, outcome];
    });
    this.setAlarm();
    return resultOf([...misfits, ...(await Promise.all(sending))]);
  }

  statusChanged(status: Status, changed: readonly string[]): void {
    for (const fader of this.faders) fader.statusChanged(status, changed);
    this.setAlarm();
  }

  close(): void {
    this.closed = true;
    this.unwatch();
    this.alarm.stop();
  }

  /** As the desk has it, or else as the projector is. */
  private get isDark(): boolean {
    const shutter = this.faders.find(({ name }) => name === "shutter");
    return (shutter?.value ?? this.projector.state.get("shutter")) === "closed";
  }

  private faderFor(patch: Patch): Fader {
    const { model } = this.projector.settings;
    const mapping = mappingOf(model, patch);
    // A frame that comes as a message is never held back, since its change goes out on that message.
    const paced = mapping.glides === true && this.settings.listen !== undefined;
    const lifts = mayLiftMute(mapping.command, model.catalog.find("shutter"));
    const fader = new Fader(patch.channel, mapping, this.projector, paced, () => lifts && this.isDark);
    const rival = this.faders.find(({ name }) => name === fader.name);
    if (!rival) return fader;
    throw new ProjectorError(
      "BAD_CONFIG",
      `${rival.name} is on channel ${rival.channel} already. Give it one channel.`,
    );
  }

  /** What one frame changes goes out in the order of a cue. */
  private inOrder(faders: readonly Fader[]): readonly Fader[] {
    if (faders.length < 2) return faders;
    const look = Object.fromEntries(faders.map(({ name, value }) => [name, value]));
    const orders = planCue(this.projector.settings.model, look);
    return orders.flatMap(({ command }) => faders.filter(({ name }) => name === command.name));
  }

  private setAlarm(): void {
    const wakeAt = this.faders.reduce((first, fader) => Math.min(first, fader.wakeAt), Infinity);
    if (wakeAt === this.alarmAt && this.alarm.running) return;
    this.alarmAt = wakeAt;
    if (wakeAt === Infinity || this.closed) this.alarm.stop();
    else this.alarm.start(Math.max(0, wakeAt - now()), () => this.wake());
  }

  private wake(): void {
    this.due = this.faders.filter((fader) => fader.wakeAt <= now());
    if (this.due.length > 0) this.onDue();
    else this.setAlarm();
  }
}
