import type { ProjectorError } from "../errors";

export type Progress =
  { readonly held: true } | { readonly armed: boolean } | { readonly done: number; readonly total: number };

/** Whoever asks a projector for something, such as a flow node. It can take back what is unfinished. */
export class Caller {
  readonly jobs = new Set<{ withdraw(caller: Caller, error: ProjectorError, force: boolean): void }>();

  constructor(readonly onProgress?: (progress: Progress) => void) {}

  /** Nothing more is sent. With `force`, the reply to what is on the wire is not waited for either. */
  cancel(error: ProjectorError, force = false): void {
    for (const job of this.jobs) job.withdraw(this, error, force);
  }
}
