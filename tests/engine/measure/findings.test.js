import { expect, test } from 'vitest';
import { SIDES } from '../../../src/engine/catalogue/side.ts';
import { findLooseness } from '../../../src/engine/measure/findings.ts';

test.each([
  [undefined, undefined, 'idle', undefined],
  [false, undefined, 'in', undefined],
  [true, undefined, 'out', 'other-ring'],
  [true, 'beyond-recut', 'out', 'beyond-recut'],
])('a ring whose looseness is %s, in a groove that is %s', (loose, groove, ...expected) => {
  const { status, recovery } = findLooseness(SIDES.shaft, loose, { recovery: groove });
  expect([status, recovery]).toEqual(expected);
});
