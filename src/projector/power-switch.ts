import type { Value } from "../catalog/value";
import { now, Timer } from "../clock";
import { hasCode, isRefusal, ProjectorError } from "../errors";
import type { Job, Steps } from "../line/job";
import { TOGGLE, type Change } from "./change";
import type { Driver, Patience, Result } from "./driver";
import { HEADING_TO, OPPOSITE, type Power, type PowerTarget } from "./power";
import type { Settings } from "./settings";
import type { State } from "./state";
import { throughWarmUp } from "./warm-up";

/** A projector that reported cooling and is then gone for this long has taken its network down with it. */
const GONE_MS = 3000;
/** Where only the end of warm-up or cooling is acknowledged, no refusal for this long means that it has begun. */
const BEGUN_MS = 3000;

const overruled = (by: PowerTarget): ProjectorError =>
  new ProjectorError("CANCELLED", `A later command switched the projector ${by} again.`);

/** Switches one projector on and off. */
export class PowerSwitch {
  constructor(
    private readonly power: Power,
    private readonly driver: Driver,
    private readonly state: State,
    private readonly settings: Settings,
  ) {}

  private get acknowledgesAtEnd(): boolean {
    return this.power.command.set?.timeoutMs !== undefined;
  }

  /** It leaves the order of changes as soon as the projector is on its way, so that later ones can be held. */
  *switch({ value, wait }: Change, job: Job): Steps<Result> {
    const { power, settings } = this;
    const current = value === TOGGLE ? (yield* power.read()).value : undefined;
    const target = value === "off" || current === "on" || current === "warming" ? "off" : "on";
    const make = (patience: Patience): Steps<Result> => this.command(target, patience);
    for (let eager = target === "off" || power.current !== "cooling"; ; eager = false) {
      const wasThere = power.current === target;
      const result = yield* throughWarmUp(power, job, { eager, repeatable: true }, make);
      this.state.flush();
      if (!wait || !settings.answers) return result;
      // A cue's blackout need not wait for the reading.
      if (wasThere && job.lane === "blackout") job.lane = "query";
      const timesTold = power.timesTold[OPPOSITE[target]];
      const reading = yield* this.firstReading();
      if (power.timesTold[OPPOSITE[target]] > timesTold) throw overruled(OPPOSITE[target]);
      // A projector going the other way can acknowledge and do nothing. It is told again once it has got there.
      if (reading === HEADING_TO[OPPOSITE[target]] && settings.holdMs > 0) continue;
      this.state.flush();
      job.lane = "query";
      if (reading !== target) yield* this.confirm(target, job);
      return { ...result, value: target };
    }
  }

  /** Ends when the projector has acknowledged, or is found to be on its way already. */
  private *command(target: PowerTarget, patience: Patience): Steps<Result> {
    const { power } = this;
    const { set } = power.command;
    if (!set) throw new ProjectorError("UNSUPPORTED", "This model cannot be switched.");
    const begun = new Timer();
    if (this.acknowledgesAtEnd && power.current === OPPOSITE[target]) {
      begun.start(BEGUN_MS, () => {
        this.state.set("power", HEADING_TO[target]);
        this.state.flush();
      });
    }
    try {
      const result = yield* this.driver.tell(set, target, true, patience);
      return this.settings.answers ? { ...result, value: power.acknowledged(target) } : result;
    } catch (error) {
      begun.stop();
      const value = hasCode(error, "UNAVAILABLE") ? yield* this.firstReading() : undefined;
      if (value === target || value === HEADING_TO[target]) return { value };
      throw error;
    } finally {
      begun.stop();
    }
  }

  private *firstReading(): Steps<Value | undefined> {
    try {
      return (yield* this.power.read(true)).value;
    } catch (error) {
      if (isRefusal(error) || hasCode(error, "TIMEOUT", "OFFLINE", "BAD_REPLY")) return undefined;
      throw error;
    }
  }

  /** A projector may drop off the network for a moment as it starts or stops, so an outage is borne for one time-out. */
  private *confirm(target: PowerTarget, job: Job): Steps<void> {
    const { power } = this;
    const opposite = OPPOSITE[target];
    const until = now() + power.limitMs;
    const timesFound = power.timesFound[target];
    const timesTold = power.timesTold[opposite];
    job.report({ held: true });
    while (now() < until) {
      const hadBegun = power.reported === HEADING_TO[target];
      let reading: Value | undefined;
      let outage: ProjectorError | undefined;
      try {
        reading = yield* power.watch(job, until);
      } catch (error) {
        if (!hasCode(error, "OFFLINE", "TIMEOUT")) throw error;
        outage = error;
      }
      if (power.timesFound[target] > timesFound) return;
      const unheardMs = now() - this.state.heardAt;
      const goneMs = outage?.code === "OFFLINE" ? GONE_MS : this.settings.timeoutMs;
      const hasCooled = power.reported === "cooling" || (outage && this.acknowledgesAtEnd);
      if (target === "off" && hasCooled && unheardMs > goneMs) return;
      if (outage && unheardMs > this.settings.timeoutMs) throw outage;
      if (power.timesTold[opposite] > timesTold || (reading === opposite && power.askedFor(job).includes(opposite)))
        throw overruled(opposite);
      if (reading === HEADING_TO[opposite] || (hadBegun && reading === opposite)) {
        const problem = `The projector turned back and is ${reading}.`;
        throw new ProjectorError("UNAVAILABLE", `${problem} Query its faults.`);
      }
    }
    const problem = `The projector took the command, but did not report "${target}" within ${power.limitMs / 1000} s.`;
    throw new ProjectorError("TIMEOUT", `${problem} Query its faults.`);
  }
}
