import dgram, { type RemoteInfo, type Socket } from "node:dgram";
import { Timer } from "../../clock";
import { messageOf, ProjectorError } from "../../errors";
import { isPoll, repliesTo, type Output } from "./art-poll";
import { addressesOf, EVERY_INTERFACE, groupOf, interfaceFacing, interfaces, isLoopback, type Listen } from "./network";
import { PROTOCOLS, readDatagram, type Ignoring, type Packet } from "./packets";

/** A network can come up after Node-RED has, and a port can become free. */
const RETRY_MS = 5000;

export interface Listener {
  readonly listen: Listen;
  output(): Output;
  hear(packet: Packet | Ignoring): void;
  /** Why it cannot listen, or that it can again. */
  trouble(error: ProjectorError | undefined): void;
}

interface Bound {
  readonly socket: Socket;
  ready: boolean;
  /** The groups that it has joined, each with the interface. */
  readonly joined: Map<string, Set<string>>;
}

const ports = new Map<number, Port>();

/** The sockets of one UDP port, shared by all who listen on it. */
class Port {
  /** Each with the addresses that it hears, and the last trouble that it was told. */
  private readonly listeners = new Map<Listener, { addresses: string[]; told?: string | undefined }>();
  private readonly sockets = new Map<string, Bound>();
  private readonly retry = new Timer();

  constructor(private readonly port: number) {}

  add(listener: Listener): void {
    this.listeners.set(listener, { addresses: [] });
    this.serve(listener);
    if (!this.retry.running) this.retryLater();
  }

  remove(listener: Listener): void {
    this.listeners.delete(listener);
    const wanted = new Set([...this.listeners.values()].flatMap(({ addresses }) => addresses));
    for (const address of this.sockets.keys()) if (!wanted.has(address)) this.shut(address);
    const group = groupOf(listener.listen);
    if (group && ![...this.listeners.keys()].some(({ listen }) => groupOf(listen) === group)) this.leave(group);
    if (this.listeners.size > 0) return;
    this.retry.stop();
    ports.delete(this.port);
  }

  private retryLater(): void {
    this.retry.start(RETRY_MS, () => {
      for (const listener of this.listeners.keys()) this.serve(listener);
      this.retryLater();
    });
  }

  /** Opens and joins whatever the listener still lacks. */
  private serve(listener: Listener): void {
    const { listen } = listener;
    const entry = this.listeners.get(listener);
    if (!entry) return;
    const addresses = (entry.addresses = [...new Set([...entry.addresses, ...addressesOf(listen)])]);
    const sockets = addresses.map((address) => this.sockets.get(address) ?? this.open(address));
    const last = sockets.at(-1);
    if (!last || !sockets.every(({ ready }) => ready)) return;
    const group = groupOf(listen);
    const refusal = group && this.join(last, group, listen.bind);
    // Linux lets one socket join only 20 groups, so a further one gets a socket of its own.
    if (group && refusal?.includes("ENOBUFS") && !addresses.includes(group)) {
      addresses.push(group);
      this.serve(listener);
    } else
      this.tell(listener, refusal && `It cannot join the sACN group ${group} (${refusal}), and hears only unicast.`);
  }

  /** Gives the refusal where the socket is full, or no interface has joined. */
  private join({ socket, joined }: Bound, group: string, bind: string): string | undefined {
    const done = joined.get(group) ?? new Set();
    joined.set(group, done);
    let refusal = "there is no network";
    for (const address of bind === EVERY_INTERFACE ? interfaces().map((own) => own.address) : [bind]) {
      try {
        if (!done.has(address)) socket.addMembership(group, address);
        done.add(address);
      } catch (error) {
        refusal = messageOf(error);
      }
    }
    return done.size === 0 || refusal.includes("ENOBUFS") ? refusal : undefined;
  }

  private leave(group: string): void {
    for (const { socket, joined } of this.sockets.values()) {
      for (const address of joined.get(group) ?? []) {
        try {
          socket.dropMembership(group, address);
        } catch {
          // The interface has gone, and the membership with it.
        }
      }
      joined.delete(group);
    }
  }

  private open(address: string): Bound {
    const socket = dgram.createSocket({ type: "udp4", reuseAddr: true });
    const bound: Bound = { socket, ready: false, joined: new Map() };
    const users = (): Listener[] =>
      [...this.listeners].flatMap(([listener, { addresses }]) => (addresses.includes(address) ? [listener] : []));
    this.sockets.set(address, bound);
    socket.on("message", (bytes, sender) => this.receive(bytes, sender, address));
    socket.on("error", ({ message }) => {
      if (this.sockets.get(address) !== bound) return;
      this.shut(address);
      const advice = "Check that the address is this machine's, and that no other program holds the port.";
      for (const user of users()) this.tell(user, `It cannot listen on port ${this.port} (${message}). ${advice}`);
    });
    socket.on("listening", () => {
      bound.ready = true;
      for (const user of users()) this.serve(user);
    });
    socket.bind(this.port, address);
    return bound;
  }

  private shut(address: string): void {
    this.sockets.get(address)?.socket.close();
    this.sockets.delete(address);
  }

  private tell(listener: Listener, trouble: string | undefined): void {
    const entry = this.listeners.get(listener);
    if (!entry || entry.told === trouble) return;
    entry.told = trouble;
    listener.trouble(trouble === undefined ? undefined : new ProjectorError("BAD_CONFIG", trouble));
  }

  private receive(bytes: Buffer, sender: RemoteInfo, at: string): void {
    const packet = readDatagram(bytes, sender.address);
    const polled: Listener[] = [];
    for (const [listener, { addresses }] of this.listeners) {
      if (listener.listen.bind !== EVERY_INTERFACE && !addresses.includes(at)) continue;
      if (packet) listener.hear(packet);
      else if (listener.listen.protocol === PROTOCOLS.artnet) polled.push(listener);
    }
    if (isPoll(bytes)) this.answer(bytes, sender, polled);
  }

  /** Some desks ask from any port, and listen for the reply on Art-Net's own. */
  private answer(poll: Buffer, asker: RemoteInfo, listeners: readonly Listener[]): void {
    const bind = listeners[0]?.listen.bind;
    if (bind === undefined || asker.port === 0) return;
    const { address, mac } = interfaceFacing(asker.address, bind);
    const outputs = listeners.map((listener) => listener.output());
    const replyPorts = new Set([asker.port, isLoopback(asker.address) ? asker.port : this.port]);
    for (const reply of repliesTo(poll, outputs, address, mac)) {
      // A reply that cannot be sent is made up for at the desk's next poll.
      for (const port of replyPorts) this.sockets.get(bind)?.socket.send(reply, port, asker.address, () => undefined);
    }
  }
}

/** Has the listener hear its port, until the returned function is called. */
export function listenOn(listener: Listener): () => void {
  const { port } = listener.listen;
  const shared = ports.get(port) ?? new Port(port);
  ports.set(port, shared);
  shared.add(listener);
  return () => shared.remove(listener);
}
