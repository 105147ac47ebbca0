// The five rules. Each check is given a venue's record and the moment that all had settled, and yields its breaches.
const RULES = {
  "1. A blackout lands at once, and stays": require("./blackout"),
  "2. Once the faults stop, the next command works": require("./recovery"),
  "3. Results and status are true": require("./truth"),
  "4. Changes land in order, and the newest wins": require("./order"),
  "5. Cost follows the input": require("./cost"),
};

module.exports = { RULES };
