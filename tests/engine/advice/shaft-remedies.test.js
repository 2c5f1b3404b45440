import { expect, test } from 'vitest';
import { shaftRemedies } from '../../../src/engine/advice/shaft-remedies.ts';
import { madeOf } from '../../support/engine.js';
import { heavy } from '../../support/rings.js';

const remedies = (inputs) => [...shaftRemedies(heavy({ ...madeOf('1045-cd'), ...inputs }))].filter(Boolean);

test('a torque that fails the shaft is told its limit, rounded down', () => {
  // Goodman with no amplitude to speak of: 180,000 × π × .938³ / (16 × √3 × 1.5 × Ks), and Shigley's Ks is 2.6469.
  const [lighter, ...others] = remedies({ torque: 6000, moment: 0.001, shaftFactor: 1.5, ultimate: 180_000 });
  expect(lighter.change).toEqual({ torque: expect.closeTo(4241.6, 0) });
  expect(lighter.text.find((part) => part.role).role).toBe('capacity');
  expect(others.filter(({ change }) => change.moment)).toEqual([]);
});

test('a shaft that passes needs none', () => {
  expect(remedies({ torque: 600, moment: 250 })).toEqual([]);
});
