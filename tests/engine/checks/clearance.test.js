import { expect, test } from 'vitest';
import { check, words } from '../../support/engine.js';
import { boreClip, mm } from '../../support/rings.js';

test('a ring in a bore passes over anything up to its clearance diameter', () => {
  const at = (room) => check(boreClip({ room: mm(room) }), 'clearance');
  expect([at(33.5).status, at(33.501).status]).toEqual(['pass', 'fail']);
  expect(words(at(34).requirement, 'mm')).toMatch(/^≤ 33\.50* mm/);
  expect(words(at(34).note, 'mm')).toMatch(/inside the ring is only 33\.5/);
});
