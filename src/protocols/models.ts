import { Catalog } from "../catalog/catalog";
import type { Connection, Family } from "./family";
import { MAKES } from "./makes";
import { ModelNames } from "./model-names";
import type { Framing, Make } from "./protocol";

export { MAKES };

/** A make as the `protocol` property spells it, which is also the name of its generic model. */
export const protocolOf = (make: Make): string => make.name.toLowerCase();

export class Model {
  /** The listed model whose commands it has: itself, the PT-RZ670 for a PT-RZ670B, or a generic one. */
  readonly listed: Model;
  private built: Catalog | undefined;

  constructor(
    /** For display only. */
    readonly name: string,
    readonly family: Family,
    readonly make: Make,
    listed?: Model,
  ) {
    this.listed = listed ?? this;
  }

  get protocol(): string {
    return protocolOf(this.make);
  }

  /** Built on first use, and shared by every projector of the model. */
  get catalog(): Catalog {
    return (this.listed.built ??= new Catalog(this.family.menus(this.listed.name)));
  }

  get connections(): Connection[] {
    return [...this.family.connections, "simulator"];
  }

  /** The simulator speaks as the serial port does, where there is one, since that carries every command. */
  framing(connection: Connection): Framing {
    return connection === "lan" || !this.family.connections.includes("serial") ? "lan" : "serial";
  }

  get alsoServes(): string | undefined {
    const { models, alsoServes, standIns } = this.family;
    return (this.listed.name === models[0] ? alsoServes : standIns?.[this.listed.name])?.source;
  }
}

export const MODELS: readonly Model[] = MAKES.flatMap((make) =>
  make.families.flatMap((family) => family.models.map((name) => new Model(name, family, make))),
);

export const PROTOCOLS: readonly string[] = MAKES.map(protocolOf);

const names = new ModelNames(MODELS);

/**
 * The model for whatever is printed on a unit, within a protocol where one is given. Undefined where the name tells
 * nothing and there is no protocol, or there is no such protocol.
 */
export function findModel(printed: string, protocol = ""): Model | undefined {
  const listed = names.serving(printed, protocol);
  if (!listed || printed.trim() === "" || names.spelled(printed) === listed) return listed;
  return new Model(printed.trim(), listed.family, listed.make, listed);
}

const OTHER_GREETINGS: readonly (readonly [string, RegExp])[] = [
  ["a web server", /^HTTP\/\d/],
  ["SSH", /^SSH-\d/],
];

/** Who greets like this, unless that is the protocol expected. */
export function strangerGreeting(expected: Make, framing: Framing, firstBytes: string): string | undefined {
  const make = MAKES.find(({ greeting }) => greeting?.test(firstBytes));
  if (!make) return OTHER_GREETINGS.find(([, greeting]) => greeting.test(firstBytes))?.[0];
  return make === expected && framing === "lan" ? undefined : `it greets as the ${make.name} LAN port does`;
}
