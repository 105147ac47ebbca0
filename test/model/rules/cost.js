// Time and memory grow no faster than the input. Past a stated limit, the refusal is immediate.
const { isClose } = require("./terms");

const MOST_WAITING = 1000;
/** Stepping to a level takes the most. */
const REQUESTS_AN_ORDER = 30;
/** For each projector: polls, probes, and trying a held change again twice a second. */
const REQUESTS_A_SECOND = 7;

function* trafficFollowsTheInput({ room, orders, projectors }) {
  const [first] = room.requests;
  const seconds = first ? 10 + (room.requests.at(-1).at - first.at) / 1000 : 0;
  if (room.requests.length > orders.length * REQUESTS_AN_ORDER + seconds * REQUESTS_A_SECOND * projectors.length)
    yield `${orders.length} orders took ${room.requests.length} requests in ${seconds} s`;
}

/** However many closes are given at one moment, the one on the wire and one more serve them all. */
function* closesJoin({ room, orders }) {
  const closes = orders.filter((order) => isClose(order) && order.message.node === "shutter" && !order.fade);
  const others = orders.length - closes.length;
  const moments = new Set(closes.map(({ at, projector }) => `${at} ${projector.name}`)).size;
  const landed = new Set(room.changes.filter(({ name }) => name === "shutter").map(({ request }) => request)).size;
  if (landed > 2 * (moments + others) + 4 * room.troubles.length)
    yield `${closes.length} closes went out ${landed} times`;
}

function* fullQueueRefusesAtOnce({ messages, orders }) {
  const closing = new Set(orders.filter(isClose).map(({ message }) => message));
  const waiting = new Map();
  for (const message of messages) {
    const [{ at, error } = {}] = message.ends;
    if (error?.code === "QUEUE_FULL" && (at > message.at || closing.has(message)))
      yield `#${message.n} was refused wrongly`;
    if (at > message.at && !closing.has(message)) waiting.set(message.at, (waiting.get(message.at) ?? 0) + 1);
  }
  if (Math.max(...waiting.values()) > MOST_WAITING + 1) yield `more than ${MOST_WAITING} messages waited`;
}

module.exports = [trafficFollowsTheInput, closesJoin, fullQueueRefusesAtOnce];
