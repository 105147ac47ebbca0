const assert = require("node:assert/strict");
const { fold } = require("../../dist/src/catalog/value");
const { allNodes, examples, nodesOfType, udpListeners } = require("./library");

const ownTypes = Object.keys(require("../../package.json")["node-red"].nodes);
const repeated = (values) => values.filter((value, index) => values.indexOf(value) !== index);
const projectors = nodesOfType("projector-config");

describe("the examples, as files", () => {
  it("have one for every node, named after it", () => {
    for (const type of ownTypes)
      assert.ok(
        examples[type]?.some((node) => node.type === type),
        type,
      );
  });

  it("are each explained by a comment", () => {
    for (const [name, nodes] of Object.entries(examples))
      assert.ok(
        nodes.some(({ type }) => type === "comment"),
        name,
      );
  });

  it("share no id, projector, group or UDP port", () => {
    const targetsOf = (nodes) => [
      ...nodes.filter((node) => projectors.includes(node)).map(({ name }) => name),
      ...new Set(nodes.flatMap(({ groups }) => (groups ? groups.split(",") : []))),
    ];
    assert.deepEqual(repeated(allNodes.map(({ id }) => id)), []);
    assert.deepEqual(repeated(Object.values(examples).flatMap(targetsOf).map(fold)), []);
    assert.deepEqual(repeated(udpListeners.map(({ port }) => port)), []);
  });

  it("keep every node on a tab of their own", () => {
    for (const [name, nodes] of Object.entries(examples)) {
      const ids = nodes.map(({ id }) => id);
      for (const { z } of nodes) assert.ok(z === undefined || ids.includes(z), name);
    }
  });

  it("leave room for the status below each of our nodes", () => {
    const covers = (lower, { z, x, y }) =>
      lower.z === z && Math.abs(lower.x - x) < 100 && lower.y > y && lower.y < y + 50;
    const placed = allNodes.filter(({ type }) => type !== "group");
    const covered = placed.filter(
      (node) => ownTypes.includes(node.type) && placed.some((lower) => covers(lower, node)),
    );
    assert.deepEqual(covered, []);
  });

  it("have ids that no name or value could be taken for", () => {
    for (const { id } of allNodes) assert.match(id, /^[0-9a-f]{16}$/);
  });

  it("use only simulators and loopback, and fire nothing on deploy", () => {
    for (const { connection } of projectors) assert.equal(connection, "simulator");
    for (const { addr } of nodesOfType("udp out")) assert.equal(addr, "127.0.0.1");
    for (const { bind } of allNodes.filter(({ listen }) => listen)) assert.equal(bind, "127.0.0.1");
    for (const { broker } of nodesOfType("mqtt-broker")) assert.equal(broker, "127.0.0.1");
    for (const { once, repeat } of nodesOfType("inject")) assert.deepEqual([once, repeat], [false, ""]);
  });

  it("need no function node for a desk, show software or a broker", () => {
    for (const name of ["art-net-desk", "osc-cues", "mqtt-control"])
      assert.ok(!examples[name].some(({ type }) => type === "function"), name);
  });

  it("keep dashboard nodes to the dashboard", () => {
    const users = Object.keys(examples).filter((name) => examples[name].some(({ type }) => type.startsWith("ui-")));
    assert.deepEqual(users, ["control-room-dashboard"]);
  });

  it("open and close the building at the times on their labels", () => {
    for (const { name, crontab } of examples["building-schedule"].filter(({ type }) => type === "inject")) {
      const [minute, hour] = crontab.split(" ");
      assert.ok(name.endsWith(`${hour}:${minute}`), name);
    }
  });
});
