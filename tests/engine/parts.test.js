import { describe, expect, test } from 'vitest';
import { catalogueOf } from '../../src/engine/advice/size-table.ts';
import { daggersOf, hardnessOf, sourcesOf, specificationOf } from '../../src/engine/advice/specification.ts';
import { materials } from '../../src/engine/catalogue/materials.ts';
import { partsByNumber } from '../../src/engine/catalogue/parts.ts';
import { cell, ringTable } from '../../src/engine/catalogue/sizes.ts';
import { searchPart } from '../../src/engine/names/part-search.ts';
import { expectAbout, part, ringOf, words } from '../support/engine.js';
import { dashNumbers, IDS, ROWS } from '../support/tables.js';

test('there are 464 part numbers', () => {
  const expected = new Set(ROWS.flatMap((row) => dashNumbers(row).map((dash) => `${row.id}-${dash}`)));
  expect(new Set(partsByNumber.keys())).toEqual(expected);
  expect(
    IDS.map((id) => [...partsByNumber.values()].filter(({ standard }) => standard.id === id).length),
  ).toEqual([100, 40, 106, 218]);
  expect(part('MS3217-1098').sizes.map(({ shaft }) => shaft)).toEqual([0.984, 1]);
});

test('missing data is an error, never a zero', () => {
  expect(() => ringTable('MS0')).toThrow('The ring data has no table MS0.');
  expect(() => cell(part('MS3217-1200').sizes[0], 'lug_height')).toThrow('no lug_height');
});

describe('specification', () => {
  const lines = (number) =>
    Object.fromEntries(
      specificationOf(part(number), part(number).sizes[0]).map(({ label, text }) => [label, words(text)]),
    );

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
    for (const number of partsByNumber.keys()) expect(lines(number).Hardness).toMatch(/^\d.*HR/);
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
      'Speed limit',
      'Hardness',
    ]);
    expect(daggersOf(part('MS3216-3025'), part('MS3216-3025').sizes[0])).toEqual([]);
  });
});

