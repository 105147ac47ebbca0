import { el, setText } from "../../lib/dom.js";
import { t } from "../../lib/text.js";
import { apply, type Change } from "./apply.js";

/** The editor's keys for Done and Cancel press the buttons with these ids. */
const [OK, CANCEL] = ["node-dialog-ok", "node-dialog-cancel"];

export const row = (tag: "td" | "th", ...cells: (Node | string)[]): HTMLTableRowElement =>
  el("tr", "", ...cells.map((cell) => el(tag, "", cell)));

/** A dialog that gathers projectors in a table, and adds them when the user agrees. */
export abstract class AddTray {
  protected readonly summary = Object.assign(el("p", "projector-summary"), { role: "status" });
  protected readonly rows = el("tbody");

  /** What the primary button would do now. */
  protected abstract changes(): readonly Change[];

  protected abstract closed(): void;

  protected open(title: string, confirm: string, headings: readonly string[], controls: readonly Node[]): void {
    const table = el("table", "", el("thead", "", row("th", ...headings)), this.rows);
    const content = el("div", "projector-form projector-add", ...controls, this.summary, table);
    RED.view.state(RED.state.EDITING);
    RED.tray.show({
      title,
      width: 820,
      buttons: [
        { id: CANCEL, text: t("add.cancel"), click: () => RED.tray.close() },
        { id: OK, text: confirm, class: "primary", click: () => void this.confirm() },
      ],
      open: (tray) => {
        tray.find(".red-ui-tray-body").append(content);
        this.offer();
      },
      close: () => {
        RED.view.state(RED.state.DEFAULT);
        this.closed();
      },
    });
  }

  /** Enables the primary button while there is something to add. */
  protected offer(possible = this.changes().length > 0): void {
    $(`#${OK}`).toggleClass("disabled", !possible).attr("aria-disabled", String(!possible));
  }

  protected say(text: string, tone = ""): void {
    setText(this.summary, text);
    this.summary.dataset.tone = tone;
  }

  private async confirm(): Promise<void> {
    const changes = this.changes();
    this.offer(false);
    try {
      await apply(changes);
      RED.tray.close();
      RED.notify(t("add.done", { count: changes.length }), "success");
    } catch (error) {
      this.say(error instanceof Error ? error.message : t("request.failed"), "bad");
      this.offer();
    }
  }
}
