import type { Catalog } from "../catalog/catalog";
import type { Command } from "../catalog/command";
import { fold, textOf, type Value } from "../catalog/value";
import { hasCode, isRefusal, ProjectorError } from "../errors";
import type { Steps } from "../line/job";
import { invalidValue } from "./change";
import type { Driver } from "./driver";

/** The inputs of a projector that lists them itself, and may name them too. */
export class InputNames {
  private known: [input: string, name: string][] | undefined;
  private readonly command: Command | undefined;
  private readonly listing: Command | undefined;

  constructor(
    catalog: Catalog,
    private readonly driver: Driver,
  ) {
    this.command = catalog.inputNames;
    this.listing = catalog.find("inputs");
  }

  get isOffered(): boolean {
    return (this.command ?? this.listing) !== undefined;
  }

  forget(): void {
    this.known = undefined;
  }

  *list(): Steps<string[]> {
    if (this.command || !this.listing) return (this.known ?? (yield* this.learn())).map(([input]) => input);
    try {
      return (yield* this.driver.read(this.listing)).value as string[];
    } catch (error) {
      if (!isRefusal(error) && !hasCode(error, "BAD_REPLY")) throw error;
      throw new ProjectorError("UNAVAILABLE", "The projector does not list its inputs now.");
    }
  }

  /** Asks again after a miss, since inputs can be renamed. */
  *resolve(input: Command, value: Value | undefined): Steps<string> {
    const name = textOf(value) ?? "";
    const known = this.find(name) === undefined ? yield* this.learn() : [];
    const found = this.find(name);
    if (found !== undefined) return found;
    const choices = known.map(([own, given]) => (own === given ? own : `${own} (${given})`));
    throw invalidValue(input, name, `one of ${choices.join(", ")}`);
  }

  /** "HDMI" and "hdmi1" are the same name, as on the other makes. */
  private find(name: string): string | undefined {
    const first = (text: string): string => fold(text).replace(/(?<=\D)$/, "1");
    const withName = (same: (known: string) => boolean): string | undefined =>
      this.known?.find(([, known]) => same(known))?.[0];
    return withName((known) => fold(known) === fold(name)) ?? withName((known) => first(known) === first(name));
  }

  private *learn(): Steps<[string, string][]> {
    const names = this.command ? (yield* this.driver.read(this.command)).value : {};
    return (this.known = Object.entries(names as Record<string, string>));
  }
}
