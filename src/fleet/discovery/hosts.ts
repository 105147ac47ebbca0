import { isList, textOf } from "../../catalog/value";
import { ProjectorError, quote } from "../../errors";

const MOST_HOSTS = 1024;
const FORMS = "Use addresses such as 192.168.0.10, 192.168.0.10-192.168.0.50, 192.168.0.10-50 or 192.168.0.0/24.";
const RANGE = /^((?:\d{1,3}\.){3})(\d{1,3})(?:-((?:\d{1,3}\.){3})?(\d{1,3})|\/(\d\d?))?$/;
/** Below are the addresses that mean "this computer", and above are multicast and broadcast. */
const [LOWEST, HIGHEST] = [2 ** 24, 224 * 2 ** 24 - 1];

const refusal = (problem: string): ProjectorError => new ProjectorError("INVALID_VALUE", problem);

/** Leading zeros are decimal, as a projector's menu prints them. */
const numberOf = (address: string): number =>
  address.split(".").reduce((sum, part) => sum * 256 + (Number(part) < 256 ? Number(part) : NaN), 0);

const addressOf = (number: number): string => [24, 16, 8, 0].map((shift) => (number >>> shift) & 255).join(".");

function endsOf(range: string): [first: number, last: number] {
  const [, net = "x", host = "", lastNet = net, lastHost = host, prefix = "32"] = RANGE.exec(range) ?? [];
  const size = Number(prefix) <= 32 ? 2 ** (32 - Number(prefix)) : NaN;
  const first = Math.floor(numberOf(net + host) / size) * size;
  // A subnet's own address and its broadcast address are nobody's.
  if (size > 2) return [first + 1, first + size - 2];
  return [first, size === 1 ? numberOf(lastNet + lastHost) : first + size - 1];
}

/** The IPv4 addresses in a list of single ones, ranges and subnets. Throws `INVALID_VALUE`. */
export function hostsIn(given: unknown): string[] {
  const text = (isList(given) ? given : [given]).map((item) => textOf(item) ?? "?").join();
  const words = text.normalize("NFKC").split(/[\s,;]+/);
  const ranges = words
    .join(" ")
    .replace(/ ?[-–~] ?/g, "-")
    .split(" ")
    .filter(Boolean);
  if (given === undefined || ranges.length === 0) throw refusal(`There is nowhere to look. ${FORMS}`);
  const hosts = new Set<number>();
  for (const range of new Set(ranges)) {
    const [first, last] = endsOf(range);
    if (!(first <= last)) throw refusal(`${quote(range)} is no address or range. ${FORMS}`);
    for (let host = first; host <= last && hosts.size <= MOST_HOSTS; host++) hosts.add(host);
    if (hosts.size > MOST_HOSTS) throw refusal("That is more than 1,024 addresses. Search a part at a time.");
    if (first < LOWEST || last > HIGHEST) throw refusal(`No projector can have an address in ${quote(range)}.`);
  }
  return [...hosts].sort((a, b) => a - b).map(addressOf);
}
