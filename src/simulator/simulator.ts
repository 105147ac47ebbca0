import { Timer } from "../clock";
import type { Connection } from "../protocols/family";
import type { Model } from "../protocols/models";
import type { ResponderOptions, Turn } from "../protocols/responder";
import type { Bytes, OpenTransport } from "../transport/transport";
import { Device, type DeviceOptions } from "./device";

export interface SimulatorOptions extends DeviceOptions {
  readonly model: Model;
  readonly connection: Connection;
  readonly auth?: ResponderOptions["auth"] | undefined;
  readonly username?: string | undefined;
  readonly password?: string | undefined;
  /** The IDs of a daisy chain. */
  readonly ids?: readonly string[] | undefined;
  readonly replyMs?: number | undefined;
}

/** The controller's end, as the simulator sees it. */
export interface Peer {
  write(bytes: Bytes): void;
  hangUp(): void;
}

/** What goes back for one request. */
export interface Response {
  /** Each is written on its own. */
  readonly chunks: readonly Bytes[];
  readonly delayMs: number;
  readonly hangUp: boolean;
}

/** Stands between a request and its response. It calls `behave` to have the request carried out as usual. */
export type Misbehaviour = (turn: Turn, behave: () => Response) => Response;

/** Projectors behind one port: their framing and login, their timing and any misbehaviour. */
export class Simulator {
  readonly devices: readonly [Device, ...Device[]];
  /** The first is the outermost. */
  misbehaviours: Misbehaviour[] = [];
  /** Called for every request that arrives whole, whatever becomes of it. */
  onRequest: ((body: string, address: string | undefined) => void) | undefined;
  /** While false, it cannot be reached in memory. */
  plugged = true;
  connections = 0;
  private readonly peers = new Set<Peer>();

  constructor(private readonly options: SimulatorOptions) {
    const [first, ...others] = options.ids ?? [];
    const device = (id = options.id): Device => new Device(options.model, { ...options, id });
    this.devices = [device(first), ...others.map(device)];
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

  /** Takes a connection. Like a projector, it answers strictly in order. */
  accept(peer: Peer): { receive(bytes: Bytes): void; closed(): void } {
    const {
      model,
      connection,
      auth = "none",
      username = model.make.defaultUsername ?? "",
      password = "",
    } = this.options;
    const responder = model.make.responder(this.devices, {
      framing: model.framing(connection),
      auth,
      login: { username, password },
    });
    const waiting: Turn[] = [];
    const delay = new Timer();
    let open = true;

    const deliver = ({ chunks, hangUp }: Response): void => {
      for (const chunk of chunks) if (chunk) peer.write(chunk);
      if (hangUp) {
        open = false;
        peer.hangUp();
      }
      serve();
    };
    const serve = (): void => {
      const turn = open && !delay.running ? waiting.shift() : undefined;
      if (!turn) return;
      const response = this.respond(turn);
      if (response.delayMs > 0) delay.start(response.delayMs, () => deliver(response));
      else deliver(response);
    };

    this.peers.add(peer);
    this.connections++;
    if (responder.greeting) peer.write(responder.greeting);
    return {
      receive(bytes) {
        waiting.push(...responder.receive(bytes));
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
    return (events) => {
      let live = true;
      let far: ReturnType<Simulator["accept"]> | undefined;
      const later = (action: () => void): void =>
        defer(() => {
          if (live) action();
        });
      const close = (): void => {
        live = false;
        far?.closed();
      };
      const end = (cause: string): void => {
        close();
        events.ended(cause);
      };
      const peer: Peer = {
        write: (bytes) => later(() => events.received(bytes)),
        hangUp: () => later(() => end("the other end closed the connection")),
      };
      later(() => {
        far = this.plugged ? this.accept(peer) : undefined;
        if (far) events.opened();
        else end("the connection was refused");
      });
      return {
        write: (bytes, written) =>
          later(() => {
            far?.receive(bytes);
            written?.();
          }),
        close() {
          close();
          return Promise.resolve();
        },
      };
    };
  }

  private respond(turn: Turn): Response {
    const behave = (): Response => ({
      chunks: [turn.respond()],
      delayMs: (this.options.replyMs ?? 0) + (turn.delayMs?.() ?? 0),
      hangUp: turn.hangUp ?? false,
    });
    if (turn.body === undefined) return behave();
    this.onRequest?.(turn.body, turn.address);
    return this.misbehaviours.reduceRight<() => Response>(
      (inner, misbehaviour) => () => misbehaviour(turn, inner),
      behave,
    )();
  }
}
