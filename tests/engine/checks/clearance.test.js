import { expect, test } from 'vitest';
import { check, words } from '../../support/engine.js';
import { boreClip, circlip, mm, newest } from '../../support/rings.js';

test('a ring in a bore passes over anything up to its clearance diameter', () => {
  const at = (room) => check(boreClip({ room: mm(room) }), 'clearance');
  expect([at(33.5).status, at(33.501).status]).toEqual(['pass', 'fail']);
  expect(words(at(34).requirement, 'mm')).toMatch(/^≤ 33\.50* mm/);
  expect(words(at(34).note, 'mm')).toMatch(/inside the ring is only 33\.5/);
});

test('a support washer that reaches further than the ring needs the room', () => {
  // The ring needs 28.4 mm, and the washer 20 + 2 × 1.25 × 4 = 30.
  const at = (room) => check(circlip({ chamfer: mm(4), washer: mm(2), room: mm(room) }), 'clearance').status;
  expect([at(30.001), at(29.999)]).toEqual(['pass', 'fail']);
});

test('whether or not the washer’s rating is an estimate', () => {
  // Size 19 lists no load. The clip needs 37.6 mm, and the washer 26 + 2 × 1.1 × 9.3 = 46.46.
  const clip = newest('DIN6799-19', mm(26), { chamfer: mm(1), washer: mm(0.5), room: mm(40) });
  expect([false, true].map((estimates) => check(clip({ estimates }), 'clearance').status)).toEqual([
    'fail',
    'fail',
  ]);
});
