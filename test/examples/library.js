const fs = require("node:fs");
const path = require("node:path");

const folder = path.join(__dirname, "../../examples");

/** The nodes of every file in examples/, by the file's name. */
const examples = Object.fromEntries(
  fs.readdirSync(folder).map((file) => [path.basename(file, ".json"), require(path.join(folder, file))]),
);

const allNodes = Object.values(examples).flat();
const nodesOfType = (wanted) => allNodes.filter(({ type }) => type === wanted);

const udpListeners = allNodes.filter(({ type, listen }) => type === "udp in" || listen);

module.exports = { udpListeners, examples, allNodes, nodesOfType };
