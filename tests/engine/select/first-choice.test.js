import { describe, expect, test } from 'vitest';
import { assess } from '../../../src/api.ts';
import { plain } from '../../support/engine.js';

const answer = (inputs) => assess({ v: 3, ...inputs });
const leader = (inputs) => answer(inputs).ring?.part;
const offered = (inputs, alternatives) =>
  answer(inputs).families.flatMap(({ standard, ring, alternative = false }) =>
    ring && alternative === alternatives ? standard : [],
  );

test.each([
  [{ shaft: '25 mm' }, 'metric', 'DIN471-25'],
  [{ shaft: '0.984 in' }, 'inch', 'MS16624-3098'],
  [{ shaft: '25 mm', system: 'inch' }, 'inch', 'MS16624-3098'],
  [{ shaft: '0.984 in', system: 'metric' }, 'metric', 'DIN471-25'],
  [{ shaft: '0.984 in', bearing: '6205' }, 'metric', 'DIN471-25'],
  [{ bearing: '6205', system: 'inch' }, 'inch', 'MS16624-3098'],
  [{ shaft: '6.35 mm' }, 'inch', 'MS16624-3025'],
  [{ shaft: '3.937 in' }, 'metric', 'DIN471-100'],
])('the system of %j is %s', (inputs, system, part) => {
  expect(answer(inputs)).toMatchObject({ system, ring: { part } });
});

describe('the candidates', () => {
  test('run plain, heavy duty, E-ring, bowed, prong-lock', () => {
    expect(offered({ shaft: 0.5 }, false)).toEqual(['MS16624', 'MS3217', 'MS16633', 'MS16628']);
    expect(offered({ shaft: 0.375 }, false)).toEqual(['MS16624', 'MS16633', 'MS16628', 'MS3216']);
  });

  test('end with the rings that are made only in beryllium copper', () => {
    expect(offered({ shaft: 0.188 }, false)).toEqual(['MS16633', 'MS3216', 'MS16624', 'MS16628']);
  });

  test.each([{ bearing: '608' }, { torque: 1 }, { torqueAmplitude: 1 }, { moment: 1 }])(
    'leave out an E-clip with %j, unless it must fit from the side',
    (inputs) => {
      expect(offered({ shaft: '8 mm', ...inputs }, false)).toEqual(['DIN471']);
      expect(offered({ shaft: '8 mm', sideFit: true, ...inputs }, false)).toEqual(['DIN6799']);
    },
  );

  test('or there is no other', () => {
    expect(leader({ shaft: '2 mm', torque: 0.01 })).toMatch(/^DIN6799/);
  });
});

describe('the first candidate', () => {
  // On 1 in of 45,000 psi, the plain ring's groove holds 2,121 lbf and the heavy duty ring's 4,383.
  test.each([
    [2100, 'MS16624-3100', 'pass'],
    [2200, 'MS3217-3098', 'pass'],
    [4400, 'MS16624-3100', 'fail'],
  ])('under %d lbf gives way only to a ring that passes: %s', (thrust, part, verdict) => {
    expect(answer({ shaft: 1, thrust }).ring).toMatchObject({ part, verdict });
  });

  test('leads while it is unrated, though another passes', () => {
    const { ring, families } = answer({ shaft: 1, weight: 1, accel: 1, estimates: false });
    expect([ring.part, ring.verdict]).toEqual(['MS16624-3100', 'unrated']);
    expect(families.find(({ standard }) => standard === 'MS16628').ring.verdict).toBe('pass');
  });

  test('never gives way to the other system, whose margins cannot be compared', () => {
    const { ring, families } = answer({ bearing: '6205', thrust: '3 kN' });
    const heavy = families.find(({ standard }) => standard === 'MS3217');
    expect([ring.part, ring.verdict, heavy.alternative, heavy.ring.verdict]).toEqual([
      'DIN471-25',
      'fail',
      true,
      'pass',
    ]);
    expect(heavy.ring.notes.join()).toMatch(/margins cannot be compared/);
  });

  test('gives way to the greatest margin, if that is asked for', () => {
    expect(leader({ shaft: 1, thrust: 10, prefer: 'margin' })).toBe('MS3217-3098');
  });

  test('is stainless where the service needs that', () => {
    expect(answer({ shaft: '20 mm', service: 'food' }).ring).toMatchObject({
      part: 'DIN471-20',
      finish: 'cres',
    });
  });
});

test('with no candidate no ring leads, and the nearest listed diameters are offered', () => {
  const { ring, reason, remedies } = answer({ shaft: 0.53, thrust: 10 });
  expect([ring, plain(reason)]).toEqual([
    null,
    expect.stringMatching(/^The inch tables have no ring for a \.530 in shaft/),
  ]);
  expect(remedies.map(plain).slice(0, 2)).toEqual([
    'A .500 in shaft passes, with MS16624-3050.',
    'A .551 in shaft passes, with MS16624-3055.',
  ]);
  expect(offered({ shaft: 0.53, thrust: 10 }, true)).toContain('DIN6799');
});
