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

test('only a suffix that is not read draws a caution', () => {
  const caution = (suffix) => readTrade(['SH', '50', undefined, suffix]).reading.caution;
  expect([undefined, '-SS', 'ST-PA'].map(caution)).toEqual([
    undefined,
    undefined,
    expect.stringMatching(/suffix, ST-PA,/),
  ]);
});
