// A blackout waits for nothing but a change that is already on the wire, and the gap. Nothing asked for earlier undoes
// it, and no failure of earlier work stops it from being tried.
const { between, endOf, goesTo, isChange, isClose, label, newestOrder, unitOf, wasRedeployed } = require("./terms");

const TIMEOUT_MS = 10_000;
/** What a query on the wire may cost it, beside the gap. */
const GIVE_WAY_MS = 300;
/** What another ID's unanswered blackout may cost it. */
const OTHER_ID_MS = 2000;
/** After lost replies, the line is back in step once it has been silent for this long. */
const QUIET_MS = 2000;
/** Any step of a login may take this long. */
const LOGIN_MS = 2000;

/** After a fault, an acknowledgement may be an earlier request's, and the change stays on the wire this much longer. */
const DOUBT_MS = 1000;

const mayBeInDoubt = ({ room, deploys }, event) => [...room.troubles, ...deploys].some(({ n }) => n < event.n);

/** When the last change before the event was answered or given up. */
function lineFreeAt(venue, { n }) {
  const { room } = venue;
  const last = [...room.requests, ...room.unheard].filter((write) => write.n < n).sort((a, b) => b.n - a.n)[0];
  if (!last || last.action === "get") return 0;
  // A write that nobody heard may have been a power command, which some makes acknowledge only when it is done.
  const isSwitching = (order) => order.name === "power" && isChange(order) && between(order, endOf(order))(last);
  const { timeoutMs } = venue.line.model.catalog.find("power").set;
  const slowMs = room.unheard.includes(last) && venue.orders.some(isSwitching) ? timeoutMs : last.slowMs;
  return Math.min(
    (last.answeredAt ?? Infinity) + (mayBeInDoubt(venue, last) ? DOUBT_MS : 0),
    last.at + Math.max(TIMEOUT_MS, slowMs ?? 0),
  );
}

/** Of one projector's other closes, one is under way and the rest have joined into one. Each may have a fade. */
function rivalsMs(venue, rivals, exchangeMs) {
  const inDoubt = rivals.some((rival) => mayBeInDoubt(venue, endOf(rival)));
  const kinds = new Map(
    rivals.map(({ projector, fade, message }) => [`${projector.name} ${fade} ${message.node}`, projector]),
  );
  const waitMs = ({ devices }) => (devices.length === 0 || inDoubt ? OTHER_ID_MS : 0);
  return [...kinds.values()].reduce((ms, projector) => ms + 3 * exchangeMs + waitMs(projector), 0);
}

function deadlineOf(venue, close, rivals) {
  const { gapMs, setup, line } = venue;
  const exchangeMs = setup.replyMs + gapMs + 2;
  // A shutter that only toggles is read first, and a reading can be trusted only once the line is back in step.
  const exchanges = line.model.catalog.find("shutter").set ? 1 : 3;
  const quietMs = exchanges > 1 && mayBeInDoubt(venue, close) ? QUIET_MS : 0;
  const loginMs = setup.habits.includes("late-greeting") ? LOGIN_MS : 0;
  const freeAt = Math.max(close.at + GIVE_WAY_MS, lineFreeAt(venue, close));
  return freeAt + exchanges * exchangeMs + rivalsMs(venue, rivals, exchangeMs) + quietMs + loginMs;
}

/** In any power state, and whatever went wrong before it. A fade time, or the reading before a toggle, is its start. */
function* isTriedAtOnce(venue) {
  const { room, orders } = venue;
  for (const close of orders.filter(isClose)) {
    const { projector, message } = close;
    const isOwn = (request) => goesTo(request, projector) && (request.name === "shutter" || request.fades === "closed");
    const start = room.requests.find((request) => request.n > close.n && isOwn(request)) ?? endOf(close);
    const rivals = orders.filter(
      (other) => other !== close && isClose(other) && other.n < start.n && endOf(other).n > close.n,
    );
    // A cue switches on before it closes, and a close that is held through a warm-up speaks for those after it.
    const followsPower = [close, ...rivals].some((order) => order.message.msg.payload?.power === "on");
    const powers = room.devices.flatMap((device) => room.held(device, "power", rivals[0] ?? close, start));
    if (followsPower || (rivals.length > 0 && powers.some((power) => power !== "on"))) continue;
    if (projector.devices.length === 0 || wasRedeployed(venue, close) || !room.wasCalm(close, start)) continue;
    const wasReplaced = !close.end?.error && (!close.done || rivals.length > 0);
    if (close.latestOnly && (wasReplaced || wasClosed(venue, close))) continue;
    if (start.n >= endOf(close).n && !close.done) yield `${label(close)} was never tried: ${message.ends[0]?.error}`;
    else if (start.at > deadlineOf(venue, close, rivals)) yield `${label(close)} waited ${start.at - close.at} ms`;
  }
}

const wasClosed = ({ room }, close) =>
  close.projector.devices.every((device) => room.held(device, "shutter", close, close)[0] === "closed");

/** No open or toggle that was asked for before it goes out after it. */
function* isNotUndone(venue) {
  const { room } = venue;
  for (const opening of room.changes.filter(({ name, value }) => name === "shutter" && value === "open")) {
    const { device, request } = opening;
    const last = newestOrder(venue, device, "shutter", request);
    // A shutter that only toggles can be moved by somebody else between its reading and its toggle.
    const reading = room.requests.findLast(({ n, name }) => n < request.n && name === "shutter") ?? request;
    if (!last || !isClose(last) || (request.action !== "set" && room.meddledSince(reading))) continue;
    yield `${label(last)} was followed by an open that was asked for earlier`;
  }
}

/** A projector may lift its mute when its input changes, and must then be closed again. */
function* endsClosed(venue, settled) {
  const { room, orders } = venue;
  for (const device of room.devices) {
    const close = newestOrder(venue, device, "shutter", settled);
    if (!close || !isClose(close) || !close.done || unitOf(close) !== device || room.meddledSince(close)) continue;
    const inputs = orders.filter((order) => order.name === "input" && isChange(order) && order.n < settled.n);
    const mayLift = (input) => input.message.n > close.message.n || wasRedeployed(venue, input);
    const lifts = !venue.line.model.catalog.find("shutter").latching;
    if (
      lifts &&
      (inputs.some(mayLift) || !room.wasCalm(close.end, settled) || venue.deploys.some(between(close, settled)))
    )
      continue;
    const toldOfIt = lifts && inputs.some((input) => endOf(input).n > close.n && input.end?.error);
    if (!toldOfIt && room.held(device, "shutter", settled, settled)[0] !== "closed")
      yield `${label(close)} succeeded, and the picture shows`;
  }
}

/** Not even a blackout goes out sooner after a reply than the manual allows. */
function* keepsTheGap({ room, gapMs, deploys }) {
  for (const [index, request] of room.requests.entries()) {
    const before = room.requests[index - 1];
    const pauseMs = request.at - before?.answeredAt;
    if (pauseMs > 0 && pauseMs < gapMs && room.wasCalm(before, request) && !deploys.some(between(before, request)))
      yield `${request.body} came ${pauseMs} ms after a reply`;
  }
}

module.exports = [isTriedAtOnce, isNotUndone, endsClosed, keepsTheGap];
