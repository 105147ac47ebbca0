import { plain } from "../catalog/input";
import { fold, textOf } from "../catalog/value";
import type { Caller } from "../line/caller";
import { checkChange, findReadable, type Change, type ChangeInput } from "../projector/change";
import type { Named, Projector } from "../projector/projector";
import { checkRaw } from "../projector/raw";
import { planCueOrRestore } from "./restore-plan";

async function arm(projector: Projector, command: string, changes: readonly Change[], caller?: Caller): Promise<Named> {
  await projector.arm(changes, caller);
  return { command, value: true };
}

export async function armChange(projector: Projector, input: ChangeInput, caller?: Caller): Promise<Named> {
  const change = checkChange(projector.settings.model, input);
  return arm(projector, change.command.name, [change], caller);
}

export async function armCue(projector: Projector, look: unknown, caller?: Caller): Promise<Named> {
  return arm(projector, "cue", planCueOrRestore(projector.settings.model, look).changes, caller);
}

/** The go sends raw text as it stands, so a fade time in it is not sent ahead. */
export async function armRaw(projector: Projector, input: unknown, caller?: Caller): Promise<Named> {
  const { change } = checkRaw(projector.settings, input);
  return arm(projector, "raw", change && !change.command.fades ? [change] : [], caller);
}

export async function armQuery(projector: Projector, given: unknown, caller?: Caller): Promise<Named> {
  const name = fold(textOf(plain(given)) ?? "");
  const isSummary = ["status", "capabilities", "settings"].includes(name);
  return arm(projector, isSummary ? name : findReadable(projector.settings.model, given).name, [], caller);
}
