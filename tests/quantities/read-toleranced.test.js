import { expect, test } from 'vitest';
import { readDeviations, splitToleranced } from '../../src/quantities/read-toleranced.ts';

test.each([
  ['42 ±0.1', '42', 0.1, -0.1],
  ['42±0,1', '42', 0.1, -0.1],
  ['42 +/- 0.1', '42', 0.1, -0.1],
  ['Ø30 +0/-0.1', '30', 0, -0.1],
  ['30 0/−0.1', '30', 0, -0.1],
  ['30 +0.1/0', '30', 0.1, 0],
  ['30 +0.2 -0.1', '30', 0.2, -0.1],
  ['30 -0.02/-0.04', '30', -0.02, -0.04],
  ['25 +0.015/+0.002', '25', 0.015, 0.002],
  ['30 -0.1', '30', 0, -0.1],
  ['1 1/4 ±.005', '1 1/4', 0.005, -0.005],
  ['.999/.998', '.999', 0, -0.001],
  ['1.250-1.260', '1.260', 0, -0.01],
  ['29.9 to 30', '30', 0, -0.1],
])('“%s” is %s with %f and %f', (text, size, upper, lower) => {
  const split = splitToleranced(text);
  expect(split.size).toBe(size);
  expect(readDeviations(split.deviations, 'in')).toMatchObject({ upper, lower, bare: true });
});

test('a unit at either place serves the size and its tolerance', () => {
  for (const text of ['42 mm ±0.254', '42 ±0.254 mm']) {
    const { size, deviations } = splitToleranced(text);
    expect(size).toBe('42 mm');
    expect(readDeviations(deviations, 'in')).toMatchObject({ upper: 0.01, lower: -0.01, bare: false });
  }
});

test('a bore’s size is the smaller of two limits', () => {
  expect(splitToleranced('1.001/1.000 in', 'min')).toEqual({ size: '1.000 in', deviations: '+0.001/-0 in' });
});

test.each(['1-1/4', '1 1/4', '15/16', '3/4 in', '30', '6204-2RS', '20 h9', '1.5/8', '42 ±', '-5'])(
  '“%s” has no tolerance',
  (text) => expect(splitToleranced(text)).toBeUndefined(),
);
