// The package's nodes, deployed for one room, and a record of what flows asked of them and were told.
const { Room, GROUP_ADDRESS, PASSWORD } = require("./room");

const NODES = {
  power: { type: "projector-power" },
  input: { type: "projector-input" },
  shutter: { type: "projector-shutter" },
  command: { type: "projector-command" },
  fader: { type: "projector-command", latestOnly: true },
  cue: { type: "projector-cue" },
  query: { type: "projector-query" },
  status: { type: "projector-status" },
};

/** On a chain: two IDs, one that nobody has, and their group's address. `units` are the projectors that obey. */
const CHAIN = [
  { name: "one", projectorId: "1", address: "01", units: [0], groups: "wall" },
  { name: "dead", projectorId: "3", address: "03", units: [], groups: "wall" },
  { name: "two", projectorId: "2", address: "02", units: [1], groups: "wall" },
  { name: "both", projectorId: "A", address: GROUP_ADDRESS, units: [0, 1], answers: false },
];
const ALONE = [{ name: "one", units: [0], groups: "wall" }];

let ports = 0;

class Venue {
  constructor(runtime, line, setup) {
    const { model, connection } = line;
    const room = new Room(line, setup);
    const port = 1 + (ports++ % 65_535);
    const credentials = setup.login === "none" ? {} : { password: PASSWORD };
    const place = { host: "127.0.0.1", port, path: `/dev/model${port}`, credentials };
    Object.assign(this, { runtime, line, setup, room });
    this.gapMs = setup.settings.gapMs ?? model.make.gapMs[connection] ?? 0;
    this.projectors = (line.chained ? CHAIN : ALONE).map(({ units, address, ...own }) => ({
      name: own.name,
      address,
      answers: own.answers ?? true,
      devices: units.map((unit) => room.devices[unit]),
      config: {
        id: own.name,
        type: "projector-config",
        model: model.name,
        connection,
        ...place,
        ...setup.settings,
        ...own,
      },
    }));
    this.forget();
  }

  /** Starts a new record, but for each projector's last status. */
  forget() {
    const statuses = this.projectors.flatMap((projector) => this.statusOf(projector) ?? []);
    Object.assign(this, { messages: [], orders: [], deploys: [], statuses });
    this.room.forget();
  }

  statusOf({ name }, at = Infinity) {
    return this.statuses?.findLast((status) => status.name === name && status.at <= at);
  }

  start(ids = [...this.projectors.map(({ name }) => name), ...Object.keys(NODES)]) {
    const onStatus = ({ projector: name, payload }) => this.statuses.push({ ...this.room.stamp(), name, payload });
    for (const id of ids)
      this.runtime.start(this.projectors.find(({ name }) => name === id)?.config ?? { id, ...NODES[id] }, onStatus);
  }

  /** A deploy of modified nodes: one projector, or one flow node. */
  async redeploy(id) {
    this.deploys.push({ ...this.room.stamp(), id });
    this.statuses = this.statuses.filter(({ name }) => name !== id);
    await this.runtime.stop([id]);
    this.start([id]);
  }

  /**
   * Sends a message to a projector, or to "wall". `asks` lists what it asks for, as `[command, action, value]` in the
   * documented order. Each of those, for each projector, is an order, which gets the message's `end`.
   */
  send(node, target, msg, asks) {
    const { room } = this;
    const several = target === "wall";
    const projectors = this.projectors.filter(({ name, config }) => [name, config.groups].includes(target));
    room.look();
    const message = { ...room.stamp(), node, target, msg, ends: [] };
    const traits = { message, armOnly: msg.armOnly, latestOnly: node === "fader", fade: msg.fade ?? msg.payload?.fade };
    const orders = projectors.flatMap((projector) =>
      asks.map(([name, action, value]) => ({ ...room.stamp(), ...traits, projector, name, action, value })),
    );
    this.messages.push(message);
    this.orders.push(...orders);
    this.runtime.receive(node, { ...structuredClone(msg), projector: target }, (output, error) => {
      room.look();
      const end = { ...room.stamp(), error, payload: output?.payload };
      message.ends.push(end);
      for (const order of orders) {
        const own = several ? output?.payload?.[order.projector.name] : output?.payload;
        const result = node === "cue" ? own?.[order.name] : own;
        Object.assign(order, { end, result, done: result !== undefined && !msg.armOnly });
      }
    });
    return message;
  }

  get isWaiting() {
    return this.messages.some(({ ends }) => ends.length === 0);
  }
}

module.exports = { Venue, NODES };
