// The examples that watch a campus.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { until } = require("../../support/system");

module.exports = {
  async "lamp-hours-report"(example, { folder }) {
    const { filename } = await example.answer("Monday at 07:00", "written");
    assert.match(filename, /lamp-hours-\d{4}-\d\d-\d\d\.csv$/);
    assert.deepEqual(fs.readFileSync(path.resolve(folder, filename), "utf8").split("\r\n"), [
      "\uFEFFname,model,groups,online,lampHours,faults,problem",
      "Room 301,PT-RZ670,teaching,true,1200,,",
      "Room 302,CP-D27WN,teaching,true,1234,,",
      "Room 303,pjlink,teaching,true,1250,,",
      "",
    ]);
    assert.equal(example.seen("written").length, 1);
  },

  async "prometheus-metrics"(_example, { runtime }) {
    const scrape = () => fetch(`${runtime.url}/metrics`);
    const lines = ['projector_up{name="Room 201"} 1', 'projector_power_on{name="Room 202"} 0'];
    await until(async () => {
      const served = (await (await scrape()).text()).split("\n");
      return lines.every((line) => served.includes(line));
    });
    assert.match((await scrape()).headers.get("content-type"), /^text\/plain;.*version=0\.0\.4/);
  },
};
