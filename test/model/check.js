// Plays random scenarios on a line, and shrinks the first that breaks a rule.
const fc = require("fast-check");
const { inVenue } = require("./play");
const { script, setupOf } = require("./scenarios");
const { storyOf } = require("./story");

const MOST_TOLD = 80;

/** Throws the breaches, with the start of their story. */
function judge(venue, breaches) {
  if (breaches.length === 0) return;
  const list = breaches.map(({ rule, check, what }) => `Rule ${rule} (${check}): ${what}`);
  throw new Error([venue.line.title, ...list, storyOf(venue, MOST_TOLD)].join("\n"));
}

const checkScenario = (line, setup, steps) =>
  inVenue(line, setup, async (venue, play) => judge(venue, await play(steps)));

const checkLine = (line, seed, numRuns) =>
  fc.assert(
    fc.asyncProperty(setupOf(line), script, (setup, steps) => checkScenario(line, setup, steps)),
    { seed, numRuns, unbiased: true, includeErrorInReport: true },
  );

module.exports = { judge, checkScenario, checkLine };
