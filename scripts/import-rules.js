// The rules for dependency-cruiser: imports point down the layers only, and form no circle.
const LAYERS = [
  "nodes",
  "src/bridges",
  "src/fleet",
  "src/show",
  "src/projector",
  "src/line",
  "src/simulator",
  "src/protocols",
  "src/(catalog|transport)",
  "src/(clock|errors)",
];

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    forbid("no-circle", {}, { circular: true }),
    forbid("no-node-red-in-src", { path: "^src" }, { path: "node-red" }),
    forbid("no-io-in-protocols", { path: "^src/(protocols|catalog)" }, { path: "^(net|dgram|fs)$|serialport" }),
    forbid(
      "no-make-outside-its-folder",
      { pathNot: "^src/protocols/([^/]+/|makes)" },
      { path: "^src/protocols/[^/]+/" },
    ),
    ...LAYERS.slice(1).map((layer, index) =>
      forbid("imports-point-down", { path: `^${layer}` }, { path: `^(${LAYERS.slice(0, index + 1).join("|")})` }),
    ),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: "node_modules" } },
};
