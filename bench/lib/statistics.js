function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** By nearest rank: of fewer than 100 values it is the largest. */
const p99 = (values) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * 0.99) - 1];

const percentWithin = (values, limit) => (100 * values.filter((value) => value <= limit).length) / values.length;

module.exports = { median, p99, percentWithin };
