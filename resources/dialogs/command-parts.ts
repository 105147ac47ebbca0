// A field for each part of a value, such as red, green and blue. The Value field holds them together, as JSON.
import type { Shape } from "../contract-console.js";
import { rangeOf, typedValue, valueChoices } from "../lib/choices.js";
import { el, enter, find } from "../lib/dom.js";
import type { Form } from "../lib/form.js";
import { Picker } from "../lib/picker.js";
import { fold, isRecord, parseJson, textOf } from "../lib/text.js";
import { partsOf, type Part } from "../shared/controls.js";

/** As the runtime takes it: an object with names in any spelling, a list, or text with commas. */
function textsOf(shape: Shape, text: string): string[] {
  const given = /^[[{]/.test(text) ? parseJson(text) : text.split(",");
  if (!isRecord(given)) return partsOf(shape, given).map(({ value }) => textOf(value));
  const byName = new Map(Object.entries(given).map(([name, value]) => [fold(name), value]));
  return partsOf(shape, {}).map(({ name }) => textOf(byName.get(fold(name))));
}

function fieldOf({ name, label, shape }: Part) {
  const input = Object.assign(el("input"), { type: "text", id: `projector-part-${name}`, autocomplete: "off" });
  const caption = Object.assign(el("label", "", label), { htmlFor: input.id });
  const control = shape.values ? new Picker(input, () => valueChoices(shape)).element : input;
  return { name, shape, input, element: el("div", "", caption, control, el("div", "projector-hint", rangeOf(shape))) };
}

export function prepareParts(form: Form, shapeNow: () => Shape | undefined): void {
  const container = find(form.root, ".projector-parts", HTMLElement);
  let fields: ReturnType<typeof fieldOf>[] = [];
  let drawn = "";
  let joined: string | undefined;

  function join(): void {
    const given = fields.filter(({ input }) => input.value.trim() !== "");
    const parts = given.map(({ name, shape, input }) => [name, typedValue(shape, input.value.trim())] as const);
    joined = parts.length > 0 ? JSON.stringify(Object.fromEntries(parts)) : "";
    enter(form.input("value"), joined);
  }

  for (const event of ["input", "change"]) container.addEventListener(event, join);
  form.watch(() => {
    const shape = shapeNow() ?? {};
    if (drawn !== textOf(shape.fields)) {
      drawn = textOf(shape.fields);
      joined = undefined;
      fields = partsOf(shape, {}).map(fieldOf);
      container.replaceChildren(...fields.map(({ element }) => element));
    }
    if (joined === form.text("value")) return;
    joined = form.text("value");
    const texts = textsOf(shape, joined);
    for (const [index, { input }] of fields.entries()) input.value = texts[index] ?? "";
  });
}
