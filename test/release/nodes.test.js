const fs = require("node:fs");
const path = require("node:path");
const { spawnSync } = require("node:child_process");
const { recording, root, from, read, write, assertKept, pin, setOf } = require("./record");
const { CONFIGS, MESSAGES, MQTT_REQUESTS, ROUTES } = require("./scenes");

const misbehave = from("dist/src/simulator/misbehaviour");
const { freePort, until } = from("test/support/system");

const QUICK = { gapMs: 0, pollSeconds: 0, warmupSeconds: 0, coolingSeconds: 0 };

/** The types in a value. The items of a list are merged into one. */
function shapeOf(value) {
  if (Array.isArray(value)) return { items: value.map(shapeOf).reduce(merge, undefined) };
  if (typeof value !== "object" || value === null) return typeof value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, shapeOf(part)]));
}

function merge(a, b) {
  if (typeof a !== "object" || typeof b !== "object") return a ?? b;
  return Object.fromEntries(Object.keys({ ...a, ...b }).map((key) => [key, merge(a[key], b[key])]));
}

/** A message's ending as the next node and a Catch node see it. */
function seen({ outputs, msg, error }) {
  const view = ({ payload, response, projector, topic, retain }) => ({
    payload: payload?.commands ? shapeOf(payload) : payload,
    response: response && { ...response, ms: typeof response.ms },
    ...{ projector, topic, retain },
  });
  return structuredClone({ outputs: outputs.map(view), failed: msg.failed ?? null, error: error?.code ?? null });
}

