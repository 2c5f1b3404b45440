import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';

/** What to print once the server listens. No other device can open "every address", so each is named. */
export function whereToOpen(
  host: string,
  { address, port }: AddressInfo,
  interfaces = networkInterfaces,
): string {
  const url = (name: string) => `http://${name.includes(':') ? `[${name}]` : name}:${port}/`;
  if (address !== '0.0.0.0' && address !== '::') return `Ringseat is at ${url(host)}`;
  // A browser cannot open a link-local IPv6 address, which is one with a scope.
  const reachable = Object.values(interfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(
      ({ internal, family, scopeid }) => !internal && !scopeid && (family === 'IPv4' || address === '::'),
    )
    .map((found) => `On a tablet, open ${url(found.address)}`);
  const others = reachable.length ? reachable : ['This machine is on no network that a tablet could reach.'];
  return [`Ringseat is at ${url('127.0.0.1')}`, ...others].join('\n');
}
