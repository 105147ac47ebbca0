import {
  bodyOf,
  CHANGE_ACTIONS,
  codesOf,
  queriesOf,
  type Operation,
  type ChangeAction,
  type Command,
  type Menu,
  type Query,
} from "./command";
import { bareBody, spellingOf, type Spelling } from "./spelling";
import { fold, type Value } from "./value";

/** What a request's body means. A change whose parameter makes no sense has `valid: false`. */
export type Meaning =
  | { readonly command: Command; readonly action: "get"; readonly query: Query }
  | {
      readonly command: Command;
      readonly action: ChangeAction;
      readonly change: Operation;
      readonly value: Value | undefined;
      readonly valid: boolean;
    };

interface ChangeEntry {
  readonly command: Command;
  readonly action: ChangeAction;
  readonly change: Operation;
}

function spellOut(name: string): string {
  const words = name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[a-z])(?=\d)/g, " ").toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A final underscore is kept: `VXX:LOPI2_` adds where `VXX:LOPI2` sets. */
const keyOf = (text: string): string => fold(text) + (text.trim().endsWith("_") ? "_" : "");

/** The commands of one model, found by name, by the manual's code or by a request's body. */
export class Catalog {
  readonly commands: readonly Command[];
  /** What the frames of a command with a password in its value hold, echoes included. */
  readonly secretCodes: readonly string[];
  /** The commands that set the shutter's fade times. */
  readonly fades: readonly Command[];
  readonly inputNames: Command | undefined;
  /** What to do instead of each withheld command, by its folded name. */
  readonly withheld: ReadonlyMap<string, string>;
  private readonly byKey = new Map<string, { readonly command: Command; readonly code: string | undefined }>();
  private readonly queries = new Map<string, Meaning>();
  private readonly changes: ChangeEntry[] = [];

  constructor(menus: readonly Menu[]) {
    this.commands = menus.flatMap(({ title, commands }) =>
      Object.entries(commands).flatMap(([name, record]) =>
        record ? [{ ...record, name, label: record.label ?? spellOut(name), menu: title }] : [],
      ),
    );
    this.secretCodes = this.commands.flatMap(({ secret, set }) =>
      secret && set ? [set.body.replace(/^.*:/, "")] : [],
    );
    this.withheld = new Map(
      menus.flatMap(({ withheld = {} }) => Object.entries(withheld).map(([name, advice]) => [fold(name), advice])),
    );
    this.fades = this.commands.filter(({ fades }) => fades);
    this.inputNames = this.commands.find(({ namesInputs }) => namesInputs);
    for (const command of this.commands) {
      this.index(command);
      for (const query of queriesOf(command)) {
        if (!this.queries.has(query.body)) this.queries.set(query.body, { command, action: "get", query });
      }
      for (const action of CHANGE_ACTIONS) {
        const change = command[action];
        if (change) this.changes.push({ command, action, change });
      }
    }
    for (const [body, { command }] of this.queries) this.index(command, body);
    for (const { change, command } of this.changes) this.index(command, bareBody(change.body));
    this.indexCodes();
    this.changes.sort((a, b) => b.change.body.length - a.change.body.length);
  }

  find(nameOrCode: string): Command | undefined {
    return this.entryOf(nameOrCode)?.command;
  }

  /** The command, with the actions and the value that a code narrows it to. */
  lookUp(nameOrCode: string): Spelling | undefined {
    const entry = this.entryOf(nameOrCode);
    return entry && spellingOf(entry.command, entry.code);
  }

  /** Commands whose name or code holds the text, to suggest after a miss. */
  similar(text: string): Command[] {
    const part = fold(text);
    const holds = (key: string): boolean => fold(key).includes(part) || part.includes(fold(key));
    return part ? this.commands.filter((command) => holds(command.name) || codesOf(command).includes(text)) : [];
  }

  identify(body: string): Meaning | undefined {
    const query = this.queries.get(body);
    if (query) return query;
    let invalid: Meaning | undefined;
    for (const entry of this.changes) {
      const { change } = entry;
      if (!body.startsWith(change.body)) continue;
      const decoded = change.type?.decode(body.slice(change.body.length));
      const value = decoded === undefined ? undefined : change.type?.parse(decoded);
      if (bodyOf(change, value) === body && (value !== undefined || !change.type))
        return { ...entry, value, valid: true };
      if (change.type && change.body) invalid ??= { ...entry, value: decoded, valid: false };
    }
    return invalid;
  }

  private entryOf(nameOrCode: string) {
    return this.byKey.get(keyOf(nameOrCode)) ?? this.byKey.get(fold(nameOrCode));
  }

  private index(command: Command, code?: string): void {
    const key = keyOf(code ?? command.name);
    if (key && !this.byKey.has(key)) this.byKey.set(key, { command, code });
  }

  /** A code that several commands change names none of them: a guess would change the wrong setting. */
  private indexCodes(): void {
    const owners = new Map<string, Command[]>();
    for (const command of this.commands) {
      for (const code of codesOf(command)) owners.set(code, [...(owners.get(code) ?? []), command]);
    }
    for (const [code, [first, ...others]] of owners) {
      if (first && (others.length === 0 || first.get?.codes.includes(code))) this.index(first, code);
    }
  }
}
