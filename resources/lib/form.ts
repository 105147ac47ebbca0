import type { Properties } from "../contract.js";
import { el, find, setText } from "./dom.js";
import { Picker, type Choice } from "./picker.js";
import { flagOf, isVariable, t, textOf } from "./text.js";

export interface Problem {
  /** Never holds what a user has typed, since Node-RED shows it as HTML. */
  readonly text: string;
  /** Shown in the dialog in its place. */
  readonly detail?: string;
  /** Worth a word, but the node is valid. */
  readonly minor?: boolean;
}

export interface Field {
  /** What a new node has. For a checkbox, also what a missing property means. */
  readonly value: unknown;
  /** The key of its label. */
  readonly label: string;
  check?(text: string, properties: Properties): Problem | undefined;
}

export type Fields = Readonly<Record<string, Field>>;

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const isCheckbox = (control: Control): control is HTMLInputElement => control.type === "checkbox";
const read = (control: Control): string | boolean => (isCheckbox(control) ? control.checked : control.value);

export function problemOf(field: Field, name: string, properties: Properties): Problem | undefined {
  return isVariable(properties[name]) ? undefined : field.check?.(textOf(properties[name]).trim(), properties);
}

/** An open dialog. A property that the user does not touch keeps its stored value, whatever its type. */
export class Form {
  readonly root: HTMLElement;
  readonly openedAt = performance.now();
  private readonly controls = new Map<string, { control: Control; opened: string | boolean }>();
  private readonly assigned: Record<string, unknown> = {};
  private readonly watchers: (() => void)[] = [];

  constructor(
    readonly node: EditorNode,
    private readonly fields: Fields,
    private readonly prefix: string,
  ) {
    this.root = find(document, `.projector-form:has(#${prefix}-name)`, HTMLElement);
    for (const element of this.root.querySelectorAll<HTMLElement>("[data-text]"))
      element.append(t(element.dataset.text ?? ""));
    for (const [name, field] of Object.entries(fields)) this.adopt(name, field);
    // Node-RED changes the list of projectors through jQuery, whose events only jQuery hears.
    $(this.root).on("input change", () => this.refresh());
  }

  /** The node's properties as they would be saved now. */
  get properties(): Properties {
    const stored = Object.keys(this.fields).map((name): [string, unknown] => [name, this.node[name]]);
    const chosen = this.root.querySelector<HTMLSelectElement>("#node-input-projector")?.value;
    const projector = chosen === undefined ? {} : { projector: chosen === "_ADD_" ? "" : chosen };
    return { id: this.node.id, ...Object.fromEntries(stored), ...this.edits, ...projector };
  }

  text(name: string): string {
    return textOf(this.properties[name]).trim();
  }

  input(name: string): HTMLInputElement {
    return this.control(name, HTMLInputElement);
  }

  control<T extends Control>(name: string, kind: abstract new () => T): T {
    return find(this.root, `#${this.prefix}-${name}`, kind);
  }

  /** For a property that has no control of its own. */
  assign(name: string, value: unknown): void {
    this.assigned[name] = value;
    this.refresh();
  }

  offer(name: string, choices: () => readonly Choice[], whenEmpty?: string): Picker {
    const picker = new Picker(this.input(name), choices, whenEmpty);
    this.watch(() => picker.refresh());
    return picker;
  }

  /** Fills a drop-down. Its present value stays, even where that is none of the options. */
  options(name: string, options: readonly (readonly [value: string, label: string])[]): void {
    const select = this.control(name, HTMLSelectElement);
    const { value } = select;
    const all = options.some(([known]) => known === value) ? options : [...options, [value, value] as const];
    const shown = [...select.options].map((option) => [option.value, option.text]);
    if (JSON.stringify(shown) === JSON.stringify(all)) return;
    select.replaceChildren(...all.map(([own, label]) => new Option(label, own, false, own === value)));
  }

  show(name: string, shown: boolean): void {
    this.row(name).classList.toggle("projector-unused", !shown);
  }

  shows(name: string): boolean {
    return !this.row(name).classList.contains("projector-unused");
  }

  hint(name: string, text: string): void {
    setText(this.note(name, "projector-hint"), text);
  }

  /** Runs after every edit, and whenever the runtime has told something new. */
  watch(watcher: () => void): void {
    this.watchers.push(watcher);
  }

  refresh(): void {
    for (const watcher of this.watchers) watcher();
    const { properties } = this;
    for (const [name, field] of Object.entries(this.fields)) {
      if (field.check) this.flag(name, problemOf(field, name, properties));
    }
  }

  /** Without their ids, Node-RED does not save the controls a second time, as text. */
  save(): void {
    this.refresh();
    Object.assign(this.node, this.edits);
    for (const { control } of this.controls.values()) control.removeAttribute("id");
    $(this.root).off();
  }

  private get edits(): Properties {
    const edited = [...this.controls].filter(([, { control, opened }]) => read(control) !== opened);
    return { ...Object.fromEntries(edited.map(([name, { control }]) => [name, read(control)])), ...this.assigned };
  }

  private adopt(name: string, field: Field): void {
    const id = `${this.prefix}-${name}`;
    const stored = this.node[name];
    const control = this.root.querySelector<Control>(`#${id}`);
    this.root.querySelector(`label[for="${id}"]`)?.append(t(field.label));
    if (!control) return;
    if (isCheckbox(control)) {
      control.checked = flagOf(stored) ?? field.value === true;
      control.indeterminate = isVariable(stored);
    } else if (control instanceof HTMLSelectElement) control.replaceChildren(new Option("", textOf(stored)));
    else control.value = name === "groups" && Array.isArray(stored) ? stored.join(", ") : textOf(stored);
    this.controls.set(name, { control, opened: read(control) });
  }

  private flag(name: string, problem: Problem | undefined): void {
    const row = this.row(name);
    const note = this.note(name, "projector-problem");
    const invalid = problem !== undefined && !problem.minor;
    setText(note, problem?.detail ?? problem?.text ?? "");
    note.classList.toggle("projector-minor", !invalid);
    row.classList.toggle("projector-invalid", invalid);
    this.controls.get(name)?.control.setAttribute("aria-invalid", String(invalid));
    if (invalid) row.closest("details")?.setAttribute("open", "");
  }

  private row(name: string): HTMLElement {
    return find(this.root, `[data-row="${name}"], .form-row:has(#${this.prefix}-${name})`, HTMLElement);
  }

  private note(name: string, className: string): HTMLElement {
    const row = this.row(name);
    return row.querySelector(`:scope > .${className}`) ?? row.appendChild(el("div", className));
  }
}
