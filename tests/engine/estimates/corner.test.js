import { describe, expect, test } from 'vitest';
import { readBearing } from '../../../src/engine/names/bearing-name.ts';
import { aroundLimit, check, ESTIMATED, outcome } from '../../support/engine.js';
import { mm, newest, newtons } from '../../support/rings.js';

const bearing = (name) => readBearing(name).value;

describe('a metric circlip’s corner above the table’s', () => {
  // FRg is 3.85 kN at g = 1.5, and the bound is 0.8 × (2.6 − 0.5) = 1.68.
  const ring = newest('DIN471-20', mm(20), { thrust: 1 });

  test('is rated in proportion; with a typed corner, a thrust above that fails', () => {
    const typed = (inputs) => ring({ chamfer: mm(1.6), ...inputs });
    expect(aroundLimit(typed, 'ring-thrust', 'thrust', newtons((3850 * 1.5) / 1.6 / 2))).toEqual([
      'estimate',
      'fail',
      'unrated',
    ]);
  });

  test('leaves a higher thrust unrated where the corner is a bearing’s largest', () => {
    const held = newest('DIN471-30', mm(30), { bearing: bearing('6306') });
    expect(aroundLimit(held, 'ring-thrust', 'thrust', newtons((7650 * 1.5) / 2 / 2))).toEqual(ESTIMATED);
  });

  test('is rated in a bore too', () => {
    const inBore = newest('DIN472-47', mm(47), { chamfer: mm(2.5) });
    expect(aroundLimit(inBore, 'ring-thrust', 'thrust', newtons((8300 * 2) / 2.5 / 2))).toEqual([
      'estimate',
      'fail',
      'unrated',
    ]);
  });

  test('is estimated only between the table’s corner and the bound, with any play', () => {
    const at = (chamfer, play = 0) => outcome(ring({ chamfer: mm(chamfer), play: mm(play) }), 'corner');
    expect([at(1.5), at(1.51), at(1.68), at(1.69), at(1.6, 0.09)]).toEqual([
      'pass',
      'estimate',
      'estimate',
      'unrated',
      'unrated',
    ]);
  });

  test('past the bound, fails only above the load at the bound', () => {
    // 3,850 × 1.5 / 1.68 / 2 = 1,718.75 N
    const verdict = (thrust) => ring({ chamfer: mm(3), thrust: newtons(thrust) }).verdict;
    expect([verdict(1718), verdict(1719)]).toEqual(['unrated', 'fail']);
  });

  test('is not estimated on an E-clip', () => {
    expect(newest('DIN6799-6', mm(8))({ thrust: 1, chamfer: mm(1.11) }).verdict).toBe('unrated');
  });
});

describe('a bearing on a lugged inch ring', () => {
  // 910 lbf at a chamfer of .017, and the bound is 0.8 × (.065 − .016) + .001 = .0402.
  const ring = newest('MS16624-3050', 0.5, { bearing: bearing('R8'), thrust: 1 });

  test('is rated in proportion to its corner', () => {
    expect(aroundLimit(ring, 'ring-thrust', 'thrust', (910 * 0.017) / mm(0.75))).toEqual(ESTIMATED);
  });

  test('is rated up to the bound', () => {
    expect([0.0402, 0.0403].map((chamfer) => outcome(ring({ chamfer }), 'corner'))).toEqual([
      'estimate',
      'unrated',
    ]);
  });

  test('is the only part that may pass the sheet’s limit', () => {
    expect(outcome(ring({ bearing: undefined, chamfer: 0.018 }), 'corner')).toBe('fail');
  });

  test('is unrated where its corner is unknown', () => {
    expect(newest('MS16624-3150', 1.5)({ bearing: bearing('R24'), thrust: 1 }).verdict).toBe('unrated');
  });
});

describe('a blank corner limit', () => {
  // The nearest smaller size allows a chamfer of .028, and the bound is 0.45 × (.170 − .061) = .04905.
  const ring = newest('MS16625-3200', 2, { thrust: 1 });

  test.each([0.02, 0.04])('is the nearest smaller size’s: a chamfer of %d', (chamfer) => {
    const chamfered = (inputs) => ring({ chamfer, ...inputs });
    expect(aroundLimit(chamfered, 'ring-thrust', 'thrust', (3900 * 0.028) / chamfer)).toEqual(ESTIMATED);
  });

  test('is carried to the bound, and fails no corner', () => {
    const outcomes = [0.049, 0.0491, 0.5].map((chamfer) => outcome(ring({ chamfer }), 'corner'));
    expect(outcomes).toEqual(['estimate', 'unrated', 'unrated']);
  });

  test('is not borrowed for a prong-lock ring', () => {
    expect(check(newest('MS3216-3025', 0.25)({ thrust: 1, radius: 0.006 }), 'ring-thrust').status).toBe(
      'unrated',
    );
  });
});
