// A chart of how many cues had arrived after how long, as SVG.
const { percentWithin } = require("./statistics");

const PLOT = { left: 64, right: 690, top: 44, bottom: 284 };
const TICKS_MS = [0.1, 1, 5, 20, 100, 1000];
const STYLES = [
  'stroke="#0072b2"',
  'stroke="#007a5a" stroke-dasharray="8 3"',
  'stroke="#c45500" stroke-dasharray="2 3"',
];

const [LEAST, MOST] = [TICKS_MS[0], TICKS_MS.at(-1)];
const xOf = (ms) => Math.round(PLOT.left + (Math.log(ms / LEAST) / Math.log(MOST / LEAST)) * (PLOT.right - PLOT.left));
const yOf = (percent) => Math.round(PLOT.bottom - (percent / 100) * (PLOT.bottom - PLOT.top));
const text = (x, y, anchor, words) => `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;
const rule = (path) => `<path d="${path}" stroke="#ddd"/>`;

function curve([name, times], index) {
  const steps = Array.from({ length: 201 }, (_, step) => LEAST * (MOST / LEAST) ** (step / 200));
  const points = steps.map((ms) => `${xOf(ms)},${yOf(percentWithin(times, ms))}`);
  const pen = `fill="none" stroke-width="2" ${STYLES[index]}`;
  const y = PLOT.bottom - 66 + 22 * index;
  return [
    `<polyline points="${points.join(" ")}" ${pen}/>`,
    `<path d="M420 ${y}h28" ${pen}/>`,
    text(456, y + 4, "start", name),
  ];
}

/** `timings` holds up to three lists of milliseconds by name. */
const latenessChart = (title, timings) =>
  [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 336" font-family="sans-serif" font-size="13" fill="#222">',
    `<title>${title}</title>`,
    '<rect width="720" height="336" fill="#fff"/>',
    text(PLOT.left, 24, "start", title),
    ...TICKS_MS.flatMap((ms) => [rule(`M${xOf(ms)} ${PLOT.top}V${PLOT.bottom}`), text(xOf(ms), 302, "middle", ms)]),
    ...[0, 50, 100].flatMap((percent) => [
      rule(`M${PLOT.left} ${yOf(percent)}H${PLOT.right}`),
      text(PLOT.left - 8, yOf(percent) + 4, "end", `${percent}%`),
    ]),
    text((PLOT.left + PLOT.right) / 2, 324, "middle", "milliseconds after the message"),
    ...Object.entries(timings).flatMap(curve),
    "</svg>\n",
  ].join("\n");

module.exports = { latenessChart };
