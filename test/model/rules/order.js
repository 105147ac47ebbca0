// Changes land in the order given, and the newest value wins.
const {
  between,
  endOf,
  goalOf,
  goesTo,
  hidesWarmUp,
  isChange,
  isClose,
  label,
  mayTakeEcho,
  newestOrder,
  unitOf,
  valueOf,
} = require("./terms");

/** Blackouts overtake, and so does power where a change is held. */
function* landInOrder({ room, orders, line }) {
  const landed = orders.flatMap((order) => {
    if (!order.done || !isChange(order) || isClose(order) || order.name === "power") return [];
    const fits = ({ device, name, value }) =>
      device === unitOf(order) && name === order.name && (order.action !== "set" || value === valueOf(order));
    const changes = room.changes.filter(between(order, order.end)).filter(fits);
    // Where a setting is reached by reading it first, the reading may be all that it took.
    const reads = line.model.catalog.find(order.name).reach ? room.requests.filter(between(order, order.end)) : [];
    const last = Math.max(changes.at(-1)?.n, reads.findLast(({ name }) => name === order.name)?.n ?? 0);
    return changes.length > 0 ? [{ order, first: changes[0].n, last }] : [];
  });
  for (const [index, earlier] of landed.entries()) {
    const overtakes = ({ order, last }) =>
      last < earlier.first &&
      unitOf(order) === unitOf(earlier.order) &&
      !(order.latestOnly && earlier.order.latestOnly);
    const later = landed.slice(index + 1).find(overtakes);
    if (later) yield `${label(later.order)} landed before ${label(earlier.order)}`;
  }
}

function* newestValueWins(venue, settled) {
  const { room, line } = venue;
  for (const device of room.devices) {
    for (const name of ["power", "input", "shutter", line.level]) {
      const order = newestOrder(venue, device, name, settled);
      if (!order?.done || unitOf(order) !== device || valueOf(order) === "closed" || room.meddledSince(order)) continue;
      if (mayTakeEcho(venue, order) || (name === "power" && hidesWarmUp(venue))) continue;
      const [value] = room.held(device, name, settled, settled);
      if (goalOf(value) !== valueOf(order)) yield `${label(order)} ended on ${value}`;
    }
  }
}

/** Nothing goes out that no waiting message asks for: not late, not on a deploy, and not on a stand-by but its fade. */
function* nothingGoesUnasked({ room, orders, line }) {
  for (const request of room.requests.filter(isChange)) {
    const earlier = orders.filter((order) => order.n < request.n && goesTo(request, order.projector));
    // An input may have several codes, which the catalog does not tell apart from unlisted inputs.
    const isOtherCode = request.name === "input" && !line.inputs.includes(request.value);
    const asks = (order) =>
      request.fades
        ? order.fade !== undefined
        : isChange(order) &&
          order.name === request.name &&
          (request.action !== "set" || isOtherCode || [request.value, "toggle"].includes(order.value));
    const closesAgain =
      request.name === "shutter" && request.value !== "open" && earlier.some(({ name }) => name === "shutter");
    if (!closesAgain && !earlier.some((order) => endOf(order).n > request.n && asks(order)))
      yield `${request.body} was sent while no message asked for it`;
  }
}

/** A key is pressed no more often than it was asked for, unless the projector said that it was busy. */
function* nothingActsTwice({ room, orders, line }) {
  for (const device of line.key ? room.devices : []) {
    const asked = orders.filter(
      ({ name, projector }) => name === line.key.command && projector.devices.includes(device),
    );
    const pressed = room.changes.filter((change) => change.name === line.key.command && change.device === device);
    if (pressed.length > asked.length) yield `${asked.length} key presses acted ${pressed.length} times`;
  }
}

module.exports = [landInOrder, newestValueWins, nothingGoesUnasked, nothingActsTwice];
