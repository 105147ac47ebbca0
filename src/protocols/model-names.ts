// The editor runs this file too, so it imports nothing.

export interface ListedModel {
  /** A generic model has the name of its protocol. */
  readonly name: string;
  readonly protocol: string;
  /** The source of the pattern of unlisted names that it stands in for. Of two that match, the later counts. */
  readonly alsoServes?: string | undefined;
}

/** No unit has a longer name, and a longer text is not worth searching. */
const LONGEST = 100;

/** Names are pasted from data sheets and typed on Japanese keyboards, with other hyphens and wide letters. */
const tidy = (name: string): string =>
  name
    .slice(0, LONGEST)
    .normalize("NFKC")
    .replace(/[\u2010-\u2015\u2212\u30FC]/g, "-")
    .trim()
    .toUpperCase();

const keyOf = (name: string): string => tidy(name).replace(/[\s_/()-]/g, "");

/** Which of the listed models serves a name as it is printed on a unit. */
export class ModelNames<Model extends ListedModel> {
  private readonly byKey = new Map<string, Model>();
  private readonly generics = new Map<string, Model>();
  private readonly patterns: (readonly [RegExp, Model])[];

  constructor(models: readonly Model[]) {
    for (const model of models.toReversed()) this.byKey.set(keyOf(model.name.replace(/^[A-Z]+-/, "")), model);
    for (const model of models) this.byKey.set(keyOf(model.name), model);
    for (const model of models) if (model.name === model.protocol) this.generics.set(model.name, model);
    this.patterns = models.flatMap((model) => (model.alsoServes ? [[new RegExp(model.alsoServes, "i"), model]] : []));
  }

  /** The model of just that name, whatever its case and hyphens, with or without its `PT-` or `CP-`. */
  spelled(printed: string): Model | undefined {
    return this.byKey.get(keyOf(printed));
  }

  /** The longest listed name that it starts with, else a family that serves such names, else the generic model. */
  serving(printed: string, protocol = ""): Model | undefined {
    const words = tidy(printed).split(/\s+/);
    const brand = words.findIndex((word) => this.generics.has(word.toLowerCase()));
    const wanted = (protocol.trim() || words[brand] || "").toLowerCase();
    const name = words.slice(brand + 1).join(" ") || words.slice(0, brand).join(" ");
    const fits = (model: Model): boolean => !wanted || model.protocol === wanted;
    return (
      this.beginnings(name).find(fits) ??
      this.patterns.findLast(([pattern, model]) => fits(model) && pattern.test(name))?.[1] ??
      this.generics.get(wanted)
    );
  }

  /** Longest first. Letters after a name tell a colour, a lens or a region; a further digit makes another model. */
  private beginnings(name: string): Model[] {
    const key = keyOf(name);
    return Array.from(key, (_letter, cut) => key.length - cut).flatMap((length) => {
      const model = this.byKey.get(key.slice(0, length));
      const takesSuffix = model?.name !== model?.protocol && !/\d/.test(key.charAt(length));
      return model && (length === key.length || takesSuffix) ? [model] : [];
    });
  }
}
