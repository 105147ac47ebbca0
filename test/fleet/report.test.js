const assert = require("node:assert/strict");
const { reportCsv } = require("../../dist/src/fleet/report");
const { useFlows } = require("../support/flow");
const { freePort } = require("../support/system");

describe("the status node's report and metrics", () => {
  const flows = useFlows();

  async function campus(...more) {
    const hall = await flows.serve({ model: "pjlink" });
    await flows.load([
      { id: "dead", ...hall.config, name: "Attic", port: await freePort() },
      { id: "hall", ...hall.config, name: "Hall", groups: "east, large" },
      ...more,
      { id: "status", type: "projector-status" },
    ]);
    return { hall, status: flows.node("status") };
  }

  const simulated = (id, properties) => ({
    id,
    type: "projector-config",
    model: "pjlink",
    connection: "simulator",
    pollSeconds: 0,
    ...properties,
  });
  const samples = ({ msg }) => msg.payload.split("\n").filter((line) => /^\w/.test(line));

  it("reads a flat row for every projector, with the same columns for one that is offline or set up wrongly", async () => {
    const { status } = await campus(simulated("bad", { name: "Cellar", connection: "pigeon" }));
    const { outputs, error } = await status.ask({ payload: "report", topic: "weekly" });
    assert.deepEqual([error, outputs.length, outputs[0].topic], [undefined, 1, "weekly"]);
    const [attic, hall, cellar] = outputs[0].payload;
    const { signal, ...rest } = hall;
    assert.notEqual(signal, undefined);
    assert.deepEqual(rest, {
      ...{ name: "Hall", model: "pjlink", groups: "east, large", host: "127.0.0.1", online: true, power: "on" },
      ...{ input: "rgb1", shutter: "open", lampHours: 1250, temperature: "", faults: "", problem: "" },
    });
    for (const row of [attic, cellar]) {
      assert.deepEqual([Object.keys(row), row.online, row.lampHours], [Object.keys(hall), false, ""]);
    }
    assert.match(attic.problem, /refused/);
    assert.match(cellar.problem, /"connection"/);
  });

  it("sends no changes where it is set to a report", async () => {
    await campus({ id: "weekly", type: "projector-status", value: "report" });
    const { msg } = await flows.node("weekly").ask({});
    assert.deepEqual(flows.node("weekly").outputs, [msg]);
  });

  it("words faults", async () => {
    const { hall, status } = await campus();
    hall.device.setValue("faults", [{ code: "lamp", severity: "error", text: "" }]);
    const { msg } = await status.ask({ payload: "report", projector: "Hall" });
    assert.match(msg.payload[0].faults, /^lamp.* \(lamp\)$/i);
    const metrics = samples(await status.ask({ payload: "metrics" }));
    assert.ok(metrics.includes('projector_faults{name="Hall",severity="error"} 1'));
  });

  it("reports on a group, and names a target that is nobody", async () => {
    const { status } = await campus();
    const { outputs, msg, error } = await status.ask({ payload: "report", projector: ["east", "west"] });
    assert.deepEqual(
      [outputs[0].payload.map(({ name }) => name), error.code, msg.failed],
      [["Hall"], "PARTIAL", { west: "UNKNOWN_PROJECTOR" }],
    );
  });

  it("gives metrics without asking any projector", async () => {
    const { hall, status } = await campus();
    await status.ask({ payload: "refresh" });
    hall.requests.length = 0;
    const lines = samples(await status.ask({ payload: "metrics" }));
    assert.deepEqual(
      lines.filter((line) => !line.startsWith("projector_signal")),
      [
        'projector_up{name="Attic"} 0',
        'projector_up{name="Hall"} 1',
        'projector_info{name="Attic",model="pjlink",groups=""} 1',
        'projector_info{name="Hall",model="pjlink",groups="east,large"} 1',
        'projector_power_on{name="Hall"} 1',
        'projector_power_info{name="Hall",state="on"} 1',
        'projector_input_info{name="Hall",input="rgb1"} 1',
        'projector_shutter_closed{name="Hall"} 0',
        'projector_lamp_runtime_seconds{name="Hall"} 4500000',
        'projector_faults{name="Hall",severity="warning"} 0',
        'projector_faults{name="Hall",severity="error"} 0',
      ],
    );
    assert.deepEqual(hall.requests, []);
  });

  it("escapes names, gives each once, and leaves out an ID that never answers", async () => {
    const { status } = await campus(
      simulated("odd", { name: 'A "B"\\\nC' }),
      simulated("twin", { name: "Hall" }),
      simulated("mute", { name: "Chain", model: "PT-RZ670", projectorId: "A", answers: false }),
    );
    assert.deepEqual(
      samples(await status.ask({ payload: "metrics" })).filter((line) => line.startsWith("projector_up")),
      ['projector_up{name="Attic"} 0', 'projector_up{name="Hall"} 0', 'projector_up{name="A \\"B\\"\\\\\\nC"} 0'],
    );
  });

  it("writes CSV in which a name is never a formula, and a frost stays a number", () => {
    const [, row] = reportCsv([{ name: "=1+1", groups: 'a, "b"', temperature: -5 }]).split("\r\n");
    assert.equal(row, `'=1+1,,"a, ""b""",,,,,,,,-5,,`);
  });
});
