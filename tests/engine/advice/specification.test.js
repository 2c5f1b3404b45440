import { describe, expect, test } from 'vitest';
import {
  daggersOf,
  hardnessOf,
  lookupSourcesOf,
  sourcesOf,
  specificationOf,
} from '../../../src/engine/advice/specification.ts';
import { partsByNumber } from '../../../src/engine/standards/parts.ts';
import { part, ringOf, words } from '../../support/engine.js';

describe('specification', () => {
  const lines = (number) =>
    Object.fromEntries(
      specificationOf(part(number), part(number).sizes[0]).map(({ label, text }) => [label, words(text)]),
    );

  test('gives the trade number of a plain inch ring, and none of a DIN ring', () => {
    expect(['MS16624-3050', 'DIN471-20'].map((number) => lines(number)['Trade number'])).toEqual([
      '5100-50',
      undefined,
    ]);
  });

  test('of a bowed ring', () => {
    expect(lines('MS16628-4037')).toEqual({
      Ring: 'Stainless steel (CRES)',
      Material: 'UNS S15700, AMS 5520',
      Finish: 'Cleaned, descaled and passivated, QQ-P-35',
      Hardness: '83.5–85.9 HR15N (46–51 HRC)',
      Classification: 'Type II, Class 2 of MIL-R-21248',
      Thickness: '.023 in to .029 in',
      'Free diameter': '.333 in to .340 in',
      'Large section': '.050 in',
      'Small section': '.030 in',
      'Lug height': '.088 in',
      'Least hole diameter': '.039 in',
      'Bow height': '.041 in to .053 in',
      'Take-up': '.015 in',
      'Clearance diameter': '.610 in',
    });
  });

  test('of other shapes and finishes', () => {
    expect(lines('MS3216-1025')).toMatchObject({
      Ring: expect.stringMatching(/zinc-nickel/),
      'Free gap': '.167 in to .177 in',
      'Overall height': '.490 in to .510 in',
    });
    expect(lines('MS16633-2050')).toMatchObject({
      Ring: 'Zinc-coated carbon steel',
      'Outside diameter': '.800 in',
    });
    expect(lines('MS16628-3075').Hardness).toBe('52.5–58.6 HR45N (48–53 HRC)†');
    expect(['1050', '3050', '5050', '5050-1'].map((dash) => lines(`MS16628-${dash}`).Ring)).toEqual([
      'Cadmium-plated carbon steel',
      'Phosphated carbon steel',
      'Beryllium copper',
      'Cadmium-plated beryllium copper',
    ]);
  });

  test('every part has one, and its hardness changes at the band edges', () => {
    for (const number of partsByNumber.keys())
      expect(lines(number).Hardness).toMatch(
        /^(MS1662[45]|DIN472|DIN6799)/.test(number) ? /^Not in these/ : /^\d.*HR/,
      );
    expect(
      ['MS3217-1062', 'MS3217-1066', 'MS3217-5066'].map((number) => hardnessOf(part(number)).range),
    ).toEqual(['67.5–75 HR30N', '47–52 HRC', '34–43 HRC']);
  });

  test('lists its sources, and each dagger’s rule once', () => {
    const { seat, checks } = ringOf('MS16628-3075', 0.75);
    expect(
      sourcesOf(seat.part, seat.size)
        .map((title) => title.slice(0, 13))
        .sort(),
    ).toEqual(['American Ring', 'Figures for t', 'MS16628 revis']);
    expect(daggersOf(seat.part, seat.size, checks).map(({ subject }) => subject)).toEqual([
      'Runout (FIM)',
      'Take-up',
      'Largest corner radius, largest chamfer',
      'Vibration rating',
      'Speed limit',
      'Hardness',
    ]);
    expect(daggersOf(part('MS3216-3025'), part('MS3216-3025').sizes[0])).toEqual([]);
  });
});

test('the clearance diameter is a least room on a shaft, and a greatest in a bore', () => {
  const role = (number) =>
    specificationOf(part(number), part(number).sizes[0]).find(({ label }) => /^Clearance/.test(label)).text[0]
      .role;
  expect(['MS16624-3050', 'MS16625-3100'].map(role)).toEqual(['min', 'max']);
});

test('a bearing and a fit each credit their source', () => {
  expect(lookupSourcesOf({})).toEqual([]);
  expect(lookupSourcesOf({ bearing: {}, fit: 'h9' })).toEqual([
    expect.stringMatching(/SKF/),
    expect.stringMatching(/ISO 286/),
  ]);
});
