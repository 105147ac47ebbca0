import type { Properties } from "../contract.js";
import { textField } from "../lib/definition.js";
import { flowNode } from "../lib/flow-node.js";
import { t, trimmed } from "../lib/text.js";

const DEFAULT_PREFIX = "/projector";

function prefixOf({ prefix }: Properties): string {
  const parts = (trimmed(prefix) || DEFAULT_PREFIX).split("/").filter(Boolean);
  return parts.map((part) => `/${part}`).join("");
}

export const osc = flowNode({
  title: "title.osc",
  servesAll: true,
  fields: {
    prefix: textField("field.oscPrefix", (text) =>
      /[\s#*,?[\]{}]/.test(text) ? { text: t("problem.oscPrefix") } : undefined,
    ),
  },
  does: (properties) => `${t("title.osc")} ${prefixOf(properties)}`,
  prepare(form) {
    form.input("prefix").placeholder = DEFAULT_PREFIX;
    form.watch(() => form.hint("prefix", t("osc.wiring", { prefix: prefixOf(form.properties) })));
  },
});
