// The page is drawn anew whenever any of its state changes.
import { useLayoutEffect, useReducer } from "preact/hooks";

let onChange: (() => void) | undefined;

export const redraw = (): void => onChange?.();

/** For the component at the root. */
export function useRedraw(): void {
  const [, bump] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    onChange = () => bump(undefined);
  }, []);
}

export class Store<T> {
  constructor(private current: T) {}

  get value(): T {
    return this.current;
  }

  set(value: T): void {
    if (Object.is(value, this.current)) return;
    this.current = value;
    redraw();
  }
}

/** A store that outlasts a reload, where the browser allows that. */
export class KeptStore<T> extends Store<T> {
  constructor(
    private readonly storage: "localStorage" | "sessionStorage",
    private readonly key: string,
    initial: T,
  ) {
    let kept: T | null = null;
    try {
      kept = JSON.parse(window[storage].getItem(key) ?? "null") as T | null;
    } catch {
      // Storage is blocked, or holds something else.
    }
    super(kept ?? initial);
  }

  override set(value: T): void {
    super.set(value);
    try {
      if (value === undefined) window[this.storage].removeItem(this.key);
      else window[this.storage].setItem(this.key, JSON.stringify(value));
    } catch {
      // It then lasts until the reload.
    }
  }
}
