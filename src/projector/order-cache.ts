import type { Model } from "../protocols/models";
import { checkWish, type Order, type Wish } from "./change";

const MOST_ENTRIES = 256;

type ByValue = Map<unknown, { readonly wish: Wish; readonly order: Order }>;

const byModel = new Map<Model, Map<unknown, ByValue>>();

function entryOf<K, V extends Map<unknown, unknown>>(map: Map<K, V>, key: K): V {
  let entry = map.get(key);
  if (!entry) remember(map, key, (entry = new Map() as V));
  return entry;
}

function remember<K, V>(map: Map<K, V>, key: K, value: V): void {
  if (map.size >= MOST_ENTRIES) map.clear();
  map.set(key, value);
}

const isShort = (given: unknown): boolean =>
  typeof given === "string" ? given.length <= 64 : typeof given !== "object";

const sameOptions = (a: Wish, b: Wish): boolean =>
  a.action === b.action &&
  a.confirm === b.confirm &&
  a.latestOnly === b.latestOnly &&
  a.wait === b.wait &&
  a.fade === b.fade &&
  a.fadeIfAble === b.fadeIfAble;

/** `checkWish`, remembered: a show repeats a few wishes, and forgiving input is a third of the time to the wire. */
export function orderFor(model: Model, wish: Wish): Order {
  const known = byModel.get(model)?.get(wish.command)?.get(wish.value);
  if (known && sameOptions(known.wish, wish)) return known.order;
  const order = checkWish(model, wish);
  // An object could be changed later, by whoever gave it or gets it back.
  if ([wish.command, wish.value, wish.action, wish.fade, order.value].every(isShort)) {
    remember(entryOf(entryOf(byModel, model), wish.command), wish.value, { wish, order });
  }
  return order;
}
