// What commit 3d24f08 showed to flows is kept in recorded/. Later commits may add to it, and change only what
// corrections.js lists. RECORD=<a built checkout of a release> writes the record anew from that checkout.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const CORRECTIONS = require("./corrections");

const recording = process.env.RECORD !== undefined;
const root = path.resolve(process.env.RECORD ?? path.join(__dirname, "../.."));

/** A module of the checkout that is being recorded or tested. */
const from = (file) => require(path.join(root, file));

const fileOf = (name) => path.join(__dirname, "recorded", `${name}.jsonl`);

/** A record is a list of `[title, fact]`, one a line. */
const read = (name) =>
  fs
    .readFileSync(fileOf(name), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const write = (name, rows) => fs.writeFileSync(fileOf(name), rows.map((row) => `${JSON.stringify(row)}\n`).join(""));

const isObject = (value) => typeof value === "object" && value !== null;

/** Where `now` departs from `then`. An object may gain keys; a list stays as long as it was. */
function departures(then, now, place) {
  const comparable = isObject(then) && isObject(now) && (!Array.isArray(then) || then.length === now.length);
  if (comparable) return Object.keys(then).flatMap((key) => departures(then[key], now[key], `${place} > ${key}`));
  return then === now ? [] : [`${place}: was ${JSON.stringify(then)}, is ${JSON.stringify(now)}`];
}

/** Fails with every departure of `[title, then, now]` that is no listed correction. */
function assertKept(comparisons) {
  const breaks = comparisons
    .flatMap(([title, then, now]) => departures(then, JSON.parse(JSON.stringify(now ?? null)), title))
    .filter((departure) => !CORRECTIONS.some(({ covers }) => covers?.test(departure)));
  assert.ok(breaks.length === 0, `This differs from the release:\n${breaks.join("\n")}`);
}

/** Holds facts by title against the record of that name. */
function pin(name, facts) {
  if (recording) write(name, Object.entries(facts));
  assertKept(read(name).map(([title, then]) => [`${name} > ${title}`, then, facts[title]]));
}

/** A list in which order does not matter, and which may grow. */
const setOf = (list) => Object.fromEntries(list.map((item) => [item, 1]));

module.exports = { recording, root, from, read, write, assertKept, pin, setOf };
