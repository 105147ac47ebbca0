// The digests here are the worked examples of the makers' and PJLink's documents.
const assert = require("node:assert/strict");
const crypto = require("node:crypto");
const sinon = require("sinon");
const { useRig } = require("../support/rig");
const { scripted, hex } = require("../support/scripted");

describe("logins", () => {
  const rig = useRig();
  afterEach(() => sinon.restore());

  async function askPowerTwice(device, credentials) {
    const projector = rig.projector(device, credentials);
    assert.deepEqual(await rig.outcomes(projector.query("power"), projector.query("power")), ["on", "on"]);
    return device.written;
  }

  describe("Panasonic, port 1024", () => {
    const panasonic = (greeting) =>
      scripted({ model: "PT-RZ670", connection: "lan" }, { greeting, answer: () => "00001\r" });

    it("sends no digest and no address where there is no login", async () => {
      assert.deepEqual(await askPowerTwice(panasonic("NTCONTROL 0\r"), { projectorId: 3 }), ["00QPW\r", "00QPW\r"]);
    });

    it("puts the MD5 of admin1:password:nonce before every command", async () => {
      const request = "dbdd2dabd3d4d68c5dd970ec0c29fa6400QPW\r";
      assert.deepEqual(await askPowerTwice(panasonic("NTCONTROL 1 23181e1e\r"), { password: "panasonic" }), [
        request,
        request,
      ]);
    });

    it("uses SHA-256 where the greeting says 2", async () => {
      const digest = crypto.createHash("sha256").update("dispadmin:@Panasonic:23181e1e").digest("hex");
      const [first] = await askPowerTwice(panasonic("NTCONTROL 2 23181e1e\r"), {
        username: "dispadmin",
        password: "@Panasonic",
      });
      assert.equal(first, `${digest}00QPW\r`);
    });
  });

  describe("PJLink", () => {
    const password = "JBMIAProjectorLink";
    const md5 = "5d8409bc1c3fa39749434aa3a5c38682";
    const pjlink = (answer, greeting = "PJLINK 1 498e4a67\r") =>
      scripted({ model: "pjlink", connection: "lan" }, { greeting, answer });

    it("sends no digest where there is no login", async () => {
      assert.deepEqual(
        await askPowerTwice(
          pjlink(() => "%1POWR=1\r", "PJLINK 0\r"),
          { password },
        ),
        ["%1POWR ?\r", "%1POWR ?\r"],
      );
    });

    it("logs in with SHA-256 where the device offers it", async () => {
      const own = "c14b279e603d8a5f17e849ba360f2dc5";
      sinon.stub(crypto, "randomBytes").returns(Buffer.from(own, "hex"));
      const device = pjlink((line) =>
        line === "PJLINK 2\r" ? "PJLINK 2 3db25e10f69c47a85adb24cf361897e0\r" : "%1POWR=1\r",
      );
      assert.deepEqual(await askPowerTwice(device, { password }), [
        "PJLINK 2\r",
        `${own}70ab129eac6924d4c129c9c4fcf45be42e1e776325a66db67e5b6eee50f2a692%1POWR ?\r`,
        "%1POWR ?\r",
      ]);
    });

    const older = {
      "an error": () => "PJLINK ERRA\r",
      "a hang-up": (connection) => connection.hangUp(),
      silence: () => "",
    };
    for (const [reaction, react] of Object.entries(older)) {
      it(`falls back to MD5 after ${reaction}, and remembers that`, async () => {
        const device = pjlink((line, connection) => {
          if (line === "PJLINK 2\r") return react(connection);
          connection.write("%1POWR=1\r");
          connection.hangUp();
        });
        // One hang-up may be the network's doing.
        assert.deepEqual(await askPowerTwice(device, { password }), [
          ...Array(reaction === "a hang-up" ? 2 : 1).fill("PJLINK 2\r"),
          `${md5}%1POWR ?\r`,
          `${md5}%1POWR ?\r`,
        ]);
      });
    }

    it("learns that a device wants the digest on every command", async () => {
      const device = pjlink((line) => (line.startsWith(md5) ? "%1POWR=1\r" : "PJLINK ERRA\r"));
      const projector = rig.projector(device, { password });
      assert.deepEqual(await rig.outcomes(...[1, 2, 3, 4].map(() => projector.query("power"))), [
        "on",
        "on",
        "on",
        "on",
      ]);
      assert.equal(device.written.filter((line) => line === "%1POWR ?\r").length, 2);
    });
  });

  describe("Hitachi", () => {
    const digest = "e3d97429adffa11bce1f7275813d4bde";
    const getPower = hex("BE EF 03 06 00 19 D3 02 00 00 60 00 00");
    const on = hex("1D 01 00");
    const hitachi = (connection, greeting, answer) => scripted({ model: "CP-D27WN", connection }, { greeting, answer });

    it("puts the MD5 of nonce and password before the first command on port 23", async () => {
      const written = await askPowerTwice(
        hitachi("tcp", "a572f60c", () => on),
        { password: "password" },
      );
      assert.deepEqual(written, [digest + getPower, getPower]);
    });

    it("wraps a frame for port 9715 with a sum of zero and an ID that the reply must repeat", async () => {
      const otherId = (bytes) => String.fromCharCode(bytes.charCodeAt(16) ^ 0x55);
      const written = await askPowerTwice(
        hitachi("lan", "", (bytes) => hex("1D 00 00") + otherId(bytes) + on + bytes.at(-1)),
      );
      for (const packet of written) assert.equal(packet.slice(0, -1), hex("02 0D") + getPower + hex("ED"));
    });

    it("logs in with a blank password, as port 9715 asks from the factory", async () => {
      const [first] = await askPowerTwice(hitachi("lan", "a572f60c", (bytes) => on + bytes.at(-1)));
      assert.equal(first.slice(0, 32), crypto.createHash("md5").update("a572f60c").digest("hex"));
    });

    it("copes with a nonce that comes late, and with a unit that wants the digest every time", async () => {
      const greeting = (connection) => setTimeout(() => connection.write("a572f60c"), 400);
      const answer = (bytes, connection) =>
        setTimeout(() => connection.write(bytes.startsWith(digest) ? on : hex("1F 04 00")), 200);
      const written = await askPowerTwice(hitachi("tcp", greeting, answer), { password: "password" });
      assert.equal(written.at(-1), digest + getPower);
    });
  });
});
