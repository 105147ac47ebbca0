// Every make on every connection, from the registry, and what each model can be asked for.
const { settingType } = require("../../dist/src/catalog/command");
const { MAKES, findModel } = require("../../dist/src/protocols/models");
const { Simulator } = require("../../dist/src/simulator/simulator");

/** Ways to misbehave that leave no projector to talk to. All others are habits that the package must live with. */
const OUTAGES = ["silent", "busy", "echo-only", "lamp-failure", "fails-inside-success", "network-off-in-standby"];
const OWN_PORT_ONLY = ["close-after-reply", "late-greeting", "network-off-in-standby"];
const CABLE_ONLY = ["echo", "echo-only"];

const READINGS = ["color", "tint", "sharpness", "lampHours", "filterHours"];

function repertoireOf({ catalog }) {
  const has = (name) => catalog.find(name);
  const level = ["contrast", "brightness"].find((name) => has(name) && settingType(has(name)));
  const [key] = [
    ["menuKey", "execute"],
    ["volume", "increment"],
  ].filter(([name, action]) => has(name)?.[action]);
  const { min = 0, initial = min } = level ? settingType(has(level)) : {};
  return {
    inputs: settingType(has("input")).values.filter((input) => /^(rgb[12]|hdmi1?|dvi|digital1|video1?)$/.test(input)),
    level,
    levels: [1, 2, 3, 4, 5].map((steps) => initial + steps),
    key: key && { command: key[0], action: key[1] },
    readings: READINGS.filter((name) => has(name)?.get),
    fades: catalog.fades.length > 0,
  };
}

function lineOf(model, connection, chained) {
  const ownPort = model.make.ports[connection] !== undefined;
  const mayGoDeaf = connection === "lan" && !model.make.dialect("lan", {}, true).keepsListening;
  const unfit = [...(ownPort ? CABLE_ONLY : OWN_PORT_ONLY), ...(mayGoDeaf ? [] : ["deaf-after-first"])];
  const kinds = Object.keys(new Simulator({ model, connection }).offered).filter((kind) => !unfit.includes(kind));
  return {
    title: `${chained ? "a chain of " : ""}${model.name} on ${connection}`,
    model,
    connection,
    chained,
    ownPort,
    logins: ["none", ...(model.make.logins[connection] ?? [])],
    habits: kinds.filter((kind) => !OUTAGES.includes(kind)),
    outages: kinds.filter((kind) => OUTAGES.includes(kind)),
    ...repertoireOf(model),
  };
}

/** A make's first family on all its connections and as a chain, and each further family on one connection. */
const LINES = MAKES.flatMap(({ families }) =>
  families.flatMap(({ models, connections, addressed }, index) => {
    const model = findModel(models[0]);
    const used = index === 0 ? connections : [connections.at(-index % connections.length)];
    const alone = used.map((connection) => lineOf(model, connection, false));
    return addressed && index === 0 ? [...alone, lineOf(model, "tcp", true)] : alone;
  }),
);

module.exports = { LINES };
