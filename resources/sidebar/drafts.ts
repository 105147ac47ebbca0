import type { LiveProjector } from "../contract.js";
import { el } from "../lib/dom.js";
import { enabledProjectors, nameOf } from "../lib/projectors.js";
import { fold, t } from "../lib/text.js";
import { nodeButtons } from "./add/toolbar.js";

/** The filter finds the others. */
const MOST_SHOWN = 50;

/** The projectors that have been added, and wait for a deploy. */
export class Drafts {
  readonly element = el("div", "projector-drafts");
  private shown = "";

  /** `wanted` is the filter's text, folded. Gives how many there are. */
  show(deployed: readonly LiveProjector[], wanted: string): number {
    const ids = new Set(deployed.map(({ id }) => id));
    const drafts = enabledProjectors().filter(({ id, z }) => !ids.has(id) && !RED.nodes.subflow(z ?? ""));
    const listed = drafts
      .map((node) => ({ id: node.id, name: nameOf(node) }))
      .filter(({ name }) => fold(name).includes(wanted))
      .slice(0, MOST_SHOWN);
    const look = JSON.stringify([drafts.length, listed]);
    if (look !== this.shown) {
      this.element.hidden = drafts.length === 0;
      this.element.replaceChildren(
        el("div", "projector-hint", t("add.drafts", { count: drafts.length })),
        ...listed.map(({ id, name }) => el("div", "projector-draft", el("span", "", name), nodeButtons(id))),
      );
    }
    this.shown = look;
    return drafts.length;
  }
}
