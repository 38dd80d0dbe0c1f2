import { BlockList, isIP } from 'node:net';

type Family = 'ipv4' | 'ipv6';

const FAMILIES: Record<number, [Family, number] | undefined> = {
  4: ['ipv4', 32],
  6: ['ipv6', 128],
};

/** A household or a server gets at least this many groups of an IPv6 address to itself: a /64. */
const NETWORK_GROUPS = 4;
const ALL_GROUPS = 8;

const MAX_HOPS = 32;

export function readRange(
  range: string,
): [address: string, prefix: number, family: Family] | undefined {
  const [, address = '', prefix] = /^([^/]*)(?:\/(\d+))?$/.exec(range) ?? [];
  const [family, bits = 0] = FAMILIES[isIP(address)] ?? [];
  const length = Number(prefix ?? bits);
  return family && length <= bits ? [address, length, family] : undefined;
}

/** Without the port that some proxies add, and with IPv4 as itself on a dual-stack socket. */
function plainAddress(written: string): string {
  const address = /^\[(.*)\]|^([\d.]+):\d+$/.exec(written)?.slice(1).find(Boolean) ?? written;
  return address.replace(/^::ffff:(?=\d+\.)/i, '');
}

function networkOf(address: string): string {
  if (!address.includes(':')) return address;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(Math.max(ALL_GROUPS - head.length - tail.length, 0)).fill('0');
  const groups = [...head, ...zeros, ...tail].slice(0, NETWORK_GROUPS);
  return groups.map((group) => Number.parseInt(group, 16)).join(':');
}

/** Gives the function that says who a request counts against. */
export function clientFinder(
  trustedProxies: readonly string[],
): (peer: string, request: Request) => string {
  const proxies = new BlockList();
  for (const range of trustedProxies.map(readRange)) if (range) proxies.addSubnet(...range);
  const isProxy = (address: string): boolean =>
    trustedProxies.length > 0 && proxies.check(address, address.includes(':') ? 'ipv6' : 'ipv4');

  return (peer, request) => {
    let client = peer.includes(':') ? plainAddress(peer) : peer;
    if (!isProxy(client)) return networkOf(client);
    // Each proxy appends whom it heard from. Left of the first stranger, anything may be made up.
    const hops = request.headers.get('x-forwarded-for')?.split(',').slice(-MAX_HOPS) ?? [];
    for (const hop of hops.reverse()) {
      const address = plainAddress(hop.trim());
      if (!isIP(address)) break;
      client = address;
      if (!isProxy(client)) break;
    }
    return networkOf(client);
  };
}
