const assert = require("node:assert/strict");
const { CONSOLE_ROUTES } = require("../../dist/nodes/admin/console/routes");
const { adminAuth, PASSWORD, tokenOf } = require("../editor/support");
const { launchBrowser } = require("../support/browser");
const { until } = require("../support/system");
const { technician } = require("./technician");
const { openVenue } = require("./venue");

const USERS = { admin: "*", reader: "read", operator: ["projectors.read", "projectors.write"], outsider: "flows.read" };
const OPERATORS = ["admin", "operator"];
const READERS = [...OPERATORS, "reader"];
const ANYONE = [...READERS, "outsider", "nobody"];

const hall = { projectors: ["p0"] };
/** Who may use each route, and a body for it. */
const ACCESS = {
  "get console": [ANYONE],
  "get login": [ANYONE],
  "get updates": [READERS],
  "get projectors/:id/controls": [READERS],
  "post read": [READERS, { ...hall, commands: ["power"] }],
  "post report": [READERS, {}],
  "post backup": [READERS, hall],
  "post compare": [READERS, { ...hall, backup: {} }],
  "post send": [OPERATORS, { ...hall, command: "freeze", value: false }],
  "post press": [OPERATORS, { ...hall, command: "menuKey" }],
  "post cue": [OPERATORS, { id: "1", call: "go" }],
  "post restore": [OPERATORS, { ...hall, backup: { freeze: false } }],
  "get jobs/:id": [READERS],
  "post jobs/:id/stop": [READERS, {}],
};

describe("the console on a Node-RED with adminAuth, below /av/admin", function () {
  this.timeout(60_000);
  let venue, browser;
  const tokens = {};

  function call(user, path, body) {
    const headers = {
      "content-type": "application/json",
      ...(tokens[user] && { authorization: `Bearer ${tokens[user]}` }),
    };
    const sending = body && { method: "POST", body: JSON.stringify({ ...body, time: Date.now() }) };
    return fetch(`${venue.root}/projector-admin/${path}`, { headers, ...sending });
  }

  async function logIn(user, username, password = PASSWORD) {
    await user.page.getByLabel("User name").fill(username);
    await user.page.getByLabel("Password").fill(password);
    await user.push("Log in");
  }

  before(async function () {
    browser = await launchBrowser(this);
    venue = await openVenue({
      projectors: { Hall: { model: "PT-D5700", connection: "tcp", gapMs: 0 } },
      cues: [{ cueId: "1", projector: "p0", value: '{"freeze":false}' }],
      settings: { adminAuth: adminAuth(USERS), httpAdminRoot: "/av/admin" },
    });
    for (const user of Object.keys(USERS)) tokens[user] = await tokenOf(venue.root, user);
  });

  after(() => Promise.all([browser?.close(), venue?.close()]));

  it("opens every route to exactly the users who may use it", async () => {
    assert.deepEqual(CONSOLE_ROUTES.map(({ method, path }) => `${method} ${path}`).sort(), Object.keys(ACCESS).sort());
    const job = await (await call("admin", "report", {})).json();
    for (const [route, [allowed, body]] of Object.entries(ACCESS)) {
      const path = route.split(" ")[1].replace("jobs/:id", `jobs/${job.id}`).replace(":id", "p0");
      for (const user of ANYONE) {
        const response = await call(user, path, body);
        assert.equal(response.status, allowed.includes(user) ? 200 : 401, `${route} as ${user}`);
        if (!READERS.includes(user)) assert.doesNotMatch(await response.text(), /\bHall\b/);
      }
    }
  });

  it("has a login, lets a reader only look, and shows nothing more once a login has ended", async () => {
    const { device } = venue.projectors.Hall;
    const reader = await technician(browser, venue.url, { size: "phone" });
    await reader.sees("User name");
    await reader.inspect();
    await logIn(reader, "reader");
    await reader.sees("Read only");
    await reader.select("Hall");
    assert.ok(await reader.blackout.isDisabled());
    assert.ok(await reader.button("Off").isDisabled());
    await reader.visit("control");
    await reader.button("Shift: Up").waitFor();
    assert.deepEqual(await reader.page.locator(".columns :is(button, select):enabled").allTextContents(), [
      "Slow",
      "Normal",
      "Fast",
    ]);
    await reader.visit("fleet");

    const operator = await technician(browser, `${venue.url}/`);
    await logIn(operator, "operator");
    await operator.press(operator.blackout);
    await reader.sees("Shuttered");
    assert.equal(device.valueOf("shutter"), "closed");
    assert.deepEqual([...reader.errors, ...operator.errors], []);

    const tokenIn = async ({ page }) =>
      JSON.parse(await page.evaluate("localStorage['auth-tokens-av-admin']")).access_token;
    [tokens.leaving, tokens.revoked] = [await tokenIn(operator), await tokenIn(reader)];
    await operator.push("Options");
    await operator.push("Log out operator");
    await until(async () => (await call("leaving", "updates")).status === 401);

    const headers = { authorization: `Bearer ${tokens.revoked}` };
    await fetch(`${venue.root}/auth/revoke`, {
      method: "POST",
      headers,
      body: new URLSearchParams({ token: tokens.revoked }),
    });
    await reader.sees("User name");
    assert.equal(await reader.page.getByText("Hall").count(), 0);
    await logIn(reader, "reader", "mistyped");
    await reader.sees("The user name or the password is wrong.");
    await logIn(reader, "outsider");
    await reader.sees("You do not have permission for this.");
  });
});
