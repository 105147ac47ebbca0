const assert = require("node:assert/strict");
const { ROUTES } = require("../../dist/nodes/admin/routes");
const { launchBrowser } = require("../support/browser");
const { until } = require("../support/system");
const { adminAuth, configNode, openEditor, serveProjector, startRuntime, tab, tokenOf } = require("./support");

const USERS = { admin: "*", reader: "read", operator: ["read", "projectors.write"], outsider: "flows.read" };
const READERS = ["admin", "reader", "operator"];
const SECRET = "hall-secret";

/** Who may use each route, and a body for it. */
const ACCESS = {
  "get models": [READERS],
  "get commands": [READERS],
  "get dmx-chart": [READERS],
  "get serial-ports": [READERS],
  "post check": [READERS, { questions: [] }],
  "post test": [["admin"], { properties: { model: "pjlink", connection: "simulator" } }],
  "post inventory": [["admin", "operator"], { file: btoa("name,host") }],
  "get inventory.csv": [READERS],
  "get report.csv": [READERS],
  "post discover": [["admin"], { hosts: "127.0.0.1" }],
  "get discover": [["admin"]],
  "post discover/stop": [["admin"], {}],
  "get projectors": [READERS],
  "get projectors/:id/trace": [READERS],
  "get projectors/:id/inputs": [READERS],
  "post projectors/:id/capture": [["admin", "operator"], { commands: ["input"] }],
  "post dmx-profile": [READERS, { model: "pjlink", channels: [{ channel: 1, command: "shutter" }] }],
  "post projectors/:id/press": [["admin", "operator"], { button: "refresh" }],
};

describe("the editor on a Node-RED with adminAuth, below /admin", () => {
  let hall, red, url;
  const tokens = { impostor: "guessed" };

  function call(user, path, body) {
    const headers = { "content-type": "application/json", ...(user && { authorization: `Bearer ${tokens[user]}` }) };
    const method = body ? "POST" : "GET";
    return fetch(`${url}/projector-admin/${path}`, { method, headers, body: JSON.stringify(body) });
  }
  const answer = async (path, body) => (await call("admin", path, body)).json();

  function loggedIn(user) {
    const localStorage = [{ name: "auth-tokens-admin", value: JSON.stringify({ access_token: tokens[user] }) }];
    return { cookies: [], origins: [{ origin: red.url, localStorage }] };
  }

  before(async () => {
    hall = await serveProjector({ password: SECRET });
    const [page, power] = tab(["power", "power", { projector: "hall" }]);
    const flows = [
      { id: "globals", type: "global-config", env: [{ name: "HALL_HOST", value: "127.0.0.1", type: "str" }] },
      { ...page, env: [{ name: "HALL_PORT", value: String(hall.properties.port), type: "str" }] },
      power,
      configNode("hall", { name: "Hall", ...hall.properties, credentials: { password: SECRET } }),
    ];
    red = await startRuntime({ adminAuth: adminAuth(USERS), httpAdminRoot: "/admin" });
    url = `${red.url}/admin`;
    for (const user of Object.keys(USERS)) tokens[user] = await tokenOf(url, user);
    const headers = { "content-type": "application/json", authorization: `Bearer ${tokens.admin}` };
    await fetch(`${url}/flows`, { method: "POST", headers, body: JSON.stringify(flows) });
    await until(async () => (await answer("projectors"))[0]?.status.shutter);
  });

  after(() => Promise.all([red?.stop(), hall?.close()]));

  it("opens every route to exactly the users who may use it", async () => {
    assert.deepEqual(ROUTES.map(({ method, path }) => `${method} ${path}`).sort(), Object.keys(ACCESS).sort());
    for (const [route, [allowed, body]] of Object.entries(ACCESS)) {
      for (const user of [undefined, ...Object.keys(tokens)]) {
        const { status } = await call(user, route.split(" ")[1].replace(":id", "hall"), body);
        assert.equal(status, allowed.includes(user) ? 200 : 401, `${route} as ${user}`);
      }
    }
  });

  it("refuses a form, an unknown button and an unknown projector", async () => {
    const form = {
      method: "POST",
      headers: { authorization: `Bearer ${tokens.admin}` },
      body: new URLSearchParams({ button: "off" }),
    };
    assert.equal((await fetch(`${url}/projector-admin/projectors/hall/press`, form)).status, 400);
    assert.equal((await call("admin", "projectors/hall/press", { button: "constructor" })).status, 400);
    assert.equal((await call("admin", "projectors/nobody/press", { button: "off" })).status, 404);
    assert.equal((await call("admin", "test", {})).status, 400);
    assert.equal((await call("admin", "check", { questions: 1 })).status, 400);
    assert.equal(hall.device.power, "on");
  });

  it("tests with the variables of the projector's flow, and names one that is not set", async () => {
    const properties = { ...hall.properties, host: "${HALL_HOST}", port: "${HALL_PORT}", password: "__PWRD__" };
    assert.equal((await answer("test", { id: "hall", z: "tab", properties })).outcome, "connected");
    const { outcome, detail } = await answer("test", { id: "hall", properties });
    assert.equal(outcome, "badSettings");
    assert.match(detail, /HALL_PORT is not set/);
  });

  it("keeps the trace bounded, and the password and its digest out of it", async () => {
    await until(async () => {
      await answer("projectors/hall/press", { button: "refresh" });
      return hall.requests.length > 60;
    });
    const trace = await answer("projectors/hall/trace");
    assert.equal(trace.length, 100);
    assert.ok(trace.some(({ meaning }) => meaning === "power = on"));
    assert.doesNotMatch(JSON.stringify([trace, await answer("projectors")]), new RegExp(`${SECRET}|[0-9a-f]{32}`));
  });

  it("works the sidebar with a token, and lets a read-only user only look", async function () {
    const browser = await launchBrowser(this);
    try {
      const [operator, reader] = await Promise.all(
        ["operator", "reader"].map((user) => openEditor(browser, `${url}/`, { storageState: loggedIn(user) })),
      );
      await Promise.all([operator.showSidebar(), reader.showSidebar()]);
      await operator.card("Hall").getByRole("button", { name: "Close" }).click();
      await reader.card("Hall").getByText("closed").waitFor();
      assert.equal(hall.device.valueOf("shutter"), "closed");
      assert.ok(await reader.card("Hall").getByRole("button", { name: "Open" }).isDisabled());
      assert.deepEqual([...operator.errors, ...reader.errors], []);
    } finally {
      await browser.close();
    }
  }).timeout(60_000);
});
