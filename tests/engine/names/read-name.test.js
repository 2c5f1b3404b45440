import { describe, expect, test } from 'vitest';
import { partsByNumber } from '../../../src/engine/standards/parts.ts';
import { readName } from '../../../src/engine/names/read-name.ts';
import { part } from '../../support/engine.js';

describe('search', () => {
  const found = (text) => {
    const { kind, parts } = readName(text);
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
    expect(readName(text)).toEqual({ kind: 'active', parts: [part('MS16633-4050')] });
  });

  test('finds every part by its own number, with or without dashes', () => {
    for (const number of [...partsByNumber.keys()].filter((key) => key.startsWith('MS'))) {
      expect([number, number.replaceAll('-', '')].map((text) => readName(text).parts[0]?.number)).toEqual([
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
    ['SH-50', 'trade -1050 -2050 -3050 -4050 -5050', 'of MS16624'],
    ['MS 16624', 'family', 'plain'],
    ['MS16629-1', 'not-covered', 'internal bowed'],
    ['MS 16629', 'not-covered', 'internal bowed'],
    ['MS16630', 'not-covered', 'beveled'],
    ['MS 16630', 'not-covered', 'beveled'],
    ['MS3215-4050', 'not-covered', 'reinforced'],
    ['MS 3215', 'not-covered', 'reinforced'],
    [' DIN 471 ', 'family', 'Add a size'],
    ['MS32171', 'unreadable', 'not a retaining ring standard that Ringseat knows'],
    ['MS 32171', 'unreadable', 'not a retaining ring standard'],
    ['RE-50', 'unreadable', 'not a part number'],
    ['XMS16633-4050', 'unreadable', 'not a part number'],
    ['MS16633-4050x', 'missing', 'three-digit size'],
    ['shaft', 'unreadable', 'not a part number'],
    [`DIN${'1'.repeat(100)}`, 'unreadable', `DIN111111`],
  ])('%s', (text, expected, message) => {
    expect(found(text)).toBe(expected);
    expect(readName(text).message).toContain(message);
  });
});

test.each([
  ['DIN 472 30 rostfreier Stahl', 'rostfreier stahl'],
  ['DIN 472 30 VA', 'va'],
  ['internal circlip 30mm S/S', 's/s'],
  ['DIN 472 30 X39CrMo17-1', 'x39crmo17-1'],
  ['316 stainless circlip for 30 mm bore', '316 stainless'],
  ['circlip for 30 mm 304 stainless shaft', undefined],
  ['circlip for 30 mm bore in a brass hub', undefined],
])('%j gives the finish words %j, and leaves nothing unread', (text, words) => {
  const { finishWords, unread } = readName(text);
  expect([finishWords, unread]).toEqual([words, undefined]);
});

test.each([
  ['Sicherungsscheibe 10, Nord-Lock', 'other'],
  ['Nutmutter M20 mit Sicherungsscheibe', 'other'],
  ['Sicherungsscheibe DIN 6798 A8', 'other'],
  ['Internal ring, 72 teeth', 'unreadable'],
  ['Кольцо A12', 'unreadable'],
  ['MS16625D RING, RETAINING, INTERNAL', 'family'],
  ['Retaining washers for shafts', 'family'],
  ['M10 bolt + external circlip', 'family'],
  ['DIN 471 ring against a 22 mm shoulder', 'family'],
])('%j is of the kind %s', (text, kind) => expect(readName(text).kind).toBe(kind));

test.each([
  ['dowel 12 x 40 + 12 mm external circlip', 'DIN471-12'],
  ['DIN 471 12 mm groove 11.5 x 1.1', 'DIN471-12'],
  ['Sicherungsring „DIN 472 - 10“', 'DIN472-10'],
])('in %j the ring is %s', (text, number) => expect(readName(text).parts[0].number).toBe(number));

test.each([
  ['N5000-200 / -175', ['N5000-200', 'N5000-175']],
  ['MS16624-3050 or -3062', ['MS16624-3050', 'MS16624-3062']],
])('%j names a second ring by its size alone, and so is a question', (text, numbers) => {
  const { kind, parts } = readName(text);
  expect([kind, parts.map(({ number }) => number)]).toEqual(['question', numbers]);
});

test.each([
  ['DIN47118×1.2', ['DIN471-18']],
  ['DIN47240x1,75', ['DIN472-40']],
  ['DIN 47100 4x0.25', []],
  ['DIN 4726 16x2', []],
])('in %j, only a thickness parts a DIN number from its size', (text, numbers) => {
  expect(readName(text).parts.map(({ number }) => number)).toEqual(numbers);
});
