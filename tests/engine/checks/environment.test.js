import { describe, expect, test } from 'vitest';
import { check, madeOf, ringOf, words } from '../../support/engine.js';
import { heavy } from '../../support/rings.js';

describe('environment', () => {
  test.each([
    ['food', /^Food machinery needs/],
    ['fuel', /^A fuel or lubrication system needs/],
  ])('%s service takes CRES only', (service, note) => {
    const rows = [1, 2, 3, 4, 5].map((digit) =>
      check(ringOf(`MS3217-${digit}098`, 1, { service }), 'environment'),
    );
    expect(rows.map(({ status }) => status)).toEqual(['fail', 'fail', 'fail', 'pass', 'fail']);
    expect(words(rows[0].note)).toMatch(note);
  });

  test.each([
    [{ temp: 900 }, 'pass'],
    [{ temp: 901 }, 'unrated'],
    [{ temp: -100 }, 'pass'],
    [{ temp: -101 }, 'unrated'],
    [{ temp: 400, yield: undefined }, 'pass'],
    [{ temp: 401, yield: undefined }, 'unrated'],
    [{ temp: 200, ...madeOf('6061-t6') }, 'pass'],
    [{ temp: 201, ...madeOf('6061-t6') }, 'unrated'],
    [{ temp: 901, service: 'food' }, 'unrated'],
  ])('a CRES ring with %j', (inputs, status) => {
    expect(check(ringOf('MS3217-4098', 1, inputs), 'environment').status).toBe(status);
  });

  test('cadmium fails on titanium, and only there', () => {
    const status = (dash, id) => check(ringOf(`MS16628-${dash}`, 1, madeOf(id)), 'environment').status;
    expect(['1100', '2100', '5100', '5100-1'].map((dash) => status(dash, 'ti-6al-4v'))).toEqual([
      'fail',
      'idle',
      'idle',
      'fail',
    ]);
    expect(status('1100', '304')).toBe('idle');
  });

  test('says when a size has no CRES ring, and when any finish will do', () => {
    expect(words(check(ringOf('MS16633-5004', 0.04, { service: 'food' }), 'environment').note)).toMatch(
      /and this size has none\.$/,
    );
    const mild = check(heavy({ temp: 70 }), 'environment');
    expect([words(mild.requirement), words(mild.note)]).toEqual([
      'any finish',
      expect.stringMatching(/over 450 °F need/),
    ]);
  });
});

test('a temperature beyond any ring names the range, rounded inward and with a dagger', () => {
  const { requirement, note, inferred } = check(ringOf('MS3217-4098', 1, { temp: 901 }), 'environment');
  expect([words(requirement), inferred.length]).toEqual([
    expect.stringMatching(/^[-−]100 °F† to 900 °F†$/),
    1,
  ]);
  expect(requirement.flatMap((part) => part.role ?? [])).toEqual(['min', 'max']);
  expect(words(note)).toMatch(/^No ring is rated outside/);
});
