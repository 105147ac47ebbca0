import { plain } from "../catalog/input";
import { textOf, type Value } from "../catalog/value";
import type { Caller } from "../line/caller";
import type { ChangeInput } from "../projector/change";
import type { Named, Projector } from "../projector/projector";

/** Hears that a setting has been asked for. `taken` gives its new value, or nothing where it was not set. */
export type TakeoverWatcher = (setting: string, taken: Promise<Value | undefined>) => void;

const watchers = new WeakMap<Projector, Set<TakeoverWatcher>>();

/** For those who try a value again, and must not undo what was asked for since. Returns the function that stops it. */
export function watchTakeovers(projector: Projector, watcher: TakeoverWatcher): () => void {
  const all = watchers.get(projector) ?? new Set();
  watchers.set(projector, all.add(watcher));
  return () => void all.delete(watcher);
}

export function noteTakeover(
  projector: Projector,
  setting: string,
  ending: Promise<{ value: Value } | undefined>,
): void {
  for (const watcher of watchers.get(projector) ?? []) {
    const taken = ending.then(
      (result) => result?.value,
      () => undefined,
    );
    watcher(setting, taken);
  }
}

/** Makes a change, and tells the watchers. */
export function takeOver(projector: Projector, input: ChangeInput, caller?: Caller): Promise<Named> {
  const ending = projector.change(input, caller);
  if (!watchers.get(projector)?.size) return ending;
  const spelling = projector.settings.model.catalog.lookUp(textOf(plain(input.command))?.trim() ?? "");
  if (spelling) noteTakeover(projector, spelling.command.name, ending);
  return ending;
}
