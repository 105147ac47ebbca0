// What the rules have in common.
const FOREVER = { n: Infinity, at: Infinity };

const endOf = (order) => order.end ?? FOREVER;
const isChange = ({ action, armOnly }) => action !== "get" && !armOnly;
const isClose = (order) => isChange(order) && order.name === "shutter" && order.value === "closed";
/** What it asked for, which for a toggle only its result tells. */
const valueOf = ({ value, result }) => (value === "toggle" ? result : value);
const between = (from, to) => (event) => event.n > from.n && event.n < to.n;
const shareUnit = (a, b) => a.projector.devices.some((device) => b.projector.devices.includes(device));
const goesTo = ({ address }, projector) => projector.address === undefined || address === projector.address;
/** The one projector whose word an order's result is. */
const unitOf = ({ projector }) => (projector.answers ? projector.devices[0] : undefined);
const label = ({ message, name, value = "", projector }) => `#${message.n} (${name} ${value} on ${projector.name})`;

/** Many models cannot tell a transition from its goal. */
const goalOf = (value) => ({ warming: "on", cooling: "off" })[value] ?? value;
/** Its word is "off" while it warms up: for longer than a real unit's 10 s, or after the remote control began that. */
const hidesWarmUp = ({ setup, room }) =>
  setup.habits.includes("standby-in-warm-up") && (setup.warmupMs > 10_000 || room.meddlings.length > 0);

const wasRedeployed = ({ deploys }, order) =>
  deploys.some(
    (deploy) => between(order, endOf(order))(deploy) && [order.projector.name, order.message.node].includes(deploy.id),
  );

/** The newest change of a setting that may have reached a projector before the event. */
const newestOrder = ({ orders }, device, name, before) =>
  orders.findLast(
    (order) => order.n < before.n && order.name === name && isChange(order) && order.projector.devices.includes(device),
  );

/**
 * Without an ID, a Panasonic acknowledges with an exact copy of the command. That cannot be told from an echo that
 * begins or ends between two queries. Nor can a key be pressed again to make sure.
 */
function mayTakeEcho({ room, line }, order) {
  const isAmbiguous = line.model.make.ids && (!line.model.family.addressed || order.action !== "set");
  const echoed = ({ kind, n, lastN }) => kind === "echo-only" && n < order.end.n && lastN > order.n;
  return isAmbiguous && isChange(order) && room.troubles.some(echoed);
}

module.exports = {
  mayTakeEcho,
  goalOf,
  hidesWarmUp,
  endOf,
  isChange,
  isClose,
  valueOf,
  between,
  shareUnit,
  goesTo,
  unitOf,
  label,
  wasRedeployed,
  newestOrder,
};