describe("the released nodes", () => {
  const flows = from("test/support/flow").useFlows();
  const configs = CONFIGS.map((config) => ({ type: "projector-config", ...QUICK, ...config }));
  const asked = (id, msg) => flows.node(id).ask(structuredClone(msg)).then(seen);

  it("are all there, with the simulator's program and flags", () => {
    const { "node-red": manifest, bin } = from("package.json");
    const run = (...flags) =>
      spawnSync(process.execPath, [path.join(root, bin["projector-simulator"]), ...flags], { encoding: "utf8" }).stdout;
    const help = run("--help");
    pin("package", {
      types: setOf(Object.keys(manifest.nodes)),
      flags: setOf(help.match(/--[a-z-]+/g)),
      misbehaviours: setOf(
        ["close-after-reply", "split-replies", "noise", "busy", "silent"].filter((kind) => help.includes(kind)),
      ),
      models: setOf(run("--list").trim().split("\n")),
    });
  });

  it("give the same messages", async () => {
    const nodes = MESSAGES.map(([type, properties], index) => ({
      ...properties,
      id: `n${index}`,
      type: `projector-${type}`,
    }));
    await flows.load([...configs, ...nodes]);
    const facts = {};
    for (const [index, [type, properties, msg]] of MESSAGES.entries())
      facts[`${index} ${type} ${JSON.stringify([properties, msg])}`] = await asked(`n${index}`, msg);
    pin("messages", facts);
  });

  it("fail with the same codes", async () => {
    const troubles = {
      refusing: [{}, misbehave.refuse("parameter")],
      busy: [{}, misbehave.refuse("busy")],
      silent: [{}, misbehave.ignore, { timeoutMs: 50 }],
      garbled: [{ model: "pjlink" }, misbehave.rewrite((reply) => reply.replace(/=.*/, "=what"))],
      failed: [{ model: "pjlink" }, misbehave.rewrite((reply) => reply.replace(/=.*/, "=ERR4"))],
      locked: [{ auth: "md5", password: "secret" }],
      absent: [{}, undefined, { port: await freePort() }],
      misconfigured: [{}, undefined, { host: "" }],
    };
    const projectors = [];
    for (const [name, [options, misbehaviour, properties]] of Object.entries(troubles)) {
      const simulator = await flows.serve(options);
      simulator.misbehaviours = misbehaviour ? [misbehaviour] : [];
      projectors.push({ ...simulator.config, id: `${name} id`, name, ...properties });
    }
    await flows.load([...projectors, { id: "query", type: "projector-query", command: "shutter" }]);
    const endings = Object.keys(troubles).map(async (projector) => [projector, await asked("query", { projector })]);
    pin("errors", Object.fromEntries(await Promise.all(endings)));
  });

  it("keep their MQTT topics", async () => {
    await flows.load([...configs, { id: "mqtt", type: "projector-mqtt", homeAssistant: true }]);
    const node = flows.node("mqtt");
    const facts = {};
    const published = (outputs) =>
      Object.fromEntries(
        outputs.map(({ topic, payload, retain = false }) => [topic, { payload: parsed(payload), retain }]),
      );
    for (const [topic, payload] of MQTT_REQUESTS) {
      const before = node.outputs.length;
      await node.ask({ topic: `projector/${topic}`, payload });
      const replies = node.outputs.slice(before).filter(({ retain }) => !retain || topic === "refresh");
      const steady = JSON.stringify(published(replies), (key, value) => (key === "message" ? typeof value : value));
      if (topic === "refresh") Object.assign(facts, JSON.parse(steady));
      else facts[`${topic} ${payload}`] = JSON.parse(steady);
    }
    pin("mqtt", facts);
  });

  it("keep their admin routes", async () => {
    await flows.load(configs);
    await flows.helper.getNode("left").member.projector.status();
    const facts = {};
    for (const [method, route, body] of ROUTES) {
      const answer = await flows.helper.request()[method](`/projector-admin/${route}`).send(body);
      const shape = route === "serial-ports" ? Array.isArray(answer.body) : shapeOf(answer.body);
      facts[`${method} ${route} ${JSON.stringify(body) ?? ""}`.trim()] = { status: answer.status, shape };
    }
    pin("routes", facts);
  });

  /** The projector nodes of an example, each with the message of the Inject node that feeds it. */
  function essenceOf(file) {
    const flow = from(`examples/${file}`);
    const layout = ["x", "y", "z", "g", "wires", "info"];
    const injected = (id) => {
      const inject = flow.find(({ type, wires }) => type === "inject" && wires[0].includes(id));
      const props = (inject?.props ?? []).map(({ p, v = inject[p], vt = inject[`${p}Type`] }) => [p, v, vt]);
      const typed = (v, vt) => (["json", "num", "bool"].includes(vt) ? JSON.parse(v) : v);
      return Object.fromEntries(props.filter(([, , vt]) => vt !== "date").map(([p, v, vt]) => [p, typed(v, vt)]));
    };
    return flow
      .filter(({ type }) => type.startsWith("projector-"))
      .map((node) => [
        Object.fromEntries(Object.entries(node).filter(([key]) => !layout.includes(key))),
        injected(node.id),
      ]);
  }

  it("run the released examples as they were saved", async () => {
    if (recording)
      write(
        "examples",
        fs.readdirSync(path.join(root, "examples")).map((file) => [file, essenceOf(file)]),
      );
    const facts = {};
    for (const [file, entries] of read("examples")) {
      const isConfig = ({ type }) => type === "projector-config";
      const nodes = entries.map(([node]) => (isConfig(node) ? { ...node, ...QUICK, connection: "simulator" } : node));
      await flows.load([...nodes, { id: "all on", type: "projector-power", group: "*", value: "on" }]);
      for (const [node, msg] of entries.filter(([entry]) => !isConfig(entry))) {
        await asked("all on", {});
        const { outputs, ...ending } = await asked(node.id, msg);
        // Several projectors report in the order in which they finish.
        const byName = outputs.toSorted((a, b) => String(a.projector).localeCompare(String(b.projector)));
        const payloads = node.type === "projector-mqtt" ? [] : byName.map(({ payload }) => payload);
        const brief = (payload) => (JSON.stringify(payload).length > 500 ? typeof payload : payload);
        facts[`${file} ${node.id}`] = { ...ending, payloads: payloads.map(brief) };
      }
      await flows.helper.unload();
    }
    pin("example-results", facts);
  });

  /** Another value than the factory's for every setting, so that a restore that leaves one out shows. */
  function unsettle(device, names) {
    for (const name of names) {
      const { set, reach } = device.model.catalog.find(name);
      const { values, max, initial } = set?.type ?? reach.type;
      const other = values?.find((value) => value !== initial) ?? (reach ? initial + 1 : max);
      if (other !== undefined) device.setValue(name, other);
    }
  }

  it("restore a released backup of each family whole, and still back those settings up", async () => {
    const models = ["PT-RZ670", "PT-D5700", "PT-F300", "PT-LB360", "panasonic", "CP-D27WN", "hitachi", "pjlink"];
    const simulators = await Promise.all(
      models.map((model) => flows.serve({ model, connection: model === "pjlink" ? "lan" : "tcp" })),
    );
    await flows.load([
      ...simulators.map(({ config }) => ({ ...config, id: `${config.model} id`, name: config.model })),
      { id: "backup", type: "projector-query", command: "settings" },
      { id: "restore", type: "projector-cue" },
    ]);
    const backUp = async (projector) => (await flows.node("backup").ask({ projector })).msg.payload;
    if (recording) {
      for (const { device, config } of simulators) unsettle(device, Object.keys(await backUp(config.model)));
      return write("backups", await Promise.all(models.map(async (model) => [model, await backUp(model)])));
    }
    const comparisons = [];
    for (const [model, backup] of read("backups")) {
      const { error, failed } = await asked("restore", { projector: model, payload: JSON.stringify(backup) });
      const { device } = simulators[models.indexOf(model)];
      const held = Object.fromEntries(Object.keys(backup).map((name) => [name, device.valueOf(name)]));
      comparisons.push(
        [`restore ${model}`, { error: null, failed: null, held: backup }, { error, failed, held }],
        [`backup ${model}`, backup, await backUp(model)],
      );
    }
    assertKept(comparisons);
  });

  it("announce a change of status as they did", async () => {
    await flows.load([
      ...configs,
      { id: "status", type: "projector-status", projector: "left" },
      { id: "power", type: "projector-power", projector: "left", value: "on" },
    ]);
    const { outputs } = flows.node("status");
    await asked("power", {});
    const { payload, projector, changed } = await until(() => outputs.find((msg) => msg.payload.power === "on"));
    pin("status", { "power on": { online: payload.online, projector, changed: changed.includes("power") } });
  });
});

function parsed(payload) {
  try {
    return typeof payload === "string" ? { json: JSON.parse(payload) } : payload;
  } catch {
    return payload;
  }
}
