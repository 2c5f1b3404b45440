import { describe, expect, test } from 'vitest';
import { checkCombined } from '../../../src/engine/checks/combined.ts';
import { figure } from '../../../src/engine/figures/figures.ts';
import { check } from '../../support/engine.js';
import { bowed, heavy, prong } from '../../support/rings.js';

describe('loads together', () => {
  const sums = (ring) =>
    check(ring, 'combined')?.results.map(({ symbol, value }) => `${symbol} ${value.toFixed(3)}`);

  test.each([
    [heavy, { thrust: 1000 }, undefined],
    [heavy, { thrust: 1000, impact: 0, rpm: 1000 }, undefined],
    // 1,000 / 11,946 + √(10 / 465.89); 1,000 / 4,382.5 + √(10 / 67.929)
    [heavy, { thrust: 1000, impact: 10 }, ['Ur 0.230', 'Ug 0.612']],
    // 600 / 3,711 + 500 / 5,197.5; 600 / 1,219.3 + 500 / 1,280.8
    [bowed, { thrust: 600, weight: 5, accel: 100 }, ['Ur 0.258', 'Ug 0.882']],
    // 60 / 121.17 + (15,000 / 30,000)²
    [heavy, { thrust: 60, friction: 0.2, rpm: 15_000 }, ['Us 0.745']],
    [prong, { thrust: 60, friction: 0.2, rpm: 15_000 }, undefined],
  ])('%o with %j', (family, inputs, expected) => {
    expect(sums(family(inputs))).toEqual(expected);
  });

  test('pass up to a sum of 1, and are unrated beyond', () => {
    // 121.17 × (1 − .5²) = 90.88
    const ring = (thrust) => heavy({ thrust, friction: 0.2, rpm: 15_000 });
    expect([ring(90.8).verdict, ring(90.9).verdict, ring(90.9).governing.id]).toEqual([
      'pass',
      'unrated',
      'combined',
    ]);
  });
});

test('the fullest sum decides, wherever it stands', () => {
  const combined = (inputs) => check(heavy({ friction: 0.001, rpm: 100, ...inputs }), 'combined');
  // 4,000 / 4,382.5 + √(10 / 67.929) on the groove; the ring and its grip use under half.
  expect(combined({ thrust: 4000, impact: 10 })).toMatchObject({
    group: 'load',
    status: 'unrated',
    demand: { symbol: 'Ug', value: expect.closeTo(1.2964, 4) },
  });
  expect(combined({ thrust: 1000, impact: 10 })).toMatchObject({ status: 'pass', demand: { symbol: 'Ug' } });
});

test('a sum of exactly 1 passes', () => {
  const half = (id) => ({
    id,
    demand: figure(1, 'force'),
    capacity: { value: 2, formula: '2', inferred: [] },
  });
  expect(checkCombined([half('ring-thrust'), half('ring-vibration')])).toMatchObject([
    { status: 'pass', demand: { value: 1 } },
  ]);
});
