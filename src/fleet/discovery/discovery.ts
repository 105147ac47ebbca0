import { lookup } from "node:dns/promises";
import { once, setMaxListeners } from "node:events";
import { isIP } from "node:net";
import { findModel, PROTOCOLS } from "../../protocols/models";
import { tcpTransport } from "../../transport/tcp";
import type { OpenTransport } from "../../transport/transport";
import type { Member } from "../fleet";
import { settingsOf } from "../report";
import { visit, type Sighting } from "./visit";

/** A /24 takes three rounds of visits at the most. */
const HOSTS_AT_ONCE = 86;

export interface Found extends Sighting {
  readonly host: string;
  readonly port: number;
  readonly protocol: string;
}

export interface Findings {
  /** By address. Where a host speaks several protocols, the one with the most commands is first. */
  readonly found: Found[];
  /** The addresses that were left alone, since a projector is deployed there. */
  readonly deployed: string[];
  readonly done: number;
  readonly total: number;
}

/** Each make's generic model, with its network port. */
const networkPorts = () =>
  PROTOCOLS.flatMap((protocol) => {
    const model = findModel(protocol);
    const port = model?.make.ports.lan;
    return model && port ? [{ model, port }] : [];
  }).sort((a, b) => b.model.catalog.commands.length - a.model.catalog.commands.length);

async function addressesOf(members: readonly Member[]): Promise<Set<string>> {
  const ports = members.map((member) => settingsOf(member)?.port);
  const hosts = new Set(ports.flatMap((port) => (port && "host" in port ? port.host : [])));
  const lookUp = async (host: string): Promise<string[]> =>
    isIP(host) ? [host] : (await lookup(host, { all: true }).catch(() => [])).map(({ address }) => address);
  return new Set((await Promise.all([...hosts].map(lookUp))).flat());
}

/** One search of some addresses, for every make. */
export class Discovery {
  private readonly stopper = new AbortController();
  private readonly byHost = new Map<string, Found[]>();
  private deployed = new Set<string>();

  constructor(
    private readonly hosts: readonly string[],
    private readonly connect: (host: string, port: number) => OpenTransport = tcpTransport,
  ) {
    setMaxListeners(0, this.stopper.signal);
  }

  /** So far. */
  get findings(): Findings {
    const { hosts, byHost } = this;
    const deployed = hosts.filter((host) => this.deployed.has(host));
    const found = hosts.flatMap((host) => byHost.get(host) ?? []);
    return { found, deployed, done: byHost.size + deployed.length, total: hosts.length };
  }

  /** Many projectors take one connection at a time, so the hosts of `members` are not visited. */
  async run(members: readonly Member[]): Promise<Findings> {
    const stopped = once(this.stopper.signal, "abort").then(() => new Set<string>());
    this.deployed = await Promise.race([addressesOf(members), stopped]);
    const ports = networkPorts();
    const waiting = this.hosts.filter((host) => !this.deployed.has(host)).values();
    const work = async (): Promise<void> => {
      for (const host of waiting) if (!this.stopper.signal.aborted) await this.search(host, ports);
    };
    await Promise.all(Array.from({ length: HOSTS_AT_ONCE }, work));
    return this.findings;
  }

  /** `run` ends at once, with what it has found. */
  stop(): void {
    this.stopper.abort();
  }

  private async search(host: string, ports: ReturnType<typeof networkPorts>): Promise<void> {
    const visits = ports.map(async ({ model, port }) => {
      const sighting = await visit(model, this.connect(host, port), this.stopper.signal);
      return sighting ? [{ host, port, protocol: model.protocol, ...sighting }] : [];
    });
    const found = (await Promise.all(visits)).flat();
    if (this.stopper.signal.aborted && found.length === 0) return;
    // What one port tells of the projector holds for its other ports too.
    const [model, name] = [found.find((port) => port.model)?.model, found.find((port) => port.name)?.name];
    this.byHost.set(
      host,
      found.map((port) => ({
        ...port,
        ...(model && { model: port.model ?? model }),
        ...(name && { name: port.name ?? name }),
      })),
    );
  }
}
