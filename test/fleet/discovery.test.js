const assert = require("node:assert/strict");
const dns = require("node:dns/promises");
const sinon = require("sinon");
const { Discovery } = require("../../dist/src/fleet/discovery/discovery");
const { hostsIn } = require("../../dist/src/fleet/discovery/hosts");
const { readSettings } = require("../../dist/src/projector/settings");
const { findModel, PROTOCOLS } = require("../../dist/src/protocols/models");
const { Simulator } = require("../../dist/src/simulator/simulator");

const HOST = "127.0.0.2";

describe("the addresses of a search", () => {
  it("are single ones, ranges, subnets or a list of them", () => {
    const both = ["127.0.0.1", "127.0.0.2"];
    const forms = ["127.0.0.1-127.0.0.2", "127.0.0.1 - 2", "127.0.0.2/30", "127.000.000.002, 127.0.0.1", both];
    for (const given of forms) assert.deepEqual(hostsIn(given), both, String(given));
    assert.equal(hostsIn("127.0.0.0/24").length, 254);
  });

  it("are refused where they are none, or over 1,024", () => {
    for (const given of [undefined, "", {}, "hall", "127.0.0.256", "127.0.0.9-2", "127.0.0.1/33"])
      assert.throws(() => hostsIn(given), { code: "INVALID_VALUE" }, String(given));
    assert.equal(hostsIn("127.0.0.0-127.0.3.255").length, 1024);
    assert.throws(() => hostsIn("127.0.0.0-127.0.4.0"), /more than 1,024/);
  });
});

describe("discovery, on a network in memory", () => {
  let clock, ports, visited, sent, open;

  /** A port that takes the connection, and says this or nothing. */
  const saying = (greeting) => (events) => {
    setTimeout(() => {
      events.opened();
      if (greeting) events.received(greeting);
    });
    return { write() {}, close: async () => {} };
  };
  const nobody = () => ({ write() {}, close: async () => {} });

  function serve(protocol, options = {}) {
    const model = findModel(protocol);
    const simulator = new Simulator({ model, connection: "lan", ...options });
    ports.set(`${HOST}:${model.make.ports.lan}`, simulator.transport());
    return simulator;
  }

  function discovery(hosts = HOST, otherwise = nobody) {
    return new Discovery(hostsIn(hosts), (host, port) => (events) => {
      const transport = (ports.get(`${host}:${port}`) ?? otherwise)(events);
      visited.add(host);
      open++;
      return {
        write: (bytes) => (sent.push(bytes), transport.write(bytes)),
        close: () => (open--, transport.close()),
      };
    });
  }

  async function finish(search, members = []) {
    const running = search.run(members);
    await clock.tickAsync(15_000);
    assert.equal(open, 0);
    return running;
  }

  beforeEach(() => {
    clock = sinon.useFakeTimers();
    [ports, visited, sent, open] = [new Map(), new Set(), [], 0];
  });
  afterEach(() => clock.restore());

  for (const protocol of PROTOCOLS) {
    const { make } = findModel(protocol);
    const sightings = ({ found }) =>
      found.map(({ host, port, protocol, needsLogin }) => [host, port, protocol, needsLogin]);

    for (const power of ["on", "off"])
      it(`finds ${make.name} while it is ${power}, and only asks`, async () => {
        const simulator = serve(protocol, { power });
        const kinds = new Set();
        simulator.onRequest = (body) =>
          kinds.add(findModel(protocol).catalog.commands.some(({ get }) => get?.body === body));
        assert.deepEqual(sightings(await finish(discovery())), [[HOST, make.ports.lan, protocol, false]]);
        assert.deepEqual([...kinds], [true]);
        assert.equal(simulator.devices[0].power, power);
      });

    for (const auth of make.logins.lan ?? [])
      it(`finds ${make.name} behind a ${auth} login, and tries none`, async () => {
        serve(protocol, { auth, password: "secret" });
        assert.deepEqual(sightings(await finish(discovery())), [[HOST, make.ports.lan, protocol, true]]);
        // Epson's port says nothing until it is asked to connect, here with no header for a password.
        assert.deepEqual(
          sent.filter((bytes) => bytes !== "ESC/VP.net\x10\x03\0\0\0\0"),
          [],
        );
      });
  }

  it("puts a maker's protocol before PJLink, with the model and name that PJLink tells", async () => {
    serve("pjlink", { power: "on" });
    serve("panasonic", { auth: "md5", password: "secret" });
    const told = { host: HOST, model: "PJLink simulator", name: "Simulator" };
    assert.deepEqual((await finish(discovery())).found, [
      { ...told, port: 1024, protocol: "panasonic", needsLogin: true },
      { ...told, port: 4352, protocol: "pjlink", needsLogin: false },
    ]);
  });

  it("takes no other service for a projector", async () => {
    const others = [
      "",
      "SSH-2.0-OpenSSH_9.2\r\n",
      "HTTP/1.1 400 Bad Request\r\n\r\n",
      "PDPCONTROL 0\r",
      "220 ready\r\n",
      "Password: ",
      "Welcome\r\n",
      "x".repeat(5000),
    ];
    for (const greeting of others)
      assert.deepEqual((await finish(discovery(HOST, saying(greeting)))).found, [], greeting);
  });

  it("is through a /24 in 15 s, even where every port is open and silent", async () => {
    const search = discovery("127.0.0.0/24", saying(""));
    await finish(search);
    assert.deepEqual(search.findings, { found: [], deployed: [], done: 254, total: 254 });
  });

  it("leaves the host of a deployed projector alone, on every port", async () => {
    const settings = readSettings({ model: "pjlink", connection: "lan", host: "127.0.0.3" });
    const { deployed, done } = await finish(discovery("127.0.0.2-3"), [{ condition: { settings } }]);
    assert.deepEqual([deployed, done, [...visited]], [["127.0.0.3"], 2, [HOST]]);
  });

  describe("where a projector is deployed by its host name", () => {
    const members = [{ condition: { settings: readSettings({ model: "pjlink", connection: "lan", host: "hall" }) } }];
    let lookup;
    beforeEach(() => (lookup = sinon.stub(dns, "lookup")));
    afterEach(() => lookup.restore());

    it("leaves that name's address alone", async () => {
      lookup.resolves([{ address: "127.0.0.3" }]);
      const { deployed } = await finish(discovery("127.0.0.2-3"), members);
      assert.deepEqual([deployed, [...visited]], [["127.0.0.3"], [HOST]]);
    });

    it("can be stopped while the name server does not answer", async () => {
      lookup.returns(new Promise(() => {}));
      const search = discovery();
      const running = search.run(members);
      search.stop();
      assert.deepEqual([await running, visited.size], [{ found: [], deployed: [], done: 0, total: 1 }, 0]);
    });
  });

  it("stops at once, with what it has found", async () => {
    serve("pjlink");
    const search = discovery("127.0.0.0/24");
    const running = search.run([]);
    await clock.tickAsync(2000);
    const before = visited.size;
    search.stop();
    const { found, done } = await running;
    assert.deepEqual([found.length, open, visited.size], [1, 0, before]);
    assert.ok(done > 0 && done < before, "an address that was broken off is not counted as searched");
  });
});
