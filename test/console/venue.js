// A venue for the console: simulated projectors on loopback, with a real Node-RED in front of them.
const { configNode, serveProjector, startRuntime, tab } = require("../editor/support");

const BRIEFLY = { warmupMs: 200, coolingMs: 200 };

/**
 * `projectors` gives the options of each simulator by its name, with its `groups`, `gapMs` and the `values` that it starts with.
 * `cues` lists the properties of cue nodes. Each projector's id is its place in the list: "p0", "p1", ...
 */
async function openVenue({ projectors, cues = [], settings }) {
  const served = {};
  const configs = [];
  for (const [name, { groups, values = {}, unplugged, gapMs, ...options }] of Object.entries(projectors)) {
    const { simulator, device, properties } = (served[name] = await serveProjector({ ...BRIEFLY, ...options }));
    for (const [command, value] of Object.entries(values)) device.setValue(command, value);
    simulator.plugged = !unplugged;
    configs.push(configNode(`p${configs.length}`, { name, groups, gapMs, ...properties }));
  }
  const flows = [...tab(...cues.map((cue, index) => [`cue${index}`, "cue", cue])), ...configs];
  const red = await startRuntime(settings, flows);
  const root = red.url + (settings?.httpAdminRoot ?? "");
  return {
    red,
    root,
    flows,
    projectors: served,
    url: `${root}/projector-admin/console`,
    close: () => Promise.all([red.stop(), ...Object.values(served).map(({ close }) => close())]),
  };
}

module.exports = { openVenue };
