// Once the faults stop and the projector answers, the next command works. No state outlives its cause.
const { between, endOf, isChange, label, shareUnit, unitOf, wasRedeployed } = require("./terms");

/** Whatever its power state was, each projector goes from there to a picture. */
function* showWorksAfterwards({ orders }) {
  for (const order of orders)
    if (order.message.mustWork && !order.done) yield `${label(order)} failed after the faults: ${order.end?.error}`;
}

/** A later blackout, cue, power command or latestOnly value may take an order's place. */
function mayGiveWay({ orders }, order) {
  const cancels = (later) =>
    (later.name === "shutter" && order.name === "shutter") ||
    (later.name === "power" && (order.name === "power" || order.message.node === "cue")) ||
    (later.message.node === "cue" && order.message.node === "cue") ||
    (later.latestOnly && order.latestOnly);
  const later = orders.filter((other) => other.message !== order.message && between(order, endOf(order))(other));
  return later.some((other) => isChange(other) && shareUnit(order, other) && cancels(other));
}

/** A projector that is on, and has met no fault since the order was given, carries it out. */
function* worksBetweenFaults(venue) {
  const { room, orders } = venue;
  for (const order of orders) {
    const device = unitOf(order);
    const end = endOf(order);
    if (!device || order.done || order.armOnly || ["QUEUE_FULL", "UNSUPPORTED"].includes(end.error?.code)) continue;
    const staysOn = room.held(device, "power", order, end).every((power) => power === "on");
    const isLacking = venue.setup.habits.includes("class-1") && order.message.target === "wall";
    if (staysOn && room.wasCalm(order, end) && !isLacking && !wasRedeployed(venue, order) && !mayGiveWay(venue, order))
      yield `${label(order)} failed on a healthy projector: ${end.error}`;
  }
}

module.exports = [showWorksAfterwards, worksBetweenFaults];
