import type { Value } from "../catalog/value";
import { hasCode, ProjectorError, summary, type ErrorCode } from "../errors";
import { carryOut } from "./changing";
import type { Result } from "./channel";
import type { Context } from "./context";
import type { Order } from "./change";
import { Caller } from "../line/caller";
import { closesShutter, intentOf, type Workload } from "./workload";

export interface CueResult extends Result {
  /** The settings that were not applied. */
  readonly failed?: Readonly<Record<string, ErrorCode>>;
  /** The `PARTIAL` error that goes with them. */
  readonly partial?: ProjectorError;
}

/** What a cue came to. It fails whole where nothing was applied, or where it was cancelled as a whole. */
function cueResult(orders: readonly Order[], outcomes: readonly PromiseSettledResult<Result>[]): CueResult {
  const applied: Record<string, Value> = {};
  const failures: [string, ProjectorError][] = [];
  let last: Result | undefined;
  for (const [index, { command }] of orders.entries()) {
    const outcome = outcomes[index];
    if (outcome?.status === "fulfilled") applied[command.name] = (last = outcome.value).value;
    else if (outcome?.reason instanceof ProjectorError) failures.push([command.name, outcome.reason]);
    else throw outcome?.reason;
  }
  const [first] = failures;
  if (!first) return { ...last, value: applied };
  const cancelled = failures.find(([, error]) => hasCode(error, "CANCELLED") && !error.circumstances.blackout);
  if (cancelled) throw cancelled[1];
  const causes = summary(failures.map(([name, { message }]) => `${name}: ${message}`));
  if (!last) throw new ProjectorError(first[1].code, causes);
  const partial = new ProjectorError("PARTIAL", `${failures.length} of ${orders.length} settings failed. ${causes}`);
  return {
    ...last,
    value: applied,
    failed: Object.fromEntries(failures.map(([name, { code }]) => [name, code])),
    partial,
  };
}

/** Runs the cues of one projector. A newer cue cancels what is left of an older one, except for its blackout. */
export class CueRunner {
  private readonly cancellable = new Caller();

  constructor(
    private readonly context: Context,
    private readonly workload: Workload,
  ) {}

  /** All of a cue gets in line at once, so that nothing given later can come between its settings. */
  async run(orders: readonly Order[], caller: Caller): Promise<CueResult> {
    this.cancellable.cancel(new ProjectorError("CANCELLED", "A newer cue took its place."));
    const cue = new Caller();
    const named = orders.find((order) => order.named);
    const inOrder = named !== undefined || orders[0]?.command.name === "power";
    const nameCheck = named && this.checkInputName(named, cue, caller);
    let done = 0;
    const steps = orders.map((order) => {
      const intent = { ...intentOf(order), inOrder };
      const scopes = [caller, cue, closesShutter(intent) ? undefined : this.cancellable];
      const step = this.workload.inTurn(intent, scopes, (turn) => carryOut(this.context, order, turn, caller));
      return step.finally(() => caller.onProgress?.({ done: ++done, total: orders.length }));
    });
    const [outcomes, wrongName] = await Promise.all([Promise.allSettled(steps), nameCheck]);
    if (wrongName) throw wrongName;
    return cueResult(orders, outcomes);
  }

  /**
   * Takes the turn before a cue, and cancels the cue if the projector has no input of that name. Where the projector
   * cannot tell yet, as in standby, the name is looked up when its own turn comes.
   */
  private async checkInputName(
    { command, value }: Order,
    cue: Caller,
    caller: Caller,
  ): Promise<ProjectorError | undefined> {
    const check = this.workload.inTurn({ command: undefined, value }, [caller, this.cancellable], ({ task }) =>
      this.context.inputNames.resolve(command, value, task).catch((error: unknown) => {
        if (hasCode(error, "INVALID_VALUE")) cue.cancel(error);
        throw error;
      }),
    );
    return check.then(
      () => undefined,
      (error: unknown) => (hasCode(error, "INVALID_VALUE") ? error : undefined),
    );
  }
}
