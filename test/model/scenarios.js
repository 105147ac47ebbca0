// Random scenarios for a line: how the room is set up, and what happens in it.
const fc = require("fast-check");
const { STEPS } = require("./steps");

const kinds = Object.entries(STEPS).flatMap(([kind, [weight]]) => Array(weight).fill(kind));
const step = fc.tuple(fc.constantFrom(...kinds), fc.nat(209), fc.nat(209));

const script = fc.record({
  steps: fc.array(step, { maxLength: 30, size: "max" }),
  // Whether the room is left to the polls before the last commands.
  rests: fc.boolean(),
});

const setupOf = ({ logins, habits }) =>
  fc.record({
    login: fc.constantFrom(...logins),
    habits: fc.subarray(habits, { maxLength: 2 }),
    power: fc.constantFrom("on", "on", "off"),
    warmupMs: fc.constantFrom(2000, 20_000),
    replyMs: fc.constantFrom(30, 5),
    settings: fc.constantFrom({}, {}, {}, { pollSeconds: 0 }, { pollSeconds: 2 }, { gapMs: 0 }),
  });

module.exports = { script, setupOf };