describe('search', () => {
  const found = (text) => {
    const { kind, parts } = searchPart(text);
    return [kind, ...parts.map(({ number }) => number.replace(/^MS\d+/, ''))].join(' ');
  };

  test.each([
    'ms16633-4050',
    'MS 16633 4050',
    'MS166334050',
    'MS16633–4050',
    'MS16633D-4050',
    'MS16633D4050',
    ' MS16633 - 4050\u200b ',
    '16633-4050',
    'MS16633 rev D 4050',
    'MS16633 revD 4050',
    'ms-16633_4050',
    '-MS16633-4050-',
  ])('reads %j', (text) => {
    expect(searchPart(text)).toEqual({ kind: 'active', parts: [part('MS16633-4050')] });
  });

  test('finds every part by its own number, with or without dashes', () => {
    for (const number of partsByNumber.keys()) {
      expect([number, number.replaceAll('-', '')].map((text) => searchPart(text).parts[0]?.number)).toEqual([
        number,
        number,
      ]);
    }
  });

  test.each([
    [
      'MS16633-50',
      'inactive -1050 -2050 -3050',
      'MS16633-50 is inactive. Use MS16633-1050 or MS16633-2050 or MS16633-3050.',
    ],
    ['MS1663350', 'inactive -1050 -2050 -3050', 'inactive'],
    ['MS16633-4', 'inactive -5004', 'Use MS16633-5004.'],
    ['MS16628-100', 'inactive -1100 -2100 -3100', 'inactive'],
    [
      '5133-50',
      'trade -1050 -2050 -3050 -4050 -5050',
      '5133-50 is a trade number for the .500 size of MS16633; it does not fix the finish.',
    ],
    ['BSH-75', 'trade -1075 -2075 -3075 -4075 -5075 -5075-1', 'of MS16628'],
    ['shr106', 'trade -1106 -2106 -3106 -4106 -5106', 'the 1.062 size of MS3217'],
    ['SHR-98', 'trade -1098 -2098 -3098 -4098 -5098', 'of MS3217'],
    ['EL-25', 'trade -1025 -2025 -3025 -4025 -5025', 'of MS3216'],
    ['E-50ST PA', 'trade -1050 -2050 -3050 -4050 -5050', 'suffix is not read'],
    ['E-51', 'missing -3050 -3062', 'MS16633 has no size 051.'],
    [
      'MS16633-1004',
      'missing -5004',
      'MS16633-1004 does not exist: the .040 size is made only in beryllium copper.',
    ],
    ['MS16633-4051', 'missing -4050 -4062', 'no size 051'],
    ['MS16633-4005', 'missing -5004 -4006', 'no size 005'],
    ['MS16633-51', 'missing -3050 -3062', 'no size 051'],
    ['MS3217-1300', 'missing -1200', 'no size 300'],
    ['MS3217-6125', 'missing -1125 -2125 -3125 -4125 -5125', 'runs from 1 to 5'],
    ['MS3217-5050-1', 'missing -1050 -2050 -3050 -4050 -5050', 'no -1 variant'],
    [
      'MS3217-50',
      'missing -1050 -2050 -3050 -4050 -5050',
      'MS3217-50 does not exist: this size takes a four-digit number',
    ],
    ['MS3217B50', 'missing -1050 -2050 -3050 -4050 -5050', 'four-digit'],
    ['MS16628-18', 'missing -5018 -5018-1', 'four-digit'],
    ['MS16633-40500', 'missing', 'a finish digit and a three-digit size'],
    ['MS16628-150501', 'missing', 'three-digit size'],
    ['MS16628-505012', 'missing', 'three-digit size'],
    ['MS16628-50501-1', 'missing', 'three-digit size'],
    ['MS16633-50-12', 'missing', 'three-digit size'],
    ['MS16633', 'family', 'MS16633 is the E-ring family.'],
    [
      'MS16624-1050',
      'not-covered',
      '“MS16624-1050” is the basic flat external ring, which Ringseat does not cover. The standards covered are MS3217, MS16628, MS16633, MS3216.',
    ],
    ['SH-50', 'not-covered', 'basic flat'],
    ['5100-50', 'not-covered', 'basic flat'],
    ['MS 16624', 'not-covered', 'basic flat'],
    ['MS16629-1', 'not-covered', 'internal bowed'],
    ['MS 16629', 'not-covered', 'internal bowed'],
    ['MS16630', 'not-covered', 'beveled'],
    ['MS 16630', 'not-covered', 'beveled'],
    ['MS3215-4050', 'not-covered', 'reinforced'],
    ['MS 3215', 'not-covered', 'reinforced'],
    [' DIN 471 ', 'not-covered', '“DIN 471” is a metric ring'],
    ['MS32171', 'not-covered', '“MS32171” is not covered.'],
    ['MS 32171', 'not-covered', 'is not covered'],
    ['E-6mm', 'not-covered', 'is not covered'],
    ['RE-50', 'not-covered', 'is not covered'],
    ['5144-50', 'not-covered', 'is not covered'],
    ['XMS16633-4050', 'not-covered', 'is not covered'],
    ['MS16633-4050x', 'unreadable', 'not a part number'],
    ['MS 16633-4050x', 'unreadable', 'not a part number'],
    ['a bearing 6204', 'unreadable', '“a bearing 6204” is not a part number. One looks like MS3217-1039.'],
    ['shaft', 'unreadable', 'not a part number'],
    [`DIN${'1'.repeat(100)}`, 'unreadable', `“DIN${'1'.repeat(57)}” is not`],
  ])('%s', (text, expected, message) => {
    expect(found(text)).toBe(expected);
    expect(searchPart(text).message).toContain(message);
  });
});

describe('catalogue', () => {
  const { standard } = part('MS16633-3050');

  test('puts capacities for the chosen material after the size', () => {
    const { columns, rows } = catalogueOf(
      standard,
      materials.find(({ id }) => id === '304'),
    );
    expect(columns.slice(0, 5).map(({ label, kind }) => `${label} ${kind}`)).toEqual([
      'Shaft diameter length',
      'Ring thrust force',
      'Groove thrust force',
      'Speed speed',
      'Groove diameter length',
    ]);
    const { cells } = rows.find(({ size }) => size.shaft === 0.5);
    expectAbout(cells['groove-thrust'].figure.value, 323.46); // 485.19 × 30 / 45
    expect(cells['groove-thrust']).toMatchObject({
      grade: 'calculated',
      origin: 'MS16633 note 3(c), for MS16633-3050 against a sharp corner.',
    });
    expect(cells['ring-impact']).toBeUndefined();
    expect(rows[0].cells.speed.origin).toMatch(/corner: held at the value/);
    expect(catalogueOf(part('MS3216-3025').standard).columns.map(({ id }) => id)).not.toContain('speed');
  });

  test('gives each cell its grade and origin', () => {
    const { cells } = catalogueOf(standard).rows.find(({ size }) => size.shaft === 0.875);
    expect(cells.groove_dia).toMatchObject({
      grade: 'sheet',
      origin: 'MS16633 revision D with amendment 1 (2014).',
    });
    expect(cells.free_dia).toMatchObject({
      grade: 'published',
      origin: expect.stringMatching(/^Machinery's Handbook.*: the copy of the sheet reads/),
    });
    expect(cells.clearance_dia).toMatchObject({
      grade: 'inferred',
      origin: expect.stringMatching(/^1\.05 x/),
    });
  });
});
