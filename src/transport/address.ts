import dns from "node:dns/promises";
import { realpath } from "node:fs/promises";
import { isIPv6, SocketAddress } from "node:net";
import { normalize } from "node:path";

/** The system reads these as addresses of its own making: `10.1.5` as 10.1.0.5, and `010` as octal. */
const isNumeric = (text: string): boolean => text.split(".").every((part) => /^(0x[\da-f]*|\d*)$/.test(part));

function decimalAddress(text: string): string | undefined {
  const parts = text.replace(/\.$/, "").split(".");
  const fits = parts.length === 4 && parts.every((part) => /^\d{1,3}$/.test(part) && Number(part) <= 255);
  return fits ? parts.map(Number).join(".") : undefined;
}

/**
 * A host in its one spelling; undefined where the text is none. Projector menus print `192.168.000.010`, which is
 * decimal.
 */
export function hostOf(given: string): string | undefined {
  const text = given
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^\[(.*)\]$/, "$1");
  if (isNumeric(text)) return decimalAddress(text);
  if (!text.includes(":")) return /[\s/]/.test(text) ? undefined : text;
  const [address = "", zone] = text.split("%");
  if (!isIPv6(address)) return undefined;
  const short = new SocketAddress({ address, family: "ipv6" }).address.replace(/^::ffff:(?=.*\.)/, "");
  return zone === undefined ? short : `${short}%${zone}`;
}

export const hostAndPort = (host: string, port: number): string => `${host.includes(":") ? `[${host}]` : host}:${port}`;

/** The same for `localhost` and 127.0.0.1, and for a name with and without its last dot. */
export function socketKey(host: string, port: number): string {
  const name = host.replace(/\.$/, "");
  return hostAndPort(name === "localhost" ? "127.0.0.1" : name, port);
}

/** The same for `com3`, `COM3:` and `\\.\COM3`. */
export function serialKey(path: string): string {
  return /^(?:[\\/]{2}[.?][\\/])?(COM\d+):?$/i.exec(path)?.[1]?.toUpperCase() ?? normalize(path);
}

/** The key of the address that a host name has now, which is IPv4 where it has both; its own where it has none. */
export async function locateSocket(host: string, port: number): Promise<string> {
  const found = await dns.lookup(host, { all: true }).catch(() => []);
  const [first] = found.toSorted((a, b) => a.family - b.family || a.address.localeCompare(b.address));
  return socketKey((first && hostOf(first.address)) ?? host, port);
}

/** The key of the device that a path leads to now; its own where it leads nowhere. */
export const locateSerial = async (path: string): Promise<string> => serialKey(await realpath(path).catch(() => path));
