import { EventEmitter } from "node:events";
import { ProjectorError } from "../errors";
import type { Projector } from "../projector/projector";
import type { Status } from "../projector/state";

const DEPLOYING = new ProjectorError("CANCELLED", "The projector is being deployed.");
const STOPPED = new ProjectorError("CANCELLED", "The projector was redeployed or deleted.");

/** A projector's place in the fleet, which it keeps even while its settings are wrong. A redeploy makes a new one. */
export class Member extends EventEmitter<{ change: [status: Status, changed: string[]] }> {
  /** The projector, or why there is none. Only the fleet sets it. */
  condition: Projector | ProjectorError = DEPLOYING;

  constructor(
    readonly id: string,
    readonly name: string,
    readonly groups: readonly string[],
  ) {
    super();
    this.setMaxListeners(0);
  }

  /** Throws `BAD_CONFIG`, or `CANCELLED` once it has left the fleet. */
  get projector(): Projector {
    if (this.condition instanceof ProjectorError) throw this.condition;
    return this.condition;
  }

  get status(): Status {
    return this.condition instanceof ProjectorError ? { online: false } : this.condition.state.status;
  }

  /** Why it is offline. Offline without a problem means that it has not been asked yet. */
  get problem(): ProjectorError | undefined {
    const { condition } = this;
    if (condition === DEPLOYING) return undefined;
    return condition instanceof ProjectorError ? condition : condition.state.problem;
  }

  close(): Promise<void> {
    const { condition } = this;
    this.condition = STOPPED;
    return condition instanceof ProjectorError ? Promise.resolve() : condition.close();
  }
}
