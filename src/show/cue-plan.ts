import { isAction } from "../catalog/spelling";
import { isRecord, type Value } from "../catalog/value";
import { ProjectorError, quote, summary } from "../errors";
import type { Model } from "../protocols/models";
import { plain, plainJson } from "../catalog/input";
import { checkWish, findSpelling, type Order } from "../projector/change";

const sets = (name: string, value: Value) => (order: Order) => order.command.name === name && order.value === value;

/** What an operator would do first, and last. A frozen picture takes few changes, so it thaws early and freezes late. */
const FIRST = [
  sets("power", "on"),
  sets("shutter", "closed"),
  sets("freeze", false),
  (order: Order) => order.command.name === "input",
];
const LAST = [
  sets("freeze", true),
  (order: Order) => order.command.name === "shutter",
  (order: Order) => order.command.name === "power",
];

function stageOf(order: Order): number {
  const early = FIRST.findIndex((matches) => matches(order));
  if (early >= 0) return early;
  const late = LAST.findIndex((matches) => matches(order));
  return FIRST.length + (late >= 0 ? 2 + late : order.command.mode ? 0 : 1);
}

function checkSetting(model: Model, name: string, value: unknown): Order {
  const spelling = findSpelling(model, name);
  const { command, code = command.name } = spelling;
  if (isAction(spelling) && !command.confirm && ![true, spelling.value ?? true].includes(plain(value) as Value)) {
    throw new ProjectorError(
      "INVALID_VALUE",
      `${code} is an action, and ${quote(value)} is not a value of it. Use true.`,
    );
  }
  return checkWish(model, { command: name, value });
}

/** Checks every setting of a cue, and puts them in order. One error tells of all that are wrong. */
export function planCue(model: Model, input: unknown): Order[] {
  const look = plainJson(input);
  if (!isRecord(look)) {
    throw new ProjectorError(
      "INVALID_VALUE",
      `${quote(look)} is no cue. Use an object, such as {"power":"on","shutter":"open"}.`,
    );
  }
  const orders = new Map<string, Order>();
  const errors: ProjectorError[] = [];
  for (const [name, value] of Object.entries(look)) {
    try {
      const order = checkSetting(model, name, value);
      if (orders.has(order.command.name))
        throw new ProjectorError("INVALID_VALUE", `The cue sets ${order.command.name} twice.`);
      orders.set(order.command.name, order);
    } catch (error) {
      if (!(error instanceof ProjectorError)) throw error;
      errors.push(error);
    }
  }
  if (errors[0]) throw new ProjectorError(errors[0].code, summary(errors.map(({ message }) => message)));
  const inCatalogOrder = model.catalog.commands.flatMap(({ name }) => orders.get(name) ?? []);
  return inCatalogOrder.sort((a, b) => stageOf(a) - stageOf(b));
}
