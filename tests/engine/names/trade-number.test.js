import { expect, test } from 'vitest';
import { readTrade } from '../../../src/engine/names/trade-number.ts';

test.each([
  [['SH', '50'], false],
  [['SH', '300'], false],
  [['SH', '300', undefined, 'X'], true],
  [['SH', '6'], true],
  [['SH', '0050'], true],
  [['D1400', '0200'], false],
  [['A', '20'], true],
])('whether %j needs other words to bear it out', (groups, weak) =>
  expect(readTrade(groups).weak).toBe(weak),
);

test.each([
  [undefined, undefined, undefined],
  ['-SS', 'stainless', undefined],
  ['ST', 'carbon steel', undefined],
  ['ST-PA', 'carbon steel', 'PA'],
  ['-ZINC', 'zinc', undefined],
  ['BC', undefined, 'BC'],
  ['SSXYZ', undefined, 'SSXYZ'],
])('the suffix %j gives %j, and leaves %j unread', (suffix, ...expected) => {
  const { finishWords, unread } = readTrade(['SH', '50', undefined, suffix]).reading;
  expect([finishWords, unread]).toEqual(expected);
});
