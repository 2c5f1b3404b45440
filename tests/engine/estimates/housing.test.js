import { describe, expect, test } from 'vitest';
import { aroundLimit, check, ESTIMATED, madeOf, outcome } from '../../support/engine.js';
import { megapascals, mm, newest, newtons } from '../../support/rings.js';

describe('a brittle housing', () => {
  const ring = newest('DIN472-52', mm(52), { ...madeOf('gjl-250'), thrust: 1 });

  // FN is 42 kN at 200 MPa, over a safety factor of 4.
  test.each([
    ['grey iron, on its tensile strength in the casting', madeOf('gjl-250'), 22_400],
    ['a die casting, on its yield strength', madeOf('al-die-cast'), 20_300],
    ['a typed yield strength', { material: undefined, brittle: true, yield: 30_000 }, 30_000],
    ['no known strength, as the weakest grey iron', { material: undefined, brittle: true }, 16_600],
  ])('doubles the groove’s safety factor: %s', (_, material, psi) => {
    const limit = newtons((42_000 * psi) / megapascals(200) / 4);
    expect(
      aroundLimit((inputs) => ring({ ...material, ...inputs }), 'groove-thrust', 'thrust', limit),
    ).toEqual(ESTIMATED);
  });

  test('is estimated for an inch ring too', () => {
    const inch = newest('MS16625-3100', 1, madeOf('gjl-250'));
    expect(aroundLimit(inch, 'groove-thrust', 'thrust', (Math.PI * 0.033 * 22_400) / 4)).toEqual(ESTIMATED);
  });

  test('keeps the ring’s own rating, and fails above it', () => {
    expect(aroundLimit(ring, 'ring-thrust', 'thrust', newtons(60_250 / 2))).toEqual([
      'estimate',
      'fail',
      'unrated',
    ]);
  });

  test('needs the full edge margin', () => {
    expect([4.5, 4.49, 1].map((edge) => ring({ edge: mm(edge) }).verdict)).toEqual([
      'pass',
      'unrated',
      'unrated',
    ]);
  });

  test('has no allowable thrust with less', () => {
    expect([4.5, 4.49].map((edge) => ring({ edge: mm(edge) }).allowable?.id)).toEqual([
      'groove-thrust',
      undefined,
    ]);
  });

  test('of no named material has grey iron’s heat limit, until its yield strength is typed', () => {
    const at = (temp, more) => ring({ material: undefined, brittle: true, temp, ...more }).verdict;
    expect([at(185), at(186), at(390), at(390, { yield: 20_000 })]).toEqual([
      'pass',
      'unrated',
      'unrated',
      'pass',
    ]);
  });

  test('of grey iron with a typed yield strength fails above the ductile rating', () => {
    const at = (force) => outcome(ring({ yield: megapascals(200), thrust: newtons(force) }), 'groove-thrust');
    expect([at(20_999), at(21_001)]).toEqual(['unrated', 'fail']);
  });

  test('has no rating for impact on its groove, a hammering part’s included', () => {
    for (const load of [{ impact: 0.001 }, { weight: 1, accel: 2 }])
      expect(outcome(ring(load), 'groove-impact')).toBe('unrated');
  });

  test('is the only brittle seat that is estimated', () => {
    const shafts = [newest('DIN471-20', mm(20)), newest('MS16624-3100', 1)];
    expect(shafts.map((on) => on({ ...madeOf('gjl-250'), thrust: 1 }).verdict)).toEqual([
      'unrated',
      'unrated',
    ]);
  });
});

describe('a thin housing wall', () => {
  // The groove is 1 mm deep and may be 37.25 mm, and FN is 18.8 kN at 200 MPa.
  const ring = (wall, inputs) =>
    newest('DIN472-35', mm(35), { yield: megapascals(200), thrust: 1, housingOd: mm(37.25 + 2 * wall) })(
      inputs,
    );

  test.each([1.01, 1.5, 2.9])('of %d groove depths is rated by the square of its thickness', (wall) => {
    const limit = newtons(9400 * (wall / 3) ** 2);
    const verdicts = [{ thrust: 0.999 * limit }, { thrust: 1.001 * limit }, { estimates: false }].map(
      (inputs) => ring(wall, inputs).verdict,
    );
    expect(verdicts).toEqual(['pass', 'unrated', 'unrated']);
    expect(outcome(ring(wall), 'groove-thrust')).toBe('estimate');
  });

  test('is estimated from one groove depth up to three', () => {
    expect([0.99, 1, 2.99, 3].map((wall) => outcome(ring(wall), 'bore'))).toEqual([
      'unrated',
      'estimate',
      'estimate',
      'pass',
    ]);
  });

  test('is not estimated under impact', () => {
    expect(outcome(ring(2.9, { impact: 0.001 }), 'bore')).toBe('unrated');
  });

  test('nor under 0.25 mm, though the groove is shallower than that', () => {
    // The groove is 0.2 deep and may be 10.51 mm.
    const small = newest('DIN472-10', mm(10), { thrust: 0.1 });
    expect([11.02, 11].map((outside) => small({ housingOd: mm(outside) }).verdict)).toEqual([
      'pass',
      'unrated',
    ]);
  });

  test('that is also brittle takes both reductions', () => {
    const { capacity } = check(ring(1.5, { brittle: true }), 'groove-thrust');
    expect(capacity.value).toBeCloseTo(newtons(9400 / 4 / 2), 2);
  });
});
