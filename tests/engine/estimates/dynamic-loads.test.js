import { describe, expect, test } from 'vitest';
import { aroundLimit, check, ESTIMATED, madeOf, outcome, words } from '../../support/engine.js';
import { BOWED, HEAVY, joules, mm, newest, newtons, PRONG } from '../../support/rings.js';

/** In C45: Pr is 32.1 / 2 kN, and Pg 10.73 × 305 / 200 / 2. */
const circlip = newest('DIN471-30', mm(30), madeOf('c45-n'));
const [PR, PG] = [16_050, 8181.6];

describe('vibration', () => {
  const shaken = (inputs) => circlip({ weight: 1, ...inputs });

  test('is rated at half of each thrust rating', () => {
    expect(aroundLimit(shaken, 'ring-vibration', 'accel', newtons(PR / 2))).toEqual(ESTIMATED);
    expect(aroundLimit(shaken, 'groove-vibration', 'accel', newtons(PG / 2))).toEqual(ESTIMATED);
  });

  test('takes an inch ring’s rating at its corner', () => {
    const rounded = newest(...HEAVY, { weight: 1, radius: 0.05 });
    expect(aroundLimit(rounded, 'ring-vibration', 'accel', 5000 / 2)).toEqual(ESTIMATED);
  });

  test('keeps the sheet’s own rating, and fails above it', () => {
    const bowed = newest(...BOWED, { weight: 1 });
    expect(aroundLimit(bowed, 'groove-vibration', 'accel', 1280.8)).toEqual(['pass', 'fail', 'pass']);
  });

  test('adds to a steady thrust', () => {
    // P / Pg + 1,000 / (Pg / 2) reaches 1.
    const loaded = (inputs) => shaken({ accel: newtons(1000), ...inputs });
    const verdicts = [6181, 6182].map((thrust) => loaded({ thrust: newtons(thrust) }).verdict);
    expect(verdicts).toEqual(['pass', 'unrated']);
  });

  test.each([2, 3])('fails in version %d above the thrust rating with no safety factor', (version) => {
    const at = (force) => outcome(shaken({ version, accel: newtons(force) }), 'groove-vibration');
    expect([at(2 * PG - 1), at(2 * PG + 1)]).toEqual(['unrated', 'fail']);
  });
});

describe('a loose part hammers', () => {
  const energy = (ring, inputs) =>
    check(ring({ weight: 1, accel: 10, ...inputs }), 'ring-impact').demand?.value;

  test('with its inertia force over 0.3 mm, on top of any impact', () => {
    expect(energy(circlip)).toBeCloseTo(10 * mm(0.3), 6);
    expect(energy(circlip, { impact: 1 })).toBeCloseTo(1 + 10 * mm(0.3), 6);
  });

  test('or over the end play limit, if that is greater', () => {
    expect(energy(circlip, { endPlay: mm(1) })).toBeCloseTo(10 * mm(1), 6);
    expect(energy(circlip, { endPlay: mm(0.1) })).toBeCloseTo(10 * mm(0.3), 6);
  });

  test('and an unrated impact check says so, unless the impact was only entered', () => {
    const note = (load) => words(check(circlip({ brittle: true, ...load }), 'groove-impact').note);
    expect(note({ weight: 1, accel: 10 })).toMatch(/^The vibration reverses the load.* brittle material/);
    expect(note({ impact: 1 })).not.toMatch(/vibration/);
  });

  test('or over the stack’s greatest end play', () => {
    // 0.5 of stack, 0.06 of ring and 0.1 of machining.
    expect(energy(circlip, { widthMin: mm(10), widthMax: mm(10.5) })).toBeCloseTo(10 * mm(0.66), 6);
  });

  test('unless a steady thrust or the bow’s least force exceeds the inertia force', () => {
    expect([10, 10.01].map((thrust) => energy(circlip, { thrust }) > 0)).toEqual([true, false]);
    expect([7, 6.99].map((accel) => energy(newest(...PRONG), { accel }) > 0)).toEqual([true, false]);
  });

  test('which leaves it unrated, not failed, past a sheet’s own impact rating', () => {
    // 2,000 lbf over .109 in is 218 in·lbf, against the groove's 67.9.
    const ring = newest(...HEAVY)({ weight: 1, accel: 2000, widthMin: 0.5, widthMax: 0.6 });
    expect([outcome(ring, 'groove-impact'), ring.verdict]).toEqual(['unrated', 'unrated']);
  });
});

describe('impact', () => {
  test('on a metric ring is Pr T / 20 and Pg d / 2', () => {
    expect(aroundLimit(circlip, 'ring-impact', 'impact', joules((PR * 0.0015) / 20))).toEqual(ESTIMATED);
    expect(aroundLimit(circlip, 'groove-impact', 'impact', joules((PG * 0.0007) / 2))).toEqual(ESTIMATED);
  });

  test('and on a prong-lock ring', () => {
    const prong = newest(...PRONG);
    expect(aroundLimit(prong, 'ring-impact', 'impact', (291.72 * 0.015) / 20)).toEqual(ESTIMATED);
    expect(aroundLimit(prong, 'groove-impact', 'impact', (250.35 * 0.0425) / 2)).toEqual(ESTIMATED);
  });

  test('and against a corner, while a sharp one keeps the sheet’s rating', () => {
    expect(
      aroundLimit(newest(...HEAVY, { radius: 0.05 }), 'ring-impact', 'impact', (5000 * 0.078) / 20),
    ).toEqual(ESTIMATED);
    expect(aroundLimit(newest(...HEAVY), 'ring-impact', 'impact', 465.89)).toEqual(['pass', 'fail', 'pass']);
  });

  test('is not estimated with a wall under three groove depths', () => {
    // The groove may be 28.39 mm, and is 0.7 deep.
    expect([24.18, 24.2].map((bore) => circlip({ impact: 0.01, bore: mm(bore) }).verdict)).toEqual([
      'pass',
      'unrated',
    ]);
  });

  test('nor where the thrust has no rating', () => {
    expect(outcome(circlip({ impact: 0.01, chamfer: mm(3) }), 'ring-impact')).toBe('unrated');
  });
});
