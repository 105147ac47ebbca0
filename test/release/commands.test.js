const { recording, from, read, write, assertKept, pin, setOf } = require("./record");

const { MODELS, findModel } = from("dist/src/protocols/models");
const { useRig, outcome } = from("test/support/rig");

const COMMON_SPELLINGS = [true, false, "on", "off", 0, 1, 2];

/** Text without Panasonic's framing or a line end, else hex. */
function spell(bytes) {
  const text = bytes.replace("\x02ADZZ;", "").replace(/^\p{Cc}|\p{Cc}$/gu, "");
  return /^[ -~]+$/.test(text) ? text : Buffer.from(bytes, "latin1").toString("hex");
}

describe("the released commands", () => {
  const rig = useRig();

  /** A projector that is on, and what passes on its wire. */
  function bench(model, more = {}) {
    const connection = findModel(model).connections.includes("serial") ? "serial" : "lan";
    const simulator = rig.simulator({ model, connection, warmupMs: 0, coolingMs: 0, ...more });
    const wire = { written: [], changes: [], asked: [], replies: {} };
    const open = (events) => {
      const transport = simulator.transport(queueMicrotask)(events);
      return { ...transport, write: (bytes, done) => (wire.written.push(bytes), transport.write(bytes, done)) };
    };
    simulator.device.onChange = () => wire.changes.push(spell(wire.written.at(-1)));
    const handle = simulator.device.handle.bind(simulator.device);
    simulator.device.handle = (body) => {
      const query = spell(wire.written.at(-1));
      const answer = query in wire.replies ? { reply: wire.replies[query] } : handle(body);
      wire.asked.push([query, answer.reply]);
      return answer;
    };
    const path = `/dev/none${rig.projectors.length}`;
    const projector = rig.projector(simulator, { gapMs: 0, path, ...more }, { open });
    return {
      projector,
      wire,
      /** The result, then what the projector carried out. */
      async change(command, action, value) {
        wire.changes = [];
        const result = await rig.finish(outcome(projector.change({ command, action, value, confirm: true })));
        return [result, ...new Set(wire.changes)];
      },
      /** `replies` are given in place of the simulator's own. */
      async get(command, replies = {}) {
        Object.assign(wire, { replies, asked: [] });
        const result = await rig.finish(outcome(projector.query(command)));
        wire.replies = {};
        return result;
      },
    };
  }

  const capabilitiesOf = (model) => from("dist/src/projector/capabilities").capabilitiesOf(findModel(model)).commands;

  function described({ actions, codes, values, min, max, step, unit, confirm = false }) {
    return {
      actions: setOf(actions),
      codes: setOf(codes),
      values: values && setOf(values),
      min,
      max,
      step,
      unit,
      confirm,
    };
  }

  /** Each sample of a type, with the other spellings that it is given in. */
  function spellingsOf(type, reached) {
    const all = reached && !type.values ? [type.initial + 1] : from("test/catalog/sweep").samplesOf(type);
    const samples = type.values || all.length < 4 ? all : [all[0], all.at(-1)];
    const middle = reached || type.min === undefined ? [] : [type.parse(Number((type.min + type.step).toFixed(6)))];
    const values = [...new Map([...samples, ...middle].map((value) => [JSON.stringify(value), value])).values()];
    const codes = (type.values ?? []).map((value) => type.encode(value));
    const others = new Set(type.values ? [...COMMON_SPELLINGS, ...codes] : []);
    return values
      .filter((value) => value !== undefined)
      .map((value) => [value, ...[...others].filter((other) => other !== value && type.parse(other) === value)]);
  }

  async function recordCommand(stand, capability) {
    const { catalog } = stand.projector.settings.model;
    const command = catalog.find(capability.name);
    const [changes, reads] = [[], new Map()];
    const readBack = async () => {
      if (!command.get) return;
      const value = await stand.get(command.name);
      const replies = Object.fromEntries(stand.wire.asked);
      reads.set(JSON.stringify(replies), [replies, value]);
    };
    await readBack();
    for (const action of capability.actions.filter((name) => name !== "get")) {
      const type = command[action]?.type ?? (action === "set" ? command.reach.type : undefined);
      for (const spellings of type ? spellingsOf(type, !command[action]) : [[null]]) {
        const ending = await stand.change(command.name, action, spellings[0]);
        changes.push([action, command[action] ? spellings : spellings.slice(0, 1), ...ending]);
        await readBack();
      }
    }
    const names = capability.codes.filter((code) => catalog.find(code) === command);
    return { is: described(capability), names, changes, reads: [...reads.values()] };
  }

  /** Models that agree on a command share its line, which ends with their names or their whole families. */
  async function recordMake(make) {
    const models = MODELS.filter((model) => model.make.name.toLowerCase() === make);
    const families = Object.fromEntries(models.map(({ family }) => [family.id, family.models]));
    const lines = new Map();
    for (const { name: model } of models) {
      for (const capability of capabilitiesOf(model)) {
        const stand = bench(model);
        const line = JSON.stringify([capability.name, await recordCommand(stand, capability)]);
        lines.set(line, [...(lines.get(line) ?? []), model]);
        await stand.projector.close();
      }
    }
    const briefly = (names) =>
      Object.entries(families).flatMap(([id, all]) =>
        all.every((name) => names.includes(name)) ? [id] : all.filter((name) => names.includes(name)),
      );
    const rows = [...lines].map(([line, names]) => [...JSON.parse(line), briefly(names)]);
    write(`commands-${make}`, [["families", families], ...rows]);
  }

  async function replay(model, name, { names, changes, reads }) {
    const stand = bench(model);
    const comparisons = [];
    const title = (...words) => [model, name, ...words].join(" ");
    for (const [replies, value] of reads)
      comparisons.push([title("get", JSON.stringify(replies)), value, await stand.get(name, replies)]);
    for (const code of names) {
      const [action, [value] = [], ...ending] = changes[0] ?? [];
      if (!action) comparisons.push([title("as", code), reads[0][1], await stand.get(code, reads[0][0])]);
      else if (ending.length > 1 && stand.projector.settings.model.catalog.find(name)?.[action])
        comparisons.push([title("as", code), ending, await stand.change(code, action, value)]);
    }
    await stand.projector.close();
    const fresh = bench(model);
    for (const [action, spellings, ...ending] of changes) {
      for (const value of spellings)
        comparisons.push([title(action, JSON.stringify(value)), ending, await fresh.change(name, action, value)]);
    }
    await fresh.projector.close();
    return comparisons;
  }

  for (const make of ["panasonic", "hitachi", "pjlink"]) {
    it(`of ${make} take the same values, send the same bytes and read the same replies`, async () => {
      if (recording) await recordMake(make);
      const [[, families], ...commands] = read(`commands-${make}`);
      const models = Object.values(families).flat();
      const offered = new Map(models.map((model) => [model, capabilitiesOf(model)]));
      const comparisons = [];
      for (const [name, record, names] of commands) {
        const only = names.flatMap((id) => families[id] ?? id);
        for (const model of only) {
          const capability = offered.get(model).find((command) => command.name === name);
          comparisons.push([`${model} ${name}`, record.is, capability && described(capability)]);
        }
        comparisons.push(...(await replay(only[0], name, record)));
      }
      assertKept(comparisons);
    });
  }

  it("are framed as they were on every connection", async () => {
    const facts = {};
    for (const [model, connection, projectorId] of [
      ...["all", "1", "A"].map((id) => ["PT-RZ670", "tcp", id]),
      ...["PT-RZ670", "CP-D27WN", "pjlink"].map((name) => [name, "lan"]),
      ...["PT-F300", "CP-D27WN"].map((name) => [name, "tcp"]),
    ]) {
      const stand = bench(model, { connection, projectorId });
      await stand.change("shutter", "set", "closed");
      const frame = stand.wire.written.find((bytes) => spell(bytes) === stand.wire.changes[0]);
      // Hitachi's LAN frame ends in a checksum and a number that differs from frame to frame.
      const steady = model === "CP-D27WN" && connection === "lan" ? frame.slice(0, -2) : frame;
      facts[[model, connection, projectorId].join(" ").trim()] = Buffer.from(steady, "latin1").toString("hex");
    }
    pin("frames", facts);
  });
});
