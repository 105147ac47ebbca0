import os, { type NetworkInterfaceInfo } from "node:os";
import { PROTOCOLS, type DmxProtocol } from "./packets";

export interface Listen {
  readonly protocol: DmxProtocol;
  readonly universe: number;
  readonly port: number;
  readonly bind: string;
}

export const EVERY_INTERFACE = "0.0.0.0";

const octetsOf = (address: string): number[] => address.split(".").map(Number);

function broadcastOf(address: string, netmask: string): string {
  const mask = octetsOf(netmask);
  return octetsOf(address)
    .map((octet, index) => octet | (0xff ^ (mask[index] ?? 0)))
    .join(".");
}

export const isLoopback = (address: string): boolean => address.startsWith("127.");

export const interfaces = (): NetworkInterfaceInfo[] =>
  Object.values(os.networkInterfaces()).flatMap((addresses = []) =>
    addresses.filter(({ family }) => family === "IPv4"),
  );

/** This machine's address as the asker can reach it. */
export function interfaceFacing(asker: string, bind: string): { address: string; mac?: string } {
  const all = interfaces();
  if (bind !== EVERY_INTERFACE) return all.find(({ address }) => address === bind) ?? { address: bind };
  const near = all.find(({ address, netmask }) => broadcastOf(address, netmask) === broadcastOf(asker, netmask));
  return near ?? all.find(({ internal }) => !internal) ?? { address: bind };
}

/** The multicast group of an sACN universe. */
export const groupOf = ({ protocol, universe }: Listen): string | undefined =>
  protocol === PROTOCOLS.sacn ? `239.255.${universe >> 8}.${universe & 0xff}` : undefined;

/**
 * The addresses to open a socket on. Except on Windows, a socket on one interface's own address hears neither
 * broadcast nor multicast, so those get sockets of their own.
 */
export function addressesOf(listen: Listen): string[] {
  const { bind } = listen;
  if (bind === EVERY_INTERFACE || isLoopback(bind) || process.platform === "win32") return [bind];
  const group = groupOf(listen);
  if (group) return [bind, group];
  const own = interfaces().filter(({ address }) => address === bind);
  return [bind, ...own.map(({ netmask }) => broadcastOf(bind, netmask))];
}
