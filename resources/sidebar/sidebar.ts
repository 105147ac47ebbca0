import type { Button, LiveProjector } from "../contract.js";
import { api, messageOf } from "../lib/api.js";
import { el, setText, textInput } from "../lib/dom.js";
import { fold, t } from "../lib/text.js";
import { exportButton, toolbar } from "./add/toolbar.js";
import { Card } from "./card.js";
import { Drafts } from "./drafts.js";

const TAB = "projectors";
const ACTION = "projector:show-projectors-tab";
const EVERY_MS = 1000;
/** A button's effect is looked for sooner than that. */
const PENDING_MS = 250;

const byName = new Intl.Collator(undefined, { numeric: true });

/** Every deployed projector. It asks the runtime only while it can be seen. */
class Sidebar {
  private readonly filter = textInput(t("sidebar.filter"), "");
  private readonly count = el("span", "projector-count");
  private readonly notice = el("p", "projector-notice");
  private readonly list = el("div", "projector-cards");
  private readonly drafts = new Drafts();
  readonly element = el(
    "div",
    "projector-sidebar",
    toolbar(),
    el(
      "header",
      "",
      this.filter,
      this.count,
      exportButton((error) => this.complain(error)),
    ),
    this.drafts.element,
    this.notice,
    this.list,
  );
  private readonly cards = new Map<string, Card>();
  private readonly observer = new IntersectionObserver((entries) => {
    this.visible = entries.at(-1)?.isIntersecting ?? false;
    void this.update();
  });
  private projectors: LiveProjector[] = [];
  private visible = false;
  private timer: number | undefined;
  private updates = 0;

  constructor() {
    this.observer.observe(this.element);
    this.filter.addEventListener("input", () => this.show());
  }

  stop(): void {
    this.observer.disconnect();
    this.visible = false;
  }

  /** A later update takes over from one that still waits for its answer. */
  private async update(): Promise<void> {
    clearTimeout(this.timer);
    const turn = ++this.updates;
    if (!this.visible) return;
    try {
      const projectors = document.hidden ? this.projectors : await api.projectors();
      if (turn !== this.updates) return;
      this.projectors = projectors.toSorted((a, b) => byName.compare(a.name, b.name));
      this.show();
      if (!document.hidden) await Promise.all([...this.cards.values()].map(({ trace }) => trace.update()));
    } catch (error) {
      this.complain(error);
    }
    const waiting = this.projectors.some(({ pending }) => pending.length > 0);
    if (turn === this.updates) this.timer = setTimeout(() => void this.update(), waiting ? PENDING_MS : EVERY_MS);
  }

  private async press(id: string, button: Button): Promise<void> {
    try {
      await api.press(id, button);
      await this.update();
    } catch (error) {
      this.complain(error);
    }
  }

  private complain(error: unknown): void {
    setText(this.notice, messageOf(error));
    this.list.classList.add("projector-stale");
  }

  private show(): void {
    const { projectors, cards, list } = this;
    const wanted = fold(this.filter.value);
    const ids = new Set(projectors.map(({ id }) => id));
    for (const [id, { element }] of cards) {
      if (ids.has(id)) continue;
      element.remove();
      cards.delete(id);
    }
    for (const [index, projector] of projectors.entries()) {
      const { id, name, model = "", groups } = projector;
      const card = cards.get(id) ?? new Card(id, (button) => void this.press(id, button));
      cards.set(id, card);
      card.show(projector);
      card.element.hidden = ![name, model, ...groups].some((text) => fold(text).includes(wanted));
      if (list.children[index] !== card.element) list.insertBefore(card.element, list.children[index] ?? null);
    }
    const online = projectors.filter(({ status }) => status.online === true).length;
    setText(this.count, t("sidebar.count", { online, all: projectors.length }));
    const drafts = this.drafts.show(projectors, wanted);
    setText(this.notice, projectors.length + drafts > 0 ? "" : t("sidebar.empty"));
    list.classList.remove("projector-stale");
  }
}

let sidebar: Sidebar | undefined;

export function addSidebar(): void {
  if (sidebar) return;
  sidebar = new Sidebar();
  RED.actions.add(ACTION, () => RED.sidebar.show(TAB));
  RED.sidebar.addTab({
    id: TAB,
    label: t("sidebar.title"),
    name: t("sidebar.title"),
    iconClass: "fa fa-video-camera",
    content: sidebar.element,
    enableOnEdit: true,
    action: ACTION,
  });
}

export function removeSidebar(): void {
  if (!sidebar) return;
  sidebar.stop();
  sidebar = undefined;
  RED.actions.remove(ACTION);
  RED.sidebar.removeTab(TAB);
}
