import { expect, test } from 'vitest';
import { aroundLimit, ESTIMATED, outcome } from '../../support/engine.js';
import { BOWED, mm, newest, newtons } from '../../support/rings.js';

test.each([
  ['DIN471-40', 40, 0.15, 543.45],
  ['DIN471-100', 100, 0.15, 901.33],
  ['DIN6799-4', 6, 0.2, 32.793],
  // N = 50.5 − 0.75 × 4.4 = 47.2, and σ = 210,000 × 4.4 × 3.5 / 47.2² = 1,451.6 MPa.
  ['DIN472-47', 47, 0.2, (1451.6 * 1.75 * 4.4 ** 2) / (18 * 0.2 * 47.2)],
])(
  'a part may turn against %s on %d mm, with friction %d, up to %d N',
  (number, diameter, friction, limit) => {
    expect(
      aroundLimit(newest(number, mm(diameter), { friction }), 'rotation', 'thrust', newtons(limit)),
    ).toEqual(ESTIMATED);
  },
);

test('no estimate covers a turning part under impact, or against a bowed ring', () => {
  const turning = { friction: 0.1, thrust: 1 };
  expect(outcome(newest('DIN471-40', mm(40), turning)({ impact: 0.01 }), 'rotation')).toBe('unrated');
  expect(outcome(newest(...BOWED)(turning), 'rotation')).toBe('unrated');
});
