import type { ProjectorError } from "../errors";
import type { Task } from "./task";

export type Progress = { readonly held: true } | { readonly done: number; readonly total: number };

/** Whoever asks a projector for something, such as a flow node or a cue. It can take back what is unfinished. */
export class Caller {
  readonly tasks = new Set<Task>();

  constructor(readonly onProgress?: (progress: Progress) => void) {}

  /** Nothing more is sent. With `force`, the reply to what is on the wire is not waited for either. */
  cancel(error: ProjectorError, force = false): void {
    for (const task of this.tasks) task.cancel(error, force);
  }
}
