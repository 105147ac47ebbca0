// What the editor's tests share: a projector on loopback, a page that drives the editor, and logins.
const { findModel } = require("../../dist/src/protocols/models");
const { listen } = require("../../dist/src/simulator/server");
const { Simulator } = require("../../dist/src/simulator/simulator");
const { quietSettings } = require("../../scripts/runtime");
const { openPage } = require("../support/browser");
const { startNodeRed } = require("../support/node-red");

/** A simulated projector that is switched on, and the properties of a config node that reaches it. */
async function serveProjector({ model = "PT-RZ670", connection = "lan", password, ...options } = {}) {
  const login = password === undefined ? {} : { auth: "md5", password };
  const simulator = new Simulator({ model: findModel(model), connection, power: "on", ...login, ...options });
  const requests = [];
  simulator.onRequest = (body) => requests.push(body);
  const { port, close } = await listen(simulator);
  const properties = { model, connection, host: "127.0.0.1", port };
  return { simulator, device: simulator.devices[0], requests, properties, close };
}

/** Leaves out Monaco and the dashboard, which only take time. The two variables name another Node-RED to test on. */
function startRuntime(settings, flows) {
  const editorTheme = { ...quietSettings().editorTheme, codeEditor: { lib: "ace" } };
  const { NODE_BINARY: node, NODE_RED_SCRIPT: redScript } = process.env;
  return startNodeRed({
    flows,
    node,
    redScript,
    settings: { editorTheme, nodesExcludes: ["@flowfuse/node-red-dashboard"], ...settings },
  });
}

const configNode = (id, properties) => ({ id, type: "projector-config", ...properties });

/** A tab with flow nodes, one below the other. Each is given by its id, its type's last word and its properties. */
const tab = (...nodes) => [
  { id: "tab", type: "tab", label: "Test" },
  ...nodes.map(([id, type, properties], index) => ({
    id,
    type: `projector-${type}`,
    z: "tab",
    x: 300,
    y: 40 + 50 * index,
    wires: [[]],
    ...properties,
  })),
];

async function openEditor(browser, url, options) {
  const { page, errors } = await openPage(browser, url, options);
  await page.locator("#red-ui-loading-progress").waitFor({ state: "hidden" });
  await page.locator(".red-ui-flow-node-group").first().waitFor();
  // Trays slide for a quarter of a second, which only costs time here.
  await page.addStyleTag({ content: ".red-ui-tray { transition: none !important }" });

  const closeWith = async (button) => {
    await page.click(button);
    await page.locator(button).waitFor({ state: "detached" });
  };
  const openWith = async (button, open) => {
    await open();
    // The dialog takes the focus once it has slid in, and would take it from a field that is being filled.
    await page.locator(`.red-ui-tray:has(${button}):focus-within`).waitFor();
  };
  return {
    page,
    errors,
    field: (name) => page.locator(`#node-input-${name}`),
    setting: (name) => page.locator(`#node-config-input-${name}`),
    onCanvas: (id) => page.locator(`g[id="${id}"]`),
    text: (text) => page.locator(".projector-form").getByText(text).waitFor(),
    open: (id) => openWith("#node-dialog-ok", () => page.evaluate(`RED.editor.edit(RED.nodes.node("${id}"))`)),
    openConfig: (id) =>
      openWith("#node-config-dialog-ok", () => page.evaluate(`RED.editor.editConfig("", "projector-config", "${id}")`)),
    addConfig: () => openWith("#node-config-dialog-ok", () => page.click("#node-input-btn-projector-add")),
    done: () => closeWith("#node-dialog-ok"),
    cancel: () => closeWith("#node-dialog-cancel"),
    update: () => closeWith("#node-config-dialog-ok"),
    cancelConfig: () => closeWith("#node-config-dialog-cancel"),
    /** A node as it would be deployed. */
    saved: async (id) =>
      JSON.parse(await page.evaluate(`JSON.stringify(RED.nodes.convertNode(RED.nodes.node("${id}")))`)),
    isValid: (id) => page.evaluate(`RED.nodes.node("${id}").valid`),
    showSidebar: () => page.evaluate(`RED.actions.invoke("projector:show-projectors-tab")`),
    card: (name) => page.getByRole("region", { name, exact: true }),
    async deploy() {
      const deployed = page.waitForResponse((response) => response.url().endsWith("/flows"));
      await page.click("#red-ui-header-button-deploy");
      await deployed;
    },
  };
}

const PASSWORD = "let me in";
const PASSWORD_HASH = "$2b$04$9iDKjy7ESw50MDtV.lR6yu9xwDTA6v1GOzka1atRs9bhSD59vVwr.";

/** The `adminAuth` setting for users with these permissions. */
const adminAuth = (users) => ({
  type: "credentials",
  users: Object.entries(users).map(([username, permissions]) => ({ username, permissions, password: PASSWORD_HASH })),
});

async function tokenOf(url, username) {
  const login = { client_id: "node-red-editor", grant_type: "password", scope: "", username, password: PASSWORD };
  const response = await fetch(`${url}/auth/token`, { method: "POST", body: new URLSearchParams(login) });
  return (await response.json()).access_token;
}

module.exports = { serveProjector, startRuntime, configNode, tab, openEditor, adminAuth, PASSWORD, tokenOf };
