import { describe, expect, test } from 'vitest';
import { materials } from '../../../src/engine/design/materials.ts';
import { whyNoRing } from '../../../src/engine/select/evaluate.ts';
import { version1Merits } from '../../../src/engine/select/version-1-order.ts';
import { assessPart, check, evaluateVersion1, part, words } from '../../support/engine.js';
import { heavy } from '../../support/rings.js';

const offer = (id, design) => evaluateVersion1(design).offers.find(({ standard }) => standard.id === id);
const offered = (id, shaft, more) => {
  const { ring, reason } = offer(id, { shaft, ...more });
  return ring
    ? `${ring.seat.part.number} ${ring.seat.size.diameter} ${check(ring, 'size').status}`
    : words(reason);
};
const ranking = (design) =>
  evaluateVersion1(design).offers.map(
    ({ standard, ring }) => `${standard.name} ${ring ? (ring.verdict ?? 'idle') : 'none'}`,
  );

describe('ranking', () => {
  test('by verdict, then margin', () => {
    expect(ranking({ shaft: 1, thrust: 1000 })).toEqual([
      'heavy duty pass',
      'bowed pass',
      'E-ring unrated',
      'prong-lock none',
    ]);
    // On 45,000 psi the grooves hold 464, 304 and 257 lbf; .394 is too far for heavy duty.
    expect(ranking({ shaft: 0.375, thrust: 280 })).toEqual([
      'prong-lock pass',
      'bowed pass',
      'E-ring fail',
      'heavy duty none',
    ]);
    expect(ranking({ shaft: 0.375, thrust: 280, rpm: 100 })).toEqual([
      'bowed pass',
      'prong-lock unrated',
      'E-ring fail',
      'heavy duty none',
    ]);
    expect(ranking({ shaft: 0.5, rpm: 100 })).toEqual([
      'heavy duty pass',
      'bowed pass',
      'E-ring pass',
      'prong-lock none',
    ]);
    expect(ranking({ shaft: 0.25, thrust: 1, rpm: 20_000, family: 'MS3217' }).slice(0, 2)).toEqual([
      'bowed pass',
      'E-ring pass',
    ]);
    // The E-ring's deep groove takes the most impact, though the bowed ring holds more thrust.
    expect(ranking({ shaft: 0.5, impact: 1 }).slice(0, 2)).toEqual(['E-ring pass', 'heavy duty pass']);
  });

  test('with no load, by capacity, listed sizes first', () => {
    expect(ranking({ shaft: 0.375 })).toEqual([
      'prong-lock idle',
      'bowed idle',
      'E-ring idle',
      'heavy duty none',
    ]);
    expect(ranking({ shaft: 0.469 }).slice(0, 2)).toEqual(['bowed idle', 'heavy duty idle']);
  });

  test('the chosen family is shown even if it fails', () => {
    expect(evaluateVersion1({ shaft: 0.375, thrust: 280 }).chosen.standard.id).toBe('MS3216');
    expect(evaluateVersion1({ shaft: 0.375, thrust: 280, family: 'MS16633' }).chosen.ring.verdict).toBe(
      'fail',
    );
  });
});

test('the filters', () => {
  const families = (filters) =>
    evaluateVersion1({ shaft: 0.394, ...filters })
      .offers.filter(({ reason }) => /shaft end|no end play/.test(words(reason ?? [])))
      .map(({ standard }) => standard.id);
  expect(families({})).toEqual([]);
  expect(families({ sideFit: true })).toEqual(['MS3217', 'MS16628']);
  expect(families({ takeUp: true })).toEqual(['MS3217', 'MS16633']);
});

test.each([
  ['MS16628', 0.5, { finish: 'cres' }, 'MS16628-4050 0.5 pass'],
  ['MS16628', 0.188, {}, 'MS16628-5018 0.188 pass'],
  ['MS16628', 0.188, { finish: 'cres' }, 'This size is made in beryllium copper only.'],
  ['MS16633', 0.04, { finish: 'becu-cadmium' }, 'Not made in this finish.'],
  ['MS3217', 0.5, { finish: 'becu-cadmium' }, 'Not made in this finish.'],
  ['MS3217', 0.5, { part: part('MS16628-5050-1') }, 'MS3217-5050 0.5 pass'],
  ['MS3217', 0.5, { part: part('MS16628-2050') }, 'MS3217-2050 0.5 pass'],
])('the finish of %s on %d', (id, shaft, inputs, expected) => {
  expect(offered(id, shaft, inputs)).toBe(expected);
});

test('a named part is never swapped for another size', () => {
  for (const shaft of [0.5, 3]) {
    const assessment = assessPart('MS3217-3098', shaft, { thrust: 1 });
    expect(assessment.chosen.ring).toBeUndefined();
    expect(words(whyNoRing(assessment))).toBe('MS3217-3098 is for a .984 in or 1.000 in shaft.');
  }
});

test.each([
  [{ shaft: 3 }, 'No ring fits a 3.000 in shaft. Nearest listed: 2.000 in.'],
  [{ shaft: 0.53 }, 'No ring fits a .530 in shaft. Nearest listed: .500 in and .551 in.'],
  [{ shaft: 0.551, sideFit: true }, 'No ring fits a .551 in shaft. Nearest listed: .500 in and .625 in.'],
  [{ shaft: 0.04, finish: 'cres' }, 'No ring for this shaft is made in the chosen finish.'],
  [
    { shaft: 1, family: 'MS3216' },
    'The prong-lock family, MS3216, is chosen. No ring for this shaft. Nearest: .438 in.',
  ],
])('%j has no ring', (design, expected) => {
  expect(words(whyNoRing(evaluateVersion1(design)))).toBe(expected);
});

test('a 1/2 in 7075-T6 shaft under 300 lbf compares depth and section left', () => {
  const material = materials.find(({ id }) => id === '7075-t6');
  const rings = evaluateVersion1({ shaft: 0.5, thrust: 300, material }).offers.flatMap(
    ({ ring }) => ring ?? [],
  );
  expect(
    rings.map(({ seat, verdict, remainder }) => [
      seat.part.number,
      verdict,
      seat.Y.value,
      seat.d.value,
      remainder.area.toFixed(3),
    ]),
  ).toEqual([
    ['MS3217-3050', 'pass', 73_000, 0.016, '0.876'],
    ['MS16628-3050', 'pass', 73_000, 0.016, '0.876'],
    ['MS16633-3050', 'pass', 73_000, 0.052, '0.627'],
  ]);
});

test('version 1 adds play to a radius, and keeps the radius’s limit', () => {
  // 2,500 lbf × .100 / .060
  expect(version1Merits(heavy({ yield: 200_000, radius: 0.05, play: 0.01 })).at(-1)).toBeCloseTo(4166.67, 2);
});

test('version 1 puts a brittle shaft’s ring behind only if it is too near the end', () => {
  const first = (inputs) => version1Merits(heavy(inputs))[0];
  const brittle = [undefined, 0.093, 0.092].map((edge) => first({ brittle: true, edge }));
  expect([...brittle, first({ edge: 0.092 })]).toEqual([1, 1, 0, 1]);
});
