import { request } from "../../lib/api.js";
import { button, el, icon } from "../../lib/dom.js";
import { t } from "../../lib/text.js";
import { DiscoverTray } from "./discover.js";
import { duplicate } from "./duplicate.js";
import { ImportTray } from "./import.js";
import { openDialog } from "./nodes.js";

/** The sidebar can be used beside an open dialog, but a second dialog would be left on top of it. */
function editing(content: (Node | string)[], action: () => unknown, title = ""): HTMLButtonElement {
  const element = button(content, () => document.querySelector(".red-ui-tray") ?? action(), title);
  element.disabled = !["projectors.write", "flows.write"].every((permission) => RED.user.hasPermission(permission));
  return element;
}

/** A link would not carry the editor's login. */
async function exportInventory(): Promise<void> {
  // The browser takes off the byte-order mark that Excel needs.
  const file = new Blob(["\uFEFF", await request<string>("inventory.csv", { dataType: "text" })], { type: "text/csv" });
  const link = Object.assign(el("a"), { href: URL.createObjectURL(file), download: "inventory.csv" });
  link.click();
  URL.revokeObjectURL(link.href);
}

function consoleLink(): HTMLElement {
  const link = el("a", "red-ui-button", icon("sliders"), " ", t("sidebar.console"));
  return Object.assign(link, { href: "projector-admin/console", target: "_blank" });
}

export const exportButton = (complain: (error: unknown) => void): HTMLElement =>
  button([icon("download")], () => void exportInventory().catch(complain), t("add.export"));

export function toolbar(): HTMLElement {
  return el(
    "div",
    "projector-toolbar",
    consoleLink(),
    editing([icon("plus"), " ", t("add.one")], () => openDialog()),
    editing([icon("table"), " ", t("import.button")], () => new ImportTray()),
    editing([icon("search"), " ", t("discover.button")], () => new DiscoverTray()),
  );
}

/** Edit and Duplicate, for a projector that has a config node in the editor. */
export function nodeButtons(id: string): HTMLElement {
  const withNode = (action: (node: EditorNode) => void) => (): void => {
    const node = RED.nodes.node(id);
    if (node) action(node);
  };
  const edit = editing(
    [icon("pencil")],
    withNode(() => openDialog(id)),
    t("add.edit"),
  );
  const copy = editing([icon("clone")], withNode(duplicate), t("add.duplicate"));
  return Object.assign(el("span", "button-group", edit, copy), { hidden: !RED.nodes.node(id) });
}
