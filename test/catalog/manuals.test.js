// Replays each manual's exchanges through the real Projector. The framing is spelled out here, not taken from src/.
const assert = require("node:assert/strict");
const { queriesOf } = require("../../dist/src/catalog/command");
const { findModel, MODELS } = require("../../dist/src/protocols/models");
const { fixtureIds, readFixture, sectionRange } = require("../support/fixture");
const { useRig } = require("../support/rig");

const isHex = (text) => /^[\dA-F]{2}( [\dA-F]{2})*$/.test(text);
const bytesOf = (hex) => Buffer.from(hex.replaceAll(" ", ""), "hex").toString("latin1");

const panasonic = (address) => ({
  connection: "serial",
  frame: ({ request, reply }) =>
    isHex(request)
      ? { request: `\x02\x00${bytesOf(request)}\x03`, reply: `\x02\x01${bytesOf(reply)}\x03` }
      : { request: `\x02${address}${request}\x03`, reply: `\x02${reply}\x03` },
  refuse: () => "\x02ER401\x03",
});

const hitachi = {
  connection: "serial",
  frame: ({ request, reply }) => ({ request: bytesOf(request), reply: bytesOf(reply) }),
  refuse: () => "\x1C\x00\x00",
};

const pjlink = {
  connection: "lan",
  greeting: "PJLINK 0\r",
  frame: ({ request, reply }) => ({ request: `${request}\r`, reply: Buffer.from(`${reply}\r`).toString("latin1") }),
  refuse: (request) => `${request.slice(0, 6)}=ERR2\r`,
};

const epson = {
  connection: "serial",
  frame: ({ request, reply }) => ({ request: `${request}\r`, reply: reply === ":" ? reply : `${reply}\r:` }),
  refuse: () => "ERR\r:",
};

const nec = { ...hitachi, refuse: () => "" };

const sony = {
  connection: "serial",
  frame: ({ request, reply }) => ({ request: `${request}\r\n`, reply: `${reply}\r\n` }),
  refuse: () => "err_cmd\r\n",
};

const PJLINK_CLASS_1 = "POWR INPT AVMT ERST LAMP INST NAME INF1 INF2 INFO CLSS";
const PJLINK_CLASS_2 = "SNUM SVER INNM IRES RRES FILT RLMP RFIL FREZ SVOL MVOL";

/** Hitachi's table has no section numbers: hitachi-frames.test.js counts its frames instead. */
const MANUALS = {
  "pt-rz670": { wire: panasonic("ADZZ;"), sections: [...sectionRange("2.1", "2.506"), "3.1", "3.2"] },
  "pt-d5700": { wire: panasonic("ADZZ;"), sections: [...sectionRange("2.1", "2.143"), "3.1", "3.2"] },
  "pt-f300": { wire: panasonic(""), sections: sectionRange("2.1", "2.151") },
  "pt-lb360": { wire: panasonic(""), sections: sectionRange("2.1", "2.16") },
  ...Object.fromEntries(
    ["pt-rz120", "pt-rz570", "pt-dz21k2", "pt-vz580", "panasonic"].map((id) => [id, { wire: panasonic("ADZZ;") }]),
  ),
  "cp-d27wn": { wire: hitachi },
  epson: { wire: epson },
  nec: { wire: nec },
  sony: { wire: sony },
  pjlink: { wire: pjlink, sections: `${PJLINK_CLASS_1} ${PJLINK_CLASS_2}`.split(" ") },
};

/** What is asked beside a row: a PJLink projector's class, and whether an acknowledgement was only the line's echo. */
const CHECKS = { "%1CLSS ?\r": "%1CLSS=2\r", "\x02QPW\x03": "\x02001\x03" };

/** Stands in for the simulator. It answers a row's requests in turn, and refuses any other. */
function scriptedProjector(model, wire, row) {
  const script = row.exchanges.map(wire.frame);
  const waiting = [...script];
  const received = [];
  const open = (events) => {
    queueMicrotask(() => {
      events.opened();
      if (wire.greeting) events.received(wire.greeting);
    });
    return {
      write(bytes, written) {
        const isNext = bytes === waiting[0]?.request;
        if (isNext || !CHECKS[bytes] || (waiting.length > 0 && bytes.includes("QPW"))) received.push(bytes);
        const reply = isNext ? waiting.shift().reply : (CHECKS[bytes] ?? wire.refuse(bytes));
        queueMicrotask(() => {
          written?.();
          events.received(reply);
        });
      },
      close: async () => {},
    };
  };
  const properties = { model, connection: wire.connection, path: "/dev/none", host: "127.0.0.1" };
  return { properties, transport: () => open, received, expected: script.map(({ request }) => request) };
}

function expectedResult({ action, value, refusal }, command) {
  if (refusal) return refusal;
  if (action === "get") return value;
  if (command.name === "power") return value === "on" ? "warming" : "cooling";
  return action === "set" && !command.secret ? value : true;
}

/** A fault's text is our own wording, so a row need not repeat it. */
function comparable(result, row) {
  if (row.command !== "faults" || !Array.isArray(result)) return result;
  return result.map((fault, index) =>
    row.value[index]?.text ? fault : { code: fault.code, severity: fault.severity },
  );
}

async function replay(rig, model, wire, row) {
  const { command: name, action, value } = row;
  const command = findModel(model).catalog.find(name);
  if (!row.refusal) assert.equal(command?.name, name);

  const script = scriptedProjector(model, wire, row);
  const projector = rig.projector(script, { gapMs: 0, holdSeconds: 0 });
  const [result] = await rig.outcomes(
    action === "get"
      ? projector.query(name)
      : projector.change({ command: name, action, value, confirm: true, wait: false }),
  );
  await projector.close();

  // A command with several queries asks the row's only once those before it have been refused.
  const refused = action === "get" ? Math.max(0, script.received.length - script.expected.length) : 0;
  const operation = action === "get" ? command && queriesOf(command)[refused] : (command?.[action] ?? command?.execute);
  assert.deepEqual(script.received.slice(operation ? refused : 0), script.expected);
  assert.deepEqual(comparable(result, row), expectedResult(row, command));
  if (row.standby !== undefined) assert.deepEqual({ standby: operation.standby }, { standby: row.standby });
}

describe("the manuals' exchanges", () => {
  const rig = useRig();

  it("has a fixture for every manual", () => {
    assert.deepEqual(fixtureIds().sort(), Object.keys(MANUALS).sort());
  });

  for (const id of fixtureIds()) {
    const { wire, sections } = MANUALS[id];
    const { rows, withoutRows } = readFixture(id);
    const { models } = MODELS.find(({ family }) => family.id === id).family;
    const covered = [...new Set(rows.map(({ section }) => section))];

    describe(id, () => {
      if (sections) {
        it("accounts for every section once", () => {
          assert.deepEqual([...covered, ...withoutRows].sort(), [...sections].sort());
        });
      }

      for (const section of covered) {
        it(section, async () => {
          const failures = [];
          for (const row of rows.filter((candidate) => candidate.section === section)) {
            assert.ok(!row.model || models.includes(row.model), `${row.place} names a model of another family.`);
            await replay(rig, row.model ?? models[0], wire, row).catch((error) => {
              failures.push(`${row.place} ${row.action} ${row.command}: ${error.message}`);
            });
          }
          assert.ok(failures.length === 0, failures.join("\n"));
        });
      }
    });
  }
});
