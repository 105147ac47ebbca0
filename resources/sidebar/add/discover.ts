import type { Findings } from "../../contract-inventory.js";
import { get, messageOf, post } from "../../lib/api.js";
import { button, el, textInput } from "../../lib/dom.js";
import { facts } from "../../lib/knowledge.js";
import { t, trimmed } from "../../lib/text.js";
import type { Change } from "./apply.js";
import { FoundRow } from "./found.js";
import { freeName, namesInUse, projectorNodes } from "./nodes.js";
import { AddTray } from "./tray.js";

const PROGRESS_MS = 400;
const HEADINGS = ["field.host", "field.model", "field.name", "discover.protocol", "discover.login"];

/** A search of the addresses that the user types, and the projectors that it finds. */
export class DiscoverTray extends AddTray {
  private readonly hosts = textInput(t("discover.hosts"), "");
  private readonly groups = textInput(t("discover.groups"), "");
  private readonly start = button([t("discover.start")], () => void this.search());
  private readonly stop = Object.assign(
    button([t("discover.stop")], () => this.closed()),
    { hidden: true },
  );
  private readonly progress = Object.assign(el("progress"), { hidden: true, ariaLabel: t("discover.title") });
  private readonly found = new Map<string, FoundRow>();
  private searching = false;

  constructor() {
    super();
    // Asked for now, so that the rows can tell which logins have a user name.
    facts();
    this.hosts.addEventListener("keydown", ({ key, isComposing }) => {
      if (key === "Enter" && !isComposing && !this.searching) void this.search();
    });
    this.rows.addEventListener("change", () => this.offer());
    const controls = [
      el("div", "projector-line", this.hosts, this.start, this.stop),
      el("div", "projector-hint", t("discover.hint")),
      this.groups,
      this.progress,
    ];
    this.open(t("discover.title"), t("discover.confirm"), ["", ...HEADINGS.map((key) => t(key))], controls);
  }

  /** A name that is taken is counted up: a search never changes a projector that is there. */
  protected changes(): Change[] {
    const taken = namesInUse();
    const wanted = [...this.found].filter(([, found]) => found.isWanted);
    return wanted.map(([host, found]) => {
      const name = freeName(found.name.value.trim() || host, taken);
      taken.add(name);
      return found.change(name, this.groups.value.trim());
    });
  }

  protected closed(): void {
    if (this.searching) post("discover/stop", {}).catch((error: unknown) => this.say(messageOf(error), "bad"));
  }

  private async search(): Promise<void> {
    this.setSearching(true);
    const watch = setInterval(() => void this.showProgress(), PROGRESS_MS);
    try {
      this.show(await post<Findings>("discover", { hosts: this.hosts.value }));
    } catch (error) {
      this.say(messageOf(error), "bad");
    }
    clearInterval(watch);
    this.setSearching(false);
  }

  private setSearching(searching: boolean): void {
    this.searching = this.start.hidden = searching;
    this.stop.hidden = this.progress.hidden = !searching;
    this.progress.removeAttribute("value");
    if (searching) this.say("");
  }

  /** A failure is left for the search itself to report. */
  private async showProgress(): Promise<void> {
    const findings = await get<Findings | null>("discover").catch(() => null);
    if (findings && this.searching) this.show(findings);
  }

  /** Rows are only ever added, so that what the user has typed in them stays. */
  private show({ found, deployed, done, total }: Findings): void {
    if (!this.rows.isConnected) return;
    const known = new Set(projectorNodes().map(({ host }) => trimmed(host)));
    const taken = new Set([...namesInUse(), ...[...this.found.values()].map(({ name }) => name.value)]);
    for (const best of found) {
      const { host, name, model, protocol } = best;
      if (this.found.has(host)) continue;
      const others = found.filter((port) => port.host === host && port !== best);
      const proposed = name && !taken.has(name) ? name : `${name ?? model ?? protocol} ${host}`;
      taken.add(proposed);
      const added = new FoundRow([best, ...others], proposed, known.has(host));
      this.found.set(host, added);
      const later = found.slice(found.indexOf(best)).find((port) => port.host !== host && this.found.has(port.host));
      this.rows.insertBefore(added.element, this.found.get(later?.host ?? "")?.element ?? null);
    }
    Object.assign(this.progress, { max: total, value: done });
    const hosts = new Set(found.map(({ host }) => host));
    this.say(t("discover.summary", { done, total, found: hosts.size, deployed: deployed.length }));
    this.offer();
  }
}
