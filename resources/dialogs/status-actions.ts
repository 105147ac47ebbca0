/** What the status node can do on a message, each with the key of its label. */
export const STATUS_ACTIONS = {
  refresh: "status.refresh",
  pause: "status.pause",
  resume: "status.resume",
  report: "status.report",
  metrics: "status.metrics",
};
