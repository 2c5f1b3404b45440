import { expect, test } from 'vitest';
import { whereToOpen } from '../../src/cli/addresses.ts';

const LOOPBACK = [{ address: '127.0.0.1', family: 'IPv4', internal: true }];
const INTERFACES = {
  lo: LOOPBACK,
  wlan0: [
    { address: 'fe80::1', family: 'IPv6', internal: false, scopeid: 2 },
    { address: '2001:db8::7', family: 'IPv6', internal: false, scopeid: 0 },
    { address: '192.0.2.7', family: 'IPv4', internal: false },
  ],
};
const printed = (host, address, interfaces = INTERFACES) =>
  whereToOpen(host, { address, port: 80 }, () => interfaces);
const urls = (...args) => printed(...args).match(/http:\S+/g);

test('a server on one address names it as it was given', () => {
  expect(printed('localhost', '127.0.0.1')).toBe('Ringseat is at http://localhost:80/');
  expect(urls('::1', '::1')).toEqual(['http://[::1]:80/']);
});

test('a server on every address names those that a tablet can open', () => {
  expect(urls('0.0.0.0', '0.0.0.0')).toEqual(['http://127.0.0.1:80/', 'http://192.0.2.7:80/']);
  expect(urls('::', '::')).toEqual([
    'http://127.0.0.1:80/',
    'http://[2001:db8::7]:80/',
    'http://192.0.2.7:80/',
  ]);
  expect(printed('0.0.0.0', '0.0.0.0', { lo: LOOPBACK })).toContain('on no network');
});
