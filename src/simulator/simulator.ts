import type { Value } from "../catalog/value";
import { Timer } from "../clock";
import type { Connection } from "../protocols/family";
import type { Model } from "../protocols/models";
import type { Responder, ResponderOptions, Turn } from "../protocols/responder";
import type { Bytes, OpenTransport } from "../transport/transport";
import { Device, type DeviceOptions } from "./device";
import { memoryTransport, type Peer, type Socket } from "./memory";
import { COMMON_QUIRKS, type Misbehaviour, type Place, type Response } from "./misbehaviour";

export interface SimulatorOptions extends DeviceOptions {
  readonly model: Model;
  readonly connection: Connection;
  readonly auth?: ResponderOptions["auth"] | undefined;
  readonly username?: string | undefined;
  readonly password?: string | undefined;
  /** The IDs of a daisy chain. */
  readonly ids?: readonly string[] | undefined;
  readonly replyMs?: number | undefined;
  /** The names of ways to misbehave from the start. */
  readonly misbehave?: readonly string[] | undefined;
}

const LATE_GREETING_MS = 700;

/** Projectors behind one port: their framing and login, their timing and any misbehaviour. */
export class Simulator {
  readonly devices: readonly [Device, ...Device[]];
  /** The first is the outermost. */
  misbehaviours: Misbehaviour[] = [];
  /** Called as a request arrives, though it may have to wait for the reply to an earlier one. */
  onArrival: ((turn: Turn) => void) | undefined;
  /** Called for every request whose turn has come, whatever becomes of it. */
  onRequest: ((body: string, address: string | undefined) => void) | undefined;
  /** The named ways to misbehave that are switched on. */
  readonly quirks = new Set<string>();
  /** While false, it takes no new connection. */
  plugged = true;
  connections = 0;
  private readonly peers = new Set<Peer>();
  private powered = true;
  private mainsCuts = 0;

  constructor(private readonly options: SimulatorOptions) {
    const [first, ...others] = options.ids ?? [];
    const device = (id = options.id): Device => new Device(options.model, { ...options, id });
    this.devices = [device(first), ...others.map(device)];
    this.misbehave(...(options.misbehave ?? []));
  }

  /** Every named way in which this model can misbehave, with what it does. */
  get offered(): Record<string, string> {
    const common = Object.entries(COMMON_QUIRKS).map(([kind, { does }]) => [kind, does] as const);
    return { ...Object.fromEntries(common), ...this.responder([new Device(this.options.model)]).quirks };
  }

  /** Whether it takes a connection now. */
  get reachable(): boolean {
    return this.plugged && !this.isAsleep && (this.powered || !this.isOwnPort);
  }

  get openConnections(): number {
    return this.peers.size;
  }

  /** Sends bytes that nobody asked for. */
  broadcast(bytes: Bytes): void {
    for (const peer of this.peers) peer.write(bytes);
  }

  hangUp(): void {
    for (const peer of this.peers) peer.hangUp();
  }

  /** Switches ways to misbehave on, by their names in `offered`. */
  misbehave(...kinds: string[]): void {
    for (const kind of kinds) {
      const { offered } = this;
      if (!Object.hasOwn(offered, kind))
        throw new Error(`--misbehave is "${kind}". Use ${Object.keys(offered).join(", ")}.`);
      this.quirks.add(kind);
    }
  }

  /** The projectors fall silent. Nobody is told: a connection to their own network port is left half open. */
  cutMains(): void {
    this.powered = false;
    this.mainsCuts++;
    for (const device of this.devices) device.loseMains();
  }

  /** The projectors are back, in standby. */
  restoreMains(): void {
    this.powered = true;
  }

  /** A key of the remote control, which every projector in the room sees. */
  remote(name: string, value: Value): void {
    if (this.powered) for (const device of this.devices) device.press(name, value);
  }

  /** Takes a connection. Like a projector, it answers strictly in order. */
  accept(peer: Peer): Socket {
    const responder = this.responder(this.devices);
    const place = { devices: this.devices, requests: 0 };
    const waiting: Turn[] = [];
    const delay = new Timer();
    const cutsAtStart = this.mainsCuts;
    let open = true;

    const deliver = ({ chunks, hangUp }: Response): void => {
      for (const chunk of chunks) if (chunk) peer.write(chunk);
      if (hangUp) {
        open = false;
        peer.hangUp();
      }
      serve();
    };
    const send = (response: Response): void => {
      const cuts = this.mainsCuts;
      if (response.delayMs <= 0) deliver(response);
      else delay.start(response.delayMs, () => (cuts === this.mainsCuts ? deliver(response) : waiting.splice(0)));
    };
    const serve = (): void => {
      const turn = open && !delay.running ? waiting.shift() : undefined;
      if (turn?.body !== undefined) place.requests++;
      if (turn) send(this.respond(turn, place));
    };

    this.peers.add(peer);
    this.connections++;
    if (responder.greeting && !this.quirks.has("echo-only")) {
      const delayMs = this.quirks.has("late-greeting") ? LATE_GREETING_MS : 0;
      send({ chunks: [responder.greeting], delayMs, hangUp: false });
    }
    return {
      receive: (bytes) => {
        if (this.quirks.has("echo") || this.quirks.has("echo-only")) peer.write(bytes);
        if (!this.powered || this.quirks.has("echo-only")) return;
        const forgotten = this.isOwnPort && cutsAtStart !== this.mainsCuts;
        if (forgotten || this.isAsleep) {
          deliver({ chunks: [], delayMs: 0, hangUp: true });
          return;
        }
        for (const turn of responder.receive(bytes)) {
          this.onArrival?.(turn);
          waiting.push(turn);
        }
        serve();
      },
      closed: () => {
        open = false;
        delay.stop();
        this.peers.delete(peer);
      },
    };
  }

  /** A connection without a socket. `defer` carries bytes across, in order. */
  transport(defer: (action: () => void) => void = setImmediate): OpenTransport {
    return memoryTransport((peer) => (this.reachable ? this.accept(peer) : undefined), defer);
  }

  /** The connection is to the projector's own network port, not to a serial port or a device server. */
  private get isOwnPort(): boolean {
    const { model, connection } = this.options;
    return model.make.ports[connection] !== undefined;
  }

  private get isAsleep(): boolean {
    return this.quirks.has("network-off-in-standby") && this.isOwnPort && this.devices[0].power === "off";
  }

  private responder(devices: readonly [Device, ...Device[]]): Responder {
    const {
      model,
      connection,
      auth = "none",
      username = model.make.defaultUsername ?? "",
      password = "",
    } = this.options;
    const { quirks } = this;
    return model.make.responder(devices, {
      framing: model.framing(connection),
      auth,
      login: { username, password },
      quirks,
    });
  }

  private respond(turn: Turn, place: Place): Response {
    const behave = (): Response => ({
      chunks: [turn.respond()],
      delayMs: (this.options.replyMs ?? 0) + (turn.delayMs?.() ?? 0),
      hangUp: turn.hangUp ?? false,
    });
    if (turn.body === undefined) return behave();
    this.onRequest?.(turn.body, turn.address);
    const named = [...this.quirks].flatMap((kind) => COMMON_QUIRKS[kind]?.acts ?? []);
    return [...named, ...this.misbehaviours].reduceRight<() => Response>(
      (inner, misbehaviour) => () => misbehaviour(turn, inner, place),
      behave,
    )();
  }
}
