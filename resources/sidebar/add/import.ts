import type { Inventory } from "../../contract-inventory.js";
import { api, messageOf, request } from "../../lib/api.js";
import { button, el, icon } from "../../lib/dom.js";
import { t, textOf } from "../../lib/text.js";
import { planImport, type PlannedRow } from "./plan.js";
import { AddTray, row } from "./tray.js";

const TYPING_MS = 300;
/** A longer table is slow to draw. Problems come first, so they are the last to be cut off. */
const MOST_SHOWN = 1000;

const OUTCOMES = { add: "import.add", update: "import.update", same: "import.same", locked: "import.locked" };
const HEADINGS = ["import.row", "field.name", "field.model", "field.connection", "field.groups", "import.outcome"];
const ENCODINGS = [
  "utf-8",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "macintosh",
  "shift_jis",
  "gb18030",
  "big5",
  "euc-kr",
];

function problemRow({ row: number, message }: Inventory["problems"][number]): HTMLElement {
  const element = row("td", String(number));
  element.append(Object.assign(el("td", "", icon("exclamation-triangle"), " ", message), { colSpan: 5 }));
  element.dataset.tone = "bad";
  return element;
}

function plannedRow({ row: number, outcome, result, properties, login, moves }: PlannedRow): HTMLElement {
  const { name, model, connection, host, port, path, groups } = result;
  const place = connection === "serial" ? textOf(path) : [host, port].filter(Boolean).map(textOf).join(":");
  const changed = [...Object.keys(properties), ...Object.keys(login ?? {})].map((key) => t(`field.${key}`));
  const verdict = el("span", "", t(OUTCOMES[outcome], { fields: changed.join(", ") }));
  if (outcome === "update" && moves && !login?.password) verdict.append(el("div", "projector-hint", t("import.moved")));
  const cells = [name, model, `${textOf(connection)} ${place}`, groups].map(textOf);
  const element = row("td", String(number), ...cells, verdict);
  if (outcome === "locked") element.dataset.tone = "bad";
  return element;
}

/** A spreadsheet's rows, each with what it would do or what is wrong with it. */
export class ImportTray extends AddTray {
  private readonly chooser = Object.assign(el("input"), { type: "file", hidden: true });
  private readonly fileName = el("span");
  private readonly pasted = el("textarea");
  private readonly encoding = el("select", "", ...ENCODINGS.map((name) => new Option(name)));
  private readonly guess = Object.assign(el("label", "projector-line", t("import.encoding"), this.encoding), {
    hidden: true,
  });
  private file: Blob | undefined;
  private plan: PlannedRow[] = [];
  private reads = 0;
  private typing: number | undefined;

  constructor() {
    super();
    const { chooser, pasted, encoding } = this;
    Object.assign(pasted, { rows: 3, wrap: "off", spellcheck: false });
    pasted.placeholder = pasted.ariaLabel = t("import.paste");
    chooser.addEventListener("change", () => this.choose());
    encoding.addEventListener("change", () => void this.read(encoding.value));
    pasted.addEventListener("input", () => {
      this.take(pasted.value.trim() ? new Blob([pasted.value]) : undefined, "");
      this.typing = setTimeout(() => void this.read(), TYPING_MS);
    });
    const choose = button([icon("upload"), " ", t("import.choose")], () => chooser.click());
    const controls = [
      el("div", "projector-line", choose, this.fileName, chooser),
      pasted,
      el("div", "projector-hint", t("import.hint")),
      this.guess,
    ];
    this.open(
      t("import.title"),
      t("import.confirm"),
      HEADINGS.map((key) => t(key)),
      controls,
    );
  }

  protected changes(): PlannedRow[] {
    return this.plan.filter(({ outcome }) => outcome === "add" || outcome === "update");
  }

  protected closed(): void {
    clearTimeout(this.typing);
    this.reads++;
  }

  private choose(): void {
    const file = this.chooser.files?.[0];
    if (!file) return;
    // Emptied, so that the same file can be chosen again once it is corrected.
    this.chooser.value = this.pasted.value = "";
    this.take(file, file.name);
    void this.read();
  }

  private take(file: Blob | undefined, name: string): void {
    this.file = file;
    this.fileName.textContent = name;
    this.guess.hidden = true;
    this.clear();
  }

  private clear(): void {
    this.closed();
    this.plan = [];
    this.rows.replaceChildren();
    this.say("");
    this.offer();
  }

  private async read(encoding = ""): Promise<void> {
    this.clear();
    if (!this.file) return;
    const turn = this.reads;
    const upload = { method: "POST", contentType: "application/octet-stream", data: this.file, processData: false };
    this.say(t("import.reading"));
    try {
      const answers = await Promise.all([
        request<Inventory>(`inventory?encoding=${encoding}`, upload),
        api.projectors(),
      ]);
      if (turn !== this.reads) return;
      this.plan = planImport(...answers);
      this.show(answers[0]);
    } catch (error) {
      if (turn === this.reads) this.say(messageOf(error), "bad");
    }
  }

  private show({ problems, ignored, encoding }: Inventory): void {
    const having = (...outcomes: string[]): PlannedRow[] =>
      this.plan.filter(({ outcome }) => outcomes.includes(outcome));
    const all = problems.length + this.plan.length;
    const planned = [...having("locked"), ...having("add", "update"), ...having("same")];
    this.rows.append(
      ...problems.slice(0, MOST_SHOWN).map(problemRow),
      ...planned.slice(0, Math.max(0, MOST_SHOWN - problems.length)).map(plannedRow),
    );
    const [add = 0, update = 0, same = 0] = ["add", "update", "same"].map((outcome) => having(outcome).length);
    const lines = [
      t("import.summary", { add, update, same, problems: all - add - update - same }),
      ignored.length > 0 && t("import.ignored", { names: ignored.join(", ") }),
      all > MOST_SHOWN && t("import.cut", { count: MOST_SHOWN }),
    ];
    this.say(lines.filter(Boolean).join("\n"));
    this.guess.hidden = encoding === undefined;
    this.encoding.value = encoding ?? "";
    this.offer();
  }
}
