import { searchCommands, type Searchable } from "../shared/search.js";
import { button, el, enter, icon } from "./dom.js";
import { fold, t } from "./text.js";

export interface Choice {
  /** What goes into the field. */
  readonly value: string;
  readonly label: string;
  readonly group?: string | undefined;
  /** Shown small beside the label, and searched too. */
  readonly note?: string | undefined;
  /** A command is searched for as in the console. */
  readonly command?: Searchable;
}

const MOST_HEIGHT = 320;
const MARGIN = 12;

let pickers = 0;

function search(choices: readonly Choice[], text: string): Choice[] {
  const words = text.split(/\s+/).map(fold);
  const plain = choices.filter(({ value, label, group = "", note = "", command }) => {
    const haystack = [value, label, group, note].map(fold).join(" ");
    return !command && words.every((word) => haystack.includes(word));
  });
  const commands = choices.flatMap((choice) => (choice.command ? [{ ...choice.command, choice }] : []));
  const found = [...plain, ...searchCommands(commands, text).map(({ choice }) => choice)];
  const groups = [...new Set(found.map(({ group }) => group))];
  return groups.flatMap((group) => found.filter((choice) => choice.group === group));
}

/** Gives a text field a searchable list. Whatever is typed stays: the list only suggests. */
export class Picker {
  readonly element: HTMLElement;
  private readonly list = el("div", "projector-choices");
  private shown: { choice: Choice; row: HTMLElement }[] = [];
  private active = -1;
  private query = "";

  constructor(
    private readonly input: HTMLInputElement,
    private readonly choices: () => readonly Choice[],
    private readonly whenEmpty = t("picker.nothing"),
  ) {
    const { list } = this;
    const toggle = button([icon("caret-down")], () => (list.hidden ? this.open("") : this.close()), t("picker.show"));
    toggle.tabIndex = -1;
    this.element = el("div", "projector-picker");
    input.replaceWith(this.element);
    this.element.append(input, toggle, list);
    Object.assign(list, { id: `projector-choices-${++pickers}`, role: "listbox", hidden: true, tabIndex: -1 });
    Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false", spellcheck: false });
    input.setAttribute("aria-controls", list.id);

    for (const part of [toggle, list]) part.addEventListener("mousedown", (event) => event.preventDefault());
    input.addEventListener("click", () => {
      if (!list.hidden) return;
      this.open("");
      // Typing then starts a new search. A second click places the cursor.
      input.select();
    });
    input.addEventListener("input", () => this.open(input.value));
    input.addEventListener("blur", () => this.close());
    input.addEventListener("keydown", (event) => this.press(event));
  }

  /** For choices that arrive while the list is open. */
  refresh(): void {
    const stale = search(this.choices(), this.query).length !== this.shown.length;
    if (!this.list.hidden && stale) this.open(this.query);
  }

  private open(query: string): void {
    const { input, list } = this;
    this.query = query;
    this.shown = search(this.choices(), query).map((choice, index) => ({ choice, row: this.rowOf(choice, index) }));
    const rows = this.shown.flatMap(({ choice: { group }, row }, index) =>
      group && group !== this.shown[index - 1]?.choice.group ? [el("div", "projector-group", group), row] : [row],
    );
    list.replaceChildren(...(rows.length > 0 ? rows : [el("div", "projector-no-choice", this.whenEmpty)]));
    list.hidden = false;
    list.scrollTop = 0;
    input.ariaExpanded = "true";
    input.focus();
    this.place();
    addEventListener("scroll", this.place, true);
    this.activate(this.likeliest());
  }

  /** A whole name or code wins, then the best command, or a name that holds the text. A number is more likely meant as itself. */
  private likeliest(): number {
    const typed = fold(this.input.value);
    const searching = /\p{L}/u.test(this.query);
    const ranks: ((choice: Choice) => boolean)[] = [
      ({ value }) => fold(value) === typed,
      ({ label, note = "" }) => searching && [label, ...note.split(" ")].map(fold).includes(typed),
      ({ label, command }) => searching && !command && fold(label).startsWith(typed),
      ({ command }) => searching && command !== undefined,
      ({ label }) => searching && fold(label).includes(typed),
      () => searching,
    ];
    return ranks.map((fits) => this.shown.findIndex(({ choice }) => fits(choice))).find((index) => index >= 0) ?? -1;
  }

  private close(): void {
    this.list.hidden = true;
    this.list.replaceChildren();
    this.input.ariaExpanded = "false";
    this.input.removeAttribute("aria-activedescendant");
    removeEventListener("scroll", this.place, true);
  }

  private readonly place = (): void => {
    const { left, top, bottom, width } = this.element.getBoundingClientRect();
    const below = innerHeight - bottom;
    const upwards = below < MOST_HEIGHT && top > below;
    Object.assign(this.list.style, {
      left: `${left}px`,
      width: `${width}px`,
      top: upwards ? "" : `${bottom}px`,
      bottom: upwards ? `${innerHeight - top}px` : "",
      maxHeight: `${Math.min(MOST_HEIGHT, (upwards ? top : below) - MARGIN)}px`,
    });
  };

  private rowOf(choice: Choice, index: number): HTMLElement {
    const row = el("div", "projector-choice", el("span", "", choice.label), el("small", "", choice.note ?? ""));
    Object.assign(row, { id: `${this.list.id}-${index}`, role: "option", title: choice.note ?? "" });
    row.addEventListener("click", () => this.pick(choice));
    return row;
  }

  private activate(index: number): void {
    this.shown[this.active]?.row.removeAttribute("aria-selected");
    this.active = index;
    const row = this.shown[index]?.row;
    this.input.setAttribute("aria-activedescendant", row?.id ?? "");
    row?.setAttribute("aria-selected", "true");
    row?.scrollIntoView({ block: "nearest" });
  }

  private pick({ value }: Choice): void {
    this.close();
    enter(this.input, value);
  }

  private press(event: KeyboardEvent): void {
    const { key } = event;
    const isOpen = !this.list.hidden;
    if (event.isComposing || event.ctrlKey || event.metaKey) return;
    if (key === "ArrowDown" || key === "ArrowUp") {
      const next = this.active + (key === "ArrowDown" ? 1 : -1);
      if (isOpen) this.activate(Math.max(0, Math.min(next, this.shown.length - 1)));
      else this.open("");
    } else if (isOpen && (key === "Enter" || key === "Escape")) {
      const choice = key === "Enter" ? this.shown[this.active]?.choice : undefined;
      if (choice) this.pick(choice);
      else this.close();
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
