import type { Facts, ModelFacts } from "../../resources/contract";
import { DEFAULTS } from "../../src/projector/settings";
import { findModel, MODELS, type Model } from "../../src/protocols/models";

function factsOf({ name, family, make, protocol, alsoServes, connections }: Model): ModelFacts {
  return {
    name,
    make: make.name,
    protocol,
    alsoServes,
    family: family.title,
    generic: name === protocol,
    addressed: family.addressed ?? false,
    baudRate: make.baudRate,
    parity: make.parity ?? "none",
    holdSeconds: make.holdSeconds ?? DEFAULTS.holdSeconds,
    rawExample: make.rawExample,
    username: make.defaultUsername,
    factoryLogins: make.factoryLogins ?? [],
    locksOut: make.dialect("lan", { username: "", password: "" }, true).locksOut === true,
    connections: Object.fromEntries(
      connections.map((kind) => [
        kind,
        { port: make.ports[kind], gapMs: make.gapMs[kind] ?? 0, login: kind in make.logins },
      ]),
    ),
  };
}

export const facts = (): Facts => ({ models: MODELS.map(factsOf), defaults: DEFAULTS });

export const modelsNamed = (names: readonly unknown[]): Model[] => [
  ...new Set(names.flatMap((name) => (typeof name === "string" ? (findModel(name)?.listed ?? []) : []))),
];
