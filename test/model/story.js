// A venue's record as text, for whoever has to understand a breach.
const json = JSON.stringify;

function storyOf({ room, messages, deploys, statuses }, upTo = Infinity) {
  const [{ at: start }] = room.values.get(room.devices[0]);
  const reply = ({ at, answeredAt }) => (answeredAt === undefined ? "no reply" : `reply after ${answeredAt - at} ms`);
  const entries = [
    ...messages.flatMap((message) => [
      [message, `#${message.n} ${message.node} to ${message.target}: ${json(message.msg)}`],
      ...message.ends.map((end) => [end, `#${message.n} ends: ${json(end.payload) ?? ""} ${end.error ?? ""}`]),
    ]),
    ...room.requests.map((request) => [
      request,
      `    wire: ${request.address ?? ""} ${request.action} ${request.name ?? request.body} ${request.value ?? ""}, ${reply(request)}`,
    ]),
    ...room.unheard.map((write) => [write, "    wire: unheard"]),
    ...[...room.troubles, ...room.meddlings].map((event) => [event, `! ${event.kind}`]),
    ...deploys.map((deploy) => [deploy, `! deploy of ${deploy.id}`]),
    ...statuses.map((status) => [status, `  status of ${status.name}: ${Object.values(status.payload).join(" ")}`]),
    ...[...room.values].flatMap(([{ id }, history]) =>
      history.map(({ n, at, ...values }) => [{ n, at }, `  unit ${id} is ${Object.values(values).join(" ")}`]),
    ),
  ];
  return entries
    .sort(([a], [b]) => a.n - b.n)
    .slice(0, upTo)
    .map(([{ at }, text]) => `${String(at - start).padStart(7)} ${text}`)
    .join("\n");
}

module.exports = { storyOf };
