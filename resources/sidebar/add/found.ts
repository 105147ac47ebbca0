import type { Found } from "../../contract-inventory.js";
import { el, textInput } from "../../lib/dom.js";
import { facts } from "../../lib/knowledge.js";
import { t } from "../../lib/text.js";
import type { Change } from "./apply.js";
import { row } from "./tray.js";

/** One address at which a search found a projector, with what the user wants done with it. */
export class FoundRow {
  readonly element: HTMLElement;
  readonly name: HTMLInputElement;
  private readonly wanted = Object.assign(el("input"), { type: "checkbox" });
  private readonly protocol = Object.assign(el("select"), { ariaLabel: t("discover.protocol") });
  private readonly username = textInput(t("field.username"), "");
  private readonly password = textInput(t("field.password"), "");

  /** `ports` has the best protocol first. An address that `isKnown` has a projector in the editor already. */
  constructor(
    private readonly ports: readonly [Found, ...Found[]],
    name: string,
    isKnown: boolean,
  ) {
    const [{ host, model = "" }] = ports;
    this.name = textInput(t("field.name"), name);
    Object.assign(this.wanted, { checked: !isKnown, ariaLabel: host });
    Object.assign(this.password, { type: "password", autocomplete: "new-password" });
    this.protocol.append(...ports.map(({ protocol, port }) => new Option(`${protocol} (${port})`)));
    this.protocol.addEventListener("change", () => this.showLogin());
    const place = el("span", "", host, el("div", "projector-hint", isKnown ? t("discover.known") : ""));
    const login = el("div", "projector-line", this.username, this.password);
    this.element = row("td", this.wanted, place, model, this.name, this.protocol, login);
    this.showLogin();
  }

  get isWanted(): boolean {
    return this.wanted.checked;
  }

  change(name: string, groups: string): Change {
    const { host, protocol, model = protocol } = this.chosen;
    const fields = Object.entries({ username: this.username, password: this.password });
    const typed = fields.flatMap(([key, { hidden, value }]) => (hidden || !value ? [] : [[key, value] as const]));
    const properties = { name, model, protocol, connection: "lan", host, groups };
    return { properties, login: typed.length > 0 ? Object.fromEntries(typed) : undefined };
  }

  private get chosen(): Found {
    return this.ports[this.protocol.selectedIndex] ?? this.ports[0];
  }

  private showLogin(): void {
    const { protocol, needsLogin } = this.chosen;
    const username = facts()?.models.find(({ name }) => name === protocol)?.username;
    this.password.hidden = !needsLogin;
    this.username.hidden = !needsLogin || username === undefined;
    this.username.placeholder = username ?? "";
  }
}
