// Success means that the projector said so. Status holds nothing that is known to be out of date.
const { between, goalOf, hidesWarmUp, isChange, label, unitOf, valueOf, mayTakeEcho } = require("./terms");

const WATCHED = ["power", "input", "shutter"];

function* everyMessageEndsOnce({ messages }) {
  for (const { n, ends } of messages) {
    if (ends.length !== 1) yield `#${n} ended ${ends.length} times`;
    else if (ends[0].error && !ends[0].error.code) yield `#${n} failed without a code: ${ends[0].error.stack}`;
  }
}

/** Its unit answered while it was under way, and held the value. */
function* successIsTheProjectorsWord(venue) {
  const { room, orders } = venue;
  for (const order of orders.filter(({ done, name, projector }) => done && projector.answers && name !== "status")) {
    const { name, action, result, at, end } = order;
    if (mayTakeEcho(venue, order) || (name === "power" && hidesWarmUp(venue))) continue;
    const device = unitOf(order);
    const value = action === "get" ? result : valueOf(order);
    const said = device && room.requests.some(({ answeredAt }) => answeredAt >= at && answeredAt <= end.at);
    const carriedOut = (change) => change.device === device && change.name === name && between(order, end)(change);
    const isTrue = () =>
      value === undefined
        ? room.changes.some(carriedOut)
        : room.held(device, name, order, end).map(goalOf).includes(goalOf(value));
    if (!said || !isTrue()) yield `${label(order)} gave ${result}, which the projector never said`;
  }
}

function* statusQueryIsReadNow({ room, orders, line }) {
  for (const order of orders.filter(({ done, name, result }) => done && name === "status" && result.online)) {
    const device = unitOf(order);
    const held = (name) => (device ? room.held(device, name, order, order.end) : []);
    for (const name of ["input", "shutter"].filter((key) => key in order.result)) {
      const readable = held("power").includes("on") || line.model.catalog.find(name).get.standby;
      if (!readable || !held(name).includes(order.result[name])) yield `${label(order)} gave a stale ${name}`;
    }
  }
}

function* statusFollowsChanges(venue) {
  for (const order of venue.orders.filter(
    (one) => one.done && isChange(one) && ["input", "shutter"].includes(one.name),
  )) {
    const { projector, name, end } = order;
    const device = unitOf(order);
    const shown = venue.statusOf(projector, end.at)?.payload[name];
    const soonAfter = venue.room.values.get(device)?.findLast(({ at }) => at <= end.at);
    if (!device || shown === undefined || shown === soonAfter[name] || mayTakeEcho(venue, order)) continue;
    if (!venue.room.held(device, name, order, end).includes(shown)) yield `${label(order)} left the status at ${shown}`;
  }
}

function* nobodyIsNeverOnline({ statuses }) {
  if (statuses.some(({ name, payload }) => name === "dead" && payload.online)) yield "an ID that nobody has was online";
}

/** After the remote control, a mains cut or any fault, the polls find the truth by themselves. */
function* pollsCatchUp(venue, settled) {
  if (!settled.rested || venue.setup.settings.pollSeconds === 0) return;
  for (const projector of venue.projectors.filter(({ devices }) => devices.length === 1)) {
    const truth = (name) => venue.room.held(projector.devices[0], name, settled, settled)[0];
    const status = venue.statuses.findLast(({ name, n }) => name === projector.name && n < settled.n)?.payload ?? {};
    for (const name of WATCHED) {
      const mayLack = name !== "power" && (truth("power") !== "on" || !venue.line.model.catalog.find(name).get);
      if (status[name] !== truth(name) && !(mayLack && status[name] === undefined))
        yield `the status of ${projector.name} kept ${name} ${status[name]} for ${truth(name)}`;
    }
  }
}

module.exports = [
  everyMessageEndsOnce,
  successIsTheProjectorsWord,
  statusQueryIsReadNow,
  statusFollowsChanges,
  nobodyIsNeverOnline,
  pollsCatchUp,
];
