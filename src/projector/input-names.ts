import type { Command } from "../catalog/command";
import { fold, textOf, type Value } from "../catalog/value";
import type { Task } from "../line/task";
import type { Channel } from "./channel";
import { invalidValue } from "./change";

/** The inputs of a projector that lists and names them itself. */
export class InputNames {
  private known: [input: string, name: string][] | undefined;

  constructor(
    private readonly command: Command | undefined,
    private readonly channel: Channel,
  ) {}

  get isOffered(): boolean {
    return this.command !== undefined;
  }

  async list(task: Task): Promise<string[]> {
    return (this.known ?? (await this.learn(task))).map(([input]) => input);
  }

  /** "HDMI" and "hdmi1" are the same name, as on the other makes. */
  find(name: string): string | undefined {
    const first = (text: string): string => fold(text).replace(/(?<=\D)$/, "1");
    const withName = (same: (known: string) => boolean): string | undefined =>
      this.known?.find(([, known]) => same(known))?.[0];
    return withName((known) => fold(known) === fold(name)) ?? withName((known) => first(known) === first(name));
  }

  /** Asks again after a miss, since inputs can be renamed. */
  async resolve(input: Command, value: Value | undefined, task: Task): Promise<string> {
    const name = textOf(value) ?? "";
    const known = this.find(name) === undefined ? await this.learn(task) : [];
    const found = this.find(name);
    if (found !== undefined) return found;
    throw invalidValue(
      input,
      name,
      `one of ${known.map(([own, given]) => (own === given ? own : `${own} (${given})`)).join(", ")}`,
    );
  }

  private async learn(task: Task): Promise<[string, string][]> {
    const names = this.command ? (await this.channel.read(this.command, task)).value : {};
    return (this.known = Object.entries(names as Record<string, string>));
  }
}
