// The nodes whose dialog is little more than one value.
import { commandChoices, commandOf, offerOrMessage, placeOf, valueChoices } from "../lib/choices.js";
import { textField } from "../lib/definition.js";
import { checkedField, flowNode } from "../lib/flow-node.js";
import { findModel } from "../lib/knowledge.js";
import type { Choice } from "../lib/picker.js";
import { modelsToOffer } from "../lib/projectors.js";
import { fold, t, textOf, trimmed } from "../lib/text.js";
import { STATUS_ACTIONS } from "./status-actions.js";

/** Each value, and the key of its label. */
type Words = Readonly<Record<string, string>>;

const POWER: Words = { on: "power.on", off: "power.off", toggle: "power.toggle" };
const SHUTTER: Words = { open: "shutter.open", close: "shutter.close", toggle: "shutter.toggle" };
const WHOLE: Words = { status: "query.status", capabilities: "query.capabilities", settings: "query.settings" };

const choicesOf = (words: Words): Choice[] =>
  Object.entries(words).map(([value, key]) => ({ value, label: t(key), note: value }));

const titled = (title: string, value: unknown): string => `${t(title)} ${trimmed(value)}`.trim();

const worded = (words: Words, title: string, value: unknown): string =>
  choicesOf(words).find((choice) => choice.value === fold(textOf(value)))?.label ?? titled(title, value);

export const power = flowNode({
  title: "title.power",
  fields: {
    value: checkedField("projector-power", "value", "field.power"),
    wait: { value: true, label: "field.wait" },
  },
  does: ({ value }) => worded(POWER, "title.power", value),
  prepare(form) {
    offerOrMessage(form, "value", "msg.payload", () => choicesOf(POWER));
    form.hint("wait", t("power.waitHint"));
  },
});

export const input = flowNode({
  title: "title.input",
  fields: { value: checkedField("projector-input", "value", "field.input") },
  does: ({ value }) => titled("title.input", value),
  prepare: (form) => offerOrMessage(form, "value", "msg.payload", () => valueChoices(commandOf(form, "input"))),
});

export const shutter = flowNode({
  title: "title.shutter",
  fields: {
    value: checkedField("projector-shutter", "value", "field.shutter"),
    fade: checkedField("projector-shutter", "fade", "field.fade"),
  },
  does: ({ value }) => worded(SHUTTER, "title.shutter", value),
  prepare(form) {
    const fades = (): Choice[] => valueChoices(commandOf(form, "shutterFadeIn"));
    offerOrMessage(form, "value", "msg.payload", () => choicesOf(SHUTTER));
    offerOrMessage(form, "fade", "msg.fade", fades);
    form.hint("fade", t("shutter.fadeHint"));
    form.watch(() => form.show("fade", fades().length > 0 || form.input("fade").value !== ""));
  },
});

export const query = flowNode({
  title: "title.query",
  fields: { command: checkedField("projector-query", "command", "field.read") },
  does: ({ command }) => titled("title.query", command),
  prepare(form) {
    offerOrMessage(form, "command", "msg.command", () => [
      ...choicesOf(WHOLE),
      ...commandChoices(form, ({ actions }) => actions.includes("get")),
    ]);
    form.watch(() => {
      const name = form.text("command");
      const whole = choicesOf(WHOLE).find(({ value }) => value === name)?.label;
      form.hint("command", name ? (whole ?? placeOf(commandOf(form, name))) : t("query.blankHint"));
    });
  },
});

export const raw = flowNode({
  title: "title.raw",
  fields: { value: checkedField("projector-raw", "value", "field.send") },
  does: ({ value }) => titled("title.raw", value),
  prepare(form) {
    form.input("value").placeholder = t("value.from", { property: "msg.payload" });
    form.watch(() => {
      const models = modelsToOffer(form.properties).flatMap((model) => findModel(model) ?? []);
      const examples = new Set(models.map(({ make, rawExample }) => `${make}: ${rawExample}`));
      form.hint("value", [t("raw.hint"), ...examples].join("\n"));
    });
  },
});

export const status = flowNode({
  title: "title.status",
  servesAll: true,
  fields: {
    value: textField("field.onInput", (text) =>
      !text || Object.hasOwn(STATUS_ACTIONS, fold(text))
        ? undefined
        : { text: t("problem.oneOf", { choices: Object.keys(STATUS_ACTIONS).join(", ") }) },
    ),
  },
  does: ({ value }) => worded(STATUS_ACTIONS, "title.status", value),
  prepare(form) {
    offerOrMessage(form, "value", "msg.payload", () => choicesOf(STATUS_ACTIONS));
    form.hint("value", t("status.hint"));
  },
});
