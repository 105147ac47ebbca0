// SEED and RUNS play other scenarios, and more of them.
const { checkLine, checkScenario } = require("./check");
const { LINES } = require("./lines");

const seed = Number(process.env.SEED ?? 1);
const runs = Number(process.env.RUNS ?? 20);

describe("the five rules, in a venue with random messages and faults", function () {
  this.timeout(20_000 + 500 * runs);

  for (const [index, line] of LINES.entries())
    it(`hold for ${line.title}`, () => checkLine(line, 1000 * seed + index, runs));

  const setup = { login: "none", habits: [], power: "on", warmupMs: 2000, replyMs: 30, settings: {} };
  for (const line of new Map(LINES.toReversed().map((one) => [one.model.make, one])).values())
    it(`hold through a flood of closes for ${line.title}`, () =>
      checkScenario(line, setup, { steps: [["flood", 0, 100]] }));

  it("hold through more changes than the queue takes", () =>
    checkScenario(LINES[0], setup, {
      steps: [
        ["flood", 1, 1010],
        ["flood", 0, 5],
      ],
    }));
});
